<!-- pb:mode and pb:set-param hold below their model, and only there. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><b/> <a><seg><b/></seg></a> <b/></p>
    </body>
  </text>
</TEI>
