<!-- Language codes become those that browsers and hyphenation know. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p xml:lang="ger">library code</p>
      <p xml:lang="cz">country code</p>
      <p xml:lang="en_GB">underscore</p>
      <p xml:lang="qq">unknown</p>
      <p xml:lang="ar-Latn">transliterated</p>
    </body>
  </text>
</TEI>
