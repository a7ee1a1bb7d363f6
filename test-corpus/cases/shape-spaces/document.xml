<!-- Spaces between elements and at their edges; lb and pb inside a word. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><hi>one</hi> <hi>two</hi><hi> three </hi>four<hi> </hi>five ex
        <lb break="no"/>am <pb n="2" break="no"/> <fw>HEAD</fw> ple well-
        <lb/>known and<lb/>so</p>
    </body>
  </text>
</TEI>
