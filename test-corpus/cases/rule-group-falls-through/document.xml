<!-- A modelGrp with no matching member lets later rules try. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a n="1"/> <a/></p>
    </body>
  </text>
</TEI>
