<!-- Rules for any element and for text; models inside a model and a parameter. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><x>any</x> <a n="1">nested</a> <ref>to</ref></p>
    </body>
  </text>
</TEI>
