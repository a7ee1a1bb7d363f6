<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xmlns:pb="http://teipublisher.com/1.0" xml:id="linking">
  <p>Segments and anchors. A join is shown as a note with the whole that it makes. Other links between elements
    are data for programs, and are not shown.</p>
  <elementSpec ident="ab" mode="change">
    <model predicate="op-signs:is-epigraphic(.)" behaviour="block" cssClass="op-inscription" useSourceRendition="true"/>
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
  <elementSpec ident="seg" mode="change">
    <model predicate="@type = 'caesura' and not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="&lt;caesura/>"/>
    </model>
    <model predicate="(parent::opener or parent::closer) and not(../text()[normalize-space()])" behaviour="block" useSourceRendition="true">
      <desc>The lines of a letterhead or the like.</desc>
    </model>
    <model predicate="parent::u[not(text()[normalize-space()])] and (s or string-length() gt 12 or not(w))"
      behaviour="paragraph" useSourceRendition="true"/>
    <model predicate="op-refs:may-be-numbered(.) and not(op-signs:is-epigraphic(.)) and op-refs:own-number(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="&lt;hi rend='op-number'>{op-refs:own-number(.)}&amp;#xA0;&lt;/hi>, ."/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="anchor" mode="change"><model behaviour="anchor"/></elementSpec>
  <elementSpec ident="standOff" mode="change">
    <model output="web" predicate="$parameters?op-site = 'version' and op-site:holds-only-entries(.)" behaviour="omit">
      <desc>They are not repeated in each version of the text.</desc>
    </model>
    <model output="web" predicate="$parameters?op-site and op-site:holds-only-entries(.)" behaviour="block" cssClass="op-stand-off op-about">
      <desc>On a site, names lead to its registers, so the document's own lists are folded away.</desc>
      <param name="summary" value="op:word('list-of-index')"/>
      <pb:template><details xmlns=""><summary>[[summary]]</summary>[[content]]</details></pb:template>
    </model>
    <model behaviour="section" cssClass="op-stand-off"/>
  </elementSpec>
  <elementSpec ident="listAnnotation" mode="change"><model behaviour="pass-through"/></elementSpec>
  <elementSpec ident="annotation" mode="change"><model behaviour="pass-through"/></elementSpec>
  <elementSpec ident="link" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="linkGrp" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="when" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="timeline" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="join" mode="change">
    <model predicate="op:follow(@target)[normalize-space()][2]" behaviour="note">
      <param name="target" value="op:id(op:follow(@target)[last()])"/>
      <param name="content" value="op-text:remark((desc, ../desc, op:word('at-next'))[1] ! string()), ': ', string-join(op:follow(@target) ! op-facts:text(.), ' ')"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="joinGrp" mode="change">
    <model behaviour="pass-through">
      <param name="content" value="join"/>
    </model>
  </elementSpec>
  <elementSpec ident="alt" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="altGrp" mode="change"><model behaviour="omit"/></elementSpec>
</specGrp>
