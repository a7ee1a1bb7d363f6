<!-- Predicates go first unless the first rule has none; print also matches web. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a n="1"/> <b n="1"/> <c/></p>
    </body>
  </text>
</TEI>
