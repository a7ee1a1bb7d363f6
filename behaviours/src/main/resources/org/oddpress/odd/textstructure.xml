<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xmlns:pb="http://teipublisher.com/1.0" xml:id="textstructure">
  <p>The document as a whole, its divisions, and what opens and closes them.</p>
  <elementSpec ident="TEI" mode="change">
    <modelSequence output="web" predicate="op-parallel:may-have-versions(.)">
      <desc>A translation or another version stands beside the text.</desc>
      <model behaviour="align">
        <param name="versions" value="op-parallel:versions()"/>
        <param name="passages" value="if (exists($versions)) then op-parallel:passages() else ()"/>
      </model>
      <model behaviour="document">
        <param name="content" value="teiHeader/fileDesc/titleStmt, teiHeader, op-doc:record(.), op-doc:parts(.)"/>
        <pb:set-param name="op-record" value="op-doc:record(.)"/>
      </model>
    </modelSequence>
    <model output="web" behaviour="document">
      <desc>On the web, the rest of the header is folded away under the title.</desc>
      <param name="content" value="teiHeader/fileDesc/titleStmt, teiHeader, op-doc:record(.), op-doc:parts(.)"/>
      <pb:set-param name="op-record" value="op-doc:record(.)"/>
    </model>
    <model behaviour="document">
      <desc>On paper it comes last, as a colophon does.</desc>
      <param name="content" value="teiHeader/fileDesc/titleStmt, op-doc:record(.), op-doc:parts(.), teiHeader"/>
      <pb:set-param name="op-record" value="op-doc:record(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="teiCorpus" mode="change">
    <model output="web" behaviour="document">
      <param name="content" value="teiHeader/fileDesc/titleStmt, teiHeader, &lt;divGen type='toc' subtype='auto'/>,
          * except (teiHeader | standOff), standOff"/>
    </model>
    <model behaviour="document">
      <param name="content" value="teiHeader/fileDesc/titleStmt, &lt;divGen type='toc' subtype='auto'/>,
          * except (teiHeader | standOff), standOff, teiHeader"/>
    </model>
  </elementSpec>
  <elementSpec ident="text" mode="change">
    <model output="print" predicate="parent::TEI and op-doc:is-bound(..) and op-doc:sigla(..)" behaviour="body" useSourceRendition="true">
      <desc>One document of a book has no pages of front matter, so its sigla stand under its title.</desc>
      <modelSequence>
        <model behaviour="pass-through">
          <param name="content" value="&lt;divGen type='toc' subtype='auto'/>[$node/parent::TEI[not(parent::*)] and op-refs:needs-contents($node)], front"/>
        </model>
        <model behaviour="block" cssClass="op-sigla-list op-bound-sigla">
          <param name="content" value="op-doc:sigla(..)"/>
          <pb:set-param name="op-sigla" value="'bound'"/>
        </model>
        <model behaviour="pass-through"><param name="content" value="node() except front"/></model>
      </modelSequence>
    </model>
    <model predicate="parent::group and op-refs:text-heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <desc>One of a collection, such as a charter, that has a number and no heading.</desc>
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:text-heading(.), op-refs:heading-date(.) ! (' · ', .)"/>
          <param name="level" value="op-refs:level(.)"/>
          <param name="toc" value="not(ancestor::floatingText)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model predicate="parent::group" behaviour="section" cssClass="op-division" useSourceRendition="true"/>
    <model output="print" predicate="parent::TEI and op-doc:sigla(..)" behaviour="body" useSourceRendition="true">
      <param name="content" value="&lt;divGen type='toc' subtype='auto'/>[op-refs:needs-contents($node)], front, &lt;divGen type='op-sigla'/>, node() except front"/>
    </model>
    <model predicate="parent::TEI[not(parent::*)] and op-refs:needs-contents(.)"
      behaviour="body" useSourceRendition="true">
      <desc>A text of three headings or more gets a table of contents, unless it places its
        own.</desc>
      <param name="content" value="&lt;divGen type='toc' subtype='auto'/>, ."/>
    </model>
    <model behaviour="body" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="front" mode="change">
    <model predicate="parent::text/parent::group" behaviour="block" useSourceRendition="true">
      <desc>It opens one text of a collection, and is not the front matter of the book.</desc>
      <param name="content" value="node() except op-refs:heading-date(..)"/>
    </model>
    <model behaviour="block" cssClass="op-front" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="body" mode="change">
    <model output="print" predicate="op-doc:is-dictionary(.)" behaviour="block" cssClass="op-dictionary" useSourceRendition="true"/>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="group" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="back" mode="change">
    <model output="print epub" predicate="op-doc:is-bound(ancestor::TEI[1]) and not(head) and op-site:holds-only-entries(.)" behaviour="omit">
      <desc>The indexes of the book take the place of each document's own lists.</desc>
    </model>
    <model output="web" predicate="$parameters?op-site = 'version' and not(head) and op-site:holds-only-entries(.)" behaviour="omit">
      <desc>They are not repeated in each version of the text.</desc>
    </model>
    <model output="web" predicate="$parameters?op-site and not(head) and op-site:holds-only-entries(.)" behaviour="block" cssClass="op-back op-about" useSourceRendition="true">
      <desc>On a site, names lead to its registers, so the document's own lists are folded away.</desc>
      <param name="summary" value="op:word('list-of-index')"/>
      <pb:template><details xmlns=""><summary>[[summary]]</summary>[[content]]</details></pb:template>
    </model>
    <model behaviour="block" cssClass="op-back" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="floatingText" mode="change">
    <model behaviour="block" cssClass="op-inset" useSourceRendition="true"/>
  </elementSpec>

  <!-- Divisions. div0 is from TEI P4. -->
  <elementSpec ident="div" mode="change">
    <model predicate="op-refs:is-emptied(.)" behaviour="pass-through">
      <desc>All its notes are shown elsewhere.</desc>
    </model>
    <model predicate="@type = ('edition', 'original', 'translation', 'commentary', 'apparatus', 'bibliography', 'abstract') and not(head)
        and (normalize-space() or descendant::gap) and (parent::body or parent::front or parent::back) and ../div[2]"
      behaviour="section" cssClass="op-part" useSourceRendition="true">
      <desc>The parts of an edition that EpiDoc and others tell apart by type alone get a heading.</desc>
      <param name="content" value="&lt;head type='generated' xml:lang='{op:word('language')}'>{op-doc:part-heading(.)}&lt;/head>, ."/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.) and (parent::body or parent::front or parent::back) and head and not(ancestor::floatingText)"
      behaviour="section" cssClass="op-main-division" useSourceRendition="true">
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>Nothing opens on demand here, so the hand is named.</desc>
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model predicate="(parent::body or parent::front or parent::back) and head and not(ancestor::floatingText)"
      behaviour="section" cssClass="op-main-division" useSourceRendition="true"/>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="div0" mode="change">
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.) and head and not(ancestor::floatingText)"
      behaviour="section" cssClass="op-main-division" useSourceRendition="true">
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model predicate="head and not(ancestor::floatingText)"
      behaviour="section" cssClass="op-main-division" useSourceRendition="true"/>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="div1" mode="change">
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.) and head and not(ancestor::floatingText)"
      behaviour="section" cssClass="op-main-division" useSourceRendition="true">
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model predicate="head and not(ancestor::floatingText)"
      behaviour="section" cssClass="op-main-division" useSourceRendition="true"/>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="div2" mode="change">
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="div3" mode="change">
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="div4" mode="change">
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="div5" mode="change">
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="div6" mode="change">
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="div7" mode="change">
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:heading(.)" behaviour="section" cssClass="op-division op-numbered" useSourceRendition="true">
      <modelSequence>
        <model behaviour="heading">
          <param name="content" value="op-refs:heading(.)"/>
          <param name="level" value="op-refs:level(.) + count(ancestor::div[@type = 'edition'][op-signs:is-epigraphic($node)])"/>
          <param name="toc" value="op-refs:is-listed(.)"/>
        </model>
        <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-hand-line">
          <param name="content" value="op-signs:opening-hand(.)"/>
        </model>
        <model behaviour="pass-through"/>
      </modelSequence>
    </model>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <param name="number" value=".[not(head)] ! op-refs:number(.)"/>
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model predicate="not(head) and op-refs:may-be-numbered(.) and op-refs:number(.)" behaviour="section" cssClass="op-division" useSourceRendition="true">
      <desc>The number opens its first line. That of a chapter stands out from those of its sections.</desc>
      <param name="number" value="if (*[starts-with(local-name(), 'div')] or op-refs:unit(.) = 'chapter') then &lt;label>{op-refs:number(.)}&lt;/label> else op-refs:number(.)"/>
    </model>
    <model behaviour="section" cssClass="op-division" useSourceRendition="true"/>
  </elementSpec>

  <!-- Openers and closers -->
  <elementSpec ident="opener" mode="change">
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-apart" useSourceRendition="true">
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="closer" mode="change">
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-apart" useSourceRendition="true">
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="postscript" mode="change">
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="block" cssClass="op-apart" useSourceRendition="true">
      <param name="content" value="op-signs:with-hand(.)"/>
    </model>
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="dateline" mode="change">
    <model behaviour="block" cssClass="op-apart op-end" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="salute" mode="change">
    <model predicate="../text()[normalize-space()]" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="signed" mode="change">
    <model behaviour="block" cssClass="op-apart op-end" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="byline" mode="change">
    <model behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="trailer" mode="change">
    <model behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="argument" mode="change">
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true">
      <outputRendition>font-style: italic; font-size: 0.95em;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="epigraph" mode="change">
    <model behaviour="block" cssClass="op-epigraph" useSourceRendition="true"/>
  </elementSpec>

  <!-- The title page of the source -->
  <elementSpec ident="titlePage" mode="change">
    <model behaviour="block" cssClass="op-title-page" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="docTitle" mode="change">
    <model behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="imprimatur" mode="change">
    <model behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="docEdition" mode="change">
    <model behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="docImprint" mode="change">
    <model behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="titlePart" mode="change">
    <model predicate="not(@type) or @type = 'main'"
      behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true">
      <outputRendition>font-size: 1.4em; line-height: 1.3;</outputRendition>
    </model>
    <model behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="docAuthor" mode="change">
    <model predicate="parent::titlePage or parent::front"
      behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="docDate" mode="change">
    <model predicate="parent::titlePage or parent::front and not(op-refs:heading-date(../..) is .)"
      behaviour="block" cssClass="op-apart op-centred" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
</specGrp>
