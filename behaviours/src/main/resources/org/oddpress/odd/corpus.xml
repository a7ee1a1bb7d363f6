<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="corpus">
  <p>The setting of a text and those who take part in it.</p>
  <elementSpec ident="particDesc" mode="change"><model behaviour="block" cssClass="op-group"/></elementSpec>
  <elementSpec ident="settingDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="textDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="setting" mode="change">
    <model behaviour="block" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="channel" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="constitution" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="derivation" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="domain" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="factuality" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="interaction" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="preparedness" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="purpose" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="locale" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="activity" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
</specGrp>
