<!-- head and pb among items and rows; nested label-and-item lists; spans. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <list><head>List</head><pb n="1"/><item>a</item><pb n="2"/><item>b</item></list>
      <list><label>outer</label><item>x<list><label>inner</label><item>y</item></list></item></list>
      <table><head>Table</head><row><cell cols="2">wide</cell><cell rows="9">tall</cell></row><pb n="3"/><row><cell>c</cell><cell>d</cell></row></table>
    </body>
  </text>
</TEI>
