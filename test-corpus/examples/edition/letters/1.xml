<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Ada Reed to Ben Åkerlund, 2 February 1871</title>
        <editor>The oddpress project</editor>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <date when="2026"/>
        <availability><licence target="https://opensource.org/license/bsd-2-clause">BSD 2-Clause</licence></availability>
      </publicationStmt>
      <sourceDesc>
        <msDesc><msIdentifier><repository>Northfield Library</repository><idno>Reed 1</idno></msIdentifier></msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <correspDesc>
        <correspAction type="sent">
          <persName ref="../lists.xml#ada">Ada Reed</persName>
          <placeName ref="../lists.xml#skerry">Skerry Light</placeName>
          <date when="1871-02-02"/>
        </correspAction>
        <correspAction type="received"><persName ref="../lists.xml#ben">Ben Åkerlund</persName></correspAction>
      </correspDesc>
      <textClass><keywords><term>supplies</term></keywords></textClass>
    </profileDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="front" n="1r" ulx="0" uly="0" lrx="800" lry="520">
      <graphic url="../images/letter-front.png"/>
      <zone xml:id="z1" ulx="50" uly="60" lrx="750" lry="120"/>
      <zone xml:id="z2" ulx="50" uly="130" lrx="750" lry="190"/>
      <zone xml:id="z3" ulx="50" uly="200" lrx="750" lry="260"/>
      <zone xml:id="z4" ulx="50" uly="270" lrx="750" lry="330"/>
    </surface>
    <surface xml:id="back" n="1v"><graphic url="../images/letter-back.png"/></surface>
  </facsimile>
  <text>
    <body>
      <pb n="1r" facs="#front"/>
      <p><lb facs="#z1"/>Dear <persName ref="../lists.xml#ben">Ben</persName>,</p>
      <p><lb facs="#z2"/>The lamp went out twice in the <choice><sic>nigth</sic><corr>night</corr></choice>, and I
        <lb facs="#z3"/><w lemma="climb">climbed</w> up with the small oil can. Tell the <orgName ref="../lists.xml#board">Har<lb
        facs="#z4" break="no"/>bour Board</orgName> that we need new <term ref="../lists.xml#wick">wicks</term> by
        <choice><abbr>Mar.</abbr><expan>March.</expan></choice></p>
      <pb n="1v" facs="#back"/>
      <p>I have read <title ref="../lists.xml#tides">The Tides</title> to the end.<note>She had it from Cora Zorn.</note></p>
      <closer><signed>Ada</signed></closer>
    </body>
  </text>
</TEI>
