<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="persons" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Papers of an invented harbour</title></titleStmt>
      <publicationStmt><p>An example that comes with oddpress.</p></publicationStmt>
      <sourceDesc><bibl>A list of persons</bibl></sourceDesc>
    </fileDesc>
    <encodingDesc><p>The persons are invented.</p></encodingDesc>
  </teiHeader>
  <standOff>
    <listPerson>
      <person xml:id="P1"><persName>Jansen, Claas</persName><note>Master of the tug.</note></person>
    </listPerson>
  </standOff>
</TEI>
