<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="dictionaries">
  <p>An entry is a hanging paragraph that opens with its headword; each of several senses begins a
    line.</p>
  <elementSpec ident="superEntry" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="entry" mode="change">
    <model predicate="ancestor::entry and following-sibling::*[1]/self::pc"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
    <model predicate="ancestor::entry" behaviour="block" cssClass="op-sense" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
    <model behaviour="block" cssClass="op-entry" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="entryFree" mode="change">
    <model predicate="ancestor::entry and following-sibling::*[1]/self::pc"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
    <model predicate="ancestor::entry" behaviour="block" cssClass="op-sense" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
    <model behaviour="block" cssClass="op-entry" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="hom" mode="change">
    <model behaviour="block" cssClass="op-sense" useSourceRendition="true">
      <param name="content" value="@n ! (&lt;label>{string()}&lt;/label>, ' '), op-text:entry(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="re" mode="change">
    <model behaviour="block" cssClass="op-sense" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="sense" mode="change">
    <model predicate="(../sense[2] or @n and parent::sense) and not(preceding-sibling::*[1]/self::pc | following-sibling::*[1]/self::pc)"
      behaviour="block" cssClass="op-sense" useSourceRendition="true">
      <param name="content" value="@n[not($node/num)] ! &lt;label>{string()}&lt;/label> ! (., ' '), op-text:entry(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="dictScrap" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="form" mode="change">
    <model predicate="op-text:repeats-headword(.)" behaviour="anchor"/>
    <model predicate="@type = ('lemma', 'headword') and not(*) and not(ancestor::cit | ancestor::etym)" behaviour="inline" useSourceRendition="true">
      <outputRendition>font-weight: bold;</outputRendition>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (form) then op-text:entry(.) else op:join(node(), if (orth[2] and not(* except orth)) then ', ' else ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="orth" mode="change">
    <model predicate="not(ancestor::cit | ancestor::etym) and not(parent::form[op-text:is-further-form(.)])"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="., op-text:homograph(.)"/>
      <outputRendition>font-weight: bold;</outputRendition>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="pron" mode="change">
    <model predicate="matches(., '^\s*[/\[(]') or preceding-sibling::*[1]/self::pc"
      behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition scope="before">content: '/';</outputRendition>
      <outputRendition scope="after">content: '/';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="gramGrp" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="gram" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="gen" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="number" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="case" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="per" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="tns" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="mood" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="iType" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="pos" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="subc" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (node()) then . else (@value, @norm)[1] ! translate(., '_', ' ')"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="colloc" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="usg" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="lang" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="hyph" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="syll" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="stress" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="def" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="lbl" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="xr" mode="change">
    <model predicate="* and not(lbl or text()[normalize-space()] or preceding-sibling::*[1]/self::lbl or ../text()[normalize-space()])"
      behaviour="inline" useSourceRendition="true">
      <desc>No words say that it is a reference, or of what kind.</desc>
      <param name="content" value="op-text:relation(.), '&#xA0;', op:join(*, if (* except (ref | ptr)) then ' ' else ', ')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="etym" mode="change">
    <model predicate="matches(., '^\s*[(\[]')" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
      <outputRendition scope="before">content: '[';</outputRendition>
      <outputRendition scope="after">content: ']';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="oRef" mode="change">
    <model predicate="node()" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'~'"/>
    </model>
  </elementSpec>
  <elementSpec ident="pRef" mode="change">
    <model predicate="node()" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'~'"/>
    </model>
  </elementSpec>
</specGrp>
