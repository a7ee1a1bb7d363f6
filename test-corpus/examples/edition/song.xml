<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The keeper’s song</title>
        <author>Ada Reed</author>
        <editor>The oddpress project</editor>
      </titleStmt>
      <publicationStmt>
        <publisher>oddpress</publisher>
        <date when="2026"/>
        <availability><licence target="https://opensource.org/license/bsd-2-clause">BSD 2-Clause</licence></availability>
      </publicationStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="A">The fair copy</witness>
          <witness xml:id="B">A draft in the log</witness>
          <witness xml:id="C">Cora Zorn’s copy</witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="poem" n="1" xml:id="first">
        <head>Evening</head>
        <l n="1">I climb the <app><lem wit="#A #B">stair</lem><rdg wit="#C">steps</rdg></app> when day is done</l>
        <l n="2">and wake a <app><lem wit="#A">little</lem><rdg wit="#B #C">borrowed</rdg></app> sun.</l>
      </div>
      <div type="poem" n="2" xml:id="second">
        <head>Morning</head>
        <l n="1">The boats are in, the gulls are out;</l>
        <l n="2">I trim the wick and turn about.</l>
      </div>
    </body>
  </text>
</TEI>
