<!-- Variables, collections, mapped paths, modules, stand-ins and lax typing; what cannot run costs only itself. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <p><a key="ada"/> <b/> <c/> <d when="1843-07-10"><x>one</x><x>two</x></d> <e>kept</e> <f>kept</f></p>
    </body>
  </text>
</TEI>
