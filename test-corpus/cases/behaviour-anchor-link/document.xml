<!-- Anchors, and links with one, several, no and harmful URIs. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><anchor n="spot"/><ref target="#spot">here</ref>, <ref target="https://example.org/a #spot">both</ref>, <ref target="https://example.org/ü"/>, <ref>none</ref>, <ref target="javascript:alert(1)">script</ref></p>
    </body>
  </text>
</TEI>
