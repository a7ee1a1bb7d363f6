<p xmlns="http://www.tei-c.org/ns/1.0">
  <ref target="two.xml">next</ref> <graphic url="lost.png"/>
</p>
