(: Versions of a text that are set side by side, and which of their passages correspond. :)
module namespace op-parallel = "https://oddpress.org/parallel";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: Whether a document may have such versions. This is quick to tell. :)
declare function op-parallel:may-have-versions($node) {
  exists($node[not(op:parameter('parallel') = 'none') and not(parent::*) and (op:parameter('beside')
    or descendant::div[@type = ('translation', 'version', 'recension') or @xml:lang and following-sibling::div/@xml:lang]
    or descendant::group/text/@xml:lang or descendant::link
    or (descendant::div | descendant::p | descendant::ab | descendant::l | descendant::lg | descendant::s | descendant::seg
      | descendant::quote | descendant::text)/@corresp)])
};

(: The documents that the parameter "beside" names. :)
declare %op:remembered function op-parallel:others() {
  for $file in op:parameter('beside') ! tokenize(.)
  return try { doc(resolve-uri($file, base-uri(op:document())))/*[not(. is op:document()/*)] }
    catch * { op:warn(op:document()/*, 'nothing is set beside the text, because ' || $err:description || '; give the path from this document') }
};

(: Their texts. A file that only links the others has none. :)
declare function op-parallel:other-texts() {
  op-parallel:others()[not(op-site:is-data(.))]/text/(body, group)[1]
};

(: Whether an element is a part of a text that can have a counterpart. :)
declare function op-parallel:is-unit($node) {
  exists($node[matches(local-name(), '^(text|body|div.?|p|ab|lg|l|s|seg|head|sp|quote|item|anchor)$') and ancestor-or-self::text and not(ancestor::note)])
};

(: The passages that corresp or a link connects, in arrays. :)
declare %op:remembered function op-parallel:links() {
  let $roots := (op:document()/*, op-parallel:others())
  for $link in ($roots//link[@target], $roots//*[@corresp][op-parallel:is-unit(.)])
  let $pointers := op:uri($link/(@target | @corresp))[starts-with(., '#') or $roots[2]]
  let $members := ($link, op:follow($link[exists($pointers)]/(@target | @corresp)))[op-parallel:is-unit(.)][ancestor::* intersect $roots]
  where $members[2] and count(outermost($members)) = count($members)
  return array {$members}
};

(: The largest part of a document that holds one passage, and none of the others. :)
declare function op-parallel:around($passage, $all) {
  let $parts := $passage/ancestor-or-self::* except ($all except $passage)/ancestor::*
  return $parts[not(self::front or self::back or self::TEI)][1]
};

declare function op-parallel:is-called-version($node) {
  exists($node[matches(string-join((@type, @subtype)), 'transl|version|recension|redaction|draft|witness', 'i')])
};

declare function op-parallel:is-aid($node) {
  exists($node[matches(@type, 'comment|note|apparatus|biblio|abstract|summary|intro|index|pra?efa[ct]|prolegom|contents', 'i')])
};

(: The versions that links connect. A link here and there is only a cross-reference. :)
declare function op-parallel:linked-versions() {
  for $link in op-parallel:links()
  let $parts := ($link?* ! op-parallel:around(., $link?*)) | ()
  group by $key := string-join($parts ! generate-id())
  let $versions := $parts | ()
  let $differ := count(distinct-values($versions ! op:language(.))) gt 1
  let $areNeighbours := every $version in tail($versions) satisfies $version/preceding-sibling::*[1] intersect $versions
  let $isHalfLinked := 2 * sum(outermost($link?*) ! string-length(normalize-space())) ge sum($versions ! string-length(normalize-space()))
  where $versions[2] and not($versions[op-parallel:is-aid(.)])
  where
    if ($versions[not(self::text or self::body or starts-with(local-name(), 'div'))]) then $differ and $areNeighbours
    else $versions[op-parallel:is-called-version(.)] or $differ and exists($link[3])
      or (exists($link[2]) or $differ and $areNeighbours) and $isHalfLinked
  return array {$versions}
};

(: What a translation is of: the division before it, or if it stands at the back, the body. :)
declare function op-parallel:original($translation) {
  let $before := $translation/preceding-sibling::div[not(@type = 'translation' or op-parallel:is-aid(.))]
  let $named := $before[matches(@type, '^(edition|original|transcription|source|text)$')]
  let $turn := $named[following-sibling::div[@type = 'translation'][1] is $translation]
  return ($turn[1], $named[last()], $before[last() = 1], $translation[not($before)]/parent::back/../body)[1]
};

(: The versions that their types or their languages show to be such. :)
declare function op-parallel:typed-versions() {
  let $text := op:document()/*/text
  return (
    for $translation in $text//div[@type = 'translation'][normalize-space()]
    for $original in op-parallel:original($translation)[normalize-space()]
      [op:parameter('parallel') = ('facing', 'columns') or not(op-signs:is-epigraphic(.) or .//ab[op-signs:is-epigraphic(.)])]
    where $original/@type or exists(op-parallel:by-number(($original, $translation)))
    return [$original, $translation],
    for $parent in $text//(div[@type = ('version', 'recension')] | div[@xml:lang] | text[@xml:lang])/..
    let $parts := $parent/(div | text)[not(op-parallel:is-aid(.))]
    where count($parts) = (2 to 4)
    where (every $part in $parts satisfies $part/@type = ('version', 'recension')) or count(distinct-values($parts/@xml:lang)) = count($parts)
    let $shared := count(op-parallel:by-number($parts)[array:size(.) = count($parts)])
    where $shared gt 1 and (every $part in $parts satisfies 2 * $shared gt count(op-parallel:numbered($part)))
    return array {$parts})
};

(: Each group of versions, as an array. :)
declare %op:remembered function op-parallel:versions() {
  if (op:parameter('beside')) then [op:document()/*/text/(body, group)[1], op-parallel:other-texts()]
  else (op-parallel:linked-versions(), op-parallel:typed-versions())
};

declare function op-parallel:numbered($version) {
  $version//*[@n][op-parallel:is-unit(.) and not(self::anchor)]
};

(: The type of the preface, commentary or the like inside a version that a passage is part of. :)
declare function op-parallel:aid($passage, $version) {
  ($passage/ancestor-or-self::div[@type][. >> $version][op-parallel:is-aid(.)])[1]/@type
};

(: The passages of some versions that have the same numbers, in arrays. A preface has a count of its own. :)
declare function op-parallel:by-number($versions) {
  for $version in $versions
  for $passage in op-parallel:numbered($version)
  let $number := op-refs:passage($passage, $version)
  where $number
  group by $key := $number || ' ' || op-parallel:aid($passage, $version)
  where ($version | ())[2]
  return array {$passage}
};

declare %op:remembered function op-parallel:blocks($version) {
  outermost($version//(p | ab | l)[not(ancestor::note)][normalize-space()])
};

(: The members of some arrays in their order, if all have equally many. :)
declare function op-parallel:paired($blocks) {
  for $place in (1 to array:size($blocks[1]))[count(distinct-values($blocks ! array:size(.))) = 1]
  return array {$blocks ! .($place)}
};

(: The paragraphs or lines of some versions in pairs, if need be without those of a preface or the like. :)
declare function op-parallel:by-order($versions) {
  let $all := op-parallel:paired($versions ! array {op-parallel:blocks(.)})
  return
    if (exists($all)) then $all
    else op-parallel:paired(for $version in $versions return array {op-parallel:blocks($version)[not(op-parallel:aid(., $version))]})
};

(: Where the texts of some versions begin, if one of them has a preface or the like before it. :)
declare function op-parallel:beginnings($versions) {
  let $texts := $versions ! div[not(op-parallel:is-aid(.))][last() = 1]
  where count($texts) = count($versions) and $texts/preceding-sibling::div
  return array {$texts}
};

(: The pages that some versions have in common: their paragraphs if they have equally many, else their beginnings. :)
declare function op-parallel:by-page($versions) {
  for $break in $versions//pb[@n]
  group by $number := string($break/@n)
  let $blocks :=
    for $version in $versions
    return array {op-parallel:blocks($version)[(descendant::pb[1][not(preceding-sibling::node()[normalize-space()])], preceding::pb[1])[1] intersect $break]}
  let $pairs := op-parallel:paired($blocks)
  return if (exists($pairs)) then $pairs else array {$break}
};

(: All passages that correspond: as links say, else by their numbers, their order or their pages. :)
declare function op-parallel:passages() {
  let $links := op-parallel:links()
  (: Ids serve here, since Saxon's except fails on nodes of two documents. :)
  let $holders := distinct-values($links?*/ancestor::* ! generate-id())
  return ($links,
    for $group in op-parallel:versions()[exists(?*[not(generate-id() = $holders)])]
    let $numbered := op-parallel:by-number($group?*)
    let $ordered := if (exists($numbered)) then () else op-parallel:by-order($group?*)
    return if (exists(($numbered, $ordered))) then (op-parallel:beginnings($group?*), $numbered, $ordered) else op-parallel:by-page($group?*))
};

(: What a site needs to find a document's versions in other files: the work that its CTS URN names,
   and the files that its passages or its links point to. :)
declare function op-parallel:relations($document) {
  let $body := $document/text/body
  let $urn := ($body/div/@n, $body/(@n, @xml:base))[starts-with(., 'urn:cts:')][1]
  let $pointers := ($document//link/@target, $document/text/descendant-or-self::*[@corresp][op-parallel:is-unit(.)]/@corresp)
  let $files :=
    for $uri in op:uri($pointers[matches(., '[^\s#]#|\.xml|:')])[matches(., '^[^#:]+\.(xml|tei)(#|$)')]
    group by $file := substring-before($uri || '#', '#')
    where if (contains($uri[1], '#')) then op:follow($uri[1])[op-parallel:is-unit(.)] and (exists($uri[2]) or op:follow($uri[1])/(self::text, self::body, parent::body))
      else $pointers/parent::*[self::text or self::body or parent::body]
    return $file
  return map {
    'value': $urn ! string-join(tokenize(., '\.')[position() le 2], '.'),
    'link': $files,
    'label': op:language((op-doc:record($document[op-doc:has-no-text(.)])/self::msDesc, $body/div[last() = 1], $body, $document)[1])[.] ! op:language-name(.)
  }
};
