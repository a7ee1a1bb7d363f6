<!-- Groups and sequences hand down output, useSourceRendition and outputRendition. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a style="color: red">x</a> <b style="color: red">y</b></p>
    </body>
  </text>
</TEI>
