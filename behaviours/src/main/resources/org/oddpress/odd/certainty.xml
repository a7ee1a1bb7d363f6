<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="certainty">
  <p>Statements about the encoding. One that is put in words becomes a note.</p>
  <elementSpec ident="precision" mode="change">
    <model predicate="normalize-space()" behaviour="note" useSourceRendition="true">
      <param name="target" value="op:follow(@target)/@xml:id"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="certainty" mode="change">
    <model predicate="normalize-space()" behaviour="note" useSourceRendition="true">
      <param name="target" value="op:follow(@target)/@xml:id"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="respons" mode="change">
    <model predicate="normalize-space()" behaviour="note" useSourceRendition="true">
      <param name="target" value="op:follow(@target)/@xml:id"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
</specGrp>
