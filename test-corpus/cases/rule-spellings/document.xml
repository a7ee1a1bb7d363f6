<!-- plaintext, link for uri, footnote, and an expression as text. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a/> <ref>site</ref><note>low</note></p>
    </body>
  </text>
</TEI>
