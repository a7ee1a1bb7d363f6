<!-- A structured citation is punctuated. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <listBibl><biblStruct>
        <analytic><author><forename>A.</forename><surname>Reed</surname></author><title level="a">On Lamps</title></analytic>
        <monogr><title level="m">Lights</title><editor>B. Stone</editor><imprint><pubPlace>Leith </pubPlace><publisher>Quay</publisher><date when="1901"/></imprint><biblScope unit="page" from="3" to="9"/></monogr>
      </biblStruct></listBibl>
    </body>
  </text>
</TEI>
