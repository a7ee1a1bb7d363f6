<!-- XInclude of elements, text and a fallback; a warning has the included line. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <div xmlns:xi="http://www.w3.org/2001/XInclude">
        <xi:include href="parts/one.xml"/>
        <p><xi:include href="parts/words.txt" parse="text"/></p>
        <xi:include href="lost.xml"><xi:fallback><p>fallback</p></xi:fallback></xi:include>
      </div>
    </body>
  </text>
</TEI>
