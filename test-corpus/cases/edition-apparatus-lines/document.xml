<!-- Sigla in wit; a heading and a whole line as lemma. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <lg><head>Song <app><lem>one</lem><rdg wit="#B">two</rdg></app></head>
      <l><app><lem>cat</lem> <wit>A</wit> <rdg>bat</rdg> <wit>C</wit></app></l>
      <app><lem><l>whole line</l></lem><rdg wit="#B"/></app><l>last</l></lg>
    </body>
  </text>
</TEI>
