<!-- Outputs have any names. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a/> <b/></p>
    </body>
  </text>
</TEI>
