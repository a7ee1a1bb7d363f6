<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xmlns:pb="http://teipublisher.com/1.0" xml:id="header">
  <p>The title and the authors head the page. The rest of the header becomes "About this edition":
    mostly list items that are labelled with the element's name in the document's language. What is
    meant for programs is left out.</p>
  <elementSpec ident="teiHeader" mode="change">
    <modelSequence output="print epub" predicate="parent::TEI and op-doc:is-bound(..)">
      <desc>In a book, what is said of the source follows each document, and the rest goes into the one colophon.</desc>
      <model predicate="op-doc:about-itself(.)[normalize-space()]" behaviour="block" cssClass="op-provenance">
        <param name="content" value="op-doc:about-itself(.)"/>
      </model>
      <model predicate="not(../parent::*) and op-doc:has-about(.)" behaviour="section" cssClass="op-about">
        <param name="content" value="&lt;head type='generated'>{op:word('about')}&lt;/head>, op-doc:about(.) except op-doc:about-itself(.)"/>
      </model>
    </modelSequence>
    <model predicate="not(op-doc:has-about(.))"
      behaviour="omit">
      <desc>There is nothing to say about this edition.</desc>
    </model>
    <model output="web" behaviour="block" cssClass="op-about">
      <param name="summary" value="op:word('about')"/>
      <param name="content" value="op-doc:about(.)"/>
      <pb:template><details xmlns=""><summary>[[summary]]</summary>[[content]]</details></pb:template>
    </model>
    <model behaviour="section" cssClass="op-about">
      <param name="content" value="&lt;head type='generated'>{op:word('about')}&lt;/head>,
          op-doc:about(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="titleStmt" mode="change">
    <model predicate="parent::biblFull" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((author, * except author), ', ')"/>
    </model>
    <modelSequence output="print epub" predicate="op-doc:is-bound(ancestor::*[3])">
      <desc>One of the documents of a book. The series is the book's own title, and a letter names its sender below.</desc>
      <model behaviour="title">
        <param name="content" value="op-doc:title(.)"/>
      </model>
      <model behaviour="block" cssClass="op-masthead op-bound-head">
        <modelSequence>
          <model behaviour="heading" cssClass="op-title">
            <param name="content" value="op-doc:title(.)"/>
            <param name="level" value="count(ancestor::TEI | ancestor::teiCorpus)"/>
            <param name="toc" value="true()"/>
          </model>
          <model behaviour="block" cssClass="op-subtitles">
            <param name="content" value="op-doc:subtitles(.)[not(op-doc:names-series(.))]"/>
          </model>
          <model predicate="author and not(../../profileDesc/correspDesc)" behaviour="block" cssClass="op-authors">
            <param name="content" value="op-name:authors(author)"/>
          </model>
          <model behaviour="pass-through">
            <param name="content" value="../../profileDesc/correspDesc"/>
          </model>
        </modelSequence>
      </model>
      <model predicate="not(ancestor::*[4])" behaviour="pass-through">
        <param name="content" value="op-doc:imprint(.)"/>
      </model>
    </modelSequence>
    <modelSequence>
      <model behaviour="title">
        <param name="content" value="op-doc:title(.)"/>
      </model>
      <model behaviour="block" cssClass="op-masthead">
        <modelSequence>
          <model behaviour="heading" cssClass="op-title">
            <param name="content" value="op-doc:title(.)"/>
            <param name="level" value="count(ancestor::TEI | ancestor::teiCorpus)"/>
            <param name="toc" value="exists(ancestor::*[4])"/>
          </model>
          <model behaviour="block" cssClass="op-subtitles">
            <param name="content" value="op-doc:subtitles(.)"/>
          </model>
          <model predicate="author" behaviour="block" cssClass="op-authors">
            <param name="content" value="op-name:authors(author)"/>
          </model>
          <model output="print epub" predicate="op-doc:editors(.) and not(../../profileDesc/correspDesc)" behaviour="block" cssClass="op-editors">
            <param name="content" value="op:phrase('site-edited', ., string-join(op-site:credited(op-doc:editors(.)), '; '))"/>
          </model>
          <model behaviour="pass-through">
            <param name="content" value="../../profileDesc/correspDesc"/>
          </model>
        </modelSequence>
      </model>
      <model output="print epub" behaviour="pass-through">
        <param name="content" value="op-doc:imprint(.)"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="publicationStmt" mode="change">
    <model predicate="not(parent::biblFull) and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op:join(* except availability, ', '), availability"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="editionStmt" mode="change">
    <model predicate="parent::biblFull" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="seriesStmt" mode="change">
    <model predicate="parent::biblFull" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op-name:series(.)"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="biblFull" mode="change">
    <model behaviour="block" cssClass="op-citation" useSourceRendition="true">
      <param name="content" value="op:join(node(), '. ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="notesStmt" mode="change">
    <model predicate="parent::biblFull" behaviour="block" useSourceRendition="true"/>
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="extent" mode="change">
    <model predicate="parent::fileDesc or parent::supportDesc" behaviour="listItem" cssClass="op-field">
      <param name="content" value="op:join(node(), ', ')"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="sponsor" mode="change">
    <model predicate="parent::titleStmt" behaviour="listItem" cssClass="op-field">
      <param name="content" value="op:join(node(), ', ')"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="funder" mode="change">
    <model predicate="parent::titleStmt" behaviour="listItem" cssClass="op-field">
      <param name="content" value="op:join(node(), ', ')"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="principal" mode="change">
    <model predicate="parent::titleStmt" behaviour="listItem" cssClass="op-field">
      <param name="content" value="op:join(node(), ', ')"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="edition" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="distributor" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="authority" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="idno" mode="change">
    <model predicate="@type = 'op-metadata'" behaviour="metadata">
      <desc>A fact for the imprint, which op-doc:imprint has made.</desc>
      <param name="key" value="@n"/>
    </model>
    <model predicate="not(normalize-space())" behaviour="anchor"/>
    <model predicate="matches(., '^\s*https?://\S+\s*$')" behaviour="link" useSourceRendition="true">
      <param name="uri" value="normalize-space()"/>
    </model>
    <model predicate="upper-case(@type) = 'DOI'" behaviour="link" useSourceRendition="true">
      <param name="uri" value="'https://doi.org/' || normalize-space()"/>
    </model>
    <model predicate="upper-case(@type) = ('ISBN', 'ISSN', 'ORCID', 'VIAF', 'GND', 'WIKIDATA', 'TM') or @type and parent::publicationStmt and not(*)"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="@type, ' ', ."/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="availability" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="licence" mode="change">
    <model predicate="@target and not(p | .//ref)" behaviour="link" useSourceRendition="true">
      <param name="uri" value="@target"/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="sourceDesc" mode="change">
    <model predicate="parent::biblFull" behaviour="block" useSourceRendition="true"/>
    <model behaviour="listItem" cssClass="op-field">
      <param name="content" value="node() except $parameters?op-record"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
  </elementSpec>
  <elementSpec ident="fileDesc" mode="change"><model behaviour="block" cssClass="op-group"/></elementSpec>
  <elementSpec ident="profileDesc" mode="change"><model behaviour="block" cssClass="op-group"/></elementSpec>
  <elementSpec ident="encodingDesc" mode="change"><model behaviour="block" cssClass="op-group"/></elementSpec>
  <elementSpec ident="projectDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="samplingDecl" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="editorialDecl" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="abstract" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="creation" mode="change">
    <model behaviour="listItem" cssClass="op-field">
      <param name="content" value="op:join(node(), ', ')"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
  </elementSpec>
  <elementSpec ident="correction" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="normalization" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="quotation" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="hyphenation" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="segmentation" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="stdVals" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="interpretation" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="punctuation" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="langUsage" mode="change">
    <model predicate="language" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="language" mode="change">
    <model predicate="normalize-space()" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:language-name(@ident)"/>
    </model>
  </elementSpec>
  <elementSpec ident="textClass" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op:join(*[normalize-space()], '; ')"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="keywords" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((if (list) then list/item/(if (term) then term else normalize-space()) else node()), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="classCode" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="handNote" mode="change">
    <model behaviour="block" useSourceRendition="true">
      <param name="content" value="op-details:described(., ('scribe', 'scribeRef', 'script', 'medium', 'scope'))"/>
    </model>
  </elementSpec>
  <elementSpec ident="scriptNote" mode="change">
    <model behaviour="block" useSourceRendition="true">
      <param name="content" value="op-details:described(., ('scribe', 'scribeRef', 'script', 'medium', 'scope'))"/>
    </model>
  </elementSpec>
  <elementSpec ident="revisionDesc" mode="change">
    <model output="print" behaviour="omit"/>
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="listChange" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="change" mode="change">
    <model behaviour="block" useSourceRendition="true">
      <param name="content" value="op-date:text(.) ! (., ': '), op:join(node(), ', '), @who[not(starts-with(., 'http'))] ! (' (' || op-name:of-pointers(.) || ')')"/>
    </model>
  </elementSpec>

  <!-- Letters: who sent it to whom, from where and when, under the title. -->
  <elementSpec ident="correspDesc" mode="change">
    <model predicate="(@key or @ref) and ../correspDesc[2]" behaviour="block" cssClass="op-correspondence" useSourceRendition="true">
      <param name="content" value="op-name:letter(.), ."/>
    </model>
    <model behaviour="block" cssClass="op-correspondence" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="correspAction" mode="change">
    <modelSequence predicate="@type = 'sent' and *[op-site:is-addressee(.)]">
      <model behaviour="listItem" cssClass="op-field">
        <param name="n" value="op:word('sent')"/>
        <param name="content" value="op-name:correspondents(node()[not(op-site:is-addressee(.))])"/>
      </model>
      <model behaviour="listItem" cssClass="op-field">
        <param name="n" value="op:word('received')"/>
        <param name="content" value="op-name:correspondents(*[op-site:is-addressee(.)])"/>
      </model>
    </modelSequence>
    <model predicate="*" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word((@type, 'sent')[1])"/>
      <param name="content" value="op-name:correspondents(node())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="correspContext" mode="change">
    <model predicate="*" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op:join(node() ! op-name:other-letter(.), ' · ')"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>

  <!-- Declarations for programs. The engine itself reads rendition, tagUsage, prefixDef and
       schemaRef. -->
  <elementSpec ident="schemaRef" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="tagsDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="tagUsage" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="namespace" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="rendition" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="styleDefDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="refsDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="citeStructure" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="citeData" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="cRefPattern" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="prefixDef" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="listPrefixDef" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="refState" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="classDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="catRef" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="geoDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="unitDecl" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="unitDef" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="conversion" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="appInfo" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="application" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="calendarDesc" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="calendar" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="xenoData" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="taxonomy" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="category" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="catDesc" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
</specGrp>
