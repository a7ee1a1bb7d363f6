<!-- A warning, once, and the children are processed. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a>one</a> <a>two</a></p>
    </body>
  </text>
</TEI>
