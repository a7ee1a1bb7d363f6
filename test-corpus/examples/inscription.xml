<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented inscription, encoded as EpiDoc has it. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Altar of a lighthouse keeper</title></titleStmt>
      <publicationStmt><p>An example that comes with oddpress.</p></publicationStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier><repository>Harbour Museum</repository><idno>A 12</idno></msIdentifier>
          <physDesc>
            <objectDesc><supportDesc><support><material>Sandstone</material></support></supportDesc></objectDesc>
          </physDesc>
          <history><origin><origDate notBefore="0150" notAfter="0200"/></origin></history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="edition" xml:lang="la">
        <ab><lb n="1"/>Neptu<supplied reason="lost">no</supplied>
          <lb n="2"/><persName><expan><abbr>M</abbr><ex>arcus</ex></expan> Lucer<unclear>n</unclear>ius</persName>
          <lb n="3"/>custos <gap reason="lost" quantity="4" unit="character"/></ab>
      </div>
      <div type="translation"><p>To Neptune. Marcus Lucernius, keeper of …</p></div>
    </body>
  </text>
</TEI>
