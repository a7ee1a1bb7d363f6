(: Where an element stands in the text, what the final text is, and its punctuation. :)
module namespace op-text = "https://oddpress.org/text";

declare default element namespace "http://www.tei-c.org/ns/1.0";

declare function op-text:holds-blocks($element) {
  matches(local-name($element), '^(div.?|body|front|back|text|sp|lg|epigraph|argument|titlePage)$')
};

(: Whether it stands among blocks, and not in a sentence. :)
declare function op-text:stands-alone($node) {
  exists($node[op-text:holds-blocks(..) and not(normalize-space(preceding-sibling::node()[1]/self::text()))])
};

(: Whether the lines of the source are the layout of an element. :)
declare function op-text:keeps-lines($element) {
  exists($element[ancestor-or-self::titlePage or local-name() = ('address', 'closer', 'opener', 'signed', 'dateline')])
};

(: Whether it comes right after an element that ends its line anyway. :)
declare function op-text:follows-own-line($node) {
  exists($node/preceding-sibling::node()[self::* or normalize-space()][1]
    [self::signed or self::dateline or self::salute[not(../text()[normalize-space()])]])
};

(: Whether one value of @rend names two of the usual looks, as bold-italic does. :)
declare function op-text:joins-looks($rend) {
  matches($rend, '^(superscript|sup|subscript|sub|italics?|bold)[-_+]((double[-_])?underlined?|italics?|bold|superscript|subscript|smallcaps)$')
};

(: Whether an element is running text, whose lines a reading view need not keep. :)
declare %op:remembered function op-text:runs-on($element) {
  exists($element[not(op-text:holds-blocks(.) or self::list or self::table or self::row or op-text:keeps-lines(.) or op-signs:is-epigraphic(.))])
};

(: Whether a milestone is an ornament between sections. :)
declare function op-text:is-ornament($node) {
  exists($node[(@rend or @rendition or @unit = ('section', 'tb', 'separator')) and not(@n) and op-text:stands-alone(.)])
};

(: A generated word, or the fallback if there is none for the key. :)
declare function op-text:word($key, $otherwise) {
  let $word := op:word($key)
  return if ($word = $key) then $otherwise else $word
};

(: A generated remark, which is set in italics. :)
declare function op-text:remark($words) {
  <hi rend="op-remark">{$words}</hi>
};

(: Whether a quotation is set off from the text. :)
declare function op-text:is-set-off($node) {
  exists($node[p or l or lg or sp or list or floatingText or op-text:stands-alone(.)
    or @rend and tokenize(@rend) = ('block', 'display', 'blockquote')])
};

(: Whether a cit is set off, with its source under it. :)
declare function op-text:is-displayed($node) {
  exists($node[op-text:is-set-off(.) or quote[p or l or lg] or q[p or l or lg]])
};

(: Whether the encoder has typed a quotation's marks, inside it or before it. :)
declare function op-text:has-own-marks($node) {
  let $before := $node/preceding-sibling::node()[1]/self::text()
  let $after := $node/following-sibling::node()[1]/self::text()
  return matches($node, '^\s*[\p{Pi}\p{Pf}"„‚「『]') or matches($before, '[\p{Pi}"„‚「『]$')
    or matches($node, "^\s*'.*'\s*$", 's')
    or matches($before, "[\p{Pf}']$") and matches($after, "^[.,;:!?]?[\p{Pi}\p{Pf}']")
};

(: Whether a quotation is said to have no marks, or not to be word for word. :)
declare function op-text:is-unmarked($node) {
  exists($node[@type and matches(@type, '^(unmarked|paraphras|allusion)') or @rend and matches(@rend, '^(unmarked|none|no-?(quot|mark))', 'i')])
};

(: Whether the white space at the edges of a quotation is only layout, as punctuation follows it at once. :)
declare function op-text:is-padded($node) {
  exists($node[matches(following-sibling::node()[1]/self::text(), '^[.,;:!?·)\]]') and matches(., '\s$')
    and not(matches(., '^\s') and matches(preceding-sibling::node()[1], '[\p{L}.,;:]$'))])
};

(: Whether something other than marks sets a speech apart, such as italics. :)
declare function op-text:has-other-look($node) {
  exists($node[@rendition or @rend and not(matches(@rend, 'single|double|quot|inline|pre\('))])
};

(: Whether an element is continued by another, by next, part or a join, with no other words between. :)
declare function op-text:goes-on($node) {
  exists($node[(@part = ('I', 'M') or @next and op:follow(@next) or @xml:id and op-text:joined(.)[last()] except .)
    and not(matches(following-sibling::node()[1]/self::text(), '\p{L}'))])
};

(: Whether it continues another. :)
declare function op-text:continues($node) {
  exists($node[(@part = ('M', 'F') or @prev and op:follow(@prev) or @xml:id and op-text:joined(.)[1] except .)
    and not(matches(preceding-sibling::node()[1]/self::text(), '\p{L}'))])
};

declare function op-text:joined($node) {
  op:referrers($node, 'target')[self::join][1] ! op:follow(@target)
};

(: All the parts that next and prev link an element with, in order. :)
declare function op-text:parts($node) {
  $node ! (reverse(op-text:chain(., 'prev', .)), ., op-text:chain(., 'next', .))
};

declare function op-text:chain($node, $attribute, $seen) {
  for $part in op:follow($node/@*[name() = $attribute])[1] except $seen
  return ($part, op-text:chain($part, $attribute, ($seen, $part)))
};

(: Some words on one line, cut short if they are many. :)
declare function op-text:brief($words) {
  if (string-length($words) le 120) then $words else replace(substring($words, 1, 110), '\s\S*$', '') || ' …'
};

(: The first words of an element. A long one is not read to its end. :)
declare function op-text:opening($node) {
  if (not(($node//text())[40])) then op-facts:text($node)
  else normalize-space(string-join(($node//text()[not(parent::note or parent::fw)])[position() le 20])) || ' …'
};

(: The child of a choice that is the text. Of several corrections it is the likeliest. :)
declare function op-text:chosen($choice) {
  if (op:parameter('view') = 'diplomatic' and $choice/(sic | abbr | orig | am)) then $choice/(sic | abbr | orig | am)[1]
  else
    let $kind := ($choice/corr, $choice/expan, $choice/reg, $choice/ex, $choice/*)[1]
    let $rivals := $choice/*[name() = name($kind)]
    return if ($rivals/@cert) then sort($rivals, (), function($rival) { -op-text:certainty($rival) })[1] else $kind
};

(: Whether the orig of a choice differs from its reg only by a break, with or without a hyphen. :)
declare function op-text:only-divides($choice) {
  let $parts := $choice[count(*) = 2]/orig[lb or pb or cb]/node()[self::* or self::text()][not(self::fw)]
  let $divided := normalize-space(string-join($parts ! (if (self::lb or self::pb or self::cb) then '&#xE000;' else string())))
  return exists($parts) and not($parts[self::*][not(self::lb or self::pb or self::cb or self::pc or self::g)])
    and $choice/reg/normalize-space() = (replace($divided, '[-‐¬⸗=&#xAD;]?( ?&#xE000;)+ ?', ''), replace($divided, '[-‐¬⸗=]( ?&#xE000;)+ ?', '-'))
};

(: How certain an element is, from 0 to 1. :)
declare function op-text:certainty($node) {
  let $given := normalize-space($node/@cert)
  return if ($given castable as xs:double) then number($given) else (map {'high': 0.9, 'low': 0.2}($given), 0.5)[1]
};

declare function op-text:is-doubted($node) {
  exists($node[@cert and op-text:certainty(.) lt 0.5 or certainty[not(@degree or @cert = 'high' or normalize-space())]])
};

(: Content with the signs for doubt and conjecture that its element asks for, unless the encoder has typed them. :)
declare function op-text:qualified($node, $content) {
  let $conjectured := tokenize($node/@evidence) = 'conjecture' and not(contains($node, '['))
  let $doubted := op-text:is-doubted($node) and not(contains($node, '?'))
  return ('['[$conjectured], $content, '&#xA0;(?)'[$doubted], ']'[$conjectured])[exists($content)]
};

(: Whether an element is the editor's description, and not the words of the source. :)
declare function op-text:is-description($node) {
  exists($node[ancestor::teiHeader or ancestor::msDesc or ancestor::standOff or ancestor::listPerson or ancestor::listPlace
    or ancestor::listOrg or ancestor::listEvent or ancestor::listBibl])
};

(: Whether the editor's doubt about a name or a date is printed with it. :)
declare function op-text:needs-signs($node) {
  exists($node[(@cert or @evidence or certainty) and op-text:is-description(.)])
};

(: Whether an undo has taken a change back, and no redo has made it again. :)
declare function op-text:is-undone($node) {
  exists($node[@xml:id and op:referrers(., 'target')[self::undo or self::redo][last()]/self::undo])
};

(: Whether a mod is a deletion, by its type or because it is struck through. :)
declare function op-text:is-struck($node) {
  exists($node[(@type = ('del', 'deletion') or matches(@rend, 'strike|struck|line-through|erase|crossed')) and not(add or del)])
};

(: The source of a quotation within a sentence. If nothing sets it apart, it is put in brackets, or if it is long in a note. :)
declare function op-text:with-source($cit) {
  if ($cit/text()[normalize-space()] or not($cit/(quote | q | ref))) then op:join($cit/node(), ' ')
  else op:join($cit/* ! (
    if (not(self::bibl or self::biblStruct) or not(normalize-space()) or matches(., '^\s*[(\[]')) then .
    else if (string-length(normalize-space()) gt 40) then <note>{.}</note>
    else ['(', ., ')']), ' ')
};

(: The children of an element with commas between them, but none after a full stop. :)
declare function op-text:with-commas($node) {
  if ($node/text()[normalize-space()]) then $node/node()
  else op:join(
    for tumbling window $run in $node/* start previous $before when not(matches($before, '[.!?]\s*$'))
    return [op:join($run, ' ')], ', ')
};

(: Whether each item of a list begins with a dash or a bullet of its own. :)
declare function op-text:has-own-bullets($node) {
  exists($node[item and not(item[not(matches(., '^\s*([–—•·▪]|[-*]\s|\(?(\d{1,3}|\p{L})\)\s)'))]) and not(matches(@type, 'ordered|numbered') or matches(@rend, 'ordered|numbered'))])
};

(: Whether a note in the header is about a name, a date or the like, which more words may follow. :)
declare function op-text:is-aside($node) {
  exists($node[matches(local-name(..), '^(orig(Place|Date)|(pers|place|org|geog)Name|name|date|settlement|region|country|material|objectType|measure)$')
    and ancestor::teiHeader and not(p or ancestor::titleStmt or ../text()[normalize-space()])])
};

(: Whether the next citation follows one with nothing between them. :)
declare function op-text:runs-into-next($node) {
  exists($node[following-sibling::*[1]/self::bibl and not(parent::cit or normalize-space(following-sibling::node()[1]/self::text()) or matches(., '[.,;:]\s*$'))])
};

(: The parts of a deletion that stand after all. :)
declare function op-text:restored($del) {
  let $parts := outermost($del//*[self::restore or op-text:is-undone(.)])
  return if (matches($del, '\S\s+\S')) then op:join($parts, ' ') else $parts
};

(: The children of a subst or a mod. White space between them is layout, but for that between two added words. :)
declare function op-text:changes($node) {
  if ($node/text()[normalize-space()]) then $node
  else $node/node()[self::* or preceding-sibling::*[1][op-text:is-added-words(.)] and following-sibling::*[1][op-text:is-added-words(.)]]
};

declare function op-text:is-added-words($node) {
  exists($node[self::add and (text()[normalize-space()] or *[not(self::metamark)][normalize-space()])])
};

(: Whether a break inside a word takes the hyphen before it away. :)
declare %op:remembered function op-text:drops-hyphens() {
  not(op:document()/*/teiHeader/encodingDesc//hyphenation/@eol = ('hard', 'none'))
};

declare function op-text:is-hyphen($node) {
  matches(($node[node()], op:follow($node/@ref)/mapping)[1], '^[-‐¬⸗=&#xAD;]$')
};

(: Whether raised figures follow figures, so that plain text would make one number of them. :)
declare function op-text:is-exponent($node) {
  contains($node/@rend, 'sup') and matches($node, '^[-−]?\d') and matches($node/preceding-sibling::node()[1], '\d$')
};

(: Whether an element is a hyphen that only divides a word at the end of a line. :)
declare function op-text:is-division-sign($node) {
  exists($node[not(op:parameter('view') = 'diplomatic') and (@force = 'weak' or @type = ('shy', 'soft', 'eol') or self::g and following-sibling::*[1]/@break = 'no')
    and op-text:is-hyphen(.)
    and following::node()[self::* or normalize-space()][1][self::lb or self::pb or self::cb]])
};

(: Whether the spaces and line ends of a paragraph are kept. Indentation under an inherited xml:space is not. :)
declare function op-text:keeps-spaces($node) {
  exists($node[ancestor-or-self::*[@xml:space][1]/@xml:space = 'preserve' and not(descendant::lb) and not(op-signs:is-leiden(.))
    and (@xml:space or not(matches(., '\n\s'))) and matches(., '\S(\s\s|\s*\n)\s*\S')])
};

(: The content of a dictionary's entry or sense. Forms or equivalents that stand side by side are parted by commas. :)
declare function op-text:entry($node) {
  if ($node/text()[normalize-space()] or not($node/(cit | def | usg | quote | form | xr)[2])) then op:join($node/node(), ' ')
  else op:join(
    for tumbling window $like in $node/* start $part previous $before
      when not(name($part) = name($before) and (name($part) = ('form', 'xr')
        or name($part) = ('cit', 'def', 'usg', 'quote') and string($part/@type) = string($before/@type)))
    return [
      if ($part/(self::form, self::xr)) then op:join($like, if ($like/(* except orth)) then '; ' else ', ')
      else if ($like[2] and count(distinct-values($like ! op-text:language-of(.))) gt 1 and not($like/(lang | lbl))) then op-text:by-language($like)
      else op:join($like, if (matches($part, '[.!?]\s*$') and not($part/self::usg)) then ' '
        else if ($part/self::def or $like/cit or $part/@type = ('example', 'eg')) then '; ' else ', ')], ' ')
};

declare function op-text:language-of($equivalent) {
  string(op:language(($equivalent/(quote | form | form/orth)[@xml:lang], $equivalent)[1]))
};

(: Equivalents in several languages, those of each after its code. :)
declare function op-text:by-language($equivalents) {
  op:join(
    for tumbling window $same in $equivalents start $part previous $before
      when empty($before) or op-text:language-of($part) != op-text:language-of($before)
    return [op-text:language-of($part)[.] ! (<hi rend="op-language">{.}</hi>, '&#xA0;'), op:join($same, ', ')], '; ')
};

(: Whether a form is another than the headword. :)
declare function op-text:is-further-form($node) {
  exists($node[not(@type = ('lemma', 'headword')) and (@type = 'inflected' or preceding-sibling::form or preceding-sibling::orth
    or following-sibling::form/@type = ('lemma', 'headword') or parent::form/preceding-sibling::form)])
};

(: Whether a form says just what the headword has said, as in a database that lists that among all the forms. :)
declare function op-text:repeats-headword($form) {
  some $headword in $form[not(@* except @xml:id)]/preceding-sibling::form[@type = ('lemma', 'headword')]
  satisfies op-text:outline($headword) = op-text:outline($form)
};

(: The names, the attributes and the words of all that is in an element, as one string. :)
declare function op-text:outline($node) {
  string-join($node/descendant::node() ! (name(), (@* except @xml:id) ! string(), self::text() ! normalize-space())[.], ' ')
};

(: Whether a note or a source in an entry has nothing to set it apart from the words around it. :)
declare function op-text:needs-brackets($node) {
  exists($node[(ancestor::entry or ancestor::entryFree) and not(parent::xr or parent::note or parent::bibl or parent::listBibl or parent::etym)
    and not(../text()[normalize-space()] or ../pc or ../metamark or matches(., '^\s*[(\[]'))])
};

(: What kind of cross-reference an xr is, such as "cf.". :)
declare function op-text:relation($xr) {
  let $type := lower-case($xr/@type)
  return
    if (matches($type, '^(cf|compare|vgl)')) then op-text:remark(op:word('xr-compare'))
    else if (matches($type, '^syn($|\.|onym)')) then op-text:remark(op:word('xr-synonym'))
    else if (matches($type, '^ant($|\.|onym)')) then op-text:remark(op:word('xr-antonym'))
    else if (matches($type, '^(see|ref|xref|related|$)')) then '→'
    else op-text:remark(op-details:spelled($xr/@type) || ':')
};

(: The word that a cross-reference names in place of an id, if its own words are only a gloss on that. :)
declare function op-text:word-referred-to($ref) {
  $ref/@target[matches(., '^#\p{L}[\p{L}\p{M}⸗-]*$')][not(op:follow(.))] ! substring(., 2)[not(contains(lower-case($ref), lower-case(.)))]
};

(: Whether the reading view has a normalised form for a glyph that is typed out. :)
declare function op-text:is-normalised($node) {
  exists($node[@ref and not(op:parameter('view') = 'diplomatic') and op:follow(@ref)/mapping[matches(@type, '^(norm|standard|reg)', 'i')]])
};

(: The mappings of a declared character, first those that suit the view. :)
declare function op-text:mappings($character) {
  let $wanted := if (op:parameter('view') = 'diplomatic') then '^(dipl|facs)' else '^(norm|standard|reg)'
  return ($character/mapping[matches(@type, $wanted, 'i')], $character/mapping)
};

declare function op-text:is-tex($node) {
  exists($node[not(*) and normalize-space() and matches(@notation, '^(la)?tex', 'i')])
};

declare function op-text:is-displayed-formula($node) {
  exists($node[op-text:stands-alone(.) or @rend and tokenize(@rend) = ('display', 'equation', 'block')])
};

(: The raised number after a headword that another entry beside it shares. :)
declare function op-text:homograph($orth) {
  for $entry in $orth/ancestor::entry[1][matches(@n, '^\d\d?$')][(.//orth)[1] is $orth]
  where $entry/(preceding-sibling::entry[1], following-sibling::entry[1])/(.//orth)[1] = $orth
  return translate($entry/@n, '0123456789', '⁰¹²³⁴⁵⁶⁷⁸⁹')
};

(: A sound, a gesture or an incident, in double brackets. It names who made it, unless that is the speaker. :)
declare function op-text:event($node) {
  let $who := $node/@who[not(. = $node/ancestor::*[@who][1]/@who)] ! (op-name:of-pointers(.) || ': ')
  let $words :=
    if (not(normalize-space($node))) then ($node/@type, local-name($node))[1]
    else if ($node/desc/* or $node/(* except desc)) then op:join($node/node(), ', ')
    else string-join($node/node() ! replace(normalize-space(), '^\(\(\s*(.*?)\s*\)\)$', '$1')[.], ', ')
  return ('((', $who, $words, '))')
};

(: What stands in the brackets of a pause: its seconds, or a dash for each degree of length. :)
declare function op-text:pause($node) {
  let $signs := map {'micro': '.', 'short': '-', 'medium': '--', 'long': '---'}
  return (replace($node/@dur, '^PT|S$', '')[.], $node/@type ! ($signs(string()), string()), '.')[1]
};

(: An annotation beside an utterance, after the words that it is about if they are known. :)
declare function op-text:annotation($span) {
  let $block := $span/ancestor::annotationBlock[1]
  let $ends :=
    for $pointer in ($span/@from, $span/@to) ! replace(., '^#', '')
    return $block/u//*[@xml:id = $pointer or replace(@synch, '^#', '') = $pointer][1]
  let $words := normalize-space(op-app:words(op:between($ends[1], $ends[2][. >> $ends[1] or . is $ends[1]])))
  return ($words[.][. != op-facts:text($block/u[1])] ! (op-text:brief(.) || '] '), $span/node())
};

(: A sample of XML as it is typed, without the indentation that all its lines share. :)
declare function op-text:sample($example) {
  let $code := replace(serialize($example/node(), map {'method': 'xml', 'omit-xml-declaration': true()}), ' xmlns(:\w+)?="[^"]*"', '')
  let $indent := min(tail(tokenize($code, '\n'))[normalize-space()] ! string-length(replace(., '\S.*', '')))
  return if ($indent) then replace($code, '\n[ \t]{' || $indent || '}', '&#xA;') else $code
};

(: The glosses of a ruby that stand under its base, or to its left in vertical writing. :)
declare function op-text:glosses-below($ruby) {
  $ruby/rt[tokenize(@place) = ('below', 'bottom', 'left')]
};

(: Whether an element opens its parent, and a word follows it with no space. In East Asian scripts none is due,
   nor after a single letter that may be the first of that word. :)
declare function op-text:opens-and-touches($node) {
  exists($node[not(preceding-sibling::node()[normalize-space()]) and matches(., '\S$')
    and matches(following-sibling::node()[1], if (matches(., '^\p{L}$')) then '^\p{Lu}\P{Lu}' else '^[\p{Lu}\p{Ll}]')])
};
