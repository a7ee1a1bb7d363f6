<!-- Every member whose predicate and output match applies, in order. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a n="1">x</a> <a>y</a></p>
    </body>
  </text>
</TEI>
