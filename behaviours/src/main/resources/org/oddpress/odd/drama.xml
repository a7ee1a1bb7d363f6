<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="drama">
  <p>Plays and screenplays. Speeches and stage directions are in the core module.</p>
  <elementSpec ident="set" mode="change">
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="prologue" mode="change">
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="epilogue" mode="change">
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="performance" mode="change">
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="spGrp" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="castList" mode="change">
    <model behaviour="list" cssClass="op-cast" useSourceRendition="true">
      <param name="type" value="'unmarked'"/>
    </model>
  </elementSpec>
  <elementSpec ident="castGroup" mode="change">
    <model behaviour="listItem" useSourceRendition="true">
      <model behaviour="list" cssClass="op-cast-group">
        <param name="type" value="'unmarked'"/>
      </model>
    </model>
  </elementSpec>
  <elementSpec ident="castItem" mode="change">
    <model behaviour="listItem" useSourceRendition="true">
      <param name="content" value="op-text:with-commas(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="role" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-variant: small-caps;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="roleDesc" mode="change">
    <model predicate="parent::castGroup" behaviour="listItem" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="actor" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="move" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="view" mode="change">
    <model predicate="op-text:stands-alone(.)"
      behaviour="block" cssClass="op-stage" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
      <outputRendition scope="before">content: '[';</outputRendition>
      <outputRendition scope="after">content: ']';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="camera" mode="change">
    <model predicate="op-text:stands-alone(.)"
      behaviour="block" cssClass="op-stage" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
      <outputRendition scope="before">content: '[';</outputRendition>
      <outputRendition scope="after">content: ']';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="sound" mode="change">
    <model predicate="op-text:stands-alone(.)"
      behaviour="block" cssClass="op-stage" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
      <outputRendition scope="before">content: '[';</outputRendition>
      <outputRendition scope="after">content: ']';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="caption" mode="change">
    <model predicate="op-text:stands-alone(.)"
      behaviour="block" cssClass="op-stage" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
      <outputRendition scope="before">content: '[';</outputRendition>
      <outputRendition scope="after">content: ']';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="tech" mode="change">
    <model predicate="op-text:stands-alone(.)"
      behaviour="block" cssClass="op-stage" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
      <outputRendition scope="before">content: '[';</outputRendition>
      <outputRendition scope="after">content: ']';</outputRendition>
    </model>
  </elementSpec>
</specGrp>
