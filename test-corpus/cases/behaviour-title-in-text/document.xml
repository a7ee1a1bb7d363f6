<!-- A title that merely occurs in the text is still shown. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><fileDesc><titleStmt><title>Rome</title></titleStmt></fileDesc></teiHeader>
  <text>
    <body>
      <p>We reached Rome.</p>
    </body>
  </text>
</TEI>
