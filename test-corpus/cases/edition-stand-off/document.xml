<!-- Notes are called at their targets; names lead to their entries. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><seg xml:id="s">Words</seg> by <persName ref="#ada">her</persName>.</p>
      <p xml:id="p">More.</p>
    </body>
  </text>
  <standOff>
    <listAnnotation><note target="#p">second</note><note target="#s">first</note></listAnnotation>
    <listPerson><person xml:id="ada"><persName><surname>Byron</surname><forename>Ada</forename></persName><sex value="F"/><birth when="1815"/></person></listPerson>
  </standOff>
</TEI>
