<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="tagdocs">
  <p>Writing about markup, and the specifications of an ODD in outline.</p>
  <elementSpec ident="gi" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="'&lt;', ., '>'"/>
    </model>
  </elementSpec>
  <elementSpec ident="tag" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="'&lt;', '/'[$node/@type = 'end'], ., '/'[$node/@type = 'empty'], '>'"/>
    </model>
  </elementSpec>
  <elementSpec ident="att" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="'@', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="ident" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="val" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="code" mode="change">
    <model predicate="contains(., codepoints-to-string(10)) and string-length() gt 80 or op-text:stands-alone(.)"
      behaviour="code" useSourceRendition="true"/>
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="eg" mode="change"><model behaviour="code" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="specList" mode="change"><model behaviour="list" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="specDesc" mode="change">
    <model behaviour="listItem" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="string-join((@key, tokenize(@atts) ! ('@' || .)), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="schemaSpec" mode="change">
    <model predicate="ancestor::teiHeader" behaviour="omit"/>
    <model behaviour="block" cssClass="op-apart" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="elementSpec" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="classSpec" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="dataSpec" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="macroSpec" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="moduleSpec" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="constraintSpec" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="attDef" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="valItem" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="paramSpec" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;label>&lt;ident>{string(@ident)}&lt;/ident>&lt;/label>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="specGrp" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="remarks" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="exemplum" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="listRef" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="attList" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="valList" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="paramList" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="valDesc" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="modelGrp" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="modelSequence" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="constraintDecl" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="model" mode="change">
    <model behaviour="block" cssClass="op-indented" useSourceRendition="true">
      <param name="content" value="&lt;ident>{string-join((@predicate, @behaviour), ' → ')}&lt;/ident>, ' ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="param" mode="change">
    <model behaviour="block" cssClass="op-code op-indented" useSourceRendition="true">
      <param name="content" value="@name, ' = ', (@value, .)[1]"/>
    </model>
  </elementSpec>
  <elementSpec ident="outputRendition" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="defaultVal" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="altIdent" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="classRef" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="(@key, @name, @url, @target)[1], ' '"/>
    </model>
  </elementSpec>
  <elementSpec ident="elementRef" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="(@key, @name, @url, @target)[1], ' '"/>
    </model>
  </elementSpec>
  <elementSpec ident="macroRef" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="(@key, @name, @url, @target)[1], ' '"/>
    </model>
  </elementSpec>
  <elementSpec ident="moduleRef" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="(@key, @name, @url, @target)[1], ' '"/>
    </model>
  </elementSpec>
  <elementSpec ident="memberOf" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="(@key, @name, @url, @target)[1], ' '"/>
    </model>
  </elementSpec>
  <elementSpec ident="dataRef" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="(@key, @name, @url, @target)[1], ' '"/>
    </model>
  </elementSpec>
  <elementSpec ident="attRef" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="(@key, @name, @url, @target)[1], ' '"/>
    </model>
  </elementSpec>
  <elementSpec ident="specGrpRef" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="(@key, @name, @url, @target)[1], ' '"/>
    </model>
  </elementSpec>
  <elementSpec ident="classes" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="content" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="datatype" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="sequence" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'(', op:join(*, ', '), ')'"/>
    </model>
  </elementSpec>
  <elementSpec ident="alternate" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'(', op:join(*, ' | '), ')'"/>
    </model>
  </elementSpec>
  <elementSpec ident="interleave" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="'(', op:join(*, ' &amp;amp; '), ')'"/>
    </model>
  </elementSpec>
  <elementSpec ident="textNode" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="local-name()"/>
    </model>
  </elementSpec>
  <elementSpec ident="anyElement" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="local-name()"/>
    </model>
  </elementSpec>
  <elementSpec ident="empty" mode="change">
    <model behaviour="inline" cssClass="op-code" useSourceRendition="true">
      <param name="content" value="local-name()"/>
    </model>
  </elementSpec>
  <elementSpec ident="constraint" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="equiv" mode="change"><model behaviour="omit"/></elementSpec>
  <elementSpec ident="dataFacet" mode="change"><model behaviour="omit"/></elementSpec>
</specGrp>
