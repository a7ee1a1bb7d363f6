<!-- The reading view. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><choice><abbr>Dr</abbr><expan>Doctor</expan></choice> <choice><orig>vp</orig><reg>up</reg></choice> <subst><del>old</del><add>new</add></subst> <supplied>lost</supplied> <gap reason="torn"/>
      <lb n="5"/><unclear>dim</unclear> <del>out</del> wo<lb break="no"/>rd <fw>12</fw></p>
    </body>
  </text>
</TEI>
