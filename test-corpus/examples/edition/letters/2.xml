<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Cora Zorn to Ada Reed, 9 May 1872</title>
        <editor>The oddpress project</editor>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <date when="2026"/>
        <availability><licence target="https://opensource.org/license/bsd-2-clause">BSD 2-Clause</licence></availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc><msIdentifier><repository>The Harbour Archive</repository><idno>Reed 2</idno></msIdentifier></msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <correspDesc>
        <correspAction type="sent">
          <persName ref="../lists.xml#cora">Cora Zorn</persName>
          <placeName ref="../lists.xml#northfield">Northfield</placeName>
          <date when="1872-05-09"/>
        </correspAction>
        <correspAction type="received"><persName ref="../lists.xml#ada">Ada Reed</persName></correspAction>
      </correspDesc>
      <textClass><keywords><term>books</term></keywords></textClass>
    </profileDesc>
  </teiHeader>
  <text>
    <body>
      <p>Keep the book, dear <persName ref="../lists.xml#ada">Ada</persName>. Does the lamp still smoke?</p>
    </body>
  </text>
</TEI>
