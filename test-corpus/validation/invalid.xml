<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="apparatus.odd" type="application/tei+xml"?>
<body xmlns="http://www.tei-c.org/ns/1.0">
  <l n="1">The tide <app><rdg>burns</rdg><lem>turns</lem></app> at dusk,</l>
  <l n="2">and the boats come <app><lem>home</lem></app>;</l>
  <l n="4" xml:id="a">the <app><lem>nets</lem><lem>net</lem><rdg>sails</rdg></app> hang</l>

  stray words
  <l n="5" id="b" xml:id="a"><hi rend="bolt">wet</hi> and <empf><hi rend="">grey</hi></empf>.</l>
</body>
