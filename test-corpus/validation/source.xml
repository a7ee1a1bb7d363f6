<?xml version="1.0" encoding="UTF-8"?>
<!-- Stands in for p5subset.xml in the tests: a few elements, with the TEI's names. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:sch="http://purl.oclc.org/dsdl/schematron">
  <text><body>
    <moduleSpec ident="tei"/>
    <dataSpec module="tei" ident="teidata.word"><content><dataRef name="token" restriction="\S+"/></content></dataSpec>
    <dataSpec module="tei" ident="teidata.count"><content><dataRef name="nonNegativeInteger"/></content></dataSpec>
    <classSpec module="tei" type="atts" ident="att.global">
      <attList>
        <attDef ident="xml:id"><datatype><dataRef name="ID"/></datatype></attDef>
        <attDef ident="n"><desc>a number or label</desc></attDef>
      </attList>
    </classSpec>
    <classSpec module="tei" type="atts" ident="att.typed">
      <attList>
        <attDef ident="type"><datatype><dataRef key="teidata.word"/></datatype></attDef>
        <attDef ident="subtype"><datatype><dataRef key="teidata.word"/></datatype></attDef>
      </attList>
      <constraintSpec ident="subtype-needs-type" scheme="schematron">
        <constraint><sch:assert test="@type or not(@subtype)">A subtype needs a type.</sch:assert></constraint>
      </constraintSpec>
    </classSpec>
    <classSpec module="tei" type="model" ident="model.phrase"/>
    <classSpec module="tei" type="model" ident="model.hiLike"><classes><memberOf key="model.phrase"/></classes></classSpec>
    <classSpec module="tei" type="model" ident="model.divPart"/>
    <macroSpec module="tei" ident="macro.phraseSeq">
      <content><alternate minOccurs="0" maxOccurs="unbounded"><textNode/><classRef key="model.phrase"/></alternate></content>
    </macroSpec>

    <moduleSpec ident="textstructure"/>
    <elementSpec module="textstructure" ident="TEI">
      <classes><memberOf key="att.global"/></classes>
      <attList><attDef ident="xml:lang"/></attList>
      <content><elementRef key="text"/></content>
    </elementSpec>
    <elementSpec module="textstructure" ident="text"><content><elementRef key="body"/></content></elementSpec>
    <elementSpec module="textstructure" ident="body">
      <content>
        <sequence><elementRef key="head" minOccurs="0"/><classRef key="model.divPart" maxOccurs="unbounded"/></sequence>
      </content>
    </elementSpec>

    <moduleSpec ident="core"/>
    <elementSpec module="core" ident="head"><content><macroRef key="macro.phraseSeq"/></content></elementSpec>
    <elementSpec module="core" ident="p">
      <desc xml:lang="en">is a paragraph, and may hold <gi>hi</gi>.</desc>
      <desc xml:lang="de">ist ein Absatz.</desc>
      <classes><memberOf key="att.global"/><memberOf key="att.typed"/><memberOf key="model.divPart"/></classes>
      <content><macroRef key="macro.phraseSeq"/></content>
      <exemplum><egXML xmlns="http://www.tei-c.org/ns/Examples"><p>An example.</p></egXML></exemplum>
    </elementSpec>
    <elementSpec module="core" ident="l">
      <classes><memberOf key="att.global"/><memberOf key="model.divPart"/></classes>
      <content><macroRef key="macro.phraseSeq"/></content>
    </elementSpec>
    <elementSpec module="core" ident="hi">
      <classes><memberOf key="att.global"/><memberOf key="model.hiLike"/></classes>
      <content><macroRef key="macro.phraseSeq"/></content>
      <attList>
        <attDef ident="rend"><valList type="closed"><valItem ident="bold"/><valItem ident="italic"/></valList></attDef>
      </attList>
    </elementSpec>
    <elementSpec module="core" ident="emph">
      <classes><memberOf key="model.hiLike"/></classes>
      <content><textNode/></content>
    </elementSpec>

    <moduleSpec ident="textcrit"/>
    <elementSpec module="textcrit" ident="app">
      <classes><memberOf key="model.phrase"/></classes>
      <content><alternate minOccurs="0" maxOccurs="unbounded"><elementRef key="lem"/><elementRef key="rdg"/></alternate></content>
    </elementSpec>
    <elementSpec module="textcrit" ident="lem"><content><textNode/></content></elementSpec>
    <elementSpec module="textcrit" ident="rdg"><content><textNode/></content></elementSpec>
  </body></text>
</TEI>
