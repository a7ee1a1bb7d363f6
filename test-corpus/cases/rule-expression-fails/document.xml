<!-- A predicate counts as false, a parameter as empty, content as the children. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a/> <b>label</b> <c>children</c></p>
    </body>
  </text>
</TEI>
