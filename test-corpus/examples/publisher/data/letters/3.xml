<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="H3" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Papers of an invented harbour</title></titleStmt>
      <publicationStmt><p>An example that comes with oddpress.</p></publicationStmt>
      <sourceDesc><bibl>An unfinished letter</bibl></sourceDesc>
    </fileDesc>
    <revisionDesc status="draft"><change>Begun.</change></revisionDesc>
  </teiHeader>
  <text><body><p>This is not for readers yet.</p></body></text>
</TEI>
