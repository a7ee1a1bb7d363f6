<!-- The first model that matches wins, not the most specific. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a/> <a n="1"/> <b n="1"/></p>
    </body>
  </text>
</TEI>
