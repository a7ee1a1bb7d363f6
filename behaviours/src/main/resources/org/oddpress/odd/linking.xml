<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="linking">
  <p>Segments and anchors. Links between elements are data for programs, and are not shown.</p>
  <elementSpec ident="ab" mode="change">
    <model predicate="ancestor::div/@type = 'edition'"
      behaviour="block" cssClass="op-inscription" useSourceRendition="true"/>
    <model behaviour="paragraph" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="seg" mode="change">
    <model predicate="parent::u[not(text()[normalize-space()])] and (s or string-length() gt 12 or not(w))"
      behaviour="paragraph" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="anchor" mode="change">
    <model predicate="@xml:id and op:referrers(., 'spanTo')/self::delSpan"
      behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="'⟧'"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="standOff" mode="change"><model behaviour="section" cssClass="op-stand-off"/></elementSpec>
  <elementSpec ident="listAnnotation" mode="change"><model behaviour="pass-through"/></elementSpec>
  <elementSpec ident="annotation" mode="change"><model behaviour="pass-through"/></elementSpec>
  <elementSpec ident="link" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="linkGrp" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="when" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="timeline" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="join" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="joinGrp" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="alt" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="altGrp" mode="change"><model behaviour="omit"/></elementSpec>
</specGrp>
