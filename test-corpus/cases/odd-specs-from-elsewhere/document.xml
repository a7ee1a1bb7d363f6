<!-- specGrpRef, XInclude and namespaces count; examples and unreferenced groups do not. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p xmlns:x="urn:x"><a/> <b/> <c>c</c> <d>d</d> <x:e/> <e>e</e> <x:f><x:e/></x:f></p>
    </body>
  </text>
</TEI>
