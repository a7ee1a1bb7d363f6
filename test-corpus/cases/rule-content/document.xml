<!-- The element itself is its children; nodes are dispatched; attributes and values are text. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a n="7">own <b>child</b></a></p>
    </body>
  </text>
</TEI>
