<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="cmc">
  <p>Computer-mediated communication.</p>
  <elementSpec ident="post" mode="change">
    <model predicate="op:follow(@who)" behaviour="block" cssClass="op-speech" useSourceRendition="true">
      <param name="content" value="op-name:speaker(.), ."/>
    </model>
    <model behaviour="block" cssClass="op-speech" useSourceRendition="true"/>
  </elementSpec>
</specGrp>
