(: The numbers by which a text is cited, pointers, and generated lists. :)
module namespace op-refs = "https://oddpress.org/refs";

declare default element namespace "http://www.tei-c.org/ns/1.0";

declare %op:remembered function op-refs:has-cite-structure() {
  exists(op:document()/*/teiHeader/encodingDesc/refsDecl/citeStructure)
};

(: Whether an element may have a number. This is quick to tell. :)
declare function op-refs:may-be-numbered($node) {
  exists($node[(@n or op-refs:has-cite-structure()) and not(ancestor::teiHeader or self::div and op-refs:counts-levels())])
};

(: Whether n says how deep each division lies, as in the German Text Archive, and so is no number. :)
declare %op:remembered function op-refs:counts-levels() {
  let $divisions := op:document()/descendant::div[@n]
  return (every $div in $divisions satisfies $div/@n = string(count($div/ancestor-or-self::div)))
    and count(distinct-values($divisions ! (@n || @type))) lt count($divisions)
};

(: What n or a citeStructure gives an element, if that is a number and no name. :)
declare %op:remembered function op-refs:written-number($node) {
  let $numbers := $node[op-refs:may-be-numbered(.)] ! (@n/normalize-space(), op:cited-number(.[op-refs:has-cite-structure()]))
  return $numbers[string-length() le 12][matches(., '^[\[(§]?\s?(\d+\p{L}{0,3}|[IVXLCDM]+|[ivxlcdm]+|\p{L}|pr|praef)([.,:–-]\w+)*[.\])]?$')][1]
};

declare %op:remembered function op-refs:has-numbered-lines() {
  exists(op:document()//l/@n[matches(., '\d')])
};

(: Whether the n of a line is a word, in a text whose lines have no numbers for it to stand among. :)
declare function op-refs:is-named-line($node) {
  exists($node[@n and not(op-refs:has-numbered-lines()) and matches(@n, '\p{L}{3}') and not(matches(@n, '^[ivxlcdm]+$', 'i'))])
};

(: The number of a line that has none, where every fifth or tenth has one and the count between them comes out. :)
declare function op-refs:counted-line($line) {
  let $poem := $line/ancestor::*[starts-with(local-name(), 'div') or self::body][1]
  let $before := reverse($line/preceding::l[position() le 9])[ancestor::* intersect $poem]
  let $after := $line/following::l[position() le 9][ancestor::* intersect $poem]
  let $counts := (
    (for $other at $place in $before return $other/@n[matches(., '^\d+$')] ! (xs:integer(.) + $place))[1],
    (for $other at $place in $after return $other/@n[matches(., '^\d+$')] ! (xs:integer(.) - $place))[1])
  where not(($before, $line, $after)[@part or ancestor::app or ancestor::note]) and count(distinct-values($counts)) = 1
  return $counts[1][. gt 0] ! string()
};

(: The reference to a passage, such as 2.14.3, from the numbers of what stands around it inside some
   outer element. A stanza has no part in it, and a number that repeats those above it needs none of them. :)
declare function op-refs:passage($node, $outer) {
  for $own in (op-refs:written-number($node), $node[self::l][not(@n)] ! op-refs:counted-line(.))[1] ! replace(., '^[\[(§\s]+|[.\])]$', '')
  let $around := $node/ancestor::*[starts-with(local-name(), 'div') or self::p or self::ab][empty($outer) or . >> $outer]
  let $nearest := $around[op-refs:written-number(.)][last()]
  let $before := if ($nearest) then op-refs:passage($nearest, $outer) else ''
  return if (not($before) or starts-with($own, $before || '.')) then $own else $before || '.' || $own
};

(: The number of a division, a paragraph or the like. A first one that has no second is not numbered. :)
declare %op:remembered function op-refs:number($node) {
  let $number := op-refs:written-number($node)
  let $isSole := $number = '1' and not($node/self::seg) and not($node/(preceding-sibling::*, following-sibling::*)[name() = name($node)])
    and not($node/self::div/@subtype or $node/../@n or $node/self::p/following::p[1]/@n = '2'
      or $node[@type = 'textpart']/../../div/div[@type = 'textpart']/@n = '2')
  return $number[not($isSole)]
};

(: The number of a paragraph, a stanza or a segment, unless its text begins with it. :)
declare function op-refs:own-number($node) {
  op-refs:number($node)[not($node/(label | num | head)[1][not(preceding-sibling::text()[normalize-space()])])]
    [not(op-refs:opens-with($node, .))]
};

declare function op-refs:opens-with($node, $number) {
  let $word := substring-before(normalize-space(string-join(($node//text())[position() le 3])) || ' ', ' ')
  return matches($word, '^[(\[]?(\d|[IVXLC]+[.)])') and op-refs:says(replace($word, '\W', ''), replace($number, '\W', ''))
};

(: What kind of division it is, such as "chapter". :)
declare function op-refs:unit($div) {
  lower-case(($div[@type = 'textpart']/@subtype, $div/@type, '')[1])
};

(: Whether the number of a division opens its first line, as against heading it. :)
declare %op:remembered function op-refs:runs-in($div) {
  let $unit := op-refs:unit($div)
  let $parts := $div/*[starts-with(local-name(), 'div')]
  return not($div/head or op-signs:is-epigraphic($div)) and (
    if ($parts) then $unit = ('chapter', 'section') and (every $part in $parts satisfies op-refs:runs-in($part))
    else $unit = ('section', 'subsection', 'paragraph', 'verse', 'sentence') and $div/*[self::p or self::ab]
      or $div/../@n and count($div/(p | ab)) = 1 and not($div/(l | lg | sp | opener)))
};

(: The heading of a division that has none but its n, such as "Book 2". :)
declare %op:remembered function op-refs:heading($div) {
  let $number := op-refs:number($div)
  return
    if ($div/head or $div/ancestor::teiHeader or not($div/*)) then ()
    else if (not($number)) then $div/@n[matches(., '^\p{L}[^:/_\d]*$')][../@type = ('textpart', 'book', 'part', 'poem') or contains(., ' ') and not($div//head)] ! normalize-space()
    else if (op-refs:runs-in($div) or op-refs:is-lone-wrapper($div)) then ()
    else op-refs:named($div, $number)
};

declare function op-refs:named($div, $number) {
  let $key := 'division-' || op-refs:unit($div)
  let $kind := ($div[@type = 'textpart']/@subtype, $div/@type)[1][not(matches(lower-case(.), '^(textpart|div|section|subsection|poem|text|para.*|verse|edition|level.*)$|[^a-z_-]'))]
  return
    if (op:word($key) != $key) then op:phrase($key, $div, $number)
    else if ($kind) then op-details:spelled($kind) ! (upper-case(substring(., 1, 1)) || substring(., 2) || ' ' || $number)
    else $number
};

(: Whether a heading that is made from n belongs in the contents. A bare number does only for a poem. :)
declare function op-refs:is-listed($div) {
  let $unit := op-refs:unit($div)
  return not($div/ancestor::floatingText or op-signs:is-epigraphic($div))
    and ($unit = 'poem' or op:word('division-' || $unit) != 'division-' || $unit or not(op-refs:number($div)))
};

(: Whether a group of lines is a poem with a title, and so a division. A stanza that a figure heads is none. :)
declare function op-refs:is-poem($node) {
  exists($node[self::lg and head and matches(local-name(..), '^(div.?|body)$')
    and not(matches(@type, 'stanza|stroph|group|verse|para|chor|refrain|couplet|tercet|quatrain|sestet|octave', 'i'))
    and (@type or lg or head[not(matches(., '^\W*(\d*|[IVXLC]+)\W*$'))])])
};

(: The head with which a text of a group opens. :)
declare function op-refs:text-head($text) {
  ($text/(front | body)/*[normalize-space()])[1]/self::head
};

(: The number of such a text. Among numbers, one such as "II b" counts too. :)
declare function op-refs:text-number($text) {
  (op-refs:number($text), $text/@n[$text/(preceding-sibling::text[1], following-sibling::text[1]) ! op-refs:written-number(.) != ''] ! normalize-space())[1]
};

(: The heading of such a text, if it has only a number. :)
declare %op:remembered function op-refs:text-heading($text) {
  op-refs:text-number($text[@n][not(op-refs:text-head(.))]) ! op-refs:named($text, .)
};

(: Whether an element is a part of the text with a heading, its own or one that is made from its number.
   A group that stands alone is no part, but the whole. :)
declare function op-refs:is-headed($node) {
  if (starts-with(local-name($node), 'div')) then $node/head or op-refs:may-be-numbered($node) and op-refs:heading($node)
  else if ($node/self::text/parent::group) then op-refs:text-head($node) or op-refs:text-heading($node)
  else $node/self::group[head][../(group | text)[2]] or op-refs:is-poem($node)
};

(: The level of a division's heading. Level 1 is the title of the document. :)
declare function op-refs:level($div) {
  let $headed := $div/ancestor-or-self::*[op-refs:is-headed(.)]
  return 1 + max((1, count($headed))) + count($div/(ancestor-or-self::TEI[parent::*] | ancestor-or-self::floatingText))
};

(: Whether a word is a number in figures, in Roman numerals or in English. :)
declare function op-refs:says($word, $number) {
  $word = $number or matches($number, '^\d{1,3}$') and (
    $word = format-integer(xs:integer($number), 'I') or replace(lower-case($word), 'ly$', '') = ('w', 'w;o') ! format-integer(xs:integer($number), ., 'en'))
};

(: Whether a heading says its number itself: in figures, or beside a word such as "Chapter". :)
declare function op-refs:has-own-number($head) {
  op-refs:says-number($head) or op-refs:names-division($head)
};

declare function op-refs:says-number($head) {
  let $words := op-facts:text($head)
  return matches($words, '^\W*((\w+\.|§)\s*)?(\d|[IVXLCDM]+([.:),]|$|\s\p{Lu}))|^\W*\p{Lu}[.)]|^第|[卷巻][第一二三四五六七八九十]')
    or (some $word in tokenize($words, '\W+')[position() le 4] satisfies op-refs:says($word, ($head/../@n, $head/../parent::text/@n)[1]))
    or matches($words, '^\W*\w+\s+(\d+|[IVXLCDM]+)[.:]')
};

(: Whether it has a word such as "Chapter", beside which its number is likely to be spelled out. :)
declare function op-refs:names-division($head) {
  let $words := op-facts:text($head)
  return matches($words, '(^|\W)(chap|[ck]ap[ií]t|cap\.|caput|hoofdstuk|rozdział|глава|κεφ|book|buch|boek|bok|livr[eo]|lib(er|ro)|księga|книга|βιβλ'
      || '|commentarius|a[ck]t(e|en|o|us)?(\W|$)|atto|auf(zug|tritt)|bedrijf|действие|s[cz][eèa]e?n[ea]?|escena|явление|cant(o|us)|gesang'
      || '|part(e|ie)?(\W|$)|pars|th?eil|abschnitt|sect|letter|brief|lettre|epist|stave|sonn?et)', 'i')
      and (count(tokenize($words)) le 4 or matches($words, '^\W*\w+\.?\s+(\d|[IVXLCDM]+\W)'))
    or matches($words, '^\W*(the\s+)?(chapter|book|part|act|scene|canto|liber|caput|livre|chapitre|first|second|third)\W|^\w+\s+(kapitel|buch|th?eil|abschnitt|hauptstück)', 'i')
};

(: Whether most of the numbered parts of an element have headings that say their numbers. :)
declare %op:remembered function op-refs:spells-numbers($parent) {
  let $parts := $parent/*[head][op-refs:number(.)]
  return 2 * count($parts[head[op-refs:has-own-number(.)]]) gt count($parts)
};

(: The number that goes before a heading. :)
declare function op-refs:before-heading($head) {
  for $part in $head/parent::*[matches(local-name(), '^(div|lg$)')][not($head/preceding-sibling::head)]
  let $number := op-refs:number($part)
  let $neighbours := $part/(preceding-sibling::*[name() = name($part)][1], following-sibling::*[name() = name($part)][1]) ! op-refs:number(.)
  (: A number counts only among others. :)
  where $number and exists($neighbours) and not($neighbours = $number)
  (: One "Letter to Ann" among other headings says no number. :)
  where not($part/head[op-refs:says-number(.) or op-refs:names-division(.) and op-refs:spells-numbers($part/..)])
  return (<hi rend="op-heading-number">{$number}</hi>, ' ')
};

(: Whether a text has enough headings for a table of contents, and places none itself. :)
declare function op-refs:needs-contents($text) {
  not($text//divGen/@type = 'toc')
    and exists((($text//div, $text//div1, $text//div2, $text//div3)
      [head or op-refs:may-be-numbered(.) and op-refs:heading(.) and op-refs:is-listed(.)],
      ($text/group//text, $text//lg[head])[op-refs:is-headed(.)])[3])
};

(: Whether the text marks the pages of more than one edition. :)
declare %op:remembered function op-refs:has-several-editions() {
  count(distinct-values(op:document()//pb[@n] ! string((@edRef, @ed, @wit)[1]))) gt 1
};

(: The number of a page or a column, after the name of its edition if there are several. :)
declare function op-refs:page($break) {
  ($break/@edRef, $break/@ed, $break/@wit)[1][op-refs:has-several-editions()] ! (op-app:sigla(.), ' '),
  if ($break/self::cb) then op:phrase('column', (), $break/@n) else string($break/@n)
};

(: Whether a break is that of another witness than the chosen one. :)
declare function op-refs:is-of-other-witness($node) {
  exists($node[op:parameter('witness') and (@edRef or @ed) and exists(op-app:chosen-witness())
    and not(tokenize((@edRef, @ed)[1]) ! replace(., '^.*#', '') = op-app:chosen-witness())])
};

(: The address of a page's image. With no number to click, it must be one that is there. :)
declare %op:remembered function op-refs:image($break) {
  let $addresses := op-images:of-page($break)[matches(., '^(https?|file):|^[^#:]+\.\w+$')][not(matches(., 'manifest|/canvas', 'i'))]
  return ($addresses[op:available(.)], $addresses[$break/@n])[1] ! op-images:viewable(.)
};

(: For figures and for tables: those that get numbers. They do if something refers to one by
   number, or if the text has no source but is itself an article. :)
declare %op:remembered function op-refs:numbered() {
  let $document := op:document()
  let $pointedAt := op:follow($document//(ptr | ref[not(node())])/@target)
  let $isArticle := $document/*/@rend = 'jTEI' or $document//(abstract | div[@type = 'abstract']) and not($document//sourceDesc/(* except p))
  return map:merge(
    for $kind in ('figure', 'table')
    let $all := $document//text//*[local-name() = $kind][head or . intersect $pointedAt][not(parent::figure)]
    where $isArticle or $all intersect $pointedAt or $document//divGen[op-refs:generated-kind(.) = $kind]
    where not(some $head in $all/head satisfies op-refs:caption-number($head))
    for $one at $place in $all
    return map {generate-id($one): $place})
};

(: The label that a caption begins with, such as "Fig. 3". :)
declare function op-refs:caption-number($head) {
  let $words := op-facts:text($head)
  return replace($words[matches(., '^((fig|tab|tav|tafel|abb|afb|ill|pl|bild|ry[cs]|рис|таб|εικ|πίν|[图圖図表])\p{L}*\.?\s?(\d|[IVX]+(\W|$))|\d+[.:)])', 'i')], '^((\p{L}+\.?\s?)?(\d+(\.\d+)*\p{Ll}?|[IVX]+)).*$', '$1')[.]
};

declare function op-refs:figure-number($node) {
  ($node/@n/string(), op-refs:numbered()(generate-id($node)))[1]
};

(: "Figure 2. ", to stand before a caption that does not say so itself. :)
declare function op-refs:before-caption($node) {
  $node ! op-refs:figure-number(.)[empty($node/head ! op-refs:caption-number(.))]
    ! (<label>{op:phrase('numbered-' || local-name($node), $node, .)}{'.'[$node/head]}</label>, ' ')
};

(: The addresses that a ref or a ptr leads to. One that leads nowhere is reported. :)
declare function op-refs:addresses($node) {
  if ($node/@target) then
    for $pointer at $place in op:pointers($node/@target) return op-refs:address($pointer, op:uri($node/@target)[$place], $node)
  else
    let $uri := op:canonical($node/@cRef)
    return if ($uri) then op-refs:address($uri, op:uri($uri)[1], $node) else op-refs:unknown-reference($node)
};

declare function op-refs:unknown-reference($node) {
  if ($node/@cRef and ($node/self::ptr or op:document()/*/teiHeader//(cRefPattern | citeStructure)))
  then op:warn($node, 'this canonical reference is not linked, because no cRefPattern or citeStructure matches it; correct @cRef, or declare it in refsDecl')
  else ()
};

declare function op-refs:address($pointer, $uri, $node) {
  let $isInner := starts-with($uri, '#')
  let $target := op:follow($pointer[$isInner or not(matches(., '[#:/]'))])[1]
  (: In a text from another file, an id is one of that file. Only the text is shown, and not its header. :)
  let $own := if ($isInner and not(root($node) is op:document())) then op:follow($node/@target)[@xml:id = substring($uri, 2)][root() is root($node)][1] else ()
  return
    if ($own) then $own[op:parameter('beside')][ancestor::* intersect op-parallel:other-texts()] ! xs:anyURI('#' || op:id(.))
    else if ($target) then xs:anyURI('#' || op:id($target))
    else if ($isInner) then op:warn($node, 'this pointer is not linked, because its target is not in the document; correct it, or add the xml:id')
    else $uri
};

declare function op-refs:has-several-targets($node) {
  let $pointers := op:pointers($node/@target)
  return exists($pointers[2]) and (every $pointer in $pointers satisfies starts-with($pointer, '#'))
};

declare function op-refs:is-source-reference($node) {
  exists($node[@cRef and (parent::quote or op-refs:clings(.))])
};

(: The content of a note, and that of the notes that continue it. :)
declare function op-refs:whole-note($note) {
  $note, $note[@next] ! op-text:chain(., 'next', .)[self::note][. >> $note] ! (' ', node())
};

(: Whether a division is a commentary that has nothing but notes. :)
declare %op:remembered function op-refs:holds-only-notes($node) {
  exists($node[matches(local-name(), '^(div.?|body|back)$') and note[2]
    and not(text()[normalize-space()] or *[not(self::note or self::head or self::pb or self::div)])])
};

(: Whether an element touches the word or the stop before it. :)
declare function op-refs:clings($node) {
  matches($node/preceding-sibling::node()[1], '[\p{L}\p{M}.,;:·!?]$')
};

(: Whether it points by a key into something that is not here. :)
declare function op-refs:has-bare-key($node) {
  exists($node[@target and not(@cRef or matches(@target, '[#:/.]') or op:follow(@target))])
};

(: The number of a line, unless it only counts through a few verses that stand in prose. :)
declare function op-refs:line-number($line) {
  $line/@n[not($line/parent::lg[ancestor::p][l[1]/@n = '1'][not(l[10])])]
};

(: Whether the words of a ref are themselves the reference that its cRef gives. :)
declare function op-refs:cites-itself($ref) {
  let $words := op-facts:text($ref)
  return matches($words, '\d') or contains($words, $ref/@cRef)
};

declare function op-refs:target($node) {
  op:follow(($node/@target, op:canonical($node/@cRef))[1])[1]
};

(: What a pointer with no words of its own shows: "Table 1", "note 4", a heading, or its address. :)
declare function op-refs:label($node) {
  let $target := op-refs:target($node)
  let $kind := local-name($target)
  let $numbered := function($key, $number) { op-refs:unless-said($node, op:phrase($key, $node, $number), $number) }
  return
    if ($node/@cRef) then string($node/@cRef)
    else if (not($target)) then op:pointers($node/@target)[1][starts-with(., '#') or not(matches(., '[:/.]'))] ! replace(., '^#', '')
    else if ($kind = 'note') then $numbered('numbered-note', '')
    else if ($kind = ('figure', 'table') and ($target/head ! op-refs:caption-number(.))[1]) then
      let $own := ($target/head ! op-refs:caption-number(.))[1]
      return op-refs:unless-said($node, $own, replace($own, '^\p{L}+\.?\s?(\d)', '$1'))
    else if ($kind = ('figure', 'table') and op-refs:figure-number($target)) then $numbered('numbered-' || $kind, op-refs:figure-number($target))
    else if ($kind = ('l', 'lb', 'line') and $target/@n) then $numbered('numbered-line', $target/@n)
    else if ($kind = 'pb' and $target/@n) then $numbered('numbered-page', $target/@n)
    else if (starts-with($kind, 'div') and op-refs:number($target)) then
      op-refs:unless-said($node, op-refs:named($target, op-refs:number($target)), op-refs:number($target))
    else if ($kind = ('p', 'ab') and $target/@n) then op-refs:unless-said($node, '§&#xA0;' || $target/@n, $target/@n)
    else if ($kind = 'formula' and $target/@n) then '(' || $target/@n || ')'
    else if ($target/@n) then string($target/@n)
    else if ($kind = 'item' and $target/..[(@type, @rend) = ('ordered', 'numbered')]) then string(count($target/preceding-sibling::item) + 1)
    else if ($target/head) then <q>{op-facts:text($target/head[1])}</q>
    else if ($kind = ('bibl', 'biblStruct', 'witness', 'person', 'place', 'org', 'term')) then op-name:of($target)
    else if ($kind = 'entry') then ($target//orth)[1] ! op-facts:text(.)
    else string-join($target/ancestor::*[self::p or self::l or starts-with(local-name(), 'div')] ! op-refs:number(.), '.')[.]
};

(: The bare number, if the sentence has just said "table" or "fig." itself. :)
declare function op-refs:unless-said($node, $label, $number) {
  let $said := lower-case(replace(tokenize($node/preceding-sibling::node()[1]/self::text())[last()], '^\W+|\.$', ''))
  return if (string-length($said) ge 1 and $said != 'a' and (starts-with(lower-case($label), $said) or starts-with($said, lower-case(substring($label, 1, 4)))))
    then string($number) else $label
};

(: Whether a note is kept in a division of notes, with no target of its own. :)
declare function op-refs:is-kept-apart($node) {
  exists($node[self::note and @xml:id and not(@target) and matches(local-name(..), '^(div.?|body|back|noteGrp|listAnnotation|standOff)$')])
};

(: Whether a ref or a ptr only marks the place of a stand-off note, which points back at it. :)
declare function op-refs:marks-call($node) {
  exists(op:follow($node/@target)[self::note][op:follow(@target) intersect $node][op-refs:is-stand-off(.)]
    [not($node/node()) or normalize-space($node) = @n])
};

(: The ref or ptr that calls such a note. :)
declare function op-refs:call($note) {
  op:referrers($note[op-refs:is-kept-apart(.)], 'target')[self::ref or self::ptr][not(ancestor::note)][1]
};

(: Whether a note is called at its targets, as it stands outside the running text. :)
declare function op-refs:is-stand-off($node) {
  exists($node[(@target or parent::annotation/@target) and not(parent::app or parent::rdgGrp)
    and (matches(local-name(..), '^(div.?|body|back|item)$') or not(../text()[normalize-space()]))
    and (op:follow(@target | parent::annotation/@target) except ancestor::*)])
};

(: The ids of the elements at whose ends it is called. :)
declare function op-refs:called-at($note) {
  op:id((op:end($note/@targetEnd), op:end(($note/@target, $note/../@target)[1])[not(op:end($note/@targetEnd))]))
};

(: Whether all that an element holds is shown elsewhere, which would leave a bare heading. :)
declare function op-refs:is-emptied($node) {
  exists($node[(note or p/note/@target or p/app/@from or listApp or app/@from) and op-refs:holds-only-moved(.)])
};

declare function op-refs:holds-only-moved($node) {
  not($node/text()[normalize-space()]) and (
    every $child in $node/(* except (head | pb)) satisfies
      if ($child/self::note) then op-refs:is-stand-off($child) or op-refs:call($child)
      else if ($child/self::app) then op-app:is-anchored($child) or op-app:located($child)
      else $child/(self::p | self::listApp) and op-refs:holds-only-moved($child))
};

(: What a divGen asks for: figure, table, index, or its own type if that is none of these. :)
declare function op-refs:generated-kind($divGen) {
  let $type := lower-case($divGen/@type)
  return
    if (matches($type, '^(fig|lof$|illus)')) then 'figure'
    else if (matches($type, '^(tab(list|les)|lot$)')) then 'table'
    else if (starts-with($type, 'index') or op:document()//index/@indexName = ($divGen/@type, $divGen/@n)) then 'index'
    else $type
};

(: The list that a divGen stands for. :)
declare function op-refs:generated($divGen) {
  let $kind := op-refs:generated-kind($divGen)
  let $all := op:document()//index[not(parent::index)]
  let $named := $all[@indexName = ($divGen/@n, $divGen/@subtype, $divGen/@type, replace($divGen/@type, '^index-?', '', 'i'))]
  let $items :=
    if ($kind = 'index') then op-refs:index-items(if ($named) then $named else $all)
    else if ($kind = ('figure', 'table')) then
      op:document()//text//*[local-name() = $kind][head] ! <item><ref target="#{op:id(.)}">{op-refs:before-caption(.), op-facts:text(head[1])}</ref></item>
    else ()
  return
    if ($items) then (
      <head type="generated">{op:word('list-of-' || $kind)}</head>[not($divGen/head or $divGen/preceding-sibling::*[1]/self::head)],
      <list type="simple" rend="op-generated">{$items}</list>)
    else op:warn($divGen, "this divGen of type '" || $divGen/@type || "' yields nothing; the types are toc, index, figlist and tablist, and the text must have something to list")
};

declare function op-refs:index-items($entries) {
  let $collation := 'http://www.w3.org/2013/collation/UCA?lang=' || (op:language(op:document()/*)[.], 'en')[1]
  let $items :=
    for $term in $entries/term[normalize-space()]
    group by $words := op-facts:text($term)
    let $places := $term/parent::index[not(index)] ! ancestor-or-self::index[last()]
    let $inner := op-refs:index-items($term/../index)
    return <item sortKey="{($term/@sortKey, $words)[1]}">{
      $words,
      for $place at $count in $places return (text {', '}, <ref type="op-locator" target="#{op:id($place)}">{op-refs:locator($place, $count)}</ref>),
      <list type="simple">{$inner}</list>[$inner]
    }</item>
  return sort($items, $collation, function($item) { string($item/@sortKey) })
};

(: Where a point lies, by the numbers of the divisions around it, else by the source's page or a heading. :)
declare function op-refs:locator($point, $count) {
  let $numbers := $point/ancestor::*[self::p or self::l or starts-with(local-name(), 'div')] ! op-refs:number(.)
  return (string-join($numbers, '.')[.], $point/preceding::pb[1]/@n/string(), $point/ancestor::*[head][1]/op-facts:text(head[1]), string($count))[1]
};

(: The series of notes that the type of a note or an app puts it in; nothing for an ordinary one. :)
declare function op-refs:series($node) {
  let $type := lower-case($node/@type)
  return
    if (matches($type, '^(sources?|fons|fontes|fontium|apparatus.?fontium|quellen?)$')) then map {'name': 'sources', 'layout': 'run-in', 'order': 10}
    else if (matches($type, '^(parallels?|testimoni(a|um|es)|loci.?(paralleli|similes)|similia)$')) then map {'name': 'parallels', 'layout': 'run-in', 'order': 20}
    else if ($node/self::note and matches($type, '^(commentary|kommentar)$')) then map {'name': 'commentary', 'layout': 'paragraphs', 'order': 90}
    else ()
};

(: Notes of a series are cited by line where the lines are numbered for an apparatus anyway. :)
declare function op-refs:series-key() {
  if (op-doc:has-apparatus()) then 'line' else 'call'
};

(: Whether print gives the page of a pointer's target. A line, a note or a name is found by its label. :)
declare function op-refs:needs-page($node) {
  exists(op-refs:target($node)[ancestor::text][root() is op:document()]
    [matches(local-name(), '^(div.?|p|ab|seg|s|anchor|figure|table|item|list|formula|lg|head|quote|cit|sp|app|entry)$')])
};

(: Whether a division is the only one of a letter, so that its number tells a reader nothing. :)
declare function op-refs:is-lone-wrapper($div) {
  exists($div[@n = '1'][parent::body/count(div) = 1][ancestor::TEI[1]/teiHeader/profileDesc/correspDesc])
};

(: The short date with which a text opens that has only a number for a heading. It tells the texts apart in the contents. :)
declare function op-refs:heading-date($text) {
  ($text[parent::group]/front/*[normalize-space()])[1]/self::docDate[string-length(normalize-space()) le 80][op-refs:text-heading($text)]
};
