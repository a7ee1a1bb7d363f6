<!-- A ref or ptr calls a note that is kept in a list; calls side by side stay apart. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p>First<ref target="#n1">1</ref> and second<ptr target="#n2"/><note>third</note>, as <ref target="#n1">that note</ref> says.</p>
      <div><head>Endnotes</head><note xml:id="n1">one</note><note xml:id="n2">two</note></div>
    </body>
  </text>
</TEI>
