(: What a site needs to know of a document as a whole. Each map is one fact. :)
module namespace op-site = "https://oddpress.org/site";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: The date in the list of documents: its words, and the first and the last day that it may be. :)
declare function op-site:date($document) {
  let $dates := op-facts:dated($document)
  let $texts := distinct-values($dates ! op-site:date-text(.))
  return map {
    'value': op-facts:date($document),
    'until': sort($dates ! (@when, @when-iso, @notAfter, @to, @notAfter-iso, @to-iso, @notAfter-custom, @to-custom)[1] ! string())[last()],
    'open': $dates[last() = 1][not(@when or @when-iso)] ! (
      'before'[op-date:of($dates, 'notAfter') and not(op-date:of($dates, 'notBefore') or op-date:of($dates, 'from'))],
      'after'[op-date:of($dates, 'notBefore') and not(op-date:of($dates, 'notAfter') or op-date:of($dates, 'to'))]),
    'text': string-join(($texts[position() le 2], '…'[$texts[3]]), '; ')
  }
};

(: Words that mark a date as inferred or doubtful are kept, and so are a few that date an object. A range of years is given as one. :)
declare function op-site:date-text($date) {
  let $years := (op-date:of($date, 'notBefore'), op-date:of($date, 'notAfter'))[matches(., '^\d+$')]
  return
    if ($date/self::title) then op-date:text($date)
    else if (not($date/self::origin) and matches($date, '[\[?]') and matches($date, '\d')) then op-facts:text($date)
    (: The first of January may stand for a whole year, or for none. :)
    else if (ends-with($date/@when, '-01-01') and matches(op-facts:text($date), '^(\D{0,12}\d{3,4}\D{0,4}|\[\D{1,20}\])$')) then op-facts:text($date)
    else if ($date/self::origDate[string-length(normalize-space()) = (1 to 40)][not(contains(@when, '-') or op-date:is-bare-day(.))])
    then string-join(op-text:qualified($date, replace(op-facts:text($date), '(\d{3})\.$|[,;]$', '$1')))
    else if ($date/self::origin and $years[2] = $years[1]) then $years[1]
    else if ($years[2] != $years[1] and not($date/@when)) then string-join(op-text:qualified($date, op-date:roughly($date, string-join($years, '–'))))
    else (op-date:text($date), op-facts:text($date))[1]
};

declare function op-site:is-addressee($node) {
  exists($node[(@type, @role) = ('addressee', 'recipient') or ../@type = 'received'])
};

declare function op-site:correspondents($header, $type) {
  let $names := $header/profileDesc/correspDesc[last() = 1]/correspAction[@type = ('sent', 'received')]/(persName | orgName | name | rs)
  return $names[op-site:is-addressee(.) = ($type = 'received')] ! op-site:name(.)
};

(: A name as its register has it. :)
declare function op-site:name($name) {
  (op-facts:entries($name) ! op-facts:label(.), op-facts:name($name))[1]
};

(: Where a letter was sent from, or where an object was made. :)
declare function op-site:places($header) {
  let $sent := $header/profileDesc/correspDesc[last() = 1]/correspAction[@type = 'sent']/(placeName | settlement)
  let $made := $header//origin//origPlace ! (.//(placeName | settlement), region, country, .[string-length(normalize-space()) le 40])[normalize-space()][1]
  return distinct-values(($sent, $made) ! op-site:name(.))
};

declare function op-site:repositories($header) {
  distinct-values($header/fileDesc/sourceDesc//msDesc/msIdentifier/(repository, institution)[normalize-space()][1] ! op-facts:text(.))
};

declare function op-site:materials($header) {
  distinct-values($header//supportDesc ! (@material ! op-text:word('value-' || ., op-details:spelled(.)), .//material ! op-site:material(.))[1])
};

(: Where its words are a description, its type says in short what it is. :)
declare function op-site:material($material) {
  let $words := op-facts:text($material)
  return if (string-length($words) le 30) then $words else $material/@type ! op-details:spelled(tokenize(., '\.')[last()])
};

declare function op-site:languages($header) {
  let $text := $header/../text
  let $stated := ($header//textLang/(@mainLang, @otherLangs) ! tokenize(.), $text/body/div[@type = ('edition', 'original')]/@xml:lang)
  let $tags := if (exists($stated)) then $stated else op:language(($text/body/div[last() = 1], $text/body, $header/..)[1])
  return distinct-values($tags[.] ! op:language-name(.))
};

declare function op-site:contents($header) {
  let $contents := $header/../.[op-doc:has-no-text(.)]/teiHeader/fileDesc/sourceDesc/msDesc
  let $items := $contents//msContents/msItem[title] ! string-join((author[1], title[1]) ! op-facts:text(.), ', ')
  return op-text:brief(($contents/head[1] ! op-facts:text(.), string-join(distinct-values($items), '; '))[.][1])
};

(: A record that is called by its shelfmark has its own title under that in the list. :)
declare function op-site:listing($description) {
  op-doc:shelf-title($description) ! map {'value': string(), 'text': op-doc:stated-title($description/titleStmt) ! op-facts:text(.)}
};

(: The columns that a list may have. It takes those that tell its documents apart. :)
declare function op-site:columns($header) {
  map {'name': 'received', 'value': op-site:correspondents($header, 'received'), 'optional': true()},
  map {'name': 'msContents', 'value': op-site:contents($header), 'optional': true()},
  map {'name': 'site-place', 'value': op-site:places($header), 'optional': true()},
  map {'name': 'at-material', 'value': op-site:materials($header), 'optional': true()},
  map {'name': 'textLang', 'value': op-site:languages($header), 'optional': true()}
};

declare function op-site:filters($header) {
  let $correspondents := (op-site:correspondents($header, 'sent'), op-site:correspondents($header, 'received'))
  let $authors := ($header/fileDesc/titleStmt/author, $header//msItem/author)[empty($correspondents)]
  return (
    map {'name': 'site-correspondent', 'value': $correspondents},
    map {'name': 'author', 'value': $authors ! op-site:name((persName, .)[1])},
    map {'name': 'site-place', 'value': op-site:places($header)},
    map {'name': 'textLang', 'value': op-site:languages($header)},
    map {'name': 'site-repository', 'value': op-site:repositories($header)},
    map {'name': 'at-material', 'value': op-site:materials($header)},
    map {'name': 'textClass', 'value': $header/profileDesc/textClass/(keywords//(term | item[not(term)]) ! op-facts:text(.), catRef ! op:follow(@target) ! op-name:of(.))})
};

(: Letters between the same people are one correspondence. A letter may name its neighbours itself. :)
declare function op-site:correspondence($header) {
  let $people := (op-site:correspondents($header, 'sent'), op-site:correspondents($header, 'received'))
  let $refs := $header/profileDesc/correspDesc[last() = 1]/correspContext//(ref | ptr)[not(matches(@type, 'collection', 'i'))]
  let $neighbour := function($word) { op:uri($refs[matches(string-join((@type, @subtype)), $word, 'i')][1]/@target)[1] }
  where exists($people) or $refs
  return map {'value': string-join(sort(distinct-values($people)), ' – '), 'previous': $neighbour('prev'), 'next': $neighbour('next')}
};

declare function op-site:credited($people) {
  $people ! (if (persName | name | orgName) then (persName | name | orgName[not(../persName)])[not(@type or @xml:lang) or position() = 1] else .) ! op-name:plain(.)
};

(: The parts of a citation that the title and the authors do not give. :)
declare function op-site:citation($description) {
  let $publication := $description/publicationStmt
  let $titles := $description/titleStmt/title
  let $terms := $publication/availability[1]
  let $link := ($terms/licence/@target, $terms//ref/@target)[starts-with(., 'http')][1] ! tokenize(.)[1]
  let $words := ($terms/licence, $terms/p)[normalize-space()][1] ! op-facts:text((p, .)[1])
  let $commons := $link[matches(., 'creativecommons.org/licenses/[a-z-]+/\d')] ! upper-case(replace(., '.*/licenses/([a-z-]+)/([\d.]+).*', 'CC $1 $2'))
  return (
    map {'name': 'editor', 'value': op-site:credited($description/titleStmt/editor[not(@role) or matches(@role, '^(ed|general|main)', 'i')])},
    map {'name': 'title', 'value': op-doc:title($description/titleStmt) ! op-facts:text(.)},
    map {'name': 'series', 'value': ($titles[op-doc:names-series(.)], $description/seriesStmt/title,
      $description/editionStmt/edition/title)[1] ! op-facts:text(.)},
    map {'name': 'publisher', 'value': ($publication/publisher, $publication/authority, $publication/distributor)[normalize-space()][1] ! op-facts:text((orgName, name, persName, .)[1])},
    map {'name': 'issued', 'value': $publication/date[1] ! (@when, @to, @from, .)[1][matches(., '\d{4}')] ! replace(., '^.*?(\d{4}).*$', '$1', 's')},
    map {'name': 'doi', 'value': $publication/idno[upper-case(@type) = 'DOI'][1] ! replace(normalize-space(), '^https?://(dx\.)?doi.org/', '')},
    map {'name': 'licence', 'value': ($commons, $words, $link)[1], 'link': $link})
};

(: Whether a document is only lists that others point to, or links between others. :)
declare %op:remembered function op-site:is-data($document) {
  if ($document/(TEI | teiHeader/profileDesc/correspDesc | teiHeader//msContents[normalize-space()])) then false() else
  let $lists := $document//(listPerson | listPlace | listOrg | listEvent | listNym | listRelation | linkGrp | taxonomy | charDecl
    | list[item][not(item[not(@xml:id and (term or label))])] | listBibl[not(ancestor::body//head)][not(*[self::bibl or self::biblStruct][not(@xml:id)])])
  let $words := $document[not(self::TEI)]//text() | $document/(text | sourceDoc)//text()
  return exists($lists | $document[not(self::TEI)]/self::*[starts-with(local-name(), 'list')])
    and not($document//graphic[not(ancestor::* intersect $lists)])
    and not($words[normalize-space()][not(parent::head or ancestor::*[. intersect ($lists | $document[starts-with(local-name(), 'list')])])][1])
};

(: The ways in which a reader can have the text. A site keeps those that make a difference. :)
declare function op-site:versions($document) {
  let $text := $document/(text | sourceDoc | TEI)
  let $cited := op:follow(distinct-values($text//(rdg | lem)/@wit ! tokenize(.)))/descendant-or-self::witness[@xml:id] | ()
  let $isParallel := (op:parameter('parallel') or op-parallel:may-have-versions($document)) and exists(op-parallel:versions())
  let $isTranscript := $text//(choice, subst, del, add, mod, lb, cb, fw, ex, surplus, zone, handShift, metamark, delSpan, g)
  return (
    map {'parameter': 'view', 'value': 'reading', 'label': 'site-reading', 'default': true()},
    map {'parameter': 'view', 'value': 'diplomatic', 'label': 'site-diplomatic'}[$isTranscript],
    map {'parameter': 'parallel', 'value': 'none', 'label': 'site-in-turn'}[$isParallel],
    map {'parameter': 'parallel', 'value': 'columns', 'label': 'site-side-by-side'}[$isParallel],
    $cited ! map {'parameter': 'witness', 'value': string(@xml:id), 'label': ('site-witness', op-site:siglum(.))})
};

(: A siglum as plain text, in which raised letters stay raised. :)
declare function op-site:siglum($witness) {
  normalize-space(string-join(op-app:siglum($witness)//text() ! (
    if (contains(../@rend, 'sup')) then translate(., '0123456789abcdefghijklmnoprstuvwxyz', '⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ') else .)))
};

(: Whether a part of a document that has a text is only lists of persons, places and the like. :)
declare function op-site:holds-only-entries($node) {
  exists($node[(listPerson or listPlace or listOrg) and not(*[not(starts-with(local-name(), 'list'))] or listApp or listAnnotation)
    and not(op-site:is-data(ancestor::TEI[1]))])
};
