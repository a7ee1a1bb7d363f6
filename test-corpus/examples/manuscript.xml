<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="manuscript_1">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>MS. Example 1</title>
        <title type="collection">Examples</title>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <idno type="msID">MS_Example_1</idno>
      </publicationStmt>
      <sourceDesc>
        <msDesc xml:id="MS_Example_1" xml:lang="en">
          <msIdentifier>
            <settlement>Nowhere</settlement>
            <repository>An invented library</repository>
            <idno type="shelfmark">MS. Example 1</idno>
          </msIdentifier>
          <head>A herbal</head>
          <msContents>
            <msItem n="1" xml:id="item1">
              <locus from="1r" to="40v">fols. 1–40</locus>
              <author key="person_1">Anonymous</author>
              <title key="work_1">De herbis</title>
              <incipit>Salvia <choice><abbr>e.</abbr><expan>est</expan></choice> herba <supplied>calida</supplied></incipit>
              <explicit>et sicca <gap reason="illegible"/></explicit>
              <note>The last leaf is <hi rend="italic">torn</hi>.</note>
              <textLang mainLang="la">Latin</textLang>
            </msItem>
          </msContents>
          <physDesc>
            <objectDesc form="codex">
              <supportDesc material="perg">
                <support>Parchment</support>
                <extent>40 leaves <dimensions type="leaf" unit="mm"><height quantity="210">210</height><width quantity="140">140</width></dimensions></extent>
                <collation>Five quires of eight.</collation>
              </supportDesc>
              <layoutDesc><layout columns="1" writtenLines="24">24 long lines.</layout></layoutDesc>
            </objectDesc>
            <handDesc hands="1"><handNote script="textualisNorthern" scope="sole">One hand.</handNote></handDesc>
            <decoDesc><decoNote type="decInit">Red initials.</decoNote></decoDesc>
            <bindingDesc><binding notBefore="1700" notAfter="1800"><p>Calf.</p></binding></bindingDesc>
          </physDesc>
          <history>
            <origin>
              <origDate calendar="Gregorian" notBefore="1300" notAfter="1400">14th century</origDate>
              <origPlace><country key="place_1">France</country></origPlace>
            </origin>
            <provenance notAfter="1800">Owned by <persName role="fmo" key="person_2">an apothecary</persName>.</provenance>
            <acquisition when="1901">Bought in 1901.</acquisition>
          </history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <revisionDesc><change when="2026-01-01">Described.</change></revisionDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
