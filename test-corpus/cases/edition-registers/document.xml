<!-- Descriptions and dates stay clear of names. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p>Text.</p>
    </body>
  </text>
  <standOff>
    <listPlace><place><placeName>Leith</placeName><desc>A port.</desc></place><place><settlement>Wick</settlement></place></listPlace>
    <listPerson><person><persName>Ann</persName><death when="1900">At sea.</death></person></listPerson>
  </standOff>
</TEI>
