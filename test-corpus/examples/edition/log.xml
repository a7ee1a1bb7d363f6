<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>A leaf of the log</title>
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
  <sourceDoc>
    <surface n="7" ulx="0" uly="0" lrx="800" lry="520">
      <graphic url="images/log.png"/>
      <zone ulx="40" uly="60" lrx="200" lry="260"><line>Wind NE</line><line>Rain</line></zone>
      <zone ulx="240" uly="60" lrx="780" lry="260">
        <line ulx="240" uly="60" lrx="780" lry="120">Lit at <seg><subst><del>five</del><add>four</add></subst></seg>.</line>
        <line ulx="240" uly="130" lrx="780" lry="190">A brig passed close under the rock.</line>
      </zone>
      <zone ulx="520" uly="400" lrx="780" lry="470"><line>A. R., keeper</line></zone>
    </surface>
  </sourceDoc>
</TEI>
