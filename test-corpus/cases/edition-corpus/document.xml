<!-- Each text of a corpus has its title. -->
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><fileDesc><titleStmt><title>All</title></titleStmt></fileDesc></teiHeader>
  <TEI><teiHeader><fileDesc><titleStmt><title>One</title></titleStmt></fileDesc></teiHeader><text><body><p>one</p></body></text></TEI>
  <TEI><teiHeader><fileDesc><titleStmt><title>Two</title></titleStmt></fileDesc></teiHeader><text><body><p>two</p></body></text></TEI>
</teiCorpus>
