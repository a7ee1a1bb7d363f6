<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="analysis">
  <p>Words and punctuation. @join says where a token touches its neighbour. Without it, closing
    punctuation clings to the word before, and tokens that are encoded with no white space at all
    are given spaces.</p>
  <elementSpec ident="w" mode="change">
    <modelSequence>
      <model predicate="@join = ('left', 'both')" behaviour="break">
        <param name="type" value="'soft'"/>
        <param name="break" value="false()"/>
      </model>
      <model predicate="not(@join = ('left', 'both'))
            and preceding-sibling::node()[1][self::w or self::pc or self::s][not(@join = ('right', 'both'))]
            [not(matches(., '[\p{Ps}\p{Pi}''’\s-]$'))]
            and not(parent::w or ../node()[position() le 40][self::text() or self::c])"
        behaviour="break">
        <param name="type" value="'soft'"/>
        <param name="break" value="true()"/>
      </model>
      <model behaviour="inline" useSourceRendition="true">
        <param name="content" value="if (w | m) then node()[self::* or normalize-space()] else ."/>
      </model>
      <model predicate="@join = ('right', 'both')" behaviour="break">
        <param name="type" value="'soft'"/>
        <param name="break" value="false()"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="pc" mode="change">
    <model predicate="op-text:is-division-sign(.)" behaviour="break">
      <desc>It goes with the line end, and the word is whole.</desc>
      <param name="type" value="'soft'"/>
      <param name="break" value="false()"/>
    </model>
    <modelSequence>
      <model predicate="not(@join = ('left', 'both')) and (@join or matches(., '^[\p{Ps}\p{Pi}]'))
            and preceding-sibling::node()[1][self::w or self::pc or self::s][not(@join = ('right', 'both'))]
            [not(matches(., '[\p{Ps}\p{Pi}''’\s-]$'))]
            and not(parent::w or ../node()[position() le 40][self::text() or self::c])"
        behaviour="break">
        <param name="type" value="'soft'"/>
        <param name="break" value="true()"/>
      </model>
      <model predicate="@join = ('left', 'both')
            or not(@join) and matches(., '^[.,;:!?…\p{Pe}”]') and not(preceding-sibling::*[1]/self::c)"
        behaviour="break">
        <param name="type" value="'soft'"/>
        <param name="break" value="false()"/>
      </model>
      <model behaviour="inline" useSourceRendition="true"/>
      <model predicate="@join = ('right', 'both') or not(@join) and (matches(., '^\p{Ps}$') or . = '“' and not(lang('de')))"
        behaviour="break">
        <param name="type" value="'soft'"/>
        <param name="break" value="false()"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="s" mode="change">
    <modelSequence>
      <model predicate="preceding-sibling::node()[1]/self::s[not(ends-with(., ' '))]" behaviour="break">
        <param name="type" value="'soft'"/>
      </model>
      <model behaviour="inline" useSourceRendition="true"/>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="cl" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="phr" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="m" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="c" mode="change">
    <model predicate="op-text:is-division-sign(.)" behaviour="break">
      <desc>It goes with the line end, and the word is whole.</desc>
      <param name="type" value="'soft'"/>
      <param name="break" value="false()"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="span" mode="change">
    <model predicate="parent::spanGrp/parent::annotationBlock" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:annotation(.)"/>
    </model>
    <model predicate="normalize-space() and op:follow(@target | @to | @from)"
      behaviour="note" useSourceRendition="true">
      <param name="target" value="op:id(op:end((@target, @to, @from)[1]))"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="spanGrp" mode="change">
    <model predicate="parent::annotationBlock and normalize-space()" behaviour="block" cssClass="op-block-note op-indented" useSourceRendition="true">
      <desc>A tier of annotations is set apart from what was said.</desc>
      <param name="content" value="@type ! op-text:remark(. || ': '), op:join(span, '; ')"/>
    </model>
    <model behaviour="pass-through"/>
  </elementSpec>
  <elementSpec ident="interp" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="interpGrp" mode="change"><model behaviour="omit"/></elementSpec>
</specGrp>
