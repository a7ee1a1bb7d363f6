<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented manuscript. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Tower MS 2</title></titleStmt>
      <publicationStmt><p>An example that comes with oddpress.</p></publicationStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier><repository>Tower Library</repository><idno>MS 2</idno></msIdentifier>
          <msContents>
            <msItem><locus from="1r" to="62r"/><title>De tempestatibus</title><textLang mainLang="la">Latin</textLang></msItem>
          </msContents>
          <physDesc>
            <objectDesc><supportDesc><support><material>Paper</material></support></supportDesc></objectDesc>
          </physDesc>
          <history><origin><origDate when="1471"/></origin></history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
