<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="apparatus.odd" type="application/tei+xml"?>
<body xmlns="http://www.tei-c.org/ns/1.0">
  <l n="1">The tide <app><lem>turns</lem><rdg>burns</rdg><rdg>yearns</rdg></app> at dusk,</l>
  <l n="2">and the boats come <app><lem>home</lem><rdg>in</rdg></app>.</l>
</body>
