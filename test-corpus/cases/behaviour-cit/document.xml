<!-- A quotation, with its source once. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <cit><quote>Words.</quote><bibl>Someone</bibl></cit>
    </body>
  </text>
</TEI>
