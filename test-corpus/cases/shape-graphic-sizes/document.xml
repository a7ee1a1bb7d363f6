<!-- Sizes in px, % and mm. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><graphic url="dot.svg" width="40px"/><graphic url="dot.svg" width="50%"/><graphic url="dot.svg" height="10mm"/> <graphic url="https://example.org/far.png"/></p>
    </body>
  </text>
</TEI>
