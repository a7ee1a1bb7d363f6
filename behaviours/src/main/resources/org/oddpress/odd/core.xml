<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:pb="http://teipublisher.com/1.0" xmlns:op="https://oddpress.org/functions" xml:id="core">
  <p>Paragraphs, phrases, notes, lists, pointers, breaks, citations, verse and speeches.</p>
  <elementSpec ident="p" mode="change">
    <model predicate="op-signs:is-epigraphic(.)" behaviour="block" cssClass="op-inscription" useSourceRendition="true"/>
    <model predicate="parent::sp" behaviour="paragraph" cssClass="op-spoken" useSourceRendition="true"/>
    <model predicate="op-text:keeps-spaces(.)" behaviour="paragraph" cssClass="op-verbatim" useSourceRendition="true"/>
    <model output="print epub plain markdown" predicate="@hand and op-signs:changes-hand(.)" behaviour="paragraph" useSourceRendition="true">
      <param name="number" value="op-refs:own-number(.) ! &lt;label>{.}&lt;/label>"/>
      <param name="content" value="op-signs:opening-hand(.), ."/>
    </model>
    <model predicate="op-refs:may-be-numbered(.) and op-refs:own-number(.)" behaviour="paragraph" useSourceRendition="true">
      <param name="number" value="&lt;label>{op-refs:own-number(.)}&lt;/label>"/>
    </model>
    <model predicate="@prev or @part = ('M', 'F')" behaviour="paragraph" cssClass="op-resumed" useSourceRendition="true"/>
    <model behaviour="paragraph" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="head" mode="change">
    <model predicate="op-refs:is-emptied(..)" behaviour="omit">
      <desc>All that it would head is shown elsewhere.</desc>
    </model>
    <model predicate="parent::figure" behaviour="inline" useSourceRendition="true"/>
    <model predicate="parent::table" behaviour="block" cssClass="op-table-head" useSourceRendition="true">
      <param name="content" value="op-refs:before-caption(..)[not($node/preceding-sibling::head)], ."/>
    </model>
    <model predicate="@type = 'generated' and not(parent::*)"
      behaviour="heading" useSourceRendition="true">
      <desc>Made by another rule of this ODD.</desc>
      <param name="level" value="2"/>
      <param name="toc" value="false()"/>
    </model>
    <model predicate="preceding-sibling::head and not(@type = 'main')"
      behaviour="block" cssClass="op-subhead" useSourceRendition="true"/>
    <model predicate="(parent::front or parent::body) and ../parent::text/parent::group" behaviour="heading" useSourceRendition="true">
      <desc>If it opens a text of a collection, it heads the whole of that.</desc>
      <param name="opens" value=". is op-refs:text-head(../..)"/>
      <param name="content" value="op-refs:text-number(../..[$opens]) ! (&lt;hi rend='op-heading-number'>{.}&lt;/hi>, ' ')[not(op-refs:has-own-number($node))], ."/>
      <param name="level" value="op-refs:level(..) + count(.[not($opens) and op-refs:is-headed(../..)])"/>
      <param name="toc" value="not(ancestor::floatingText) and ($opens or not(op-refs:is-headed(../..)))"/>
    </model>
    <model predicate="parent::*[matches(local-name(), '^div')] or local-name(..) = ('body', 'front', 'back', 'group', 'castList', 'prologue', 'epilogue', 'set', 'performance')
          or parent::*/parent::standOff or parent::lg[op-refs:is-poem(.)]"
      behaviour="heading" useSourceRendition="true">
      <desc>Level 1 is the title of the document.</desc>
      <param name="content" value="op-refs:before-heading(.[op-refs:may-be-numbered(..)]), ."/>
      <param name="level" value="op-refs:level(..)"/>
      <param name="toc" value="not(ancestor::floatingText | ancestor::quote | ancestor::teiHeader)"/>
    </model>
    <model predicate="parent::lg/@n" behaviour="block" cssClass="op-list-head" useSourceRendition="true">
      <param name="content" value="op-refs:before-heading(.), ."/>
    </model>
    <model behaviour="block" cssClass="op-list-head" useSourceRendition="true"/>
  </elementSpec>

  <!-- Highlighting and quotation. The values of @rend are classes, styled in rend.css. -->
  <elementSpec ident="hi" mode="change">
    <model output="plain" predicate="(ancestor::hi/@rend = 'op-siglum' or parent::abbr/@type = 'siglum') and matches(@rend, 'sup')" behaviour="inline">
      <desc>Plain text cannot raise the hand of a siglum.</desc>
      <param name="content" value="'^', ."/>
    </model>
    <model output="plain" predicate="@rend and op-text:is-exponent(.)" behaviour="inline">
      <param name="content" value="'^', ."/>
    </model>
    <model predicate="@rend and not(*) and op-text:joins-looks(@rend)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="&lt;hi rend='{replace(@rend, '^([a-z]+).', '$1 ') ! replace(., 'double.underlined?', 'double-underline')}'>{text()}&lt;/hi>"/>
    </model>
    <model predicate="@rend = ('apex', 'ligature') and not(*)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (@rend = 'apex') then . || '&#x301;' else replace(., '(\p{L})(\p{L})', '$1&#x361;$2')"/>
    </model>
    <model predicate="@rend or @rendition or @style" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="emph" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="mentioned" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="foreign" mode="change">
    <model predicate="matches(., '[\p{IsHebrew}\p{IsArabic}\p{IsGreek}\p{Lo}]')"
      behaviour="inline" useSourceRendition="true">
      <desc>Another script sets itself apart.</desc>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="distinct" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="gloss" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="term" mode="change">
    <model predicate="op:follow(@ref)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <param name="uri" value="@ref"/>
    </model>
    <model predicate="parent::keywords" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="soCalled" mode="change">
    <model predicate="op-text:has-own-marks(.)" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="enclosed" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="quote" mode="change">
    <model predicate="@source and not(node())" behaviour="inline" useSourceRendition="true">
      <desc>It only cites.</desc>
      <param name="content" value="string-join(op-app:scholars(@source), ', ')"/>
    </model>
    <model predicate="parent::cit[starts-with(@type, 'trans')] and (ancestor::entry or ancestor::entryFree)" behaviour="inline" useSourceRendition="true"/>
    <model predicate="ancestor::entry or ancestor::entryFree" behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model predicate="parent::epigraph or parent::cit/parent::epigraph" behaviour="block" useSourceRendition="true"/>
    <model predicate="parent::cit[op-text:is-displayed(.)]" behaviour="block" useSourceRendition="true">
      <desc>The cit around it is set off already.</desc>
    </model>
    <model predicate="op-text:is-set-off(.)" behaviour="cit" useSourceRendition="true"/>
    <model predicate="op-text:has-own-marks(.)" behaviour="inline" useSourceRendition="true"/>
    <model predicate="op-text:is-unmarked(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
    </model>
    <model predicate="op-text:continues(.) and op-text:goes-on(.)" behaviour="enclosed" useSourceRendition="true">
      <outputRendition scope="before">content: no-open-quote;</outputRendition>
      <outputRendition scope="after">content: no-close-quote;</outputRendition>
    </model>
    <model predicate="op-text:goes-on(.)" behaviour="enclosed" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: no-close-quote;</outputRendition>
    </model>
    <model predicate="op-text:continues(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
      <outputRendition scope="before">content: no-open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="q" mode="change">
    <model predicate="parent::cit[op-text:is-displayed(.)]" behaviour="block" useSourceRendition="true"/>
    <model predicate="op-text:is-set-off(.)" behaviour="cit" useSourceRendition="true"/>
    <model predicate="op-text:has-other-look(.) or op-text:has-own-marks(.)" behaviour="inline" useSourceRendition="true"/>
    <model predicate="op-text:is-unmarked(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
    </model>
    <model predicate="op-text:continues(.) and op-text:goes-on(.)" behaviour="enclosed" useSourceRendition="true">
      <outputRendition scope="before">content: no-open-quote;</outputRendition>
      <outputRendition scope="after">content: no-close-quote;</outputRendition>
    </model>
    <model predicate="op-text:goes-on(.)" behaviour="enclosed" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: no-close-quote;</outputRendition>
    </model>
    <model predicate="op-text:continues(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
      <outputRendition scope="before">content: no-open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="said" mode="change">
    <model predicate="parent::cit[op-text:is-displayed(.)]" behaviour="block" useSourceRendition="true"/>
    <model predicate="op-text:is-set-off(.)" behaviour="cit" useSourceRendition="true"/>
    <model predicate="op-text:has-other-look(.) or op-text:has-own-marks(.)" behaviour="inline" useSourceRendition="true"/>
    <model predicate="op-text:is-unmarked(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
    </model>
    <model predicate="op-text:continues(.) and op-text:goes-on(.)" behaviour="enclosed" useSourceRendition="true">
      <outputRendition scope="before">content: no-open-quote;</outputRendition>
      <outputRendition scope="after">content: no-close-quote;</outputRendition>
    </model>
    <model predicate="op-text:goes-on(.)" behaviour="enclosed" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: no-close-quote;</outputRendition>
    </model>
    <model predicate="op-text:continues(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
      <outputRendition scope="before">content: no-open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="trim" value="op-text:is-padded(.)"/>
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="cit" mode="change">
    <model predicate="ancestor::entry or ancestor::entryFree" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:entry(.)"/>
    </model>
    <model predicate="op-text:is-displayed(.)" behaviour="cit" useSourceRendition="true">
      <param name="source" value="bibl | ref"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:with-source(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="ruby" mode="change">
    <model predicate="op-text:glosses-below(.)" behaviour="webcomponent" cssClass="op-glossed-below" useSourceRendition="true">
      <desc>Glosses on the other side are left to rb, which makes a ruby of its own with them.</desc>
      <param name="name" value="'ruby'"/>
      <param name="content" value="* except (rt except op-text:glosses-below(.))"/>
    </model>
    <model behaviour="webcomponent" useSourceRendition="true">
      <param name="name" value="'ruby'"/>
      <param name="content" value="*"/>
    </model>
  </elementSpec>
  <elementSpec ident="rb" mode="change">
    <model predicate="op-text:glosses-below(..) and (../rt except op-text:glosses-below(..))" behaviour="webcomponent" cssClass="op-glossed-above" useSourceRendition="true">
      <param name="name" value="'ruby'"/>
      <param name="content" value="node(), ../rt except op-text:glosses-below(..)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="rt" mode="change">
    <model behaviour="webcomponent" useSourceRendition="true">
      <param name="name" value="'rt'"/>
    </model>
  </elementSpec>

  <!-- Editorial changes. The reading view shows the editor's text and the diplomatic view the
       source's; each keeps the other within reach. -->
  <elementSpec ident="choice" mode="change">
    <model predicate="corr and sic and op-signs:is-leiden(.) and not($parameters?view = 'diplomatic')" behaviour="alternate" useSourceRendition="true">
      <param name="default" value="'⟨', op-text:chosen(.), '⟩'"/>
      <param name="alternate" value="sic"/>
    </model>
    <model predicate="sic and corr and count(*) = 2 and *[not(node())] and normalize-space()" behaviour="alternate" useSourceRendition="true">
      <desc>The editor has put words in, or taken them out.</desc>
      <param name="default" value="op-text:chosen(.)[node()]"/>
      <param name="alternate" value="(*[node()] except $default) ! (., ' '), op-text:remark(if (corr/node()) then 'add. ed.' else 'om. ed.')"/>
    </model>
    <model predicate="orig/* and reg and op-text:only-divides(.)" behaviour="inline" useSourceRendition="true">
      <desc>It only joins a word that the end of a line divides, and so is no other reading.</desc>
      <param name="content" value="op-text:chosen(.) ! (., self::reg[not(pb)]/../orig/pb)"/>
    </model>
    <model output="print epub plain markdown" predicate="expan and abbr and count(*) = 2 and not($parameters?view = 'diplomatic')" behaviour="inline" useSourceRendition="true">
      <desc>On paper, a note for each abbreviation would drown the page.</desc>
      <param name="content" value="expan"/>
    </model>
    <model behaviour="alternate" useSourceRendition="true">
      <param name="default" value="op-text:chosen(.)"/>
      <param name="alternate" value="op:join(* except $default, ' / ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="sic" mode="change">
    <model predicate="not(node())" behaviour="anchor"/>
    <model predicate="parent::choice" behaviour="inline" useSourceRendition="true"/>
    <model predicate="op-signs:is-classical(.) and not(op-app:is-in-variant(.))" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'†'"/>
      <param name="close" value="'†'"/>
    </model>
    <model behaviour="inline" cssClass="op-sic" useSourceRendition="true">
      <outputRendition scope="after">content: ' [sic]';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="corr" mode="change">
    <model predicate="@sic" behaviour="alternate" useSourceRendition="true">
      <desc>TEI P4.</desc>
      <param name="default" value="."/>
      <param name="alternate" value="@sic"/>
    </model>
    <model predicate="op-text:is-doubted(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="., '(?)'"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="reg" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="expan" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="orig" mode="change">
    <model predicate="op-signs:is-leiden(.) and not(parent::choice)"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="node() ! (if (self::text()) then upper-case(.) else .)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="abbr" mode="change">
    <model predicate="op-signs:is-leiden(.) and not(ancestor::expan | parent::choice)"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="., '(---)'"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="gap" mode="change">
    <model predicate="op-signs:is-leiden(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="op-signs:around-gap(.)[1]"/>
      <param name="close" value="op-signs:around-gap(.)[2]"/>
      <param name="merge" value="'true'"/>
      <param name="content" value="op-signs:leiden-gap(.), desc ! (' ', op-text:remark(node()))"/>
    </model>
    <model output="web" predicate="* or @reason or @extent or @quantity or @atLeast or @atMost" behaviour="alternate" cssClass="op-editorial" useSourceRendition="true">
      <param name="default" value="op-signs:gap(.)"/>
      <param name="alternate" value="op-signs:about-gap(.)"/>
    </model>
    <model predicate="normalize-space()" behaviour="enclosed" cssClass="op-editorial" useSourceRendition="true">
      <param name="open" value="'['"/>
      <param name="close" value="']'"/>
      <param name="trim" value="'true'"/>
    </model>
    <model predicate="op-date:amount(.)" behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="op-signs:measured-gap(.)"/>
    </model>
    <model behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="op-signs:gap(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="ellipsis" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="* except desc"/>
    </model>
  </elementSpec>
  <elementSpec ident="add" mode="change">
    <model predicate="op-signs:is-leiden(.) and @place = 'overstrike'" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'«'"/>
      <param name="close" value="'»'"/>
    </model>
    <model predicate="op-signs:is-leiden(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="if (@place = 'below') then '⸝' else '⸌'"/>
      <param name="close" value="if (@place = 'below') then '⸜' else '⸍'"/>
      <param name="content" value="., op-signs:hand-mark(.)"/>
    </model>
    <model predicate="op-signs:is-emendation(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'⟨'"/>
      <param name="close" value="'⟩'"/>
    </model>
    <model output="web print epub" predicate="$parameters?view = 'diplomatic' and tokenize(@place) = ('above', 'supralinear', 'superlinear', 'top')" behaviour="inline" cssClass="op-added op-above" useSourceRendition="true">
      <param name="content" value="., op-signs:hand-mark(.)"/>
    </model>
    <model output="web print epub" predicate="$parameters?view = 'diplomatic' and tokenize(@place) = ('below', 'sublinear', 'bottom')" behaviour="inline" cssClass="op-added op-below" useSourceRendition="true">
      <param name="content" value="., op-signs:hand-mark(.)"/>
    </model>
    <model predicate="$parameters?view = 'diplomatic' or op-app:is-in-variant(.)" behaviour="enclosed" cssClass="op-added" useSourceRendition="true">
      <param name="open" value="'⸌'"/>
      <param name="close" value="'⸍'"/>
      <param name="content" value="., op-signs:margin-mark(.), op-signs:hand-mark(.)"/>
    </model>
    <model predicate="op-text:is-undone(.)" behaviour="alternate" useSourceRendition="true">
      <desc>The addition was taken back.</desc>
      <param name="default" value="()"/>
      <param name="alternate" value="'⟦⸌', ., '⸍⟧'"/>
    </model>
    <model output="print epub plain markdown" predicate="@hand and not(parent::subst) and (self::addSpan or op-text:is-added-words(.))" behaviour="alternate" useSourceRendition="true">
      <desc>Nothing opens on demand here, so a note names the hand.</desc>
      <param name="default" value="."/>
      <param name="alternate" value="op-text:remark('add. ' || op-signs:hand(@hand))"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="del" mode="change">
    <model predicate="(parent::restore or op-text:is-undone(.)) and not($parameters?view = 'diplomatic')" behaviour="inline" useSourceRendition="true"/>
    <model predicate="op-signs:is-leiden(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'⟦'"/>
      <param name="close" value="'⟧'"/>
      <param name="merge" value="'true'"/>
    </model>
    <model predicate="op-signs:is-emendation(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'['"/>
      <param name="close" value="']'"/>
    </model>
    <model predicate="not($parameters?view = 'diplomatic' or parent::subst or ancestor::note or p or l or lg or op-app:is-in-variant(.))" behaviour="alternate" useSourceRendition="true">
      <desc>The reading text goes without it, but for what was restored.</desc>
      <param name="default" value="if (*) then op-text:restored(.) else ()"/>
      <param name="alternate">
        <model output="plain" behaviour="enclosed">
          <param name="open" value="'⟦'"/>
          <param name="close" value="'⟧'"/>
          <param name="content" value="., op-signs:hand-mark(.)"/>
        </model>
        <modelSequence>
          <model behaviour="inline" cssClass="op-deleted"/>
          <model output="print epub markdown" behaviour="pass-through">
            <param name="content" value="' ', op-text:remark(op:word('deleted'))"/>
          </model>
          <model predicate="@hand" behaviour="pass-through"><param name="content" value="op-signs:hand-mark(.)"/></model>
        </modelSequence>
      </param>
    </model>
    <model behaviour="enclosed" output="plain" useSourceRendition="true">
      <param name="open" value="'⟦'"/>
      <param name="close" value="'⟧'"/>
      <param name="content" value="., op-signs:hand-mark(.)"/>
    </model>
    <modelSequence>
      <model behaviour="inline" cssClass="op-deleted" useSourceRendition="true"/>
      <model predicate="@hand" behaviour="pass-through"><param name="content" value="op-signs:hand-mark(.)"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="unclear" mode="change">
    <model output="web" predicate="op-signs:is-leiden(.) and not(*)" behaviour="alternate" cssClass="op-quiet" useSourceRendition="true">
      <desc>Leiden: a dot under each letter. A search of the page finds the plain letters too.</desc>
      <param name="default" value="op-signs:dotted(.)"/>
      <param name="alternate" value="string()"/>
    </model>
    <model predicate="op-signs:is-leiden(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-signs:dotted(.)"/>
    </model>
    <model predicate="not(node())" behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="op-signs:gap(.)"/>
    </model>
    <model output="plain markdown" behaviour="inline" useSourceRendition="true">
      <outputRendition scope="after">content: '[?]';</outputRendition>
    </model>
    <model behaviour="inline" cssClass="op-unclear" useSourceRendition="true"/>
  </elementSpec>

  <!-- Names, numbers and dates -->
  <elementSpec ident="name" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="rs" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="email" mode="change">
    <model predicate="matches(., '^\s*\S+@\S+\s*$')" behaviour="link" useSourceRendition="true">
      <param name="uri" value="'mailto:' || normalize-space()"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="address" mode="change">
    <model predicate="op-text:stands-alone(.) or parent::opener or parent::closer"
      behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="addrLine" mode="change">
    <model predicate="parent::address[op-text:stands-alone(.) or parent::opener or parent::closer]"
      behaviour="block" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="street" mode="change">
    <model predicate="parent::address[op-text:stands-alone(.) or parent::opener or parent::closer]"
      behaviour="block" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="postCode" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="postBox" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="unit" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="measureGrp" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="num" mode="change">
    <model predicate="not(node()) and op-signs:is-leiden(.)" behaviour="anchor">
      <desc>It gives the value of a number that the scribe has written in words.</desc>
    </model>
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(@value, op-date:amount(.))[1]"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="measure" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:qualified(., op-date:measure(.))"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="date" mode="change">
    <model predicate="not(normalize-space()) or op-text:needs-signs(.) or op-date:is-bare-day(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-date:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="time" mode="change">
    <model predicate="not(normalize-space()) or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-date:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>

  <!-- Pointers. xref and xptr are from TEI P4. -->
  <elementSpec ident="ref" mode="change">
    <model predicate="not(node()) and starts-with(@type, 'cmif:')" behaviour="inline" useSourceRendition="true">
      <desc>A list of correspondence states a property of a letter.</desc>
      <param name="content" value="op-name:property(.)"/>
    </model>
    <model predicate="@type = 'op-locator'" behaviour="link" cssClass="op-locator">
      <desc>A place in a generated index.</desc>
      <param name="uri" value="@target"/>
    </model>
    <model output="print" predicate="not(node()) and op-refs:needs-page(.) and not(op-refs:has-several-targets(.))" behaviour="link" cssClass="op-page-reference" useSourceRendition="true">
      <param name="uri" value="op-refs:addresses(.)"/>
      <param name="content" value="op-refs:label(.)"/>
    </model>
    <model predicate="not(@target or @cRef)" behaviour="inline" useSourceRendition="true"/>
    <modelSequence predicate="parent::xr and node() and op-text:word-referred-to(.)">
      <model behaviour="link" useSourceRendition="true">
        <param name="uri" value="op-refs:addresses(.)"/>
        <param name="content" value="op-text:word-referred-to(.), ' '"/>
      </model>
      <model behaviour="enclosed">
        <param name="open" value="'('"/>
        <param name="close" value="')'"/>
        <param name="trim" value="'true'"/>
      </model>
    </modelSequence>
    <model predicate="@xml:id and op-refs:marks-call(.)" behaviour="anchor"/>
    <modelSequence predicate="@target and op:follow(@target) ! op-refs:call(.) intersect .">
      <desc>The call of a note that is kept apart from the text.</desc>
      <model predicate="string-length(normalize-space()) gt 4" behaviour="inline" useSourceRendition="true"/>
      <model behaviour="note">
        <param name="note" value="op:follow(@target)[1]"/>
        <param name="place" value="$note/@place"/>
        <param name="label" value="($note/@n, normalize-space()[string-length() = (1 to 4)])[1]"/>
        <param name="content" value="&lt;anchor xml:id='{$note/@xml:id}'/>, $note/node()"/>
      </model>
    </modelSequence>
    <model predicate="not(node()) and op-refs:has-several-targets(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(op:pointers(@target) ! &lt;ptr target='{.}'/>, ', ')"/>
    </model>
    <model predicate="not(node()) and op-refs:is-source-reference(.)" behaviour="note">
      <desc>A bare reference that clings to a word is the editor's, and no part of the sentence.</desc>
      <model behaviour="link" useSourceRendition="true">
        <param name="uri" value="op-refs:addresses(.)"/>
        <param name="content" value="op-refs:label(.)"/>
      </model>
    </model>
    <model output="web print epub" predicate="not(node()) and op-refs:target(.)/self::note and op-refs:clings(.)"
      behaviour="link" cssClass="op-note-reference sup" useSourceRendition="true">
      <desc>It calls a note once more, by its number alone.</desc>
      <param name="uri" value="op-refs:addresses(.)"/>
      <param name="content" value="''"/>
    </model>
    <model predicate="not(node()) and op-refs:target(.)/self::note" behaviour="link" cssClass="op-note-reference" useSourceRendition="true">
      <desc>The note's number follows these words.</desc>
      <param name="uri" value="op-refs:addresses(.)"/>
      <param name="content" value="' '[op-refs:clings($node)], op-refs:label(.)"/>
    </model>
    <modelSequence predicate="not(node())">
      <model predicate="op-refs:has-bare-key(.) and op-refs:clings(.)" behaviour="text"><param name="content" value="' '"/></model>
      <model behaviour="link" useSourceRendition="true">
        <param name="uri" value="op-refs:addresses(.)"/>
        <param name="content" value="op-refs:label(.)"/>
      </model>
    </modelSequence>
    <modelSequence output="print plain" predicate="@cRef and not(op-refs:cites-itself(.))">
      <desc>Nothing opens on demand here, so the reference follows the words.</desc>
      <model behaviour="link" useSourceRendition="true">
        <param name="uri" value="op-refs:addresses(.)"/>
      </model>
      <model predicate="ancestor::note" behaviour="inline"><param name="content" value="' (' || @cRef || ')'"/></model>
      <model predicate="not(ancestor::note)" behaviour="note"><param name="content" value="string(@cRef)"/></model>
    </modelSequence>
    <model behaviour="link" useSourceRendition="true">
      <param name="uri" value="op-refs:addresses(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="ptr" mode="change">
    <model predicate="@xml:id and op-refs:marks-call(.)" behaviour="anchor"/>
    <modelSequence predicate="@target and op:follow(@target) ! op-refs:call(.) intersect .">
      <desc>The call of a note that is kept apart from the text.</desc>
      <model predicate="string-length(normalize-space()) gt 4" behaviour="inline" useSourceRendition="true"/>
      <model behaviour="note">
        <param name="note" value="op:follow(@target)[1]"/>
        <param name="place" value="$note/@place"/>
        <param name="label" value="($note/@n, normalize-space()[string-length() = (1 to 4)])[1]"/>
        <param name="content" value="&lt;anchor xml:id='{$note/@xml:id}'/>, $note/node()"/>
      </model>
    </modelSequence>
    <model predicate="not(node()) and op-refs:has-several-targets(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(op:pointers(@target) ! &lt;ptr target='{.}'/>, ', ')"/>
    </model>
    <model predicate="not(node()) and op-refs:is-source-reference(.)" behaviour="note">
      <desc>A bare reference that clings to a word is the editor's, and no part of the sentence.</desc>
      <model behaviour="link" useSourceRendition="true">
        <param name="uri" value="op-refs:addresses(.)"/>
        <param name="content" value="op-refs:label(.)"/>
      </model>
    </model>
    <model output="web print epub" predicate="not(node()) and op-refs:target(.)/self::note and op-refs:clings(.)"
      behaviour="link" cssClass="op-note-reference sup" useSourceRendition="true">
      <desc>It calls a note once more, by its number alone.</desc>
      <param name="uri" value="op-refs:addresses(.)"/>
      <param name="content" value="''"/>
    </model>
    <model predicate="not(node()) and op-refs:target(.)/self::note" behaviour="link" cssClass="op-note-reference" useSourceRendition="true">
      <desc>The note's number follows these words.</desc>
      <param name="uri" value="op-refs:addresses(.)"/>
      <param name="content" value="' '[op-refs:clings($node)], op-refs:label(.)"/>
    </model>
    <model predicate="not(@target or @cRef)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:warn(., 'this ptr yields nothing, because it has no @target and no @cRef; add one')"/>
    </model>
    <model predicate="op-refs:has-bare-key(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="' '[op-refs:clings($node)], @target"/>
    </model>
    <model output="print" predicate="op-refs:needs-page(.)" behaviour="link" cssClass="op-page-reference" useSourceRendition="true">
      <param name="uri" value="op-refs:addresses(.)"/>
      <param name="content" value="op-refs:label(.)"/>
    </model>
    <model behaviour="link" useSourceRendition="true">
      <param name="uri" value="op-refs:addresses(.)"/>
      <param name="content" value="op-refs:label(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="xref" mode="change">
    <model behaviour="link" useSourceRendition="true">
      <param name="uri" value="@url"/>
    </model>
  </elementSpec>
  <elementSpec ident="xptr" mode="change">
    <model behaviour="link" useSourceRendition="true">
      <param name="uri" value="@url"/>
    </model>
  </elementSpec>

  <!-- Lists. The list behaviour gives each item the label that stands before it. -->
  <elementSpec ident="list" mode="change">
    <model predicate="tokenize(@rend) = 'inline'" behaviour="inline" useSourceRendition="true"/>
    <model predicate="op-text:has-own-bullets(.)" behaviour="list" useSourceRendition="true">
      <param name="type" value="'unmarked'"/>
    </model>
    <model behaviour="list" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="item" mode="change">
    <model predicate="tokenize(../@rend) = 'inline'" behaviour="inline" useSourceRendition="true">
      <param name="content" value="' ', @n ! ('(', ., ') '), ., ' '"/>
    </model>
    <model behaviour="listItem" useSourceRendition="true">
      <param name="n" value="@n[not(../label)]"/>
    </model>
  </elementSpec>
  <elementSpec ident="label" mode="change">
    <model predicate="@rend = 'op-stanza-number'" behaviour="block" cssClass="op-list-head"/>
    <model predicate="parent::list" behaviour="inline" cssClass="op-label" useSourceRendition="true"/>
    <model predicate="op-text:stands-alone(.)"
      behaviour="block" cssClass="op-list-head" useSourceRendition="true"/>
    <modelSequence>
      <model behaviour="inline" cssClass="op-label" useSourceRendition="true"/>
      <model predicate="op-text:opens-and-touches(.)" behaviour="text"><param name="content" value="' '"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="headLabel" mode="change">
    <model behaviour="inline" cssClass="op-label" useSourceRendition="true">
      <outputRendition scope="after">content: ' ';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="headItem" mode="change">
    <model behaviour="inline" cssClass="op-label" useSourceRendition="true">
      <outputRendition scope="after">content: ' ';</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="desc" mode="change">
    <model predicate="op-text:stands-alone(.)
          or local-name(..) = ('person', 'place', 'org', 'event', 'object')"
      behaviour="block" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>

  <!-- Notes -->
  <elementSpec ident="note" mode="change">
    <model predicate="not(node() or @copyOf or @n)" behaviour="anchor"/>
    <model predicate="op-signs:is-leiden(.) and normalize-space() = ('!', 'sic', '?')" behaviour="inline" useSourceRendition="true">
      <param name="content" value="' (', normalize-space(), ')'"/>
    </model>
    <model predicate="parent::app[not(lem or rdg or rdgGrp)]" behaviour="inline" useSourceRendition="true">
      <desc>It is the whole entry, and no remark on a reading.</desc>
    </model>
    <model predicate="parent::app or parent::rdgGrp" behaviour="enclosed" cssClass="op-remark" useSourceRendition="true">
      <param name="trim" value="'true'"/>
    </model>
    <model predicate="@prev and op:follow(@prev)[self::note][op:follow(@next) intersect $node][. &lt;&lt; $node]"
      behaviour="omit">
      <desc>The rest of a note that runs over a page is shown with its beginning.</desc>
    </model>
    <model predicate="op-refs:is-kept-apart(.) and op-refs:call(.)" behaviour="omit">
      <desc>It is shown where a ref or a ptr calls it.</desc>
    </model>
    <model predicate="@type and op-refs:is-stand-off(.) and exists(op-refs:series(.))" behaviour="note" useSourceRendition="true">
      <desc>Sources, parallels and commentary are series of their own.</desc>
      <param name="of" value="op-refs:series(.)"/>
      <param name="series" value="$of?name"/>
      <param name="layout" value="$of?layout"/>
      <param name="order" value="$of?order"/>
      <param name="key" value="op-refs:series-key()"/>
      <param name="target" value="op-refs:called-at(.)"/>
      <param name="from" value="op:id(op:follow(@target)[1])"/>
      <param name="label" value="@n"/>
      <param name="place" value="@place[. = 'end']"/>
    </model>
    <model predicate="op-refs:is-stand-off(.)"
      behaviour="note" useSourceRendition="true">
      <desc>A stand-off note is called at the end of each of its targets.</desc>
      <param name="target" value="op-refs:called-at(.)"/>
      <param name="label" value="@n"/>
      <param name="place" value="@place[. = 'end']"/>
    </model>
    <model predicate="op-text:needs-brackets(.) or op-text:is-aside(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'('"/>
      <param name="close" value="')'"/>
      <param name="trim" value="'true'"/>
    </model>
    <model predicate="local-name(..) = ('bibl', 'biblStruct', 'monogr', 'analytic', 'imprint', 'respStmt', 'altIdentifier')
          or ancestor::entry or ancestor::entryFree"
      behaviour="inline" useSourceRendition="true"/>
    <model predicate="ancestor::teiHeader and not(ancestor::titleStmt[parent::fileDesc]) and not(../text()[normalize-space()])
          or local-name(..) = ('person', 'place', 'org', 'event', 'object', 'nym')"
      behaviour="block" useSourceRendition="true"/>
    <model predicate="ancestor::teiHeader and not((parent::title | parent::author)/parent::titleStmt) or tokenize(@place) = 'inline'"
      behaviour="note" useSourceRendition="true">
      <param name="place" value="'inline'"/>
      <param name="label" value="@n"/>
    </model>
    <model predicate="matches(@place, 'margin|left|right|side')"
      behaviour="note" useSourceRendition="true">
      <param name="place" value="'margin'"/>
      <param name="label" value="@n"/>
    </model>
    <model predicate="@type = 'speaker' and following-sibling::*[1]/self::u"
      behaviour="block" cssClass="op-speaker op-apart" useSourceRendition="true"/>
    <model predicate="not(@place or @n) and (op-text:stands-alone(.) or parent::u/seg)
          or ancestor::standOff and local-name(..) = ('standOff', 'listAnnotation', 'annotation')"
      behaviour="block" cssClass="op-block-note" useSourceRendition="true">
      <param name="content" value="op-refs:whole-note(.)"/>
    </model>
    <model predicate="op-refs:holds-only-notes(..)" behaviour="block" cssClass="op-block-note" useSourceRendition="true">
      <desc>There is no text in which it could be called.</desc>
      <param name="number" value="@n ! &lt;label>{string()}&lt;/label>"/>
      <param name="content" value="op-refs:whole-note(.)"/>
    </model>
    <model predicate="@type and not(@next) and exists(op-refs:series(.))" behaviour="note" useSourceRendition="true">
      <param name="of" value="op-refs:series(.)"/>
      <param name="series" value="$of?name"/>
      <param name="layout" value="$of?layout"/>
      <param name="order" value="$of?order"/>
      <param name="key" value="op-refs:series-key()"/>
      <param name="place" value="@place"/>
      <param name="label" value="@n"/>
    </model>
    <model predicate="@next" behaviour="note" useSourceRendition="true">
      <param name="place" value="@place"/>
      <param name="label" value="@n"/>
      <param name="content" value="op-refs:whole-note(.)"/>
    </model>
    <model behaviour="note" useSourceRendition="true">
      <param name="place" value="@place"/>
      <param name="label" value="@n"/>
    </model>
  </elementSpec>
  <elementSpec ident="noteGrp" mode="change"><model behaviour="pass-through"/></elementSpec>
  <elementSpec ident="index" mode="change">
    <modelSequence output="print epub" predicate="term and not(op-doc:places-index())">
      <desc>A book gets an index at its end, unless a divGen places one.</desc>
      <model behaviour="anchor"/>
      <model behaviour="metadata">
        <param name="key" value="'op-indexes'"/>
        <param name="content" value="'term'"/>
      </model>
      <model behaviour="pass-through"><param name="content" value="index"/></model>
    </modelSequence>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="divGen" mode="change">
    <model predicate="@subtype = 'auto'" behaviour="index" cssClass="op-sidebar">
      <param name="type" value="'toc'"/>
      <param name="depth" value="3"/>
    </model>
    <model predicate="@type = 'op-sigla'" behaviour="section" cssClass="op-front op-sigla-list">
      <param name="content" value="&lt;head type='generated'>{op:word('listWit')}&lt;/head>, op-doc:sigla(op:document()/*)"/>
      <pb:set-param name="op-sigla" value="'yes'"/>
    </model>
    <model predicate="@type = 'toc'" behaviour="index">
      <param name="type" value="'toc'"/>
    </model>
    <model behaviour="block" useSourceRendition="true">
      <param name="content" value="., op-refs:generated(.)"/>
    </model>
  </elementSpec>

  <!-- Images and other media. A page asks nothing of the network, so an image on the web is a link,
       unless -p images=remote is given. -->
  <elementSpec ident="graphic" mode="change">
    <model output="web" predicate="$parameters?op-site and parent::surface/ancestor::sourceDoc" behaviour="omit">
      <desc>A site shows it beside the text.</desc>
    </model>
    <model predicate="ancestor::facsimile and not(op:available(op-images:address(@url)))" behaviour="omit">
      <desc>A link to an image that is not there would lead nowhere.</desc>
    </model>
    <model predicate="matches(op:uri(@url)[1], '^(https?:|[/\\]{2})', 'i') and not($parameters?images = 'remote')
          or ancestor::facsimile"
      behaviour="link" cssClass="op-image-link" useSourceRendition="true">
      <param name="uri" value="if (ancestor::facsimile) then op-images:viewable(op-images:address(@url)) else op:uri(@url)[1]"/>
      <param name="content" value="(ancestor::surface[1]/(label, @n), op:word('image'))[1] ! string(), (desc, ../figDesc)[1] ! (': ', normalize-space())"/>
    </model>
    <model behaviour="graphic" useSourceRendition="true">
      <param name="url" value="@url"/>
      <param name="width" value="@width"/>
      <param name="height" value="@height"/>
      <param name="scale" value="@scale"/>
      <param name="title" value="(desc, ../figDesc, ../head)[1] ! normalize-space()"/>
    </model>
  </elementSpec>
  <elementSpec ident="binaryObject" mode="change">
    <model predicate="starts-with(@mimeType, 'image/')" behaviour="graphic" useSourceRendition="true">
      <param name="url" value="'data:' || @mimeType || ';base64,' || replace(., '\s', '')"/>
      <param name="width" value="@width"/>
      <param name="height" value="@height"/>
      <param name="scale" value="@scale"/>
      <param name="title" value="(desc, ../figDesc, ../head)[1] ! normalize-space()"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="media" mode="change">
    <model behaviour="link" useSourceRendition="true">
      <param name="uri" value="@url"/>
      <param name="content" value="(desc, @url)[1]"/>
    </model>
  </elementSpec>

  <!-- Breaks. One that is encoded with break="no", or that follows a hyphen, leaves no space. -->
  <elementSpec ident="lb" mode="change">
    <modelSequence predicate="@n and (@ed or @edRef) and not($parameters?view = 'diplomatic' or op-signs:is-epigraphic(.) or op-refs:has-several-editions())">
      <desc>The line of the edition by which the text is cited.</desc>
      <model behaviour="break" useSourceRendition="true"><param name="type" value="'soft'"/></model>
      <model behaviour="break" cssClass="op-cited-line">
        <param name="type" value="'number'"/>
        <param name="label" value="@n"/>
      </model>
    </modelSequence>
    <model predicate="not(@facs or $parameters?view = 'diplomatic' or @break = 'no' and op-text:drops-hyphens()) and op-text:runs-on(..)"
      behaviour="break" useSourceRendition="true">
      <desc>A long book has thousands of these and of the next, which are spared the tests of the other rules.</desc>
      <param name="type" value="'soft'"/>
    </model>
    <model predicate="@break = 'no' and not(@facs or $parameters?view = 'diplomatic') and op-text:runs-on(..)"
      behaviour="break" cssClass="op-rejoining" useSourceRendition="true">
      <param name="type" value="'soft'"/>
    </model>
    <model predicate="op-text:stands-alone(.) and not(following-sibling::*[1]/self::ab)
          or parent::list or parent::table or parent::row"
      behaviour="anchor"/>
    <model predicate="($parameters?view = 'diplomatic' or op-signs:is-epigraphic(.)) and not(preceding-sibling::node()[self::* or normalize-space()][1])
          and local-name(..) = ('p', 'ab', 'l', 'head', 'item', 'cell')"
      behaviour="break" useSourceRendition="true">
      <desc>It opens its block, and so ends no line.</desc>
      <param name="type" value="'number'"/>
      <param name="label" value="@n"/>
    </model>
    <modelSequence predicate="$parameters?view = 'diplomatic' or op-signs:is-epigraphic(.)">
      <model predicate="@break = 'no' and preceding-sibling::node()[self::* or normalize-space()][1]
            [not(self::lb or self::pb or self::cb or self::fw or self::g[op-text:is-hyphen(.)] or matches(., '[-‐¬⸗=]\s*$'))]"
        behaviour="inline">
        <param name="content" value="'-'"/>
      </model>
      <model behaviour="break" useSourceRendition="true">
        <param name="type" value="'line'"/>
      </model>
      <model predicate="@n" behaviour="break">
        <param name="type" value="'number'"/>
        <param name="label" value="@n"/>
      </model>
    </modelSequence>
    <model predicate="not(@break = 'no' or @ed or @edRef) and op-text:keeps-lines(..) and not(op-text:follows-own-line(.))"
      behaviour="break" useSourceRendition="true">
      <desc>Here the lines are the layout.</desc>
      <param name="type" value="'line'"/>
    </model>
    <modelSequence output="web" predicate="@facs and not(@xml:id) and $parameters?op-site">
      <desc>It leaves a point for the zone of its line.</desc>
      <model predicate="@break = 'no' and op-text:drops-hyphens()" behaviour="break" cssClass="op-rejoining"><param name="type" value="'soft'"/></model>
      <model predicate="not(@break = 'no' and op-text:drops-hyphens())" behaviour="break"><param name="type" value="'soft'"/></model>
      <model behaviour="anchor"/>
    </modelSequence>
    <model predicate="@break = 'no' and op-text:drops-hyphens()" behaviour="break" cssClass="op-rejoining" useSourceRendition="true">
      <param name="type" value="'soft'"/>
    </model>
    <model behaviour="break" useSourceRendition="true">
      <param name="type" value="'soft'"/>
    </model>
  </elementSpec>
  <elementSpec ident="pb" mode="change">
    <model predicate="op-refs:is-of-other-witness(.)" behaviour="anchor"/>
    <modelSequence>
      <model predicate="$parameters?view = 'diplomatic' and following-sibling::*[1][self::lb or self::fw]
            and @break = 'no' and preceding-sibling::node()[self::* or normalize-space()][1]
            [not(self::lb or self::pb or self::cb or self::fw or self::g[op-text:is-hyphen(.)] or matches(., '[-‐¬⸗=]\s*$'))]"
        behaviour="inline">
        <param name="content" value="'-'"/>
      </model>
      <model behaviour="break" cssClass="op-source-page" useSourceRendition="true">
        <param name="type" value="'page'"/>
        <param name="label">
          <model output="web" predicate="@facs and op-refs:image(.)" behaviour="link" cssClass="op-folio">
            <desc>The number links to the facsimile: a URL, or a graphic, surface or zone.</desc>
            <param name="uri" value="op-refs:image(.)"/>
            <param name="content" value="if (@n) then op-refs:page(.) else (op:follow(@facs)/self::surface ! op-images:label(.), op:word('image'))[1]"/>
          </model>
          <model predicate="@n and (@ed or @edRef or @wit)" behaviour="inline" cssClass="op-folio">
            <param name="content" value="op-refs:page(.)"/>
          </model>
          <model predicate="@n" behaviour="inline" cssClass="op-folio">
            <param name="content" value="@n"/>
          </model>
        </param>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="cb" mode="change">
    <model output="web" predicate="$parameters?view = 'diplomatic'" behaviour="break" cssClass="op-source-column" useSourceRendition="true">
      <desc>The columns of a page stand side by side.</desc>
      <param name="type" value="'column'"/>
      <param name="label" value="@n"/>
    </model>
    <model predicate="$parameters?view = 'diplomatic' and not(op-text:stands-alone(.))"
      behaviour="break" useSourceRendition="true">
      <param name="type" value="'column'"/>
      <param name="label" value="@n"/>
    </model>
    <model predicate="@n" behaviour="break" cssClass="op-source-page" useSourceRendition="true">
      <param name="type" value="'page'"/>
      <param name="label">
        <model behaviour="inline" cssClass="op-folio"><param name="content" value="op-refs:page(.)"/></model>
      </param>
    </model>
    <model predicate="@break = 'no'" behaviour="break">
      <param name="type" value="'soft'"/>
      <param name="break" value="false()"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="gb" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="milestone" mode="change">
    <model predicate="@rend = ('paragraphos', 'horizontal-rule') and op-signs:is-leiden(.)" behaviour="block" useSourceRendition="true">
      <param name="content" value="if (@rend = 'paragraphos') then '——' else '————————'"/>
    </model>
    <model predicate="op-text:is-ornament(.)"
      behaviour="block" cssClass="op-separator">
      <param name="content" value="op-signs:ornament(.)"/>
    </model>
    <model predicate="@n and not(@unit = ('card', 'para', 'line'))"
      behaviour="break" cssClass="op-source-page" useSourceRendition="true">
      <param name="type" value="'page'"/>
      <param name="label">
        <model behaviour="inline" cssClass="op-folio">
          <param name="content" value="@n"/>
        </model>
      </param>
    </model>
    <model predicate="@break = 'no'" behaviour="break">
      <param name="type" value="'soft'"/>
      <param name="break" value="false()"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>

  <!-- Citations. op:join adds punctuation only where the encoder has written none. -->
  <elementSpec ident="listBibl" mode="change">
    <model predicate="(parent::additional or parent::msItem or parent::msItemStruct) and not(head) and normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word('bibliography')"/>
      <model behaviour="list" cssClass="op-bibliography" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </model>
    <model behaviour="list" cssClass="op-bibliography" useSourceRendition="true">
      <param name="type" value="'unmarked'"/>
    </model>
  </elementSpec>
  <elementSpec ident="bibl" mode="change">
    <model predicate="parent::listBibl" behaviour="listItem" cssClass="op-citation" useSourceRendition="true">
      <param name="content" value="op-name:cited(.)"/>
      <param name="n" value="op-name:citation-label(@n)"/>
    </model>
    <model predicate="op-text:stands-alone(.) or op-name:is-listed-source(.)
      or parent::quote[bibl[2] and not(text()[normalize-space()]) and op-text:stands-alone(.)]" behaviour="block" cssClass="op-citation" useSourceRendition="true">
      <param name="content" value="op-name:cited(.)"/>
    </model>
    <model predicate="op-text:needs-brackets(.) and not(@corresp or @sameAs)" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'('"/>
      <param name="close" value="')'"/>
      <param name="trim" value="'true'"/>
      <param name="content" value="op-name:cited(.)"/>
    </model>
    <model predicate="(@corresp or @sameAs) and op-name:cited-work(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <param name="content" value="if (node()) then op-name:cited(.) else op-name:of(op-name:cited-work(.))"/>
      <param name="uri" value="'#' || op-name:cited-work(.)/@xml:id"/>
    </model>
    <model predicate="op-text:runs-into-next(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="close" value="';'"/>
      <param name="content" value="op-name:cited(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:cited(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="biblStruct" mode="change">
    <model predicate="parent::listBibl"
      behaviour="listItem" cssClass="op-citation" useSourceRendition="true">
      <param name="n" value="op-name:citation-label(@n)"/>
      <param name="content" value="op:join((*, ''), '. ')"/>
    </model>
    <model predicate="op-text:stands-alone(.) or op-name:is-listed-source(.)"
      behaviour="block" cssClass="op-citation" useSourceRendition="true">
      <param name="content" value="op:join((*, ''), '. ')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((*, ''), '. ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="analytic" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((author, title, * except (author | title)), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="monogr" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:word('in')[$node/../analytic] ! (., ' '),
          op:join((author, title, * except (author | title | biblScope), biblScope), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="imprint" mode="change">
    <model predicate="text()[normalize-space()]" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((op:join((op:join(pubPlace, ', '), publisher), ': '),
          * except (pubPlace | publisher)), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="series" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="author" mode="change">
    <modelSequence predicate="parent::titleStmt/parent::fileDesc">
      <model behaviour="metadata">
        <param name="key" value="'author'"/>
        <param name="content" value="op-name:credited(.)"/>
      </model>
      <model behaviour="inline" useSourceRendition="true">
        <param name="content" value="op-text:qualified(., op-name:credited(.)), op-name:role(.), note[not(../text()[normalize-space()])]"/>
      </model>
    </modelSequence>
    <model predicate="@role or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:qualified(., op:join(node(), if (*[1]/self::surname) then ', ' else ' ')), op-name:role(.)[not($node/../text()[normalize-space()])]"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), if (*[1]/self::surname) then ', ' else ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="editor" mode="change">
    <model predicate="parent::titleStmt/parent::fileDesc" behaviour="listItem" cssClass="op-field">
      <param name="content" value="op-name:credited(.), op-name:role(.)[$node/@role[not(. = ('editor', 'translator'))]], note[not(../text()[normalize-space()])]"/>
      <param name="n" value="op:word((@role[. = 'translator'], 'editor')[1])"/>
    </model>
    <model predicate="normalize-space() and (parent::monogr or parent::analytic or @role and not(../text()[normalize-space()]))" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' '), op-name:role(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="respStmt" mode="change">
    <model predicate="parent::titleStmt/parent::fileDesc" behaviour="listItem" cssClass="op-field">
      <param name="content" value="op-name:responsible(.)"/>
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:responsible(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="title" mode="change">
    <model predicate="parent::titleStmt/parent::fileDesc and not(. is op-doc:title(..))"
      behaviour="block" useSourceRendition="true"/>
    <model predicate="parent::titleStmt/parent::fileDesc or parent::title or @level = 's' or @rend or @rendition"
      behaviour="inline" useSourceRendition="true"/>
    <model predicate="(@level = ('a', 'u') or parent::analytic) and not(op-text:has-own-marks(.))" behaviour="enclosed" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
    <model predicate="@level = ('a', 'u') or parent::analytic"
      behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="meeting" mode="change">
    <model predicate="parent::titleStmt and normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="resp" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="publisher" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="pubPlace" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="relatedItem" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="biblScope" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:scope(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="citedRange" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:scope(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="textLang" mode="change">
    <model predicate="(parent::msContents or parent::msItem or parent::msItemStruct)"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="if (node()) then . else string-join((@mainLang, @otherLangs) ! tokenize(.) ! op:language-name(.), ', ')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>

  <!-- Verse and speeches. The parameter "line" numbers a line; outputs show every fifth number. -->
  <elementSpec ident="lg" mode="change">
    <model predicate="head and op-refs:is-poem(.)" behaviour="section" cssClass="op-stanza op-poem" useSourceRendition="true"/>
    <model predicate="op-refs:may-be-numbered(.) and op-refs:own-number(.)" behaviour="block" cssClass="op-stanza" useSourceRendition="true">
      <param name="content" value="&lt;label rend='op-stanza-number'>{op-refs:own-number(.)}&lt;/label>, ."/>
    </model>
    <model behaviour="block" cssClass="op-stanza" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="l" mode="change">
    <model predicate="@part = 'M'"
      behaviour="block" cssClass="op-line op-line-middle" useSourceRendition="true">
      <desc>The parts of a line that speakers share step across the page.</desc>
      <param name="line" value="@n[not(op-refs:is-named-line(..))]"/>
    </model>
    <model predicate="@part = 'F' or @prev"
      behaviour="block" cssClass="op-line op-line-end" useSourceRendition="true">
      <param name="line" value="@n[not(op-refs:is-named-line(..))]"/>
    </model>
    <model predicate="op-refs:is-named-line(.)" behaviour="block" cssClass="op-line" useSourceRendition="true"/>
    <model behaviour="block" cssClass="op-line" useSourceRendition="true">
      <param name="line" value="op-refs:line-number(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="sp" mode="change">
    <model output="print" predicate="$parameters?speakers = 'run-in'" behaviour="block" cssClass="op-speech op-run-in-speech" useSourceRendition="true">
      <param name="content" value=".[@who and not(speaker) and op:follow(@who)] ! op-name:speaker(.), ."/>
    </model>
    <model predicate="@who and not(speaker) and op:follow(@who)"
      behaviour="block" cssClass="op-speech" useSourceRendition="true">
      <param name="content" value="op-name:speaker(.), ."/>
    </model>
    <model behaviour="block" cssClass="op-speech" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="speaker" mode="change">
    <model behaviour="block" cssClass="op-speaker" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="stage" mode="change">
    <model predicate="op-text:stands-alone(.)"
      behaviour="block" cssClass="op-stage" useSourceRendition="true"/>
    <model predicate="matches(., '^\s*[(\[]')" behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model behaviour="enclosed" useSourceRendition="true">
      <desc>A space at its edge goes outside the brackets.</desc>
      <outputRendition>font-style: italic;</outputRendition>
      <outputRendition scope="before">content: '(';</outputRendition>
      <outputRendition scope="after">content: ')';</outputRendition>
    </model>
  </elementSpec>
</specGrp>
