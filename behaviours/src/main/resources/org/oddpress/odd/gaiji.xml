<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="gaiji">
  <p>Characters that Unicode lacks. The glyph behaviour reads their declarations, which are not
    shown themselves.</p>
  <elementSpec ident="g" mode="change">
    <model predicate="following-sibling::*[1]/@break = 'no' and op-text:is-division-sign(.)" behaviour="anchor"/>
    <model predicate="@type and not(node()) and op:follow(@ref)/mapping[normalize-space()][not(matches(., '^\s*U\+|\p{Co}'))]/@type = @type" behaviour="inline" useSourceRendition="true">
      <desc>It says which mapping of its character is meant.</desc>
      <param name="content" value="(op:follow(@ref)/mapping[@type = $node/@type])[1] ! normalize-space()"/>
    </model>
    <model predicate="node() and op-text:is-normalised(.)" behaviour="glyph" useSourceRendition="true"/>
    <model predicate="not(node()) and op-signs:is-leiden(.) and not(op:follow(@ref))" behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <desc>Square brackets would say that it is restored.</desc>
      <param name="content" value="'((', (replace(@ref, '^.*[#:]', '')[.], @type, '?')[1], '))'"/>
    </model>
    <model predicate="node()" behaviour="inline" useSourceRendition="true"/>
    <model predicate="@ref" behaviour="glyph" useSourceRendition="true">
      <param name="uri" value="@ref"/>
    </model>
    <model behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="'(', (@type, '?')[1], ')'"/>
    </model>
  </elementSpec>
  <elementSpec ident="charDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="char" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="glyph" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="localProp" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="mapping" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="unihanProp" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="unicodeProp" mode="change"><model behaviour="omit"/></elementSpec>
</specGrp>
