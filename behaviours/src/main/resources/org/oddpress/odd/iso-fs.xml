<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="iso-fs">
  <p>Feature structures, written as linguists bracket them: [case: dative, number: plural].
    Declarations and libraries are not shown.</p>
  <elementSpec ident="fs" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'[', op:join(node(), ', '), ']'"/>
    </model>
  </elementSpec>
  <elementSpec ident="f" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="@name, ': ', (@fVal, .)[1]"/>
    </model>
  </elementSpec>
  <elementSpec ident="binary" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="@value"/>
    </model>
  </elementSpec>
  <elementSpec ident="symbol" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="@value"/>
    </model>
  </elementSpec>
  <elementSpec ident="numeric" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="@value"/>
    </model>
  </elementSpec>
  <elementSpec ident="string" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="vLabel" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="default" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'default'"/>
    </model>
  </elementSpec>
  <elementSpec ident="vColl" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'{', op:join(node(), ', '), '}'"/>
    </model>
  </elementSpec>
  <elementSpec ident="vMerge" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'{', op:join(node(), ', '), '}'"/>
    </model>
  </elementSpec>
  <elementSpec ident="vAlt" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' | ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="vNot" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'¬', *"/>
    </model>
  </elementSpec>
  <elementSpec ident="fsdDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="fsDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="fsDescr" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="fsdLink" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="fDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="fDescr" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="vRange" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="vDefault" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="if" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="then" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="fsConstraints" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="cond" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="bicond" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="iff" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="fLib" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="fvLib" mode="change"><model behaviour="omit"/></elementSpec>
</specGrp>
