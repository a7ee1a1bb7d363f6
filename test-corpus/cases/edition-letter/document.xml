<!-- Title, correspondence and generated words in German. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="de">
  <teiHeader>
    <fileDesc><titleStmt><title>Brief</title><author>Karl</author><editor>E. Lang</editor></titleStmt></fileDesc>
    <profileDesc><correspDesc>
      <correspAction type="sent"><persName>Karl</persName><date when="1850"/></correspAction>
      <correspAction type="received"><persName>Emma</persName></correspAction>
    </correspDesc></profileDesc>
  </teiHeader>
  <text>
    <body>
      <opener><dateline>Bonn</dateline><salute>Liebe Emma,</salute></opener>
      <p><q>ja</q><note>unten</note></p><closer><signed>Karl</signed></closer>
    </body>
  </text>
</TEI>
