<!-- Children are processed, ids stay, comments and instructions give nothing. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a xml:id="kept">one <b>two</b></a><!-- no --><?no no?></p>
    </body>
  </text>
</TEI>
