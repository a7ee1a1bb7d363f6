<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The rules of the light</title>
        <editor>The oddpress project</editor>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <date when="2026"/>
        <availability><licence target="https://opensource.org/license/bsd-2-clause">BSD 2-Clause</licence></availability>
      </publicationStmt>
      <sourceDesc>
        <p>Invented for this example.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="edition" xml:lang="la">
        <p n="1" xml:id="r1">Custos lucernam vespere accendito.</p>
        <p n="2" xml:id="r2">Vitrum cotidie tergeto, neve umquam turrim nocte relinquito.</p>
        <p n="3" xml:id="r3">Naves numerato.</p>
      </div>
      <div type="translation">
        <p corresp="#r1">The keeper shall light the lamp in the evening, as soon as the sun has touched the sea.</p>
        <p corresp="#r2">She shall wipe the glass daily, and never leave the tower by night.</p>
        <p corresp="#r3">She shall count the ships.</p>
      </div>
    </body>
  </text>
</TEI>
