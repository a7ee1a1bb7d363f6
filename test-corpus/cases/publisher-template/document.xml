<!-- Placeholders in content and attributes; values stay text; a note shown twice is one note; markup is laid out. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a n="&quot;&lt;i&gt;">word<note>once</note></a></p>
      <b>item</b>
    </body>
  </text>
</TEI>
