<?xml version="1.0" encoding="UTF-8"?>
<specGrp xmlns="http://www.tei-c.org/ns/1.0" xmlns:op="https://oddpress.org/functions" xml:id="namesdates">
  <p>Names link to their entries; lists of persons, places and the like become registers.</p>
  <elementSpec ident="persName" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="placeName" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="orgName" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="geogName" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="objectName" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="eventName" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="settlement" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="country" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="region" mode="change">
    <model predicate="(@ref or @key) and op-name:entry(.)" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in one of this document's lists.</desc>
      <param name="uri" value="'#' || op-name:entry(.)/@xml:id"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model output="web" predicate="op-name:is-kept-elsewhere(.)" behaviour="alternate" cssClass="op-name" useSourceRendition="true">
      <desc>An entry in a register that is kept in another file.</desc>
      <param name="default" value="op-name:content(.)"/>
      <param name="alternate" value="op:join(op:follow(@ref)[1]/node(), '; ')"/>
    </model>
    <model output="web print epub markdown" predicate="@ref and normalize-space() and starts-with(op:uri(@ref)[1], 'http')" behaviour="link" cssClass="op-name" useSourceRendition="true">
      <desc>An authority file on the web.</desc>
      <param name="uri" value="op:uri(@ref)[1]"/>
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model predicate="* or op-text:needs-signs(.)" behaviour="inline" useSourceRendition="true">
      <param name="content" value="op-name:content(.)"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="surname" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="forename" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="genName" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="nameLink" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="addName" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="roleName" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="bloc" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="district" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="offset" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="geogFeat" mode="change"><model behaviour="inline" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="geo" mode="change">
    <model predicate="(ancestor::birth or ancestor::death or not(parent::location)) and matches(., '^\s*[^\s(\[]')" behaviour="inline" useSourceRendition="true">
      <param name="content" value="' (', ., ')'"/>
    </model>
    <model predicate="matches(., '^[(\[]')" behaviour="inline" useSourceRendition="true">
      <param name="content" value="' ', ."/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="listPerson" mode="change">
    <modelSequence>
      <model predicate="op-name:needs-heading(.)" behaviour="heading">
        <param name="content" value="op:word('listPerson')"/>
        <param name="level" value="2"/>
      </model>
      <model predicate="not(head) and normalize-space() and ancestor::teiHeader and not(name(..) = name())"
        behaviour="block" cssClass="op-list-head">
        <param name="content" value="op:word('listPerson')"/>
      </model>
      <model behaviour="list" cssClass="op-register" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="listPlace" mode="change">
    <modelSequence>
      <model predicate="op-name:needs-heading(.)" behaviour="heading">
        <param name="content" value="op:word('listPlace')"/>
        <param name="level" value="2"/>
      </model>
      <model predicate="not(head) and normalize-space() and ancestor::teiHeader and not(name(..) = name())"
        behaviour="block" cssClass="op-list-head">
        <param name="content" value="op:word('listPlace')"/>
      </model>
      <model behaviour="list" cssClass="op-register" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="listOrg" mode="change">
    <modelSequence>
      <model predicate="op-name:needs-heading(.)" behaviour="heading">
        <param name="content" value="op:word('listOrg')"/>
        <param name="level" value="2"/>
      </model>
      <model predicate="not(head) and normalize-space() and ancestor::teiHeader and not(name(..) = name())"
        behaviour="block" cssClass="op-list-head">
        <param name="content" value="op:word('listOrg')"/>
      </model>
      <model behaviour="list" cssClass="op-register" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="listEvent" mode="change">
    <modelSequence>
      <model predicate="op-name:needs-heading(.)" behaviour="heading">
        <param name="content" value="op:word('listEvent')"/>
        <param name="level" value="2"/>
      </model>
      <model predicate="not(head) and normalize-space() and ancestor::teiHeader and not(name(..) = name())"
        behaviour="block" cssClass="op-list-head">
        <param name="content" value="op:word('listEvent')"/>
      </model>
      <model behaviour="list" cssClass="op-register" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="listObject" mode="change">
    <modelSequence>
      <model predicate="op-name:needs-heading(.)" behaviour="heading">
        <param name="content" value="op:word('listObject')"/>
        <param name="level" value="2"/>
      </model>
      <model predicate="not(head) and normalize-space() and ancestor::teiHeader and not(name(..) = name())"
        behaviour="block" cssClass="op-list-head">
        <param name="content" value="op:word('listObject')"/>
      </model>
      <model behaviour="list" cssClass="op-register" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="listNym" mode="change">
    <modelSequence>
      <model predicate="op-name:needs-heading(.)" behaviour="heading">
        <param name="content" value="op:word('listNym')"/>
        <param name="level" value="2"/>
      </model>
      <model predicate="not(head) and normalize-space() and ancestor::teiHeader and not(name(..) = name())"
        behaviour="block" cssClass="op-list-head">
        <param name="content" value="op:word('listNym')"/>
      </model>
      <model behaviour="list" cssClass="op-register" useSourceRendition="true">
        <param name="type" value="'unmarked'"/>
      </model>
    </modelSequence>
  </elementSpec>
  <elementSpec ident="listRelation" mode="change"><model behaviour="block" useSourceRendition="true"/></elementSpec>
  <elementSpec ident="relation" mode="change">
    <model predicate="normalize-space()" behaviour="block" useSourceRendition="true"/>
    <model predicate="op:follow(@active | @mutual)" behaviour="block" useSourceRendition="true">
      <param name="content" value="op-name:relation(.)"/>
    </model>
    <model behaviour="omit"/>
  </elementSpec>
  <elementSpec ident="person" mode="change">
    <model behaviour="listItem" cssClass="op-register-entry" useSourceRendition="true">
      <modelSequence>
        <model behaviour="inline" cssClass="op-label"><param name="content" value="op-name:heading(.)"/></model>
        <model behaviour="pass-through"><param name="content" value="op-name:data(.)"/></model>
      </modelSequence>
    </model>
  </elementSpec>
  <elementSpec ident="personGrp" mode="change">
    <model behaviour="listItem" cssClass="op-register-entry" useSourceRendition="true">
      <modelSequence>
        <model behaviour="inline" cssClass="op-label"><param name="content" value="op-name:heading(.)"/></model>
        <model behaviour="pass-through"><param name="content" value="op-name:data(.)"/></model>
      </modelSequence>
    </model>
  </elementSpec>
  <elementSpec ident="persona" mode="change">
    <model behaviour="listItem" cssClass="op-register-entry" useSourceRendition="true">
      <modelSequence>
        <model behaviour="inline" cssClass="op-label"><param name="content" value="op-name:heading(.)"/></model>
        <model behaviour="pass-through"><param name="content" value="op-name:data(.)"/></model>
      </modelSequence>
    </model>
  </elementSpec>
  <elementSpec ident="place" mode="change">
    <model behaviour="listItem" cssClass="op-register-entry" useSourceRendition="true">
      <modelSequence>
        <model behaviour="inline" cssClass="op-label"><param name="content" value="op-name:heading(.)"/></model>
        <model behaviour="pass-through"><param name="content" value="op-name:data(.)"/></model>
      </modelSequence>
    </model>
  </elementSpec>
  <elementSpec ident="org" mode="change">
    <model behaviour="listItem" cssClass="op-register-entry" useSourceRendition="true">
      <modelSequence>
        <model behaviour="inline" cssClass="op-label"><param name="content" value="op-name:heading(.)"/></model>
        <model behaviour="pass-through"><param name="content" value="op-name:data(.)"/></model>
      </modelSequence>
    </model>
  </elementSpec>
  <elementSpec ident="event" mode="change">
    <model behaviour="listItem" cssClass="op-register-entry" useSourceRendition="true">
      <modelSequence>
        <model behaviour="inline" cssClass="op-label"><param name="content" value="op-name:heading(.)"/></model>
        <model behaviour="pass-through"><param name="content" value="op-name:data(.)"/></model>
      </modelSequence>
    </model>
  </elementSpec>
  <elementSpec ident="object" mode="change">
    <model behaviour="listItem" cssClass="op-register-entry" useSourceRendition="true">
      <modelSequence>
        <model behaviour="inline" cssClass="op-label"><param name="content" value="op-name:heading(.)"/></model>
        <model behaviour="pass-through"><param name="content" value="op-name:data(.)"/></model>
      </modelSequence>
    </model>
  </elementSpec>
  <elementSpec ident="nym" mode="change">
    <model behaviour="listItem" cssClass="op-register-entry" useSourceRendition="true">
      <modelSequence>
        <model behaviour="inline" cssClass="op-label"><param name="content" value="op-name:heading(.)"/></model>
        <model behaviour="pass-through"><param name="content" value="op-name:data(.)"/></model>
      </modelSequence>
    </model>
  </elementSpec>
  <elementSpec ident="birth" mode="change">
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'* '"/>
      <param name="content" value="op-name:event(.)"/>
      <param name="trim" value="'true'"/>
    </model>
  </elementSpec>
  <elementSpec ident="death" mode="change">
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'† '"/>
      <param name="content" value="op-name:event(.)"/>
      <param name="trim" value="'true'"/>
    </model>
  </elementSpec>
  <elementSpec ident="floruit" mode="change">
    <model behaviour="enclosed" useSourceRendition="true">
      <param name="open" value="'fl. '"/>
      <param name="content" value="op-name:event(.)"/>
      <param name="trim" value="'true'"/>
    </model>
  </elementSpec>
  <elementSpec ident="affiliation" mode="change">
    <model predicate="parent::author/parent::titleStmt and normalize-space()"
      behaviour="listItem" cssClass="op-field">
      <param name="n" value="op:word(local-name())"/>
    </model>
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="location" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="objectIdentifier" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="langKnowledge" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="age" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(@value, @tag ! op:language-name(.))[1] ! op:phrase('detail', (), (op-text:word('at-' || local-name($node), op-details:spelled(local-name($node))), .))"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="climate" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((op-date:text(.), @type[not(../label)] ! op-details:spelled(.), [op:join(node(), ', ')]), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="education" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', '), op-date:text(.)[normalize-space($node)][not(matches($node, '\d'))] ! (' (' || . || ')')"/>
    </model>
  </elementSpec>
  <elementSpec ident="faith" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', '), op-date:text(.)[normalize-space($node)][not(matches($node, '\d'))] ! (' (' || . || ')')"/>
    </model>
  </elementSpec>
  <elementSpec ident="gender" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(@value, @tag ! op:language-name(.))[1] ! op:phrase('detail', (), (op-text:word('at-' || local-name($node), op-details:spelled(local-name($node))), .))"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="langKnown" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(@value, @tag ! op:language-name(.))[1] ! op:phrase('detail', (), (op-text:word('at-' || local-name($node), op-details:spelled(local-name($node))), .))"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="nationality" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', '), op-date:text(.)[normalize-space($node)][not(matches($node, '\d'))] ! (' (' || . || ')')"/>
    </model>
  </elementSpec>
  <elementSpec ident="occupation" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', '), op-date:text(.)[normalize-space($node)][not(matches($node, '\d'))] ! (' (' || . || ')')"/>
    </model>
  </elementSpec>
  <elementSpec ident="persPronouns" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(@value, @tag ! op:language-name(.))[1] ! op:phrase('detail', (), (op-text:word('at-' || local-name($node), op-details:spelled(local-name($node))), .))"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="population" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((op-date:text(.), @type[not(../label)] ! op-details:spelled(.), [op:join(node(), ', ')]), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="residence" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', '), op-date:text(.)[normalize-space($node)][not(matches($node, '\d'))] ! (' (' || . || ')')"/>
    </model>
  </elementSpec>
  <elementSpec ident="sex" mode="change">
    <model predicate="not(node())" behaviour="inline" useSourceRendition="true">
      <param name="content" value="(@value, @tag ! op:language-name(.))[1] ! op:phrase('detail', (), (op-text:word('at-' || local-name($node), op-details:spelled(local-name($node))), .))"/>
    </model>
    <model behaviour="inline" useSourceRendition="true"/>
  </elementSpec>
  <elementSpec ident="socecStatus" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', '), op-date:text(.)[normalize-space($node)][not(matches($node, '\d'))] ! (' (' || . || ')')"/>
    </model>
  </elementSpec>
  <elementSpec ident="state" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', '), op-date:text(.)[normalize-space($node)][not(matches($node, '\d'))] ! (' (' || . || ')')"/>
    </model>
  </elementSpec>
  <elementSpec ident="terrain" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join((op-date:text(.), @type[not(../label)] ! op-details:spelled(.), [op:join(node(), ', ')]), ' ')"/>
    </model>
  </elementSpec>
  <elementSpec ident="trait" mode="change">
    <model behaviour="inline" useSourceRendition="true">
      <param name="content" value="op:join(node(), ', '), op-date:text(.)[normalize-space($node)][not(matches($node, '\d'))] ! (' (' || . || ')')"/>
    </model>
  </elementSpec>
</specGrp>
