<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xmlns:pb="http://teipublisher.com/1.0" xml:id="transcr">
  <p>Transcription of primary sources. Which signs a text gets is decided in functions/signs.xqm.</p>
  <elementSpec ident="facsimile" mode="change">
    <model output="web" predicate="$parameters?op-site and not(op-doc:is-transcribed(.))" behaviour="omit">
      <desc>A site shows the images beside the text.</desc>
    </model>
    <model output="print" predicate="not(../(text | sourceDoc)//@facs or op-doc:is-transcribed(.)) and op-doc:chosen-images(.)[11]"
      behaviour="block" cssClass="op-apart op-facsimile" useSourceRendition="true">
      <desc>On paper, a long row of links is of no use.</desc>
      <param name="content" value="op-text:remark(op:word('facsimile')), ': ', op:join(op-doc:chosen-images(.)[position() = (1, last())], ' – ')"/>
    </model>
    <model predicate="not(../(text | sourceDoc)//@facs)"
      behaviour="block" cssClass="op-apart op-facsimile" useSourceRendition="true">
      <desc>Its images are listed only if no page break leads to them.</desc>
      <param name="content" value="if (op-doc:is-transcribed(.)) then . else op-doc:images(.)"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="sourceDoc" mode="change"><model behaviour="body" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="surfaceGrp" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="surface" mode="change">
    <model output="web" predicate="op-images:is-laid-out(.)" behaviour="block" cssClass="op-surface op-laid-out" useSourceRendition="true">
      <desc>Its zones lie as they do on the page.</desc>
      <param name="content" value="@n ! &lt;label>{string()}&lt;/label>, ."/>
    </model>
    <model predicate="ancestor::sourceDoc"
      behaviour="block" cssClass="op-surface" useSourceRendition="true">
      <param name="content" value="@n ! &lt;label>{string()}&lt;/label>, ."/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="zone" mode="change">
    <model output="web" predicate="$parameters?view = 'diplomatic' and normalize-space() and op-images:is-laid-out(..)" behaviour="pass-through">
      <param name="area" value="op-images:area(.)"/>
      <param name="content"><model behaviour="block" useSourceRendition="true"/></param>
      <pb:template><div xmlns="" class="op-zone" style="[[area]]">[[content]]</div></pb:template>
    </model>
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
    <modelSequence predicate="node() and not(@spanTo)">
      <desc>It should be empty, but holds its own words.</desc>
      <model behaviour="span">
        <param name="to" value="."/>
        <param name="as" value="'del'"/>
      </model>
      <model behaviour="inline"/>
    </modelSequence>
    <model behaviour="span">
      <param name="to" value="op:end(@spanTo)"/>
      <param name="as" value="'del'"/>
    </model>
  </elementSpec>
  <elementSpec ident="addSpan" mode="change">
    <modelSequence predicate="node() and not(@spanTo)">
      <desc>It should be empty, but holds its own words.</desc>
      <model behaviour="span">
        <param name="to" value="."/>
        <param name="as" value="'add'"/>
      </model>
      <model behaviour="inline"/>
    </modelSequence>
    <model behaviour="span">
      <param name="to" value="op:end(@spanTo)"/>
      <param name="as" value="'add'"/>
    </model>
  </elementSpec>
  <elementSpec ident="damageSpan" mode="change">
    <modelSequence predicate="node() and not(@spanTo)">
      <desc>It should be empty, but holds its own words.</desc>
      <model behaviour="span">
        <param name="to" value="."/>
        <param name="as" value="'damage'"/>
      </model>
      <model behaviour="inline"/>
    </modelSequence>
    <model behaviour="span">
      <param name="to" value="op:end(@spanTo)"/>
      <param name="as" value="'damage'"/>
    </model>
  </elementSpec>
  <elementSpec ident="handShift" mode="change">
    <modelSequence>
      <model behaviour="inline" cssClass="op-editorial op-hand-shift" useSourceRendition="true">
        <param name="content" value="'(', op-signs:new-hand(.), ') '"/>
      </model>
      <model predicate="$parameters?view = 'diplomatic' and op-signs:is-other-hand(.)" behaviour="span">
        <param name="to" value="following::handShift[1]"/>
        <param name="open" value="'true'"/>
        <model behaviour="inline" cssClass="op-other-hand"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="redo" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="undo" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="substJoin" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="listTranspose" mode="change"><model behaviour="pass-through"/></elementSpec>
  <elementSpec ident="transpose" mode="change">
    <model predicate="not($parameters?view = 'diplomatic' or op-text:is-undone(.))" behaviour="reorder">
      <param name="content" value="ptr ! op:follow(@target)"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="subst" mode="change">
    <model predicate="$parameters?view = 'diplomatic' or op-signs:is-leiden(.) or not(add and del) or op-app:is-in-variant(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:changes(.), op-signs:hand-mark(.)"/>
    </model>
    <model predicate="op-text:is-undone(.) or parent::restore" behaviour="alternate" useSourceRendition="true">
      <param name="default" value="del/node()"/>
      <param name="alternate" value="'⟦⸌', * except del, '⸍⟧'"/>
    </model>
    <model behaviour="alternate" useSourceRendition="true">
      <param name="default" value="op-text:changes(.) ! (if (. is $node) then node() else .) except del"/>
      <param name="alternate" value="del, (@hand, add/@hand)[1] ! (' ', op-text:remark('corr. ' || op-signs:hand(.)))"/>
    </model>
  </elementSpec>
  <elementSpec ident="supplied" mode="change">
    <model predicate="op-signs:is-leiden(.) and @evidence and not(@reason = ('lost', 'omitted', 'subaudible'))" behaviour="inline" useSourceRendition="true">
      <desc>Read by an earlier editor, or in a parallel text.</desc>
      <outputRendition>text-decoration: underline;</outputRendition>
    </model>
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="op-signs:around-supplied(.)[1]"/>
      <param name="close" value="op-signs:around-supplied(.)[2]"/>
      <param name="merge" value="op-signs:is-leiden(.) and not(op-text:is-doubted(.))"/>
      <param name="trim" value="op-signs:is-leiden(.) and not(text()[normalize-space() or . = ' '])"/>
      <param name="content" value="., op-signs:doubt(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="surplus" mode="change">
    <model predicate="$parameters?view = 'diplomatic'" behaviour="inline" useSourceRendition="true"/>
    <model predicate="op-signs:is-classical(.)" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'['"/>
      <param name="close" value="']'"/>
    </model>
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'{'"/>
      <param name="close" value="'}'"/>
      <param name="merge" value="'true'"/>
    </model>
  </elementSpec>
  <elementSpec ident="secl" mode="change">
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'['"/>
      <param name="close" value="']'"/>
    </model>
  </elementSpec>
  <elementSpec ident="ex" mode="change">
    <model predicate="op-signs:is-leiden(.) or $parameters?view = 'diplomatic'" behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'('"/>
      <param name="close" value="')'"/>
      <param name="content" value="., op-signs:doubt(.)"/>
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
    <model output="plain markdown" predicate="$parameters?view = 'diplomatic'" behaviour="inline" useSourceRendition="true">
      <param name="content" value="., ' (stet)'"/>
    </model>
    <model predicate="$parameters?view = 'diplomatic'" behaviour="inline" cssClass="op-restored" useSourceRendition="true"/>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="mod" mode="change">
    <modelSequence predicate="node() and (@rend or @type) and op-text:is-struck(.)">
      <desc>It is shown as a del is.</desc>
      <model behaviour="span">
        <param name="to" value="."/>
        <param name="as" value="'del'"/>
      </model>
      <model behaviour="inline"/>
    </modelSequence>
    <model predicate="@spanTo and not(node())" behaviour="span">
      <param name="to" value="op:end(@spanTo)"/>
      <model behaviour="inline" useSourceRendition="true"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-text:changes(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="retrace" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="metamark" mode="change">
    <model predicate="ancestor::entry or ancestor::entryFree" behaviour="inline" useSourceRendition="true">
      <desc>In a dictionary it is a sign that parts the fields.</desc>
    </model>
    <model predicate="$parameters?view = 'diplomatic'" behaviour="inline" cssClass="op-editorial op-metamark" useSourceRendition="true"/>
    <model behaviour="note" cssClass="op-hidden">
      <desc>It says how the text is to be read, and is no part of it.</desc>
      <param name="place" value="'inline'"/>
    </model>
  </elementSpec>
  <elementSpec ident="space" mode="change">
    <model predicate="op-signs:is-leiden(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="' ', op-signs:vacat(.), ' '"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model predicate="@dim = 'vertical' and not(desc)" behaviour="block" useSourceRendition="true">
      <param name="content" value="'&#xA0;'"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-signs:blank(.), desc ! &lt;note>{node()}&lt;/note>"/>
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
