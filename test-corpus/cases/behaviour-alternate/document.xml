<!-- Both parameters; a part of a word; no parameters; nothing to add. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><choice><sic>teh</sic><corr>the</corr></choice> gr<choice><sic>a</sic><corr>e</corr></choice>y <pair><a>one</a><b>two</b></pair> <choice><corr>alone</corr></choice></p>
    </body>
  </text>
</TEI>
