<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="certainty">
  <p>Statements about the encoding. One that is put in words, or that points to its subject, becomes a note.</p>
  <elementSpec ident="precision" mode="change">
    <model predicate="normalize-space() or op:follow(@target)" behaviour="note">
      <param name="target" value="op:id(op:end(@target))"/>
      <param name="content" value="op-details:statement(.)"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="certainty" mode="change">
    <model predicate="normalize-space() or op:follow(@target)" behaviour="note">
      <param name="target" value="op:id(op:end(@target))"/>
      <param name="content" value="op-details:statement(.)"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="respons" mode="change">
    <model predicate="normalize-space() or op:follow(@target)" behaviour="note">
      <param name="target" value="op:id(op:end(@target))"/>
      <param name="content" value="op-details:statement(.)"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
</specGrp>
