<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Glossary</title>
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
      <entry><form><orth>brig</orth></form><sense><def>a ship with two masts</def></sense></entry>
      <entry><form><orth>burner</orth></form><sense><def>the part of a lamp that holds the wick</def></sense></entry>
      <entry><form><orth>ebb</orth></form><sense><def>the falling tide</def></sense></entry>
      <entry><form><orth>flood</orth></form><sense><def>the rising tide</def></sense></entry>
      <entry><form><orth>gallery</orth></form><sense><def>the walk around the lantern</def></sense></entry>
      <entry><form><orth>haar</orth></form><sense><def>a cold fog from the sea</def></sense></entry>
      <entry><form><orth>lantern</orth></form><sense><def>the glazed room at the top of the tower</def></sense></entry>
      <entry><form><orth>lens</orth></form><sense><def>the rings of glass that gather the light</def></sense></entry>
      <entry><form><orth>skerry</orth></form><sense><def>a rock that the sea does not cover</def></sense></entry>
      <entry><form><orth>trim</orth></form><sense><def>to cut a wick level</def></sense></entry>
    </body>
  </text>
</TEI>
