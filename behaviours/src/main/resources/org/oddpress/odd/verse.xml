<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="verse">
  <p>Verse. Lines and stanzas are in the core module.</p>
  <elementSpec ident="metDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="metSym" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="caesura" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="codepoints-to-string(8195)"/>
    </model>
  </elementSpec>
  <elementSpec ident="rhyme" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
</specGrp>
