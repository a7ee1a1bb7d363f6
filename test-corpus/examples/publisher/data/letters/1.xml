<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="H1" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Papers of an invented harbour</title></titleStmt>
      <publicationStmt><p>An example that comes with oddpress.</p></publicationStmt>
      <sourceDesc><bibl>The pilot to the owner</bibl></sourceDesc>
    </fileDesc>
    <profileDesc><abstract><p>The ship is late.</p></abstract><creation>the outer mole</creation></profileDesc>
  </teiHeader>
  <standOff><note>The fog lasted a week.</note></standOff>
  <text>
    <body>
      <div type="original" xml:lang="de">
        <pb n="1" facs="h1-1.tif"/>
        <p><seg n="a">Das Schiff liegt <lb/>im Nebel.</seg> <seg n="b"><persName key="P1">Jansen</persName> wartet <orig>wartet</orig> noch.</seg></p>
        <p><seg n="c">Er verlangt <measure unit="Taler">zwölf</measure>.</seg></p>
        <pb n="2" facs="h1-2.tif"/>
        <p>Grüße von <persName key="P1">Jansen</persName>. <graphic url="seal.svg"/></p>
      </div>
      <div type="translation">
        <pb n="1" xml:id="en-1"/>
        <p><seg n="a">The ship lies in the fog.</seg> <seg n="b">Jansen is still waiting.</seg></p>
        <p><seg n="c">He asks for twelve.</seg></p>
        <pb n="2" xml:id="en-2"/>
        <p>Greetings from Jansen. See <ref type="letter" target="letters/2.xml">the answer</ref>.</p>
      </div>
    </body>
  </text>
</TEI>
