<!-- Rows, cells, spans, a heading row and a caption. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <table><head>Caption</head>
        <row role="label"><cell>Name</cell><cell>First</cell><cell>Second</cell></row>
        <row><cell rows="2">tall</cell><cell cols="2">wide</cell></row>
        <row><cell>x</cell><cell>y</cell></row>
      </table>
    </body>
  </text>
</TEI>
