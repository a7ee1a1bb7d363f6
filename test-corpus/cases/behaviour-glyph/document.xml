<!-- A mapping, not the private one; a name; an undeclared character. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><charDecl>
    <char xml:id="et"><mapping>&#xE000;</mapping><mapping>&amp;</mapping></char>
    <glyph xml:id="swirl"><localProp name="name" value="flourish"/></glyph>
  </charDecl></teiHeader>
  <text>
    <body>
      <p><g ref="#et"/> <g ref="#swirl"/> <g ref="#lost"/></p>
    </body>
  </text>
</TEI>
