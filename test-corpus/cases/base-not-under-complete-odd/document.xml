<!-- An ODD with a document model stands alone. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <lg><l>one <a/></l><l>two</l></lg>
    </body>
  </text>
</TEI>
