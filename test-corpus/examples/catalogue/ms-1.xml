<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented manuscript. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Tower MS 1</title></titleStmt>
      <publicationStmt><p>An example that comes with oddpress.</p></publicationStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier><repository>Tower Library</repository><idno>MS 1</idno></msIdentifier>
          <msContents>
            <msItem><locus from="1r" to="14v"/><title>Regula luminis</title><textLang mainLang="la">Latin</textLang></msItem>
          </msContents>
          <physDesc>
            <objectDesc><supportDesc><support><material>Parchment</material></support></supportDesc></objectDesc>
          </physDesc>
          <history><origin><origDate notBefore="1250" notAfter="1300"/></origin></history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
