<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="transcr">
  <p>Transcription of primary sources. A text in an ab within a div of type "edition" is taken for
    an inscription or papyrus, as in EpiDoc, and gets the Leiden signs.</p>
  <elementSpec ident="facsimile" mode="change">
    <model predicate="not(../(text | sourceDoc)//@facs)"
      behaviour="block" cssClass="op-apart op-facsimile" useSourceRendition="true">
      <desc>Its images are listed only if no page break leads to them.</desc>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="sourceDoc" mode="change"><model behaviour="body" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="surfaceGrp" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="surface" mode="change">
    <model predicate="ancestor::sourceDoc"
      behaviour="block" cssClass="op-surface" useSourceRendition="true">
      <param name="content" value="@n ! &lt;label>{string()}&lt;/label>, ."/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="zone" mode="change">
    <model predicate="parent::line or ../text()[normalize-space()]"
      behaviour="inline" useSourceRendition="true"/>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="line" mode="change">
    <model behaviour="block" cssClass="op-line" useSourceRendition="true">
      <param name="line" value="@n"/>
    </model>
  </elementSpec>
  <elementSpec ident="path" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="delSpan" mode="change">
    <model predicate="op:follow(@spanTo)"
      behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <desc>The anchor at its end closes the bracket.</desc>
      <param name="content" value="'⟦'"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="addSpan" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="damageSpan" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="handShift" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="redo" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="undo" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="substJoin" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="listTranspose" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="transpose" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="subst" mode="change">
    <model predicate="$parameters?view = 'diplomatic' or ancestor::ab/ancestor::div/@type = 'edition' or not(add and del)"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="*"/>
    </model>
    <model behaviour="alternate" useSourceRendition="true">
      <param name="default" value="* except del"/>
      <param name="alternate" value="del"/>
    </model>
  </elementSpec>
  <elementSpec ident="supplied" mode="change">
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and @reason = 'lost'"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'['[not($node/preceding-sibling::node()[self::* or normalize-space()][1][self::gap or self::supplied]/@reason = 'lost')],
          ., '?'[$node/@cert = 'low'],
          ']'[not($node/following-sibling::node()[self::* or normalize-space()][1][self::gap or self::supplied]/@reason = 'lost')]"/>
    </model>
    <model predicate="@reason = 'omitted'" behaviour="inline" useSourceRendition="true">
      <param name="content" value="'⟨', ., '⟩'"/>
    </model>
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and @reason = 'subaudible'"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'(scil. ', ., ')'"/>
    </model>
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' and @evidence"
      behaviour="inline" useSourceRendition="true">
      <outputRendition>text-decoration: underline;</outputRendition>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'[', ., '?'[$node/@cert = 'low'], ']'"/>
    </model>
  </elementSpec>
  <elementSpec ident="surplus" mode="change">
    <model predicate="$parameters?view = 'diplomatic'" behaviour="inline" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'{', ., '}'"/>
    </model>
  </elementSpec>
  <elementSpec ident="secl" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'[', ., ']'"/>
    </model>
  </elementSpec>
  <elementSpec ident="ex" mode="change">
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition' or $parameters?view = 'diplomatic'"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'(', ., '?'[$node/@cert = 'low'], ')'"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="am" mode="change">
    <model predicate="ancestor::expan and not($parameters?view = 'diplomatic')"
      behaviour="note" cssClass="op-hidden">
      <desc>A hidden inline note stays in the page for a stylesheet to show, and parts no
        word.</desc>
      <param name="place" value="'inline'"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="damage" mode="change">
    <model behaviour="inline" cssClass="op-unclear" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="restore" mode="change">
    <model behaviour="inline" cssClass="op-restored" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="mod" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="retrace" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="metamark" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="space" mode="change">
    <model predicate="ancestor::ab/ancestor::div/@type = 'edition'"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="' vac. '"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="codepoints-to-string(8195), desc ! &lt;note>{node()}&lt;/note>"/>
    </model>
  </elementSpec>
  <elementSpec ident="fw" mode="change">
    <model predicate="$parameters?view = 'diplomatic'"
      behaviour="block" cssClass="op-forme-work" useSourceRendition="true"/>
    <model behaviour="note" cssClass="op-hidden">
      <param name="place" value="'inline'"/>
    </model>
  </elementSpec>
  <elementSpec ident="handNotes" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
</specGrp>
