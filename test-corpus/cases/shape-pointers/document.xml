<!-- Several URIs, prefixDef, xml:base and a repeated id. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><encodingDesc><listPrefixDef>
    <prefixDef ident="ex" matchPattern="(\d+)" replacementPattern="https://example.org/item/$1"/>
  </listPrefixDef></encodingDesc></teiHeader>
  <text>
    <body>
      <p xml:id="twice"><ref target="#twice https://example.org/b">two</ref> <ref target="ex:42">short</ref></p>
      <p xml:id="twice" xml:base="https://example.org/base/"><ref target="leaf">based</ref></p>
    </body>
  </text>
</TEI>
