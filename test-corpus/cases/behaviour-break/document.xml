<!-- Lines, columns and pages, with labels, and inside words. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p>one<lb n="2"/>two <hi>ex </hi>
        <lb break="no"/> ample <cb n="b"/>three <pb n="9"/>four di
        <pb n="10" break="no"/>
        vided</p>
    </body>
  </text>
</TEI>
