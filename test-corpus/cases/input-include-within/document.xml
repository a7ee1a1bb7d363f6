<!-- An include may point into its own document. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><seg xml:id="refrain">Again.</seg> <include xmlns="http://www.w3.org/2001/XInclude" xpointer="refrain"/></p>
    </body>
  </text>
</TEI>
