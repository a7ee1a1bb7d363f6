<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="msdescription">
  <p>A manuscript is headed by its shelfmark, and described in labelled fields.</p>
  <elementSpec ident="msDesc" mode="change">
    <model predicate="parent::listBibl"
      behaviour="listItem" cssClass="op-manuscript" useSourceRendition="true"/>
    <model behaviour="block" cssClass="op-manuscript" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="msPart" mode="change">
    <model behaviour="block" cssClass="op-manuscript op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="msFrag" mode="change">
    <model behaviour="block" cssClass="op-manuscript op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="msIdentifier" mode="change">
    <modelSequence predicate="local-name(..) = ('msDesc', 'msPart', 'msFrag')">
      <model behaviour="block" cssClass="op-list-head" useSourceRendition="true">
        <param name="content" value="op:join(node() except op-name:further-identifiers(.), ', ')"/>
      </model>
      <model predicate="op-name:further-identifiers(.)" behaviour="block" cssClass="op-block-note">
        <param name="content" value="op:join(op-name:further-identifiers(.) ! [(@type, @subtype, idno/@type)[last()] ! (. || ': '), .], '; ')"/>
      </model>
      <model predicate="parent::msDesc/parent::sourceDesc and op-doc:is-inscription() and op-doc:corpus-numbers(../../..)" behaviour="block" cssClass="op-block-note">
        <param name="content" value="op:join(op-doc:corpus-numbers(../../..), '; ')"/>
      </model>
    </modelSequence>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="altIdentifier" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="institution" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="repository" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="collection" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="msName" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="physDesc" mode="change"><model behaviour="block" cssClass="op-group"/></elementSpec>
  <elementSpec ident="objectDesc" mode="change">
    <model behaviour="block" cssClass="op-group">
      <param name="content" value="op-details:stated(@form), ."/>
    </model>
  </elementSpec>
  <elementSpec ident="supportDesc" mode="change">
    <model behaviour="block" cssClass="op-group">
      <param name="content" value="op-details:stated(@material[not(../support[normalize-space()])]), ."/>
    </model>
  </elementSpec>
  <elementSpec ident="history" mode="change"><model behaviour="block" cssClass="op-group"/></elementSpec>
  <elementSpec ident="additional" mode="change"><model behaviour="block" cssClass="op-group"/></elementSpec>
  <elementSpec ident="adminInfo" mode="change"><model behaviour="block" cssClass="op-group"/></elementSpec>
  <elementSpec ident="msContents" mode="change">
    <model predicate="textLang and not(* except textLang or text()[normalize-space()])" behaviour="pass-through"/>
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="summary" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="msItem" mode="change">
    <model behaviour="listItem" cssClass="op-ms-item" useSourceRendition="true">
      <param name="n" value="@n"/>
      <param name="content" value="op:join((locus | locusGrp, [op:join(author | title, ', ')]), ' '), node() except (locus | locusGrp | author | title)"/>
    </model>
  </elementSpec>
  <elementSpec ident="msItemStruct" mode="change">
    <model behaviour="listItem" cssClass="op-ms-item" useSourceRendition="true">
      <param name="n" value="@n"/>
      <param name="content" value="op:join((locus | locusGrp, [op:join(author | title, ', ')]), ' '), node() except (locus | locusGrp | author | title)"/>
    </model>
  </elementSpec>
  <elementSpec ident="rubric" mode="change">
    <model predicate="(parent::msItem or parent::msItemStruct) and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="incipit" mode="change">
    <model predicate="(parent::msItem or parent::msItemStruct) and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="explicit" mode="change">
    <model predicate="(parent::msItem or parent::msItemStruct) and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="finalRubric" mode="change">
    <model predicate="(parent::msItem or parent::msItemStruct) and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="colophon" mode="change">
    <model predicate="(parent::msItem or parent::msItemStruct) and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="filiation" mode="change">
    <model predicate="(parent::msItem or parent::msItemStruct) and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="support" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="collation" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="foliation" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="condition" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="layoutDesc" mode="change">
    <model behaviour="listItem" cssClass="op-field">
      <param name="content" value="."/>
      <param name="n" value="op:word(local-name())"/>
    </model>
  </elementSpec>
  <elementSpec ident="handDesc" mode="change">
    <model behaviour="listItem" cssClass="op-field">
      <param name="content" value="."/>
      <param name="n" value="op:word(local-name())"/>
    </model>
  </elementSpec>
  <elementSpec ident="typeDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="scriptDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="musicNotation" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="decoDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="additions" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="bindingDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="sealDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="accMat" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="provenance" mode="change">
    <model behaviour="listItem" cssClass="op-field">
      <param name="content" value="if (normalize-space()) then . else op-date:text(.)"/>
      <param name="n" value="op-details:field(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="acquisition" mode="change">
    <model behaviour="listItem" cssClass="op-field">
      <param name="content" value="if (normalize-space()) then . else op-date:text(.)"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
  </elementSpec>
  <elementSpec ident="recordHist" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="custodialHist" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="surrogates" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="origin" mode="change">
    <model behaviour="listItem" cssClass="op-field">
      <param name="content" value="op:join(node(), ', ')"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
  </elementSpec>
  <elementSpec ident="layout" mode="change">
    <model behaviour="block" useSourceRendition="true">
      <param name="content" value="op-details:described(., ('columns', 'ruledLines', 'writtenLines'))"/>
    </model>
  </elementSpec>
  <elementSpec ident="typeNote" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="decoNote" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="binding" mode="change">
    <model predicate="not(node())" behaviour="block" useSourceRendition="true">
      <param name="content" value="op-date:text(.)"/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="seal" mode="change">
    <model predicate="not(node())" behaviour="block" useSourceRendition="true">
      <param name="content" value="op-date:text(.)"/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="source" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="custEvent" mode="change">
    <model predicate="not(node())" behaviour="block" useSourceRendition="true">
      <param name="content" value="op-date:text(.)"/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="dimensions" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-date:dimensions(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="height" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-date:size(.), (@unit, ../@unit[not(../text()[normalize-space()])])[1][op-date:takes-unit($node)] ! ('&#xA0;' || .)"/>
    </model>
  </elementSpec>
  <elementSpec ident="width" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-date:size(.), (@unit, ../@unit[not(../text()[normalize-space()])])[1][op-date:takes-unit($node)] ! ('&#xA0;' || .)"/>
    </model>
  </elementSpec>
  <elementSpec ident="depth" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-date:size(.), (@unit, ../@unit[not(../text()[normalize-space()])])[1][op-date:takes-unit($node)] ! ('&#xA0;' || .)"/>
    </model>
  </elementSpec>
  <elementSpec ident="dim" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-date:size(.), (@unit, ../@unit[not(../text()[normalize-space()])])[1][op-date:takes-unit($node)] ! ('&#xA0;' || .)"/>
    </model>
  </elementSpec>
  <elementSpec ident="locus" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="string-join(distinct-values((@from, @to)), '–'), ' '[matches($node/following-sibling::node()[1], '^\w')]"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="locusGrp" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="origDate" mode="change">
    <model predicate="not(normalize-space()) or op-text:needs-signs(.) or op-date:is-bare-day(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-date:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="origPlace" mode="change">
    <model predicate="normalize-space()" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:qualified(., op:join(node(), ', '))"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="catchwords" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="heraldry" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="material" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="objectType" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="secFol" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="signatures" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="stamp" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="watermark" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
</specGrp>
