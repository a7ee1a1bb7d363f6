(: The critical apparatus. :)
module namespace op-app = "https://oddpress.org/app";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: An entry's lem and rdg elements, also those in groups. :)
declare function op-app:readings($app) {
  $app/(lem | rdg | rdgGrp/op-app:readings(.))
};

(: Whether an entry is kept outside the running text. :)
declare function op-app:is-external($node) {
  exists($node[parent::listApp or ancestor::standOff or ancestor::*/@type = 'apparatus' or @from and ancestor::back
    or parent::div and (@corresp or matches(../@type, 'crit|appar')) and not(../text()[normalize-space()] or */*[self::p or self::l or self::lg])])
};

(: Whether the text stands outside the entry, whose readings are then all variants. :)
declare function op-app:is-apart($node) {
  exists($node[@from or @to or op-app:is-external(.) or (@loc or not(lem)) and op-app:is-by-location()])
};

declare %op:remembered function op-app:is-by-location() {
  op:document()/*/teiHeader//variantEncoding/@method = 'location-referenced'
};

declare %op:remembered function op-app:witnesses() {
  op:document()//witness[@xml:id][not(ancestor::witness)]
};

(: The witness that the parameter "witness" names, by its id or its siglum. :)
declare %op:remembered function op-app:chosen-witness() {
  for $name in op:parameter('witness')[.] ! replace(., '^#', '')
  let $declared := (op:follow('#' || $name), op:document()//witness[string(op-app:siglum(.)) = $name])[1]
  return
    if ($declared) then ($declared, $declared/ancestor::listWit) ! string(@xml:id)[.]
    else if (op:document()//@wit[tokenize(.) = ($name, '#' || $name)]) then $name
    else op:warn(op:document()/*, 'there is no witness ' || $name || ", so the editor's text is shown"
      || ('; choose one of ' || string-join(op-app:witnesses()/@xml:id, ', '))[op-app:witnesses()])
};

(: The pointers to the witnesses of a reading, or of a mark in it. :)
declare function op-app:wit($node) {
  let $app := $node/ancestor::app[1]
  return tokenize($node/ancestor-or-self::*[@wit][. is $node or . >> $app][1]/@wit)
};

declare function op-app:is-chosen($node) {
  exists($node[op:parameter('witness') and op-app:wit(.) ! replace(., '^.*#', '') = op-app:chosen-witness()])
};

(: Whether a reading has nothing in it, only a space of no width, only a gap for an omission, or only the remark "om.". :)
declare function op-app:is-empty($node) {
  exists($node[. = 'om.' or not(normalize-space() or @copyOf or *[not(self::space[@quantity = '0'] or self::gap[@reason = 'omitted'] or self::anchor or self::lb or self::pb)])])
};

(: Whether a reading has more than marks of where its witness begins or ends. :)
declare function op-app:has-words($node) {
  exists($node[not(op-app:is-empty(.)) and (normalize-space() or not(witStart | witEnd | lacunaStart | lacunaEnd))])
};

(: The last state of some readings: the highest varSeq, else the first that no later hand has made. :)
declare function op-app:last-state($readings) {
  (sort($readings[@varSeq], (), function($reading) { -number($reading/@varSeq) }), $readings[not(@hand)], $readings)[1]
};

(: The reading that is the text: the chosen witness's, else the lemma, else the first. One that
   stands alone is a variant, unless all witnesses have it. :)
declare %op:remembered function op-app:text($app) {
  let $readings := op-app:readings($app)
  let $chosen := $readings[op-app:is-chosen(.)]
  let $first := $readings[op-app:has-words(.) or op-app:is-empty(.)][1]
  return
    if (op-app:is-apart($app)) then ()
    else if ($chosen) then op-app:last-state($chosen)
    else if ($readings/self::lem) then $readings[self::lem][1]
    else if (exists(op-app:chosen-witness()) and (every $reading in $readings satisfies exists(op-app:wit($reading)))) then ()
    else if (count($readings) = 1 and $first/@wit and count(op-app:wit($first)) lt count(op-app:witnesses())) then ()
    else if ($first/@varSeq) then op-app:last-state($readings[string(@wit) = string($first/@wit)])
    else $first
};

(: Whether a node is shown in the apparatus, and not in the text. :)
declare function op-app:is-in-variant($node) {
  exists($node[ancestor::app and ancestor::*[self::rdg or self::lem][not(. is op-app:text(ancestor::app[1]))]])
};

(: The element that an entry outside the text points to with corresp, if that is just its lemma. :)
declare function op-app:corresponding($app) {
  op:follow($app[op-app:is-external(.)]/@corresp)[last() = 1][op-facts:text(.) = $app/lem ! op-facts:text(.)]
};

(: The elements at which an anchored lemma begins and ends. :)
declare function op-app:start($app) {
  if ($app/@from) then op:follow($app/@from)[1] else (op-app:corresponding($app), $app)[1]
};

declare function op-app:end($app) {
  if ($app/@to) then op:end($app/@to)[last()] else if (op-app:is-external($app)) then (op:end($app/@from)[last()], op-app:corresponding($app))[1] else $app
};

declare function op-app:is-anchored($node) {
  exists($node[(@from or @to or @corresp and op-app:corresponding(.)) and op-app:start(.) and op-app:end(.)])
};

(: Whether a text node is part of the reading text. :)
declare function op-app:is-read($text) {
  not($text/ancestor::*[self::note or self::del or self::fw or self::teiHeader or self::witDetail or self::wit
    or parent::choice and not(. is op-text:chosen(..))] or op-app:is-in-variant($text))
};

(: The words that an entry apart from the text is about. :)
declare function op-app:lemma($app) {
  let $words := tokenize(
    if ($app/lem) then op-facts:text($app/lem[1])
    else op-app:words(op:between(op-app:start($app), op-app:end($app))))
  return if ($words[6]) then $words[1] || ' … ' || $words[last()] else string-join($words, ' ')
};

(: The words that some text nodes read as, with a space wherever a block ends. :)
declare function op-app:words($texts) {
  let $read := $texts[not(. instance of node()) or op-app:is-read(.)]
  let $blocks := $read ! (if (. instance of node()) then generate-id(op-app:block(.)) else '')
  return string-join(
    for $text at $place in $read
    return (' '[$blocks[$place] and $blocks[$place - 1] and $blocks[$place] != $blocks[$place - 1]], string($text)))
};

declare function op-app:block($node) {
  ($node/ancestor::*[local-name() = ('p', 'ab', 'l', 'head', 'item', 'cell', 'line')][1], $node/..)[1]
};

(: Where an addition stands: after which word, or at the beginning of a block before which. :)
declare function op-app:place($point) {
  let $block := op-app:block($point)
  let $word := '(\p{Lo}|[\p{L}\p{N}][\p{L}\p{M}\p{N}]*)'
  let $before := string-join($point/preceding::text()[position() le 60][. >> $block][op-app:is-read(.)][position() le 12])
  let $after := string-join($point/following::text()[position() le 60][ancestor::* intersect $block][op-app:is-read(.)][position() le 12])
  return
    if (matches($before, $word)) then (op-text:remark('post'), ' ', (analyze-string($before, $word)/*:match)[last()]/string(), ' ')
    else if (matches($after, $word)) then (op-text:remark('ante'), ' ', (analyze-string($after, $word)/*:match)[1]/string(), ' ')
    else ()
};

(: An entry: the witnesses of the lemma, then each other reading, each with its own remarks. The
   lemma itself is written here only if the text does not give it. :)
declare function op-app:entry($app) {
  let $readings := op-app:readings($app)
  let $isApart := op-app:is-apart($app)
  let $text := if ($isApart) then $readings[self::lem][1] else op-app:text($app)
  let $isAnchored := op-app:is-anchored($app)
  let $lemma := if ($isAnchored) then op-app:lemma($app)[.] else $text[$isApart][op-app:has-words(.)]
  let $isAddition := empty($lemma) and not($text[op-app:has-words(.)]) and ($isAnchored or not($isApart and $app/@loc or op-app:is-external($app)))
    and not(($readings except $text)/self::lem)
    and ($readings except $text)[op-app:has-words(.)]
  let $isDeleted := $isAddition and $text[@source or @resp][empty(op-app:wit(.))]
  let $remarks := ($app, $readings/parent::rdgGrp)/(* except (lem | rdg | rdgGrp))
  let $ofText := $text ! op-app:with-remarks(., op-app:support(.)[not(op-app:own-sigla($text))], $remarks, $readings)
  let $others := (($readings except $text) | $remarks[empty(op-app:owner(., $readings))]) ! [
    if (self::rdg) then op-app:with-remarks(., ., $remarks, $readings)
    else if (self::lem) then op-app:with-remarks(., (if (op-app:is-empty(.)) then op-text:remark('om.') else ., ' ', op-app:credit(.)), $remarks, $readings)
    else .]
  let $groups :=
    if (empty($ofText)) then $others
    else if ($isDeleted) then ($others, [op-text:remark('del.'), ' ', $ofText])
    else if ($text[op-app:is-empty(.)] and ($readings except $text)[op-app:has-words(.)]) then ($others, [op-text:remark('om.')[$text/@wit or array:flatten($ofText)[. instance of element(wit)]], ' ', $ofText])
    else if ($text[op-app:is-empty(.)] and not($remarks)) then $others
    else ([$ofText], $others)
  return (
    $lemma ! (., '] '),
    if ($isAddition) then (op-app:place(if ($isAnchored) then op-app:end($app) else $app), (op-text:remark('add.'), ' ')[not($isDeleted)]) else (),
    for $group at $place in $groups return ('; '[$place gt 1], $group),
    $text[$isAnchored]//note)
};

(: The reading that a remark is about: the one that it points to or leads to with a colon, else the one that it
   follows. Where others point, one that does not is about the whole entry. :)
declare function op-app:owner($remark, $readings) {
  let $named := $readings intersect op:follow($remark/@target)
  let $attesting := $readings[op-app:wit(.) = tokenize($remark/self::witDetail/@wit)]
  return
    if ($named or $attesting) then ($named, $attesting)[1]
    else if ($remark/following-sibling::*[1]/self::rdg and matches($remark, ':\s*$')) then $remark/following-sibling::*[1]
    else if ($remark/self::note[not(@target)] and $remark/../note/@target) then ()
    else $readings[. << $remark][last()]
};

declare function op-app:with-remarks($reading, $content, $remarks, $readings) {
  let $own := $remarks[op-app:owner(., $readings) is $reading][not(. is op-app:own-sigla($reading) and $content[1] instance of element(rdg))]
  return (
    $own[. << $reading] ! (., ' '), $content,
    $own[. >> $reading] ! (op-app:before-remark(.), .))
};

(: What stands before a remark. A sentence gets a dash, and one that begins with a comma nothing. :)
declare function op-app:before-remark($remark) {
  if (matches($remark, '^\s*[,;.:]')) then ()
  else if ($remark/self::note[not(@target)] and matches($remark, '^\s*\p{Lu}\S*(\s+\S+){3}')) then ' — '
  else ' '
};

(: What supports the text. A negative apparatus names no witnesses for it; a positive one, where the
   encoder has named none, names all that have no other reading. :)
declare function op-app:support($text) {
  let $others := op-app:readings($text/ancestor::app[1]) ! op-app:wit(.)
  let $cited := op:follow($others)/descendant-or-self::witness
  return
    if (op:parameter('apparatus') = 'negative' and not(op:parameter('witness'))) then op-app:attested($text, ())
    else if (op:parameter('apparatus') = 'positive' and not($text/(@wit | @source | @resp)) and exists($others))
    then op-app:attested($text, (op-app:witnesses() except $cited) ! ('#' || @xml:id))
    else op-app:sigla-of($text)
};

declare function op-app:sigla-of($reading) {
  op-app:attested($reading, op-app:wit($reading)[not(op-app:own-sigla($reading))])
};

(: A wit after a reading gives its sigla as the editor wants them. :)
declare function op-app:own-sigla($reading) {
  $reading/following-sibling::*[1]/self::wit[node()]
};

(: Who has a lemma that is not the text: its witnesses, or else the editor. :)
declare function op-app:credit($lem) {
  let $sigla := op-app:sigla-of($lem)
  return if (exists($sigla)) then $sigla else op-text:remark('ed.')
};

(: The witnesses of a reading with its hand and its place in a sequence, the scholar who proposed it,
   and the editor's doubt. :)
declare function op-app:attested($reading, $witnesses) {
  let $sequence := translate($reading/@varSeq, '0123456789', '⁰¹²³⁴⁵⁶⁷⁸⁹')
  let $scholars := ($reading/@source, $reading/@resp[empty(op-app:wit($reading))]) ! op-app:scholars(.)
  let $action := if (matches($reading/@type, '^con[ji]')) then 'coni. ' else if (matches($reading/@type, '^(corr|emend)')) then 'corr. ' else ''
  let $parts := (
    if (exists($witnesses)) then
      [<wit xml:lang="und" corresp="{$witnesses}">{$reading/self::lem/(@resp | @cert | @type | @cause)}</wit>, $sequence]
    else $reading/@varSeq ! op-text:remark('(' || . || ')'),
    $reading/@hand ! op-text:remark('(' || op-signs:hand(.) || ')'),
    op-text:remark($action || string-join($scholars, ', '))[exists($scholars)],
    op-text:remark('(?)')[op-text:is-doubted($reading)])
  return for $part at $place in $parts return (' '[$place gt 1], $part)
};

(: Who an attribute names. One that holds a citation in place of pointers stays as it is typed. :)
declare function op-app:scholars($attribute) {
  if (contains(normalize-space($attribute), ' ') and not(matches($attribute, '#|\w:\S')) and empty(op:follow($attribute)))
  then normalize-space($attribute)
  else op:pointers($attribute) ! op-app:scholar(.)
};

declare function op-app:scholar($pointer) {
  let $source := op:follow($pointer)
  return ($source/((. | persName | name)/abbr[@type = 'siglum'], self::person//surname)[1]/op-facts:text(.),
    $source[self::person or self::persName][not(contains(op-name:of(.), ','))] ! substring-before(op-facts:filed(., op-name:of(.)), ', ')[.],
    $source ! op-name:of(.)[string-length() le 40], replace($pointer, '^.*#', ''))[1]
};

(: The sigla for some pointers. :)
declare function op-app:sigla($pointers) {
  for $pointer at $place in tokenize($pointers)
  return (' '[$place gt 1], (op:follow($pointer) ! op-app:siglum(.), <hi rend="op-siglum">{replace($pointer, '.*#', '')}</hi>)[1])
};

(: The element that gives a witness its siglum. One whose whole description is a few signs is its own. :)
declare function op-app:siglum-source($witness) {
  ($witness/(abbr | idno | msDesc/msIdentifier//idno | bibl/abbr)[@type = 'siglum'], $witness/@n, $witness/label,
    $witness[not(*)][matches(., '^\s*(\P{L}\S{1,8}\P{L}|\S{1,2})\s*$')])[normalize-space()][1]
};

declare %op:remembered function op-app:siglum($witness) {
  <hi rend="op-siglum">{
    (op-app:siglum-source($witness), $witness/@xml:id)[1] ! (if (*) then node() else normalize-space())
  }</hi>
};

(: What the apparatus says of a mark such as witStart. :)
declare function op-app:limit($mark) {
  map {'witStart': 'inc.', 'witEnd': 'des.', 'lacunaStart': 'lac. inc.', 'lacunaEnd': 'lac. des.'}(local-name($mark))
};

(: Where the chosen witness comes back after a witEnd or a lacunaStart. :)
declare function op-app:resumption($mark) {
  $mark/following::*[self::witStart or self::lacunaEnd][op-app:is-chosen(.)][1]
};

(: The line or other unit that the loc of an entry outside the text names. An apparatus that is a part of its own stays as it is. :)
declare function op-app:located($app) {
  for $location in $app[not(@from or @to or ancestor::div/@type = 'apparatus')]/@loc
  let $lines := op-app:lines()(string($location))
  return (op:follow(op:canonical($location)), $lines[last() = 1])[1]
};

declare %op:remembered function op-app:lines() {
  map:merge(op:document()//text//(l | line)[@n][not(ancestor::app)] ! map {string(@n): .}, map {'duplicates': 'combine'})
};

(: The chosen witness's reading of an anchored lemma. :)
declare function op-app:replacement($app) {
  op-app:last-state(op-app:readings($app)[self::rdg][op-app:is-chosen(.)])
};

(: The place that an entry gives for itself. One whose anchors are not found is reported. :)
declare function op-app:location($app) {
  op:warn($app[op:parameter('witness')][op-app:readings(.)[op-app:is-chosen(.)]/self::rdg][not(@from or @to)],
    "the chosen witness's reading is not put into the text, because this entry does not say which words it replaces; give it @from and @to"),
  op:warn($app[@from or @to], 'this entry is shown where it stands, because its lemma is not found; correct @from and @to'),
  $app/@loc[normalize-space()] ! (<label>{string()}</label>, ' ')
};

(: Content after a space, if there is any. :)
declare function op-app:spaced($content) {
  ' '[exists($content)], $content
};

(: What a reading holds, or what it is a copy of. :)
declare function op-app:content($reading) {
  if ($reading = 'om.' or $reading/gap and op-app:is-empty($reading)) then ()
  else if ($reading/node() or not($reading/@copyOf)) then $reading/node() else op:follow($reading/@copyOf)[1]/node()
};

(: Its words. Those that replace nothing are set apart from their neighbours, in a script that has spaces. :)
declare function op-app:replacing-words($app) {
  let $reading := op-app:replacement($app)
  let $space := ' '[not(op-app:lemma($app) or matches($reading, '\p{IsCJKUnifiedIdeographs}'))]
  return ($space, op-app:content($reading), $space)
};
