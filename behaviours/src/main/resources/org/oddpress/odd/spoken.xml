<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="spoken">
  <p>Transcribed speech.</p>
  <elementSpec ident="scriptStmt" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="recordingStmt" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="transcriptionDesc" mode="change">
    <model predicate="normalize-space()" behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="recording" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="equipment" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="broadcast" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="u" mode="change">
    <model predicate="@who and not(preceding-sibling::*[1]/self::note/@type = 'speaker')"
      behaviour="block" cssClass="op-speech" useSourceRendition="true">
      <param name="content" value="op-name:speaker(.), ."/>
    </model>
    <model behaviour="block" cssClass="op-speech" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="annotationBlock" mode="change">
    <model predicate="@who and not(u/@who)" behaviour="block" cssClass="op-speech" useSourceRendition="true">
      <param name="content" value="op-name:speaker(.), ."/>
    </model>
    <model behaviour="block" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="pause" mode="change">
    <model behaviour="inline" cssClass="op-editorial" useSourceRendition="true">
      <param name="content" value="' (', op-text:pause(.), ') '"/>
    </model>
  </elementSpec>
  <elementSpec ident="vocal" mode="change">
    <model behaviour="inline" cssClass="op-editorial op-event" useSourceRendition="true">
      <param name="content" value="op-text:event(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="kinesic" mode="change">
    <model behaviour="inline" cssClass="op-editorial op-event" useSourceRendition="true">
      <param name="content" value="op-text:event(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="incident" mode="change">
    <model predicate="ancestor::teiHeader" behaviour="block" useSourceRendition="true"/>
    <model behaviour="inline" cssClass="op-editorial op-event" useSourceRendition="true">
      <param name="content" value="op-text:event(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="writing" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <outputRendition>font-style: italic;</outputRendition>
    </model>
  </elementSpec>
  <elementSpec ident="shift" mode="change">
    <model predicate="@new"
      behaviour="inline" cssClass="op-editorial op-event" useSourceRendition="true">
      <param name="content" value="'⟨', string-join((@feature, @new), ': '), '⟩'"/>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
</specGrp>
