<!-- Sigla, omissions, groups, nesting, no lemma. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <l n="12"><app><lem wit="#a">arma</lem><rdg wit="#b #C">arua</rdg></app> <app><lem>virum<app><lem>que</lem><rdg wit="#C"/></app></lem><rdgGrp><rdg wit="#b">vir</rdg><rdg wit="#C">viro</rdg></rdgGrp></app> <app><rdg wit="#a">cano</rdg><rdg wit="#b">canto</rdg></app></l>
    </body>
  </text>
  <standOff><listWit><witness xml:id="a" n="A">First</witness><witness xml:id="b"><abbr type="siglum">B</abbr>Second</witness></listWit></standOff>
</TEI>
