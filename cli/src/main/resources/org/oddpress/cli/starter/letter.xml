<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="edition.odd" type="application/tei+xml" schematypens="http://www.tei-c.org/ns/1.0"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>A letter from the lighthouse</title>
      </titleStmt>
      <publicationStmt>
        <p>An example to start from.</p>
      </publicationStmt>
      <sourceDesc>
        <p>The letter is invented.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="letter">
        <opener>
          <dateline><placeName>Bell Rock</placeName>, <date when="1852-03-04">4 March 1852</date></dateline>
          <salute>Dear sister,</salute>
        </opener>
        <p>The <name type="ship">Petrel</name> brought your parcel on Monday, and with it the first
          <choice><sic>freash</sic><corr>fresh</corr></choice> bread since January.<note>The <name>Commissioners</name>’ boat
          was due every fortnight.</note> We have had <del>three</del> <add>four</add> gales in as many weeks.</p>
        <p>Tell <persName>Mother</persName> that I am well, and that I shall be in
          <placeName>Arbroath</placeName> by <unclear>Whitsun</unclear>.</p>
        <closer>
          <signed>Your loving brother</signed>
        </closer>
      </div>
    </body>
  </text>
</TEI>
