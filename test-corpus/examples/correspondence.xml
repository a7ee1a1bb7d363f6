<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The keeper to the storekeeper, 9 May 1852</title>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <idno type="local">L-12</idno>
        <availability><licence target="https://opensource.org/license/bsd-2-clause"/></availability>
      </publicationStmt>
      <sourceDesc>
        <p>An invented letter, with its notes kept apart from the text.</p>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <correspDesc>
        <correspAction type="sent">
          <persName>The keeper</persName>
          <placeName ref="https://example.org/places#rock">Bell Rock</placeName>
          <date when="1852-05-09"/>
        </correspAction>
        <correspAction type="received">
          <persName>The storekeeper</persName>
        </correspAction>
      </correspDesc>
    </profileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="letter">
        <pb n="1r"/>
        <opener>
          <address><addrLine>At the Signal Tower,</addrLine><addrLine><placeName ref="https://example.org/places#arbroath">Arbroath</placeName></addrLine></address>
          <salute>Sir,</salute>
        </opener>
        <p>The oil that came on the <date when="1852-05-03">3rd</date> smokes.<anchor xml:id="smoke"/> We have
          <lb/>cleaned the re<lb break="no"/>flectors twice a night, and ask for
          <lb/><seg xml:id="casks">six <choice><abbr>csks</abbr><expan>casks</expan></choice></seg> of the former kind.</p>
        <closer><signed>Your obedient servant</signed></closer>
      </div>
    </body>
    <back>
      <div type="notes">
        <note target="#smoke">The first complaint of its kind.</note>
        <note target="#casks">Four were sent; see the <ref target="https://example.org/ledger">ledger</ref>.</note>
      </div>
    </back>
  </text>
</TEI>
