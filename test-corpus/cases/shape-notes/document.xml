<!-- Notes in a heading and in a note, holding paragraphs and verse, lettered and numbered. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <div><head>Head<note>in a heading</note></head>
      <p>a<note>outer<note>inner</note></note> b<note n="x">lettered</note> c<note><p>One.</p><p>Two.</p></note> <ref target="#z">d<note><lg><l>verse</l><l>lines</l></lg></note></ref></p></div>
    </body>
  </text>
</TEI>
