<!-- Classes from the model, @cssClass, @rend and the source renditions. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader><encodingDesc><tagsDecl>
    <rendition xml:id="big" scope="before">content: "*";</rendition>
    <rendition selector="p > hi[n='2']::after">content: "!";</rendition>
  </tagsDecl></encodingDesc></teiHeader>
  <text>
    <body>
      <p><hi rend="one two" rendition="#big simple:bold" style="color: red; }">a</hi>
      <seg rendition="#big" style="color: red">b</seg> <hi n="2">c</hi></p>
    </body>
  </text>
</TEI>
