<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="de">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Das Lied der Wärterin</title>
        <author>Ada Reed</author>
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
      <div type="poem" n="1" corresp="song.xml#first">
        <head>Abend</head>
        <l n="1">Ich steig hinauf, der Tag ist aus,</l>
        <l n="2">und weck die Sonne überm Haus.</l>
      </div>
      <div type="poem" n="2" corresp="song.xml#second">
        <head>Morgen</head>
        <l n="1">Die Boote ruhn, die Möwe schreit;</l>
        <l n="2">ich putz den Docht, nun hab ich Zeit.</l>
      </div>
    </body>
  </text>
</TEI>
