<!-- Malformed XML gives file, line and cause. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p>fish & chips</p>
    </body>
  </text>
</TEI>
