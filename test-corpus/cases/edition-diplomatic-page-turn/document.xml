<!-- One hyphen where a word crosses a page; a deleted span. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p>pa<pb n="2" break="no"/><fw>HEAD</fw><lb break="no"/>ge <delSpan spanTo="#end"/>gone<anchor xml:id="end"/></p>
    </body>
  </text>
</TEI>
