<specGrp xmlns="http://www.tei-c.org/ns/1.0">
<elementSpec ident="b" xml:id="b">
  <model behaviour="text"><param name="content" value="'included'"/></model>
</elementSpec>
<elementSpec ident="c"><model behaviour="omit"/></elementSpec>
</specGrp>
