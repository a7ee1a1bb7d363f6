<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="core">
  <p>Paragraphs, phrases, notes, lists, pointers, breaks, citations, verse and speeches.</p>
  <elementSpec ident="p" mode="change">
    <model predicate="parent::sp" behaviour="paragraph" cssClass="op-spoken" useSourceRendition="true"/>
    <model behaviour="paragraph" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="head" mode="change">
    <model predicate="parent::figure" behaviour="inline" useSourceRendition="true"/>
    <model predicate="parent::table"
      behaviour="block" cssClass="op-table-head" useSourceRendition="true"/>
    <model predicate="@type = 'generated' and not(parent::*)"
      behaviour="heading" useSourceRendition="true">
      <desc>Made by another rule of this ODD.</desc>
      <param name="level" value="2"/>
      <param name="toc" value="false()"/>
    </model>
    <model predicate="preceding-sibling::head and not(@type = 'main')"
      behaviour="block" cssClass="op-subhead" useSourceRendition="true"/>
    <model predicate="parent::*[matches(local-name(), '^div')] or local-name(..) = ('body', 'front', 'back', 'group', 'castList', 'prologue', 'epilogue', 'set', 'performance')
          or parent::*/parent::standOff"
      behaviour="heading" useSourceRendition="true">
      <desc>Level 1 is the title of the document.</desc>
      <param name="level" value="1 + max((1, count(ancestor::*[matches(local-name(), '^div')][head])))
          + count(ancestor::TEI[parent::*] | ancestor::floatingText)"/>
      <param name="toc" value="not(ancestor::floatingText | ancestor::quote | ancestor::teiHeader)"/>
    </model>
    <model behaviour="block" cssClass="op-list-head" useSourceRendition="true"/>
  </elementSpec>

  <!-- Highlighting and quotation. The values of @rend are classes, styled in rend.css. -->
  <elementSpec ident="hi" mode="change">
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
    <model predicate="matches(., '^\s*[\p{Pi}\p{Pf}&quot;„‚「『]')
          or matches(preceding-sibling::node()[1]/self::text(), '[\p{Pi}&quot;„‚「『]$')"
      behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="quote" mode="change">
    <model predicate="ancestor::entry or ancestor::entryFree"
      behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model predicate="parent::epigraph or parent::cit/parent::epigraph"
      behaviour="block" useSourceRendition="true"/>
    <model predicate="parent::cit[op-text:stands-alone(.) or tokenize(@rend) = ('block', 'display')]"
      behaviour="block" useSourceRendition="true">
      <desc>The cit around it is set off already.</desc>
    </model>
    <model predicate="p or l or lg or sp or list or floatingText or tokenize(@rend) = ('block', 'display', 'blockquote')
          or op-text:stands-alone(.)"
      behaviour="cit" useSourceRendition="true"/>
    <model predicate="matches(., '^\s*[\p{Pi}\p{Pf}&quot;„‚「『]')
          or matches(preceding-sibling::node()[1]/self::text(), '[\p{Pi}&quot;„‚「『]$')"
      behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="q" mode="change">
    <model predicate="p or l or lg or sp or list or floatingText or tokenize(@rend) = ('block', 'display', 'blockquote')
          or op-text:stands-alone(.)"
      behaviour="cit" useSourceRendition="true"/>
    <model predicate="matches(., '^\s*[\p{Pi}\p{Pf}&quot;„‚「『]')
          or matches(preceding-sibling::node()[1]/self::text(), '[\p{Pi}&quot;„‚「『]$') or @rendition or @rend"
      behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="said" mode="change">
    <model predicate="p or l or lg or sp or list or floatingText or tokenize(@rend) = ('block', 'display', 'blockquote')
          or op-text:stands-alone(.)"
      behaviour="cit" useSourceRendition="true"/>
    <model predicate="matches(., '^\s*[\p{Pi}\p{Pf}&quot;„‚「『]')
          or matches(preceding-sibling::node()[1]/self::text(), '[\p{Pi}&quot;„‚「『]$') or @rendition or @rend"
      behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition scope="before">content: open-quote;</outputRendition>
      <outputRendition scope="after">content: close-quote;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="cit" mode="change">
    <model predicate="ancestor::entry or ancestor::entryFree"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
    <model predicate="op-text:stands-alone(.) or tokenize(@rend) = ('block', 'display')"
      behaviour="cit" useSourceRendition="true">
      <param name="source" value="bibl | ref"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="ruby" mode="change">
    <model behaviour="webcomponent" useSourceRendition="true">
      <param name="name" value="'ruby'"/>
      <param name="content" value="*"/>
    </model>
  </elementSpec>
  <elementSpec ident="rb" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="rt" mode="change">
    <model behaviour="webcomponent" useSourceRendition="true">
      <param name="name" value="'rt'"/>
    </model>
  </elementSpec>

  <!-- Editorial changes. The reading view shows the editor's text and the diplomatic view the
       source's; each keeps the other within reach. -->
  <elementSpec ident="choice" mode="change">
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and corr and sic"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'⟨', corr[1], '⟩', &lt;note>{sic[1]}&lt;/note>"/>
    </model>
    <model predicate="$parameters?view = 'diplomatic' and (sic | abbr | orig | am)"
      behaviour="alternate" useSourceRendition="true">
      <param name="default" value="(sic | abbr | orig | am)[1]"/>
      <param name="alternate" value="op:join(* except (sic | abbr | orig | am)[1], ' / ')"/>
    </model>
    <model output="print epub" predicate="expan and abbr and count(*) = 2"
      behaviour="inline" useSourceRendition="true">
      <desc>On paper, a note for each abbreviation would drown the page.</desc>
      <param name="content" value="expan"/>
    </model>
    <model output="plain markdown" predicate="expan and abbr and count(*) = 2"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="expan"/>
    </model>
    <model behaviour="alternate" useSourceRendition="true">
      <param name="default" value="(corr, expan, reg, ex, *)[1]"/>
      <param name="alternate" value="op:join(* except (corr, expan, reg, ex, *)[1], ' / ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="sic" mode="change">
    <model predicate="parent::choice" behaviour="inline" useSourceRendition="true"/>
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
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="reg" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="expan" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="orig" mode="change">
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and not(parent::choice)"
      behaviour="inline" useSourceRendition="true">
      <outputRendition>text-transform: uppercase;</outputRendition>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="abbr" mode="change">
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and not(ancestor::expan | parent::choice)"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="., '(---)'"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="gap" mode="change">
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and @reason = 'lost'"
      behaviour="inline" useSourceRendition="true">
      <desc>Leiden: a dot for each lost letter. Losses that adjoin share one pair of
        brackets.</desc>
      <param name="content" value="'['[not($node/preceding-sibling::node()[self::* or normalize-space()][1][self::gap or self::supplied]/@reason = 'lost')],
          if (@unit = 'line') then '------'
          else if (number(@quantity) le 8) then (1 to xs:integer(number(@quantity))) ! '.'
          else if (@quantity) then '- c. ' || @quantity || ' -' else '---',
          ']'[not($node/following-sibling::node()[self::* or normalize-space()][1][self::gap or self::supplied]/@reason = 'lost')]"/>
    </model>
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and @reason = 'illegible'"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (@unit = 'character' and number(@quantity) le 8)
          then (1 to xs:integer(number(@quantity))) ! '+' else '---'"/>
    </model>
    <model output="web" predicate="* or @reason or @extent or @quantity"
      behaviour="alternate" cssClass="op-editorial" useSourceRendition="true">
      <param name="default" value="'[…]'"/>
      <param name="alternate" value="op:join((@reason, (@extent, @quantity)[1] ! normalize-space(. || ' ' || ../@unit), *), ', ')"/>
    </model>
    <model predicate="normalize-space()"
      behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="'[', ., ']'"/>
    </model>
    <model behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="'[…]'"/>
    </model>
  </elementSpec>
  <elementSpec ident="ellipsis" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="* except desc"/>
    </model>
  </elementSpec>
  <elementSpec ident="add" mode="change">
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition'"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'⸌', ., '⸍'"/>
    </model>
    <model predicate="$parameters?view = 'diplomatic' and tokenize(@place) = ('above', 'supralinear', 'superlinear', 'top')"
      behaviour="inline" cssClass="op-added op-above" useSourceRendition="true"/>
    <model predicate="$parameters?view = 'diplomatic' and tokenize(@place) = ('below', 'sublinear', 'bottom')"
      behaviour="inline" cssClass="op-added op-below" useSourceRendition="true"/>
    <model predicate="$parameters?view = 'diplomatic'"
      behaviour="inline" cssClass="op-added" useSourceRendition="true">
      <param name="content" value="'⸌', ., '⸍'"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="del" mode="change">
    <model predicate="parent::restore" behaviour="inline" useSourceRendition="true"/>
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition'"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'⟦', ., '⟧'"/>
    </model>
    <model predicate="not($parameters?view = 'diplomatic' or ancestor::subst | ancestor::rdg | ancestor::note | p | l | lg)"
      behaviour="alternate" useSourceRendition="true">
      <desc>The reading text goes without it.</desc>
      <param name="default" value="()"/>
      <param name="alternate">
        <model output="plain" behaviour="inline">
          <param name="content" value="'⟦', ., '⟧'"/>
        </model>
        <model behaviour="inline" cssClass="op-deleted"/>
      </param>
    </model>
    <model output="plain" behaviour="inline" useSourceRendition="true">
      <param name="content" value="'⟦', ., '⟧'"/>
    </model>
    <model behaviour="inline" cssClass="op-deleted" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="unclear" mode="change">
    <model output="web" predicate="ancestor::ab/ancestor::div/@type = 'edition' and not(*)"
      behaviour="alternate" cssClass="op-quiet" useSourceRendition="true">
      <desc>Leiden: a dot under each letter. A search of the page finds the plain letters
        too.</desc>
      <param name="default" value="replace(., '(\p{L}\p{M}*)', '$1' || codepoints-to-string(803))"/>
      <param name="alternate" value="string()"/>
    </model>
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and not(*)"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="replace(., '(\p{L}\p{M}*)', '$1' || codepoints-to-string(803))"/>
    </model>
    <model output="plain markdown" behaviour="inline" useSourceRendition="true">
      <outputRendition scope="after">content: '[?]';</outputRendition>
    </model>
    <model behaviour="inline" cssClass="op-unclear" useSourceRendition="true"/>
  </elementSpec>

  <!-- Names, numbers and dates -->
  <elementSpec ident="name" mode="change">
    <model predicate="op:follow(@ref | @key)[1][root() is root($node)][not(. intersect $node/ancestor::*)]"
      behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op:follow(@ref | @key)[1]/@xml:id"/>
      <param name="content" value="if (*[not(matches(local-name(), 'name|settlement|region|country|district', 'i'))]) then .
          else op:join(node(), ' ')"/>
    </model>
    <model output="web" predicate="op:follow(@ref)[root() except root($node)] and not(ancestor::person | ancestor::place | ancestor::org)"
      behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="if (*[not(matches(local-name(), 'name|settlement|region|country|district', 'i'))]) then .
          else op:join(node(), ' ')"/>
      <param name="alternate" value="op:follow(@ref)[1]/node()"/>
    </model>
    <model predicate="starts-with(op:uri(@ref)[1], 'http')"
      behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="if (*[not(matches(local-name(), 'name|settlement|region|country|district', 'i'))]) then .
          else op:join(node(), ' ')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (*[not(matches(local-name(), 'name|settlement|region|country|district', 'i'))]) then .
          else op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="rs" mode="change">
    <model predicate="op:follow(@ref | @key)[1][root() is root($node)][not(. intersect $node/ancestor::*)]"
      behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op:follow(@ref | @key)[1]/@xml:id"/>
    </model>
    <model output="web" predicate="op:follow(@ref)[root() except root($node)] and not(ancestor::person | ancestor::place | ancestor::org)"
      behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="."/>
      <param name="alternate" value="op:follow(@ref)[1]/node()"/>
    </model>
    <model predicate="starts-with(op:uri(@ref)[1], 'http')"
      behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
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
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="@value"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="measure" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="string-join((@quantity, @unit), ' ')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="date" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(@when, @when-iso, @when-custom, string-join((@from, @to), '–')[.], string-join((@notBefore, @notAfter), '–')[.])[1]"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="time" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(@when, @when-iso, @when-custom, string-join((@from, @to), '–')[.], string-join((@notBefore, @notAfter), '–')[.])[1]"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>

  <!-- Pointers. xref and xptr are from TEI P4. -->
  <elementSpec ident="ref" mode="change">
    <model predicate="not(@target)" behaviour="inline" useSourceRendition="true"/>
    <modelSequence predicate="op:follow(@target)/self::note[not(@target)][matches(local-name(..), '^(div.?|body|back|noteGrp|listAnnotation|standOff)$')]
        /op:referrers(., 'target')[self::ref or self::ptr][not(ancestor::note)][1] intersect .">
      <desc>The call of a note that is kept apart from the text.</desc>
      <model predicate="string-length(normalize-space()) gt 4"
        behaviour="inline" useSourceRendition="true"/>
      <model behaviour="note">
        <param name="note" value="op:follow(@target)[1]"/>
        <param name="place" value="$note/@place"/>
        <param name="label" value="($note/@n, normalize-space()[string-length() = (1 to 4)])[1]"/>
        <param name="content" value="&lt;anchor xml:id='{$note/@xml:id}'/>, $note/node()"/>
      </model>
    </modelSequence>
    <model predicate="not(node())" behaviour="link" useSourceRendition="true">
      <param name="uri" value="if (not(matches(@target, '[#:/]')) and op:follow(@target))
          then tokenize(@target) ! ('#' || .) else op:uri(@target)"/>
      <param name="content" value="op:follow(@target)[1]/(@n, head[1] ! normalize-space(string-join(.//text()[not(ancestor::note)])))[1]"/>
    </model>
    <model behaviour="link" useSourceRendition="true">
      <param name="uri" value="if (not(matches(@target, '[#:/]')) and op:follow(@target))
          then tokenize(@target) ! ('#' || .) else op:uri(@target)"/>
    </model>
  </elementSpec>
  <elementSpec ident="ptr" mode="change">
    <modelSequence predicate="op:follow(@target)/self::note[not(@target)][matches(local-name(..), '^(div.?|body|back|noteGrp|listAnnotation|standOff)$')]
        /op:referrers(., 'target')[self::ref or self::ptr][not(ancestor::note)][1] intersect .">
      <desc>The call of a note that is kept apart from the text.</desc>
      <model predicate="string-length(normalize-space()) gt 4"
        behaviour="inline" useSourceRendition="true"/>
      <model behaviour="note">
        <param name="note" value="op:follow(@target)[1]"/>
        <param name="place" value="$note/@place"/>
        <param name="label" value="($note/@n, normalize-space()[string-length() = (1 to 4)])[1]"/>
        <param name="content" value="&lt;anchor xml:id='{$note/@xml:id}'/>, $note/node()"/>
      </model>
    </modelSequence>
    <model predicate="not(matches(@target, '[#:/.]') or op:follow(@target))"
      behaviour="inline" useSourceRendition="true">
      <desc>A key into something that is not here.</desc>
      <param name="content" value="@target | @cRef"/>
    </model>
    <model behaviour="link" useSourceRendition="true">
      <desc>Named by the number or heading of its target; failing that, by its address.</desc>
      <param name="uri" value="if (not(matches(@target, '[#:/]')) and op:follow(@target))
          then tokenize(@target) ! ('#' || .) else op:uri(@target)"/>
      <param name="content" value="op:follow(@target)[1]/(@n, head[1] ! normalize-space(string-join(.//text()[not(ancestor::note)])))[1]"/>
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
    <model predicate="parent::list" behaviour="inline" cssClass="op-label" useSourceRendition="true"/>
    <model predicate="op-text:stands-alone(.)"
      behaviour="block" cssClass="op-list-head" useSourceRendition="true"/>
    <model behaviour="inline" cssClass="op-label" useSourceRendition="true"/>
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
    <model predicate="op:follow(@prev)[self::note][op:follow(@next) intersect $node][. &lt;&lt; $node]"
      behaviour="omit">
      <desc>The rest of a note that runs over a page is shown with its beginning.</desc>
    </model>
    <model predicate="@xml:id and self::note[not(@target)][matches(local-name(..), '^(div.?|body|back|noteGrp|listAnnotation|standOff)$')]
          and op:referrers(., 'target')[self::ref or self::ptr][not(ancestor::note)]"
      behaviour="omit">
      <desc>It is shown where a ref or a ptr calls it.</desc>
    </model>
    <model predicate="op:follow(@target | parent::annotation/@target)
          and local-name(..) = ('standOff', 'listAnnotation', 'annotation', 'noteGrp', 'notesStmt', 'div', 'div1', 'div2', 'body', 'back', 'item')"
      behaviour="note" useSourceRendition="true">
      <desc>A stand-off note is called at the end of each of its targets.</desc>
      <param name="target" value="op:follow((@targetEnd, @target, ../@target)[1])/@xml:id"/>
      <param name="label" value="@n"/>
      <param name="place" value="@place[. = 'end']"/>
    </model>
    <model predicate="local-name(..) = ('app', 'rdgGrp', 'bibl', 'biblStruct', 'monogr', 'analytic', 'imprint', 'respStmt', 'altIdentifier')
          or ancestor::entry or ancestor::entryFree"
      behaviour="inline" useSourceRendition="true"/>
    <model predicate="ancestor::teiHeader and not(ancestor::titleStmt[parent::fileDesc]) and not(../text()[normalize-space()])
          or local-name(..) = ('person', 'place', 'org', 'event', 'object', 'nym')"
      behaviour="block" useSourceRendition="true"/>
    <model predicate="ancestor::teiHeader and not(parent::title/parent::titleStmt) or tokenize(@place) = 'inline'"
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
      behaviour="block" cssClass="op-block-note" useSourceRendition="true"/>
    <model predicate="@next" behaviour="note" useSourceRendition="true">
      <param name="place" value="@place"/>
      <param name="label" value="@n"/>
      <param name="content" value="let $on := function($on, $note) {
            $note/node(), op:follow($note/@next)[self::note][. >> $note] ! (' ', $on($on, .))
          } return $on($on, .)"/>
    </model>
    <model behaviour="note" useSourceRendition="true">
      <param name="place" value="@place"/>
      <param name="label" value="@n"/>
    </model>
  </elementSpec>
  <elementSpec ident="noteGrp" mode="change"><model behaviour="pass-through"/></elementSpec>
  <elementSpec ident="index" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="divGen" mode="change">
    <model predicate="@subtype = 'auto'" behaviour="index" cssClass="op-sidebar">
      <param name="type" value="'toc'"/>
      <param name="depth" value="3"/>
    </model>
    <model predicate="@type = 'toc'" behaviour="index">
      <param name="type" value="'toc'"/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>

  <!-- Images and other media. A page asks nothing of the network, so an image on the web is a link,
       unless -p images=remote is given. -->
  <elementSpec ident="graphic" mode="change">
    <model predicate="matches(op:uri(@url)[1], '^(https?:|[/\\]{2})', 'i') and not($parameters?images = 'remote')
          or ancestor::facsimile"
      behaviour="link" cssClass="op-image-link" useSourceRendition="true">
      <param name="uri" value="op:uri(@url)[1]"/>
      <param name="content" value="op:word('image'), (desc, ../figDesc)[1] ! (': ', normalize-space())"/>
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
    <model predicate="op-text:stands-alone(.) and not(following-sibling::*[1]/self::ab)
          or parent::list or parent::table or parent::row"
      behaviour="anchor"/>
    <model predicate="($parameters?view = 'diplomatic' or ancestor::ab/ancestor::div/@type = 'edition') and not(preceding-sibling::node()[self::* or normalize-space()][1])
          and local-name(..) = ('p', 'ab', 'l', 'head', 'item', 'cell')"
      behaviour="break" useSourceRendition="true">
      <desc>It opens its block, and so ends no line.</desc>
      <param name="type" value="'number'"/>
      <param name="label" value="@n"/>
    </model>
    <modelSequence predicate="$parameters?view = 'diplomatic' or ancestor::ab/ancestor::div/@type = 'edition'">
      <model predicate="@break = 'no' and preceding-sibling::node()[self::* or normalize-space()][1]
            [not(self::lb or self::pb or self::cb or self::fw or matches(., '[-‐¬⸗=]\s*$'))]"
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
    <model predicate="not(@break = 'no' or @ed or @edRef)
          and (ancestor::titlePage or local-name(..) = ('address', 'closer', 'opener', 'signed', 'dateline'))"
      behaviour="break" useSourceRendition="true">
      <desc>Here the lines are the layout.</desc>
      <param name="type" value="'line'"/>
    </model>
    <model behaviour="break" useSourceRendition="true">
      <param name="type" value="'soft'"/>
    </model>
  </elementSpec>
  <elementSpec ident="pb" mode="change">
    <modelSequence>
      <model predicate="$parameters?view = 'diplomatic' and following-sibling::*[1][self::lb or self::fw]
            and @break = 'no' and preceding-sibling::node()[self::* or normalize-space()][1]
            [not(self::lb or self::pb or self::cb or self::fw or matches(., '[-‐¬⸗=]\s*$'))]"
        behaviour="inline">
        <param name="content" value="'-'"/>
      </model>
      <model behaviour="break" cssClass="op-source-page" useSourceRendition="true">
        <param name="type" value="'page'"/>
        <param name="label">
          <model output="web" predicate="(op:follow(@facs)[1]/(self::graphic, graphic, ancestor::surface[1]/graphic)[1]/op:uri(@url),
                op:uri(@facs)[not(starts-with(., '#'))][matches(., '^https?:|^[^#:]+\.\w+$')])[1]"
            behaviour="link" cssClass="op-folio">
            <desc>The number links to the facsimile: a URL, or a graphic, surface or zone.</desc>
            <param name="uri" value="(op:follow(@facs)[1]/(self::graphic, graphic, ancestor::surface[1]/graphic)[1]/op:uri(@url),
                op:uri(@facs)[not(starts-with(., '#'))][matches(., '^https?:|^[^#:]+\.\w+$')])[1]"/>
            <param name="content" value="(@n, op:word('image'))[1]"/>
          </model>
          <model predicate="@n" behaviour="inline" cssClass="op-folio">
            <param name="content" value="@n"/>
          </model>
        </param>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="cb" mode="change">
    <model predicate="$parameters?view = 'diplomatic' and not(op-text:stands-alone(.))"
      behaviour="break" useSourceRendition="true">
      <param name="type" value="'column'"/>
      <param name="label" value="@n"/>
    </model>
    <model predicate="@break = 'no'" behaviour="break">
      <param name="type" value="'soft'"/>
      <param name="break" value="false()"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="gb" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="milestone" mode="change">
    <model predicate="op-text:is-ornament(.)"
      behaviour="block" cssClass="op-separator">
      <param name="content" value="'*'"/>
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
    <model behaviour="list" cssClass="op-bibliography" useSourceRendition="true">
      <param name="type" value="'unmarked'"/>
    </model>
  </elementSpec>
  <elementSpec ident="bibl" mode="change">
    <model predicate="parent::listBibl"
      behaviour="listItem" cssClass="op-citation" useSourceRendition="true">
      <param name="n" value="@n"/>
      <param name="content" value="if (not(pc or text()[normalize-space()])) then op:join(*, ', ')
          else node() ! (.[self::biblScope or self::note][preceding-sibling::node()[1]/self::*] ! ' ', .)"/>
    </model>
    <model predicate="op-text:stands-alone(.) or parent::sourceDesc"
      behaviour="block" cssClass="op-citation" useSourceRendition="true">
      <param name="content" value="if (not(pc or text()[normalize-space()])) then op:join(*, ', ')
          else node() ! (.[self::biblScope or self::note][preceding-sibling::node()[1]/self::*] ! ' ', .)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="if (not(pc or text()[normalize-space()])) then op:join(*, ', ')
          else node() ! (.[self::biblScope or self::note][preceding-sibling::node()[1]/self::*] ! ' ', .)"/>
    </model>
  </elementSpec>
  <elementSpec ident="biblStruct" mode="change">
    <model predicate="parent::listBibl"
      behaviour="listItem" cssClass="op-citation" useSourceRendition="true">
      <param name="n" value="@n"/>
      <param name="content" value="op:join((*, ''), '. ')"/>
    </model>
    <model predicate="op-text:stands-alone(.) or parent::sourceDesc"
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
        <param name="content" value="if (text()[normalize-space()]) then node() except (idno | affiliation | email)
            else if (persName | name | orgName) then (persName | name | orgName)[1]
            else op:join(* except (idno | affiliation | email), ' ')"/>
      </model>
      <model behaviour="inline" useSourceRendition="true">
        <param name="content" value="if (text()[normalize-space()]) then node() except (idno | affiliation | email)
            else if (persName | name | orgName) then (persName | name | orgName)[1]
            else op:join(* except (idno | affiliation | email), ' ')"/>
      </model>
    </modelSequence>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), if (*[1]/self::surname) then ', ' else ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="editor" mode="change">
    <model predicate="parent::titleStmt/parent::fileDesc and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word((@role[. = 'translator'], 'editor')[1])"/>
      <param name="content" value="if (text()[normalize-space()]) then node() except (idno | affiliation | email)
          else if (persName | name | orgName) then (persName | name | orgName)[1]
          else op:join(* except (idno | affiliation | email), ' ')"/>
    </model>
    <model predicate="(parent::monogr or parent::analytic) and not(@role != 'editor')"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' '), ' (', op:word('ed'), ')'"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="respStmt" mode="change">
    <model predicate="parent::titleStmt/parent::fileDesc and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="op:join((resp[1], op:join(* except resp, ', ')), ': ')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="title" mode="change">
    <model predicate="parent::titleStmt/parent::fileDesc and not(. is ../(title[@type = ('main', 'full')], title)[1])"
      behaviour="block" useSourceRendition="true"/>
    <model predicate="parent::titleStmt/parent::fileDesc or parent::title or @level = 's' or @rend or @rendition"
      behaviour="inline" useSourceRendition="true"/>
    <model predicate="(@level = ('a', 'u') or parent::analytic) and not(matches(., '^\s*[\p{Pi}\p{Pf}&quot;„‚「『]')
          or matches(preceding-sibling::node()[1]/self::text(), '[\p{Pi}&quot;„‚「『]$'))"
      behaviour="inline" useSourceRendition="true">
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
  <elementSpec ident="publisher" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="pubPlace" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="relatedItem" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="biblScope" mode="change">
    <model predicate="not(../text()[normalize-space()]) and @unit = ('page', 'pp', 'volume', 'vol', 'issue') and not(matches(., '\p{L}\.'))"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:word('unit-' || substring(@unit, 1, 1)), ' ', if (node()) then . else string-join((@from, @to), '–')[.]"/>
    </model>
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="string-join((@from, @to), '–')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="citedRange" mode="change">
    <model predicate="not(../text()[normalize-space()]) and @unit = ('page', 'pp', 'volume', 'vol', 'issue') and not(matches(., '\p{L}\.'))"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:word('unit-' || substring(@unit, 1, 1)), ' ', if (node()) then . else string-join((@from, @to), '–')[.]"/>
    </model>
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="string-join((@from, @to), '–')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="textLang" mode="change">
    <model predicate="(parent::msContents or parent::msItem or parent::msItemStruct)"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
      <param name="content" value="if (node()) then . else string-join((@mainLang, @otherLangs), ' ')"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>

  <!-- Verse and speeches. The parameter "line" numbers a line; outputs show every fifth number. -->
  <elementSpec ident="lg" mode="change">
    <model behaviour="block" cssClass="op-stanza" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="l" mode="change">
    <model predicate="@part = 'M'"
      behaviour="block" cssClass="op-line op-line-middle" useSourceRendition="true">
      <desc>The parts of a line that speakers share step across the page.</desc>
      <param name="line" value="@n"/>
    </model>
    <model predicate="@part = 'F' or @prev"
      behaviour="block" cssClass="op-line op-line-end" useSourceRendition="true">
      <param name="line" value="@n"/>
    </model>
    <model behaviour="block" cssClass="op-line" useSourceRendition="true">
      <param name="line" value="@n"/>
    </model>
  </elementSpec>
  <elementSpec ident="sp" mode="change">
    <model predicate="not(speaker) and op:follow(@who)"
      behaviour="block" cssClass="op-speech" useSourceRendition="true">
      <param name="content" value="&lt;speaker>{string-join(op:follow(@who)/(persName, name, @xml:id)[1]
          ! normalize-space(if (*) then string-join(.//text(), ' ') else .), ', ')}&lt;/speaker>, ."/>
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
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
      <outputRendition scope="before">content: '(';</outputRendition>
      <outputRendition scope="after">content: ')';</outputRendition>
    </model>
  </elementSpec>
</specGrp>
