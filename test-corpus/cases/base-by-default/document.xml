<!-- An ODD with no document model sits on the built-in one. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <lg><l>one <a/></l><l>two</l></lg>
    </body>
  </text>
</TEI>
