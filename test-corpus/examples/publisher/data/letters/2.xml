<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="H2" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Papers of an invented harbour</title></titleStmt>
      <publicationStmt><p>An example that comes with oddpress.</p></publicationStmt>
      <sourceDesc><bibl>The owner to the pilot</bibl></sourceDesc>
    </fileDesc>
    <profileDesc><abstract><p>He will not pay.</p></abstract><creation>the counting house</creation></profileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="original">
        <p>I have <ref target="letters/1.xml?id=en-2">your greetings</ref>, but nothing for <ref target="people/P1">that man</ref>.</p>
      </div>
    </body>
  </text>
</TEI>
