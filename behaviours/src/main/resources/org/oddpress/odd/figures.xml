<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="figures">
  <p>Tables, formulae and figures. MathML and SVG need no rules: the engine keeps them as they
    are.</p>
  <elementSpec ident="table" mode="change">
    <model predicate="parent::p and row[2] and not(row/cell[2] | head)
          and (preceding-sibling::*[1] | following-sibling::*[1])/self::table"
      behaviour="inline" cssClass="op-interlinear">
      <desc>Narrow tables one after the other are words with their glosses.</desc>
      <model behaviour="table" useSourceRendition="true"/>
    </model>
    <model predicate="not(head) and (@n or @xml:id)" behaviour="table" useSourceRendition="true">
      <param name="content" value="op-refs:before-caption(.), ."/>
    </model>
    <model behaviour="table" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="row" mode="change"><model behaviour="row" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="cell" mode="change">
    <model predicate="(@role, ../@role) = ('label', 'head', 'header')"
      behaviour="cell" useSourceRendition="true">
      <param name="type" value="'head'"/>
    </model>
    <model behaviour="cell" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="formula" mode="change">
    <model predicate="op-text:is-tex(.) and op-text:is-displayed-formula(.)" behaviour="block" cssClass="op-formula" useSourceRendition="true">
      <param name="content" value="(op:tex(., true()), &lt;code>{string()}&lt;/code>)[1], @n ! (' (', ., ')')"/>
    </model>
    <model predicate="op-text:is-tex(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(op:tex(., false()), &lt;code>{string()}&lt;/code>)[1]"/>
    </model>
    <model predicate="tokenize(@rend) = ('display', 'equation', 'block') and *:math[not(@display)] and not(@n)"
      behaviour="block" cssClass="op-formula" useSourceRendition="true">
      <param name="content" value="*:math ! element {node-name()} {attribute display {'block'}, @*, node()}"/>
    </model>
    <model predicate="op-text:is-displayed-formula(.)"
      behaviour="block" cssClass="op-formula" useSourceRendition="true">
      <param name="content" value="., @n ! (' (', ., ')')"/>
    </model>
    
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="figure" mode="change">
    <model predicate="tokenize(@rend) = 'inline' and not(head) or not(node())" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="figure" useSourceRendition="true">
      <param name="title" value="op-refs:before-caption(.[head or @xml:id]), op:join(head, ' ')"/>
      <param name="content" value="node() except head"/>
    </model>
  </elementSpec>
  <elementSpec ident="notatedMusic" mode="change">
    <model predicate="not(head) and (tokenize(@rend) = 'inline' or not(graphic or binaryObject or op-text:stands-alone(.))) or not(node())"
      behaviour="inline" useSourceRendition="true"/>
    <model behaviour="figure" useSourceRendition="true">
      <param name="title" value="op:join(head, ' ')"/>
      <param name="content" value="node() except head"/>
    </model>
  </elementSpec>
  <elementSpec ident="figDesc" mode="change">
    <model predicate="../graphic or ../binaryObject" behaviour="omit">
      <desc>It is the image's alternative text.</desc>
    </model>
    <model predicate="matches(., '^\s*\[[^\]]*\]\.?\s*$')" behaviour="block" cssClass="op-editorial" useSourceRendition="true"/>
    <model behaviour="block" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="'[', ., ']'"/>
    </model>
  </elementSpec>
</specGrp>
