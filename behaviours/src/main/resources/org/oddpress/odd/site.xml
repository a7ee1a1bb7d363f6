<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="site">
  <p>The facts that a site is made from. Where the value of one is made of maps, each of them is one fact with its parameters.</p>

  <!-- The document as a whole. -->
  <elementSpec ident="TEI" mode="change">
    <modelSequence output="facts" predicate="not(parent::*)">
      <model behaviour="date"><param name="value" value="op-site:date(.)"/></model>
      <model behaviour="sender"><param name="value" value="op-facts:senders(.)"/></model>
      <model behaviour="version"><param name="value" value="op-site:versions(.)"/></model>
      <model behaviour="parallel"><param name="value" value="op-parallel:relations(.)"/></model>
      <model behaviour="manifest"><param name="value" value="op-images:manifest(.)"/></model>
      <model predicate="$parameters?parallel = ('columns', 'facing')" behaviour="align">
        <param name="versions" value="op-parallel:versions()"/>
        <param name="passages" value="op-parallel:passages()"/>
      </model>
      <model predicate="@xml:base" behaviour="base"><param name="value" value="@xml:base"/></model>
      <model predicate="op-site:is-data(.)" behaviour="auxiliary"/>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="teiCorpus" mode="change">
    <modelSequence output="facts" predicate="not(parent::*)">
      <model behaviour="date"><param name="value" value="op-site:date(.)"/></model>
      <model behaviour="sender"><param name="value" value="op-facts:senders(.)"/></model>
      <model behaviour="version"><param name="value" value="op-site:versions(.)"/></model>
      <model behaviour="parallel"><param name="value" value="op-parallel:relations(.)"/></model>
      <model behaviour="manifest"><param name="value" value="op-images:manifest(.)"/></model>
      <model predicate="@xml:base" behaviour="base"><param name="value" value="@xml:base"/></model>
      <model predicate="op-site:is-data(.)" behaviour="auxiliary"/>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="teiHeader" mode="change">
    <modelSequence output="facts" predicate="not(../parent::*)">
      <model behaviour="column"><param name="value" value="op-site:columns(.)"/></model>
      <model behaviour="filter"><param name="value" value="op-site:filters(.)"/></model>
      <model behaviour="correspondence"><param name="value" value="op-site:correspondence(.)"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="fileDesc" mode="change">
    <modelSequence output="facts" predicate="not(../../parent::*)">
      <model behaviour="document"><param name="value" value="../../@xml:id"/></model>
      <model behaviour="citation"><param name="value" value="op-site:citation(.)"/></model>
      <model predicate="sourceDesc/msDesc and exists(op-site:listing(.))" behaviour="listing"><param name="value" value="op-site:listing(.)"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="listPerson" mode="change"><model output="facts" predicate="not(parent::*)" behaviour="auxiliary"/></elementSpec>
  <elementSpec ident="listPlace" mode="change"><model output="facts" predicate="not(parent::*)" behaviour="auxiliary"/></elementSpec>
  <elementSpec ident="listOrg" mode="change"><model output="facts" predicate="not(parent::*)" behaviour="auxiliary"/></elementSpec>
  <elementSpec ident="listBibl" mode="change"><model output="facts" predicate="not(parent::*)" behaviour="auxiliary"/></elementSpec>

  <!-- Where a site can begin a page. -->
  <elementSpec ident="text" mode="change">
    <model output="facts" predicate="parent::group and not(ancestor::floatingText)" behaviour="division"/>
  </elementSpec>
  <elementSpec ident="lg" mode="change">
    <model output="facts" predicate="head and op-refs:is-poem(.) and not(ancestor::floatingText)" behaviour="division"/>
  </elementSpec>
  <elementSpec ident="div" mode="change">
    <modelSequence output="facts" predicate="not(ancestor::floatingText)">
      <model predicate="(@facs or @xml:id and op:referrers(., 'corresp')/self::surface) and not(descendant::pb/@facs)" behaviour="page">
        <param name="value" value="op-images:of-page(.)"/>
      </model>
      <model behaviour="division"/>
      <model predicate="op-refs:may-be-numbered(.)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="div1" mode="change">
    <modelSequence output="facts" predicate="not(ancestor::floatingText)">
      <model behaviour="division"/>
      <model predicate="op-refs:may-be-numbered(.)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="div2" mode="change">
    <modelSequence output="facts" predicate="not(ancestor::floatingText)">
      <model behaviour="division"/>
      <model predicate="op-refs:may-be-numbered(.)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="div3" mode="change">
    <modelSequence output="facts" predicate="not(ancestor::floatingText)">
      <model behaviour="division"/>
      <model predicate="op-refs:may-be-numbered(.)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="div4" mode="change">
    <modelSequence output="facts" predicate="not(ancestor::floatingText)">
      <model behaviour="division"/>
      <model predicate="op-refs:may-be-numbered(.)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="div5" mode="change">
    <modelSequence output="facts" predicate="not(ancestor::floatingText)">
      <model behaviour="division"/>
      <model predicate="op-refs:may-be-numbered(.)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="div6" mode="change">
    <modelSequence output="facts" predicate="not(ancestor::floatingText)">
      <model behaviour="division"/>
      <model predicate="op-refs:may-be-numbered(.)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="div7" mode="change">
    <modelSequence output="facts" predicate="not(ancestor::floatingText)">
      <model behaviour="division"/>
      <model predicate="op-refs:may-be-numbered(.)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
    </modelSequence>
  </elementSpec>

  <!-- What else is cited by a number or a word. -->
  <elementSpec ident="p" mode="change">
    <model output="facts" predicate="op-refs:may-be-numbered(.) and not(ancestor::note or ancestor::floatingText)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
  </elementSpec>
  <elementSpec ident="ab" mode="change">
    <model output="facts" predicate="op-refs:may-be-numbered(.) and not(ancestor::note or ancestor::floatingText)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
  </elementSpec>
  <elementSpec ident="l" mode="change">
    <model output="facts" predicate="(op-refs:may-be-numbered(.) or op-refs:has-numbered-lines()) and not(ancestor::note or ancestor::floatingText)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
  </elementSpec>
  <elementSpec ident="seg" mode="change">
    <model output="facts" predicate="op-refs:may-be-numbered(.) and not(ancestor::note or ancestor::floatingText)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
  </elementSpec>
  <elementSpec ident="s" mode="change">
    <model output="facts" predicate="op-refs:may-be-numbered(.) and not(ancestor::note or ancestor::floatingText)" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
  </elementSpec>
  <elementSpec ident="lb" mode="change">
    <model output="facts" predicate="@n and (@ed or @edRef or op-signs:is-epigraphic(.))" behaviour="passage"><param name="value" value="if (@ed or @edRef) then @n else op-refs:passage(., ())"/></model>
  </elementSpec>
  <elementSpec ident="milestone" mode="change">
    <model output="facts" predicate="@n" behaviour="passage"><param name="value" value="op-refs:passage(., ())"/></model>
  </elementSpec>
  <elementSpec ident="entry" mode="change">
    <model output="facts" predicate="not(ancestor::entry)" behaviour="headword"><param name="value" value="op-facts:headword(.)"/></model>
  </elementSpec>
  <elementSpec ident="entryFree" mode="change">
    <model output="facts" predicate="not(ancestor::entry)" behaviour="headword"><param name="value" value="op-facts:headword(.)"/></model>
  </elementSpec>
  <elementSpec ident="w" mode="change">
    <model output="facts" predicate="@lemma or @norm or @orig" behaviour="search"><param name="value" value="@lemma, @norm, @orig"/></model>
  </elementSpec>

  <!-- The pictures of the source. -->
  <elementSpec ident="pb" mode="change">
    <model output="facts" behaviour="page">
      <param name="value" value="op-images:of-page(.)[not(op-refs:is-of-other-witness($node))]"/>
      <param name="label" value="op-images:label(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="surface" mode="change">
    <model output="facts" predicate="ancestor::sourceDoc and not(ancestor::surface)" behaviour="page">
      <param name="value" value="op-images:of(.)"/>
      <param name="label" value="op-images:label(.)"/>
    </model>
    <model output="facts" behaviour="image">
      <param name="value" value="op-images:of(.)"/>
      <param name="label" value="op-images:label(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="graphic" mode="change">
    <model output="facts" predicate="parent::facsimile" behaviour="image">
      <param name="value" value="op-images:of(.)"/>
      <param name="label" value="op-images:label(.)"/>
    </model>
  </elementSpec>
  <elementSpec ident="zone" mode="change">
    <model output="facts" predicate="(@lrx or @points) and exists(op-images:zone(.))" behaviour="zone"><param name="value" value="op-images:zone(.)"/></model>
  </elementSpec>
  <elementSpec ident="line" mode="change">
    <model output="facts" predicate="(@lrx or @points) and exists(op-images:zone(.))" behaviour="zone"><param name="value" value="op-images:zone(.)"/></model>
  </elementSpec>

  <!-- The entries of registers, and their mentions. A mention that belongs in no register is passed over. -->
  <elementSpec ident="person" mode="change">
    <model output="facts" predicate="@xml:id" behaviour="entry"><param name="value" value="op-facts:entry(.)"/></model>
  </elementSpec>
  <elementSpec ident="personGrp" mode="change">
    <model output="facts" predicate="@xml:id" behaviour="entry"><param name="value" value="op-facts:entry(.)"/></model>
  </elementSpec>
  <elementSpec ident="place" mode="change">
    <model output="facts" predicate="@xml:id" behaviour="entry"><param name="value" value="op-facts:entry(.)"/></model>
  </elementSpec>
  <elementSpec ident="org" mode="change">
    <model output="facts" predicate="@xml:id" behaviour="entry"><param name="value" value="op-facts:entry(.)"/></model>
  </elementSpec>
  <elementSpec ident="bibl" mode="change">
    <model output="facts" predicate="@xml:id and parent::listBibl" behaviour="entry"><param name="value" value="op-facts:entry(.)"/></model>
  </elementSpec>
  <elementSpec ident="biblStruct" mode="change">
    <model output="facts" predicate="@xml:id and parent::listBibl" behaviour="entry"><param name="value" value="op-facts:entry(.)"/></model>
  </elementSpec>
  <elementSpec ident="category" mode="change">
    <model output="facts" predicate="@xml:id and op:referrers(., 'ref')" behaviour="entry"><param name="value" value="op-facts:entry(.)"/></model>
  </elementSpec>
  <elementSpec ident="item" mode="change">
    <model output="facts" predicate="@xml:id and (term or label)" behaviour="entry"><param name="value" value="op-facts:entry(.)"/></model>
  </elementSpec>
  <elementSpec ident="persName" mode="change">
    <model output="facts" predicate="op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="placeName" mode="change">
    <model output="facts" predicate="op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="orgName" mode="change">
    <model output="facts" predicate="op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="geogName" mode="change">
    <model output="facts" predicate="op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="name" mode="change">
    <model output="facts" predicate="op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="rs" mode="change">
    <model output="facts" predicate="op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="author" mode="change">
    <model output="facts" predicate="(@ref or @key) and op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="title" mode="change">
    <model output="facts" predicate="(@ref or @key) and op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="settlement" mode="change">
    <model output="facts" predicate="(@ref or @key) and op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="region" mode="change">
    <model output="facts" predicate="(@ref or @key) and op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="country" mode="change">
    <model output="facts" predicate="(@ref or @key) and op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="origPlace" mode="change">
    <model output="facts" predicate="(@ref or @key) and op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="repository" mode="change">
    <model output="facts" predicate="(@ref or @key) and op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="term" mode="change">
    <model output="facts" predicate="(@ref or @key) and op-facts:is-mention(.)" behaviour="mention"><param name="value" value="op-facts:mentions(.)"/></model>
  </elementSpec>
  <elementSpec ident="index" mode="change">
    <model output="facts" predicate="term" behaviour="mention"><param name="value" value="op-facts:terms(.)"/></model>
  </elementSpec>
</specGrp>
