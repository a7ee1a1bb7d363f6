<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>A baker's accounts</title>
        <author>Anonymous</author>
      </titleStmt>
      <publicationStmt><p>An example that keeps to the smallest of the TEI's schemas.</p></publicationStmt>
      <sourceDesc><p>Invented.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <front><div type="preface"><p>Kept in a book called <title>Daily Bread</title>.</p></div></front>
    <body>
      <div type="week" n="1" xml:id="first">
        <head>The first week</head>
        <list type="gloss">
          <label>Flour</label>
          <item n="1">Two sacks</item>
          <label>Salt</label>
          <item><p>One pound, on credit.</p></item>
        </list>
        <div subtype="short" type="note">
          <head>Owed</head>
          <list><item>The miller</item><item xml:lang="fr">Le saunier</item></list>
        </div>
      </div>
    </body>
    <back><div><p xml:id="end">The rest is lost.</p></div></back>
  </text>
</TEI>
