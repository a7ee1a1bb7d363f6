<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Persons, places and things</title>
        <editor>The oddpress project</editor>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <date when="2026"/>
        <availability><licence target="https://opensource.org/license/bsd-2-clause">BSD 2-Clause</licence></availability>
      </publicationStmt>
      <sourceDesc>
        <p>Invented for this example.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <standOff>
    <listPerson>
      <person xml:id="ada">
        <persName><forename>Ada</forename> <surname>Reed</surname></persName>
        <birth when="1838"/>
        <death when="1902"/>
        <occupation>Keeper of the light</occupation>
        <idno type="URI">https://example.org/authority/ada</idno>
      </person>
      <person xml:id="ben">
        <persName><forename>Ben</forename> <surname>Åkerlund</surname></persName>
        <occupation>Clerk to the Harbour Board</occupation>
      </person>
      <person xml:id="cora"><persName>Cora Zorn</persName></person>
    </listPerson>
    <listPlace>
      <place xml:id="skerry"><placeName>Skerry Light</placeName><location><geo>57.9 -1.2</geo></location></place>
      <place xml:id="northfield"><placeName>Northfield</placeName><location><geo>57.6 -1.9</geo></location></place>
    </listPlace>
    <listOrg>
      <org xml:id="board"><orgName>Harbour Board</orgName></org>
    </listOrg>
    <listBibl>
      <bibl xml:id="tides"><title>The Tides</title>, <date>1860</date></bibl>
    </listBibl>
  </standOff>
  <text>
    <body>
      <list>
        <item xml:id="wick"><term>wick</term>: the woven band that draws oil up to the flame</item>
      </list>
    </body>
  </text>
</TEI>
