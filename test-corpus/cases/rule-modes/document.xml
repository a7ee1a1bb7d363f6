<!-- change replaces all models unless it has none; replace and delete; add of a known element, change of an unknown one. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a n="1">A</a> <b/> <c>C</c> <d>D</d> <e/> <f/> <g/></p>
    </body>
  </text>
</TEI>
