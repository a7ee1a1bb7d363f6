<!-- A label; literal text; nothing; brackets from outputRendition. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a n="i">x</a> <b>one <c>two</c></b> <c>gone</c><d>&lt;y&gt;</d></p>
    </body>
  </text>
</TEI>
