<!-- document, body, section, block and paragraph; a block inside a paragraph and a span. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <div xml:id="d" xml:lang="he"><l>one</l><l>two</l></div>
      <p>before <hi>in <l>line</l></hi> after</p>
    </body>
  </text>
</TEI>
