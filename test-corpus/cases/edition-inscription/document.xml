<!-- Leiden signs. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <div type="edition"><ab><lb n="1"/><expan>Imp<ex>erator</ex></expan> <supplied reason="lost">Cae</supplied><gap reason="lost" quantity="3" unit="character"/> <unclear>Au</unclear>
      <lb n="2" break="no"/>g <del>Geta</del> <surplus>e</surplus>t <supplied reason="omitted">s</supplied> <gap reason="lost" extent="unknown"/></ab></div>
    </body>
  </text>
</TEI>
