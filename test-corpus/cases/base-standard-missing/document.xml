<!-- A missing standard base is a warning, and the built-in ODD stands in. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <lg><l>one <a/></l><l>two</l></lg>
    </body>
  </text>
</TEI>
