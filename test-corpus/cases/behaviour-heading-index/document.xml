<!-- Levels past six; contents that nest, without the notes of headings. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <head n="1" xml:id="top">First<note>aside</note></head>
      <head n="2">Inner <l>block</l></head>
      <head n="8">Deep</head>
      <head n="1">Last</head>
    </body>
  </text>
</TEI>
