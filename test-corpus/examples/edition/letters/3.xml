<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Ben Åkerlund to Ada Reed, between 1873 and 1875</title>
        <editor>The oddpress project</editor>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <date when="2026"/>
        <availability><licence target="https://opensource.org/license/bsd-2-clause">BSD 2-Clause</licence></availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc><msIdentifier><repository>Northfield Library</repository><idno>Reed 3</idno></msIdentifier></msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <correspDesc>
        <correspAction type="sent">
          <persName ref="../lists.xml#ben">Ben Åkerlund</persName>
          <placeName ref="../lists.xml#northfield">Northfield</placeName>
          <date notBefore="1873" notAfter="1875"/>
        </correspAction>
        <correspAction type="received"><persName ref="../lists.xml#ada">Ada Reed</persName></correspAction>
      </correspDesc>
      <textClass><keywords><term>supplies</term></keywords></textClass>
    </profileDesc>
  </teiHeader>
  <text>
    <body>
      <p>The <orgName ref="../lists.xml#board">Board</orgName> sat at <placeName ref="../lists.xml#northfield">Northfield</placeName>,
        and grants you a new lamp. A lamp, mind, and no oil for the lamp.</p>
    </body>
  </text>
</TEI>
