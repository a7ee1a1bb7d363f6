<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="textcrit">
  <p>The critical apparatus. The lemma, or else the first reading, is the text; the other readings
    follow with their sigla, and last, after "txt", the witnesses of the text itself.</p>
  <elementSpec ident="app" mode="change">
    <model predicate="op:follow(@to | @from) and (parent::listApp or ancestor::standOff | ancestor::back)"
      behaviour="note" useSourceRendition="true">
      <desc>Attached to its anchors from outside the text.</desc>
      <param name="place" value="'apparatus'"/>
      <param name="target" value="op:follow((@to, @from)[1])/@xml:id"/>
      <param name="content" value="lem ! (., '] '), op:join(* except (lem | rdg/following-sibling::*[1]/self::wit), '; ')"/>
    </model>
    <model predicate="ancestor::div/@type = 'apparatus' and ../text()[normalize-space()]"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="lem ! (., '] '), op:join(* except (lem | rdg/following-sibling::*[1]/self::wit), '; ')"/>
    </model>
    <model predicate="parent::listApp or ancestor::div/@type = 'apparatus'"
      behaviour="block" useSourceRendition="true">
      <param name="content" value="@loc[not($node/note)] ! (&lt;label>{string()}&lt;/label>, ' '), lem ! (., '] '), op:join(* except (lem | rdg/following-sibling::*[1]/self::wit), '; ')"/>
    </model>
    <model predicate="@from or not((lem, rdgGrp/lem, rdg, rdgGrp/rdg)[1])"
      behaviour="note" useSourceRendition="true">
      <desc>Its lemma stands in the text before it.</desc>
      <param name="place" value="'apparatus'"/>
      <param name="content" value="lem ! (., '] '), op:join(* except (lem | rdg/following-sibling::*[1]/self::wit), '; ')"/>
    </model>
    <model output="web" behaviour="alternate" cssClass="op-variant" useSourceRendition="true">
      <param name="text" value="(lem, rdgGrp/lem, rdg, rdgGrp/rdg)[1]"/>
      <param name="default" value="$text/node()"/>
      <param name="alternate" value="op:join(((rdg | rdgGrp)[not(. is $text)], 
          $text[@wit or @source] ! &lt;wit xml:lang='und' type='text' corresp='{@wit, @source}'/>,
          $text/following-sibling::*[1]/self::wit ! &lt;wit type='text'>{node()}&lt;/wit>,
          * except (lem | rdg | rdgGrp | wit)), '; ')"/>
    </model>
    <modelSequence>
      <model behaviour="inline" useSourceRendition="true">
        <param name="content" value="(lem, rdgGrp/lem, rdg, rdgGrp/rdg)[1]/node()"/>
      </model>
      <model behaviour="note">
        <param name="text" value="(lem, rdgGrp/lem, rdg, rdgGrp/rdg)[1]"/>
        <param name="place" value="'apparatus'"/>
        <param name="content" value="op:join(((rdg | rdgGrp)[not(. is $text)], 
            $text[@wit or @source] ! &lt;wit xml:lang='und' type='text' corresp='{@wit, @source}'/>,
            $text/following-sibling::*[1]/self::wit ! &lt;wit type='text'>{node()}&lt;/wit>,
            * except (lem | rdg | rdgGrp | wit)), '; ')"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="lem" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="rdg" mode="change">
    <model predicate="parent::rdgGrp and . is ../../(lem, rdgGrp/lem, rdg, rdgGrp/rdg)[1]"
      behaviour="omit">
      <desc>It is the text.</desc>
    </model>
    <modelSequence>
      <model predicate="normalize-space() and ../lem[not(node())]" behaviour="pass-through">
        <param name="content" value="&lt;hi>add.&lt;/hi>, ' '"/>
      </model>
      <model predicate="normalize-space() or * except (witStart | witEnd | lacunaStart | lacunaEnd)"
        behaviour="inline" useSourceRendition="true"/>
      <model predicate="not(normalize-space() or *)" behaviour="inline">
        <param name="content" value="'om.'"/>
        <outputRendition>font-style: italic;</outputRendition>
      </model>
      <model predicate="not(normalize-space()) and (witStart | witEnd | lacunaStart | lacunaEnd)"
        behaviour="inline"/>
      <model predicate="@wit or @source" behaviour="pass-through">
        <param name="content" value="' ', &lt;wit xml:lang='und' corresp='{@wit, @source}'/>"/>
      </model>
      <model predicate="following-sibling::*[1]/self::wit" behaviour="pass-through">
        <param name="content" value="' ', following-sibling::*[1]"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="rdgGrp" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((* except wit)[not(. is $node/../(lem, rdgGrp/lem, rdg, rdgGrp/rdg)[1])], ', '), @wit ! (' ', &lt;wit corresp='{.}'/>)"/>
    </model>
  </elementSpec>
  <elementSpec ident="wit" mode="change">
    <model predicate="@corresp and not(node())"
      behaviour="inline" cssClass="op-sigla" useSourceRendition="true">
      <desc>The rules above make such a wit to have sigla looked up: the n of a witness, its abbr or
        idno of type "siglum", or else its id.</desc>
      <param name="content" value="'txt '[$node/@type = 'text'],
          string-join(for $pointer in tokenize(@corresp) return normalize-space((
            op:follow($pointer)/(@n, (abbr | .//idno)[@type = 'siglum'], label)[1], replace($pointer, '.*#', '')
          )[1]), ' ')"/>
    </model>
    <model behaviour="inline" cssClass="op-sigla" useSourceRendition="true">
      <param name="content" value="'txt '[$node/@type = 'text'], ."/>
    </model>
  </elementSpec>
  <elementSpec ident="witDetail" mode="change">
    <model predicate="not(parent::app | parent::rdgGrp)" behaviour="note" useSourceRendition="true">
      <param name="target" value="op:follow(@target)/@xml:id"/>
      <param name="content" value="&lt;wit corresp='{@wit}'/>, ': ', ."/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="&lt;wit corresp='{@wit}'/>, ': ', ."/>
    </model>
  </elementSpec>
  <elementSpec ident="listApp" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="listWit" mode="change">
    <modelSequence>
      <model predicate="not(head) and parent::standOff" behaviour="heading">
        <param name="content" value="op:word('listWit')"/>
        <param name="level" value="2"/>
      </model>
      <model predicate="not(head) and ancestor::teiHeader and not(name(..) = name())"
        behaviour="block" cssClass="op-list-head">
        <param name="content" value="op:word('listWit')"/>
      </model>
      <model behaviour="list" cssClass="op-register" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="witness" mode="change">
    <model behaviour="listItem" useSourceRendition="true">
      <param name="n" value="&lt;wit corresp='#{@xml:id}'/>"/>
      <param name="content" value="node() except (abbr | idno)[@type = 'siglum']"/>
    </model>
  </elementSpec>
  <elementSpec ident="witStart" mode="change">
    <model predicate="ancestor::rdg and not(normalize-space(..))"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'inc.'"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="witEnd" mode="change">
    <model predicate="ancestor::rdg and not(normalize-space(..))"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'des.'"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="lacunaStart" mode="change">
    <model predicate="ancestor::rdg and not(normalize-space(..))"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'lac. inc.'"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="lacunaEnd" mode="change">
    <model predicate="ancestor::rdg and not(normalize-space(..))"
      behaviour="inline" useSourceRendition="true">
      <param name="content" value="'lac. des.'"/>
      <outputRendition>font-style: italic;</outputRendition>
    </model>
    <model behaviour="anchor"/>
  </elementSpec>
  <elementSpec ident="variantEncoding" mode="change"><model behaviour="omit"/></elementSpec>
</specGrp>
