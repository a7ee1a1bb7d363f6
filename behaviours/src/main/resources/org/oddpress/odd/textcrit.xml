<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="textcrit">
  <p>The critical apparatus. The lemma, or else the first reading, is the text; an entry
    gives its witnesses, and then each other reading with its own. See functions/app.xqm.</p>
  <elementSpec ident="app" mode="change">
    <modelSequence predicate="op-app:is-anchored(.)">
      <desc>Its lemma lies between two points of the text.</desc>
      <model behaviour="span">
        <param name="from" value="op-app:start(.)"/>
        <param name="to" value="op-app:end(.)"/>
        <param name="empty" value="exists($parameters?witness)"/>
        <model predicate="$parameters?witness and op-app:replacement(.)" behaviour="inline" cssClass="op-lemma">
          <param name="content" value="op-app:replacing-words(.)[not($parameters?continued)]"/>
        </model>
        <model behaviour="inline" cssClass="op-lemma"/>
      </model>
      <model behaviour="note" cssClass="op-readings" useSourceRendition="true">
        <param name="place" value="'apparatus'"/>
        <param name="series" value="@type ! op-refs:series($node)?name"/>
        <param name="order" value="op-refs:series(.)?order"/>
        <param name="target" value="op:id(op-app:end(.) except .)"/>
        <param name="from" value="op:id(op-app:start(.) except .)"/>
        <param name="content" value="op-app:entry(.)"/>
      </model>
    </modelSequence>
    <model predicate="parent::listApp[ancestor::body] ! op-refs:series(.)?name" behaviour="note" cssClass="op-readings">
      <desc>A list of sources or parallels after a passage is a note on that passage.</desc>
      <param name="of" value="op-refs:series(..)"/>
      <param name="place" value="'apparatus'"/>
      <param name="series" value="$of?name"/>
      <param name="order" value="$of?order"/>
      <param name="content" value="op-app:entry(.)"/>
    </model>
    <model predicate="@loc and op-app:is-external(.) and op-app:located(.)" behaviour="note" cssClass="op-readings" useSourceRendition="true">
      <param name="place" value="'apparatus'"/>
      <param name="series" value="@type ! op-refs:series($node)?name"/>
      <param name="order" value="op-refs:series(.)?order"/>
      <param name="target" value="op:id(op-app:located(.))"/>
      <param name="content" value="op-app:location(.), op-app:entry(.)"/>
    </model>
    <model predicate="op-app:is-external(.) and ../text()[normalize-space()]" behaviour="inline" cssClass="op-readings" useSourceRendition="true">
      <param name="content" value="op-app:location(.), op-app:entry(.)"/>
    </model>
    <model predicate="op-app:is-external(.)" behaviour="block" cssClass="op-readings op-listed" useSourceRendition="true">
      <param name="content" value="op-app:location(.), op-app:entry(.)"/>
    </model>
    <model predicate="op-app:is-apart(.) or not(op-app:text(.))" behaviour="note" cssClass="op-readings" useSourceRendition="true">
      <desc>None of its readings is the text.</desc>
      <param name="place" value="'apparatus'"/>
      <param name="series" value="@type ! op-refs:series($node)?name"/>
      <param name="order" value="op-refs:series(.)?order"/>
      <param name="content" value="op-app:location(.), op-app:entry(.)"/>
    </model>
    <model predicate="not(* except lem) and not(lem/(@wit | @source | @resp))" behaviour="inline" useSourceRendition="true">
      <desc>It has nothing to say of its lemma.</desc>
      <param name="content" value="op-app:text(.) ! op-app:content(.)"/>
    </model>
    <model output="web" behaviour="alternate" cssClass="op-variant" useSourceRendition="true">
      <param name="default" value="op-app:text(.) ! op-app:content(.)"/>
      <param name="alternate" value="op-app:entry(.)"/>
    </model>
    <modelSequence>
      <model behaviour="inline" useSourceRendition="true">
        <param name="content" value="op-app:text(.) ! op-app:content(.)"/>
      </model>
      <model behaviour="note" cssClass="op-readings">
        <param name="place" value="'apparatus'"/>
        <param name="series" value="@type ! op-refs:series($node)?name"/>
        <param name="order" value="op-refs:series(.)?order"/>
        <param name="content" value="op-app:entry(.)"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="lem" mode="change">
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="'true'"/>
    </model>
  </elementSpec>
  <elementSpec ident="rdg" mode="change">
    <model predicate="parent::rdgGrp and . is op-app:text(ancestor::app[1])" behaviour="omit">
      <desc>It is the text.</desc>
    </model>
    <modelSequence>
      <model predicate="op-app:is-empty(.)" behaviour="inline" cssClass="op-remark">
        <param name="content" value="'om.'"/>
      </model>
      <model predicate="not(op-app:is-empty(.))" behaviour="enclosed" useSourceRendition="true">
        <param name="trim" value="'true'"/>
      </model>
      <model behaviour="pass-through">
        <param name="content" value="op-app:spaced(op-app:own-sigla(.)), op-app:spaced(op-app:sigla-of(.))"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="rdgGrp" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((* except wit)[not(. is op-app:text($node/ancestor::app[1]))], ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="wit" mode="change">
    <model predicate="@corresp and not(node()) and tokenize(@corresp)[7]" behaviour="inline" cssClass="op-sigla" useSourceRendition="true">
      <param name="content" value="op-app:sigla(@corresp)"/>
    </model>
    <model predicate="@corresp and not(node())" behaviour="inline" cssClass="op-sigla op-siglum" useSourceRendition="true">
      <desc>The rules above make such a wit to have sigla looked up. A short list stays on one line.</desc>
      <param name="content" value="op-app:sigla(@corresp)"/>
    </model>
    <model behaviour="inline" cssClass="op-sigla" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="witDetail" mode="change">
    <model predicate="not(parent::app | parent::rdgGrp)" behaviour="note" useSourceRendition="true">
      <param name="content" value="&lt;wit corresp='{@wit}'/>, ': ', ., @type[not(../node())]"/>
      <param name="target" value="op:id(op:end(@target))"/>
    </model>
    <model behaviour="enclosed" cssClass="op-remark" useSourceRendition="true">
      <param name="open" value="'('"/>
      <param name="close" value="')'"/>
      <param name="trim" value="'true'"/>
      <param name="content" value="&lt;wit corresp='{@wit}'/>, ': ', ., @type[not(../node())]"/>
    </model>
  </elementSpec>
  <elementSpec ident="listApp" mode="change">
    <model predicate="ancestor::body and not(head or op-text:stands-alone(.)) and op-refs:series(.)?name" behaviour="inline" useSourceRendition="true">
      <desc>Its entries are notes, and do not end the sentence that they stand in.</desc>
      <param name="content" value="*"/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="listWit" mode="change">
    <model output="print" predicate="not($parameters?op-sigla) and ancestor::teiHeader and op-doc:sigla(ancestor::TEI[1]) intersect ." behaviour="omit">
      <desc>It stands before the text.</desc>
    </model>
    <model output="print" predicate="$parameters?op-sigla = 'yes'" behaviour="list" cssClass="op-register" useSourceRendition="true">
      <param name="type" value="'unmarked'"/>
    </model>
    <modelSequence>
      <model predicate="op-name:needs-heading(.)" behaviour="heading">
        <param name="content" value="op:word('listWit')"/>
        <param name="level" value="2"/>
      </model>
      <model predicate="not(head) and normalize-space() and ancestor::teiHeader and not(name(..) = name()) and (.//witness)[2]"
        behaviour="block" cssClass="op-list-head">
        <param name="content" value="op:word('listWit')"/>
      </model>
      <model behaviour="list" cssClass="op-register" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="witness" mode="change">
    <model predicate="@n = '1' and not(@xml:id) and op-app:siglum-source(.) is @n and ancestor::sourceDesc[not((.//witness)[2])]"
      behaviour="listItem" useSourceRendition="true">
      <desc>The only witness needs no number.</desc>
    </model>
    <model behaviour="listItem" useSourceRendition="true">
      <param name="n" value="op-app:siglum(.)"/>
      <param name="content" value="node()[not(op-app:siglum-source($node) intersect (., ..))]"/>
    </model>
  </elementSpec>
  <elementSpec ident="witStart" mode="change">
    <model predicate="op-app:is-in-variant(.)" behaviour="inline" cssClass="op-remark" useSourceRendition="true">
      <param name="content" value="' ', op-app:limit(.), ' '"/>
    </model>
    <model predicate="exists(op-app:wit(.))" behaviour="note" cssClass="op-readings">
      <param name="place" value="'apparatus'"/>
      <param name="series" value="@type ! op-refs:series($node)?name"/>
      <param name="order" value="op-refs:series(.)?order"/>
      <param name="content" value="op-text:remark(op-app:limit(.)), ' ', &lt;wit corresp='{op-app:wit(.)}'/>"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="witEnd" mode="change">
    <model predicate="op-app:is-in-variant(.)" behaviour="inline" cssClass="op-remark" useSourceRendition="true">
      <param name="content" value="' ', op-app:limit(.), ' '"/>
    </model>
    <model predicate="op-app:is-chosen(.)" behaviour="span">
      <desc>The chosen witness lacks what follows.</desc>
      <param name="to" value="op-app:resumption(.)"/>
      <param name="open" value="'true'"/>
      <model behaviour="inline" cssClass="op-editorial">
        <param name="content" value="'[…]'[not($parameters?continued)]"/>
      </model>
    </model>
    <model predicate="exists(op-app:wit(.))" behaviour="note" cssClass="op-readings">
      <param name="place" value="'apparatus'"/>
      <param name="series" value="@type ! op-refs:series($node)?name"/>
      <param name="order" value="op-refs:series(.)?order"/>
      <param name="content" value="op-text:remark(op-app:limit(.)), ' ', &lt;wit corresp='{op-app:wit(.)}'/>"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="lacunaStart" mode="change">
    <model predicate="op-app:is-in-variant(.)" behaviour="inline" cssClass="op-remark" useSourceRendition="true">
      <param name="content" value="' ', op-app:limit(.), ' '"/>
    </model>
    <model predicate="op-app:is-chosen(.)" behaviour="span">
      <desc>The chosen witness lacks what follows.</desc>
      <param name="to" value="op-app:resumption(.)"/>
      <param name="open" value="'true'"/>
      <model behaviour="inline" cssClass="op-editorial">
        <param name="content" value="'[…]'[not($parameters?continued)]"/>
      </model>
    </model>
    <model predicate="exists(op-app:wit(.))" behaviour="note" cssClass="op-readings">
      <param name="place" value="'apparatus'"/>
      <param name="series" value="@type ! op-refs:series($node)?name"/>
      <param name="order" value="op-refs:series(.)?order"/>
      <param name="content" value="op-text:remark(op-app:limit(.)), ' ', &lt;wit corresp='{op-app:wit(.)}'/>"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="lacunaEnd" mode="change">
    <model predicate="op-app:is-in-variant(.)" behaviour="inline" cssClass="op-remark" useSourceRendition="true">
      <param name="content" value="' ', op-app:limit(.), ' '"/>
    </model>
    <model predicate="exists(op-app:wit(.))" behaviour="note" cssClass="op-readings">
      <param name="place" value="'apparatus'"/>
      <param name="series" value="@type ! op-refs:series($node)?name"/>
      <param name="order" value="op-refs:series(.)?order"/>
      <param name="content" value="op-text:remark(op-app:limit(.)), ' ', &lt;wit corresp='{op-app:wit(.)}'/>"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="variantEncoding" mode="change"><model behaviour="omit"/></elementSpec>
</specGrp>
