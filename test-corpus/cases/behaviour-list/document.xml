<!-- Bulleted, numbered and labelled lists, and an item on its own. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <list><item>a<list type="ordered"><item>b</item><item>c</item></list></item></list>
      <list><label>term</label><item>sense</item></list>
      <item n="§">stray</item>
    </body>
  </text>
</TEI>
