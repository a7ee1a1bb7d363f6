(: The functions of the built-in rules for facts. Any ODD may call them. :)
module namespace op-facts = "https://oddpress.org/facts";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: The characters that a reader sees. U+E000 stands for a break inside a word. :)
declare function op-facts:reading($node) {
  if ($node instance of text()) then string($node)
  else if (not($node instance of element())) then ''
  else if ($node/(self::note | self::fw | self::del | self::surplus | self::witDetail | self::metamark)) then ''
  else if ($node/(self::lb | self::pb | self::cb)) then (if ($node/@break = 'no') then '&#xE000;' else ' ')
  else string-join((
    if ($node/self::choice) then ($node/corr[@cert = 'high'], $node/corr, $node/expan, $node/reg, $node/*)[1]
    else if ($node/self::app) then ($node/(lem | rdgGrp/lem), $node/(rdg | rdgGrp/rdg))[1]
    else if ($node/self::subst) then $node/*
    else $node/node()) ! op-facts:reading(.))
};

(: The reading text on one line, with divided words joined. :)
declare function op-facts:text($node) {
  let $words := normalize-space(translate(op-facts:reading($node), '&#xAD;', ''))
  return if (contains($words, '&#xE000;')) then replace($words, '[-‐¬⸗]? ?&#xE000; ?', '') else $words
};

(: A title or an author on one line, without what is only said about it. :)
declare function op-facts:line($node) {
  let $parts := $node//(text() | lb[not(@break = 'no')]) except $node//(note | idno | email | affiliation)//node()
  return string-join($parts ! (if (self::lb) then ' ' else .))
};

(: A name as a register has it. One that is given in parts begins with the surname. :)
declare function op-facts:name($name) {
  replace(normalize-space(
    if ($name/text()[normalize-space()] or not($name/*)) then op-facts:text($name)
    else if ($name/surname and $name/forename)
    then string-join($name/surname ! op-facts:text(.), ' ') || ', ' || string-join($name/forename ! op-facts:text(.), ' ')
    else string-join($name/* ! op-facts:text(.), ' ')), '[\s&#xA0;,;:]+$', '')
};

(: What an entry of a list is called. A work has its author's name before its title. :)
declare %op:remembered function op-facts:label($entry) {
  let $names := $entry/(persName | placeName | orgName | name | settlement | term | label | catDesc/term | catDesc[not(term)][string-length() le 40] | head)[normalize-space()]
  let $title := $entry[self::bibl or self::biblStruct]//title[normalize-space()]
  let $words :=
    if ($title) then string-join((($entry//author)[1] ! op-facts:name((persName, .)[1])[.], op-facts:text(($title[@type = 'main'], $title)[1])), ': ')
    else if ($entry/self::entry) then op-facts:text(($entry//orth)[1])
    else if ($names) then op-facts:name(($names[@type = ('sort', 'main', 'reg', 'pref', 'standard', 'display')], $names)[1])
    else op-text:opening($entry[not(self::person or self::place or self::org or self::category)])
  return op-text:brief(($words[.], $entry/@n, $entry/@xml:id, '')[1] ! string())
};

(: What a person is filed under. In a name that is not given in parts, the last word is taken for the surname. :)
declare function op-facts:filed($name, $words) {
  if (contains($words, ',')) then $words
  else if ($name//surname) then op-facts:inverted($words, op-facts:text(($name//surname)[1]))
  else if ($name/forename or $name/ancestor::div/@type = 'edition' or op:language($name) = ('la', 'grc', 'hu', 'is')) then $words
  else if (matches($words, '^(\p{Lu}[\p{L}.-]* ){1,3}((van|von|zu|de|der|den|du|da|di|la|le) )*\p{Lu}[\p{Ll}''’][\p{L}''’-]+$')) then op-facts:inverted($words, tokenize($words)[last()])
  else $words
};

(: A name with its surname first, and the rest of it after a comma. :)
declare function op-facts:inverted($words, $surname) {
  let $padded := ' ' || $words || ' '
  let $part := ' ' || $surname || ' '
  let $rest := if (contains($padded, $part)) then substring-before($padded, $part) || ' ' || substring-after($padded, $part) else $words
  return string-join(($surname, normalize-space($rest))[.], ', ')
};

(: The register of an entry, or of a name that leads to none. :)
declare %op:remembered function op-facts:register($node) {
  let $kind := lower-case(if ($node/(self::name | self::rs)) then $node/@type else local-name($node))
  return
    if (matches($kind, '^(pers|author$|editor$|people)')) then 'person'
    else if (matches($kind, '^(place|geogname|settlement|region|country|district|origplace)')) then 'place'
    else if (matches($kind, '^(org|institution|repository)')) then 'org'
    else if (matches($kind, '^(work|bibl|title)')) then 'work'
    else if (matches($kind, '^(term|category|gloss|subject|keyword)')) then 'term'
    else ()
};

(: The entries of lists that a name points to. :)
declare %op:remembered function op-facts:entries($name) {
  op:follow($name/(@ref | @key))[op-facts:register(.) or $name/self::term][not(. intersect $name/ancestor-or-self::*)]
};

(: The latitude and the longitude of a place. :)
declare function op-facts:position($place) {
  ($place/(geo | location/geo), $place[not(self::place)]/parent::origPlace/geo)[normalize-space()][1] ! string()
};

(: The addresses of an entry in authority files. :)
declare function op-facts:authorities($entry) {
  let $files := map {'gnd': 'https://d-nb.info/gnd/', 'viaf': 'https://viaf.org/viaf/', 'wikidata': 'https://www.wikidata.org/wiki/',
    'geonames': 'https://www.geonames.org/', 'orcid': 'https://orcid.org/', 'pleiades': 'https://pleiades.stoa.org/places/'}
  let $numbers := $entry/idno[matches(., '^\s*[\w-]+\s*$')][map:contains($files, lower-case(@type))] ! ($files(lower-case(@type)) || normalize-space())
  let $written := (op:uri($entry/(@sameAs, @ref, @corresp, ptr/@target, (persName | placeName | orgName)/@ref)), $entry/idno ! normalize-space())
  return distinct-values(($written ! string(), $numbers)[matches(., '^https?://\S+$')])
};

(: An entry of a list, as a register needs it. :)
declare function op-facts:entry($entry) {
  let $label := op-facts:label($entry)
  return map {
    'register': (op-facts:register($entry), 'term')[1], 'value': $label, 'key': $entry/(@xml:id, @n),
    'sort': ($entry/@sortKey, $entry/persName[1] ! op-facts:filed(., $label))[1],
    'link': op-facts:authorities($entry), 'geo': op-facts:position($entry)
  }
};

(: Whether a name is one that the document mentions. Those of its editors are not, nor those inside an entry or another name,
   nor the archive that keeps the source of a text. :)
declare function op-facts:is-mention($node) {
  exists($node[not(ancestor::person or ancestor::place or ancestor::org or ancestor::event or ancestor::listBibl/ancestor::back and ancestor::bibl/@xml:id
      or parent::persName or parent::placeName or parent::settlement or parent::author/@key or parent::author/@ref or ancestor::respStmt)
    and not(@prev) and (not(ancestor::teiHeader) or ancestor::profileDesc
      or ancestor::sourceDesc and not(ancestor::listBibl or ancestor::biblStruct or ancestor::msIdentifier and not(op-doc:is-record())))])
};

(: Whether a name and the rs around it are one mention, and this is the one to pass over: that with no pointer, or else the rs. :)
declare function op-facts:is-doubled($name) {
  let $register := function($node) { (op-facts:entries($node) ! op-facts:register(.), op-facts:register($node))[1] }
  let $pointer := function($node) { string(($node/@ref, $node/@key)[1]) }
  let $outer := $name/(parent::rs | parent::name)[$register(.) = $register($name)]
  let $inner := $name[self::rs or self::name]/(persName | placeName | orgName | geogName | name)[$register(.) = $register($name)]
  return $outer[$pointer(.)] and $pointer($name) = ('', $pointer($outer)) or $inner and not($pointer($name))
};

(: A ref that holds a citation such as "1 Kings 3, 16" in place of pointers. :)
declare function op-facts:cited($name) {
  $name/@ref[contains(., ' ')] ! normalize-space()[matches(., '(^| )\d') and matches(., '\p{L}.* | .*\p{L}') and not(matches(., '[#/]'))]
};

(: What a name mentions: each entry that it points to, or else what its pointers or its words stand for. :)
declare function op-facts:mentions($name) {
  let $entries := op-facts:entries($name)[not(self::entry) or normalize-space((.//orth)[1])]
  let $register := op-facts:register($name)
  return
    if ($name[parent::rs or parent::name or * and (self::rs or self::name)] and op-facts:is-doubled($name)) then ()
    else if ($entries) then
      $entries ! map {'register': (op-facts:register(.), 'term')[1], 'value': op-facts:label(.), 'key': @xml:id || ' ' || op-facts:label(.), 'content': .}
    else
      let $written := if ($name/@next) then replace(string-join(op-text:parts($name) ! op-facts:name(.), ' '), '[-‐¬⸗] ', '') else op-facts:name($name)
      let $cited := op-facts:cited($name)
      (: A key that is a whole name says more than a mention may. :)
      let $words := ($cited, $name/@key[matches(., '^\p{Lu}[^\d_#:]*\s\D+$')] ! normalize-space(), $written)[1]
      let $keys := if (matches($name/@key, '^\S*\d\S*(\s+\S*\d\S*)+$')) then tokenize($name/@key) else $name/@key
      let $pointers := if ($cited) then $cited else if (normalize-space($name/@ref)) then op:uri($name/@ref) else $keys
      for $pointer in (if (exists($pointers)) then $pointers ! string() else '')
      let $link := $pointer[starts-with(., 'http')]
      return map {
        'register': $register, 'value': $words, 'key': ($link, replace($pointer, '^.*#', ''))[1], 'link': $link,
        'sort': ($name/@sortKey, $name[$register = 'person'][$words = $written] ! op-facts:filed(., $words))[1], 'geo': op-facts:position($name[$register = 'place'])
      }
};

(: The elements that say when a document was written: one, or one for each part of a manuscript. :)
declare function op-facts:dated($document) {
  let $header := $document/teiHeader
  let $first := (
    $header/profileDesc/correspDesc/correspAction[@type = 'sent']/date, $header/profileDesc/creation//date,
    $header//msDesc/history/origin//origDate, $header//origin//origDate, $header//origDate, $header//origin[@when or @notBefore or @notAfter or @from],
    $header/fileDesc/titleStmt/title[@when or @when-iso],
    $document/text//docDate[not(ancestor::floatingText or ancestor::group/descendant::text[2])], $document/text/body/(. | div[1])/opener//date,
    $header/fileDesc/sourceDesc//*[matches(@type, '^first', 'i')]//date,
    $header/fileDesc/sourceDesc//date[not(ancestor::*[self::provenance or self::acquisition or self::additional or matches(@type, 'digital|electronic', 'i')])],
    (: With a source, the day that the edition came out says nothing of the text. :)
    $header/fileDesc[not(sourceDesc/(* except (p | ab)))]/publicationStmt/date)
    (: The year of another calendar is none of ours. :)
    [not(@calendar) or matches(@calendar, 'greg|jul', 'i') or @* except (@calendar | @type | @xml:id | @xml:lang)][op-facts:day(.)][1]
  return if ($first/ancestor::msPart) then $header//msPart/history/origin/(.//origDate)[1][op-facts:day(.)] | $first else $first
};

(: The day or the year by which a date is sorted. :)
declare function op-facts:day($date) {
  let $given := $date ! (@when, @when-iso, @notBefore, @from, @notBefore-iso, @from-iso, @when-custom, @notBefore-custom, @from-custom, @notAfter, @to, @notAfter-custom, .)[1]
  return $given ! normalize-space()[.] ! (if (matches(., '^-?\d{4}(-\d\d)*(T|$)')) then . else replace(., '^.*?(\d{4}).*$', '$1'))
};

(: When a document was written, at the earliest: a date, or failing that a year. :)
declare function op-facts:date($document) {
  sort(op-facts:dated($document) ! op-facts:day(.))[1]
};

(: Who sent a letter. :)
declare function op-facts:senders($document) {
  $document/teiHeader/profileDesc/correspDesc/correspAction[@type = 'sent']/(persName | orgName | name)[not(op-site:is-addressee(.))] ! op-site:name(.)
};

(: The headword of a dictionary's entry. :)
declare function op-facts:headword($entry) {
  for $word in ($entry/form[@type = ('lemma', 'headword')]//orth, $entry//orth, $entry/form)[1]
  return map {'value': op-facts:text($word), 'sort': $entry/@sortKey, 'language': op:language($word)}
};

(: The terms of an index entry, each with those that it is a subentry of.
   A book gives the page only after the last of them. :)
declare function op-facts:terms($index) {
  let $under := $index/ancestor::index/term[1] ! op-facts:text(.)
  return $index[not(index/term) or op:parameter('op-site')]/term ! op-facts:mentions(.) ! map:put(., 'under', $under)
};
