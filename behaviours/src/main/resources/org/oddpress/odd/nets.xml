<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="nets">
  <p>Graphs and trees are not drawn: their nodes and arcs are listed, nested as they are
    encoded.</p>
  <elementSpec ident="graph" mode="change">
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="tree" mode="change">
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="forest" mode="change">
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="listForest" mode="change">
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="node" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="root" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="iNode" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="leaf" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="eTree" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="triangle" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="eLeaf" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="arc" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="string-join((@from, @to) ! normalize-space(op:follow(.)[1]/(label, @xml:id)[1]), ' → '), ' ', ."/>
    </model>
  </elementSpec>
</specGrp>
