<!-- pb:behaviour with its parameters; the one for the web serves other outputs. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <entry n="term">sense</entry>
    </body>
  </text>
</TEI>
