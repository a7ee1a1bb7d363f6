<!-- Words and punctuation, with and without white space; speech. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><s><w>It</w><w>is</w><pc>,</pc><w>so</w><pc>.</pc></s></p>
      <p>
        <pc join="right">"</pc>
        <w join="right">do</w>
        <w>not</w>
        <pc join="left">"</pc>
      </p>
      <u who="#Ann">well <pause/> yes <vocal><desc>laughs</desc></vocal></u>
    </body>
  </text>
</TEI>
