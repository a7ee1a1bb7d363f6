<!-- The header shows nothing but gives the title. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><fileDesc>
    <titleStmt><title>The Title</title><author>Its Author</author></titleStmt>
    <sourceDesc>unseen</sourceDesc>
  </fileDesc></teiHeader>
  <text>
    <body>
      <p>Text.</p>
    </body>
  </text>
</TEI>
