<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The Skerry Light Papers</title>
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
      <p>These papers, their writers and their places are all invented. They show what a site can do.</p>
      <list>
        <item><ref target="letters/1.xml">The first letter</ref> has a facsimile, whose lines light up with those of the text. It
          can be read as it was written, with its slips and its line ends.</item>
        <item><ref target="log.xml">A leaf of the log</ref> lies in the diplomatic text as it does on the page.</item>
        <item><ref target="song.xml">The keeper’s song</ref> has three witnesses, and a German translation that can stand beside it.</item>
        <item><ref target="rules.xml">The rules of the light</ref> have their translation in the same file.</item>
        <item><ref target="glossary.xml">The glossary</ref> has its A to Z.</item>
      </list>
    </body>
  </text>
</TEI>
