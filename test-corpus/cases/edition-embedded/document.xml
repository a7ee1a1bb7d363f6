<!-- MathML, SVG, ruby and examples; scripts are dropped. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><formula><math xmlns="http://www.w3.org/1998/Math/MathML"><mfenced><msup><mi>x</mi><mn>2</mn></msup></mfenced></math></formula>
      <ruby><rb>base</rb><rt>gloss</rt></ruby>
      <svg xmlns="http://www.w3.org/2000/svg" width="8" height="8" onload="run()"><script>run()</script><title>Dot</title><circle r="4"/></svg></p>
      <egXML xmlns="http://www.tei-c.org/ns/Examples"><p>a &amp; b</p></egXML>
    </body>
  </text>
</TEI>
