<!-- A rule that renders its own ancestor is stopped. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a/></p>
    </body>
  </text>
</TEI>
