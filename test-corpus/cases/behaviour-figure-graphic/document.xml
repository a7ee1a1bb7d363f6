<!-- A caption; sizes and scale; a missing image; a placeholder. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <figure><head>Caption</head><graphic url="dot.svg" width="40" height="5mm" scale="2"><desc>A bar</desc></graphic></figure>
      <p><graphic url="lost.png"/> <graphic/></p>
    </body>
  </text>
</TEI>
