(: The editorial signs: those of the Leiden system, those of classical editions, and the common ones. :)
module namespace op-signs = "https://oddpress.org/signs";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: Whether an element is in an inscription or a papyrus, as EpiDoc encodes them. :)
declare function op-signs:is-epigraphic($node) {
  exists($node[(ancestor-or-self::ab or op-doc:is-inscription()) and ancestor-or-self::div/@type = 'edition'])
};

declare function op-signs:is-leiden($node) {
  exists($node[op:parameter('signs') = 'leiden' or not(op:parameter('signs') = 'classical') and op-signs:is-epigraphic(.)])
};

(: Whether the signs are those of a critical edition of a Greek or Latin author. :)
declare function op-signs:is-classical($node) {
  exists($node[op:parameter('signs') = 'classical' or not(op-signs:is-leiden(.)) and op-doc:is-classical()])
};

(: Whether an add or a del is the editor's, as older encodings of the classics have it, and not a scribe's. :)
declare function op-signs:is-emendation($node) {
  exists($node[not(@hand or @place or @rend or parent::subst or ancestor::app) and op-signs:is-classical(.) and not(op-doc:has-apparatus())])
};

(: The brackets around supplied text, as two strings. :)
declare function op-signs:around-supplied($node) {
  if ($node/@reason = 'subaudible') then ('(' || 'scil. '[op-signs:is-leiden($node)], ')')
  else if ($node/@reason = 'omitted') then ('⟨', '⟩')
  else if (op-signs:is-classical($node) and not(matches($node/@reason, 'damage|illegible|faded'))
    and (not($node/@reason = 'lost') or op-doc:has-apparatus() or op:parameter('signs') = 'classical')) then ('⟨', '⟩')
  else ('[', ']')
};

(: A question mark, if an element is doubted. :)
declare function op-signs:doubt($node) {
  '?'[op-text:is-doubted($node)]
};

(: What stands for a gap in the Leiden system, without its brackets. :)
declare function op-signs:leiden-gap($gap) {
  let $count := number($gap/@quantity[not($gap/@precision = 'low')])
  let $amount := op-date:amount($gap)
  let $isIllegible := $gap/@reason = 'illegible'
  let $signs :=
    if ($gap/@reason = 'ellipsis') then '…'
    else if ($gap/@unit = ('line', 'lines')) then
      if ($isIllegible) then '+++ ' || op-date:measure($gap) || ' +++'
      else if ($count = 1 or empty($amount)) then '------' else '--- ' || op-date:measure($gap) || ' ---'
    else if ($gap/@unit[not(matches(., '^(char|letter)'))] and $amount) then '- ' || op-date:measure($gap) || ' -'
    else if ($count ge 1 and $count le 8) then string-join((1 to xs:integer($count)) ! (if ($isIllegible) then '+' else '.'))
    else if ($amount) then (if ($isIllegible) then '+' || $amount || '+' else '- ' || $amount || ' -')
    else if ($isIllegible) then '+?+'
    else '---'
  return translate($signs, ' ', '&#xA0;') || op-signs:doubt($gap)
};

(: The brackets around a gap in the Leiden system. An unknown number of lost lines has none. :)
declare function op-signs:around-gap($gap) {
  if ($gap/@reason = 'omitted') then ('⟨', '⟩')
  else if ($gap/@reason = ('illegible', 'ellipsis') or $gap/@unit = 'line' and empty(op-date:amount($gap))) then ()
  else ('[', ']')
};

(: What stands for a gap elsewhere. A rend of dots or stars is the source's own sign. :)
declare function op-signs:gap($gap) {
  if (matches($gap/@rend, '^[\s.*…]+$')) then normalize-space($gap/@rend)
  else if (op-signs:is-classical($gap) and $gap/@reason = 'lost' and empty(op-date:amount($gap))) then '*&#xA0;*&#xA0;*'
  else '[…]'
};

(: A gap with its size, where nothing opens on demand. A few characters get a dot each. :)
declare function op-signs:measured-gap($gap) {
  if (matches($gap/@unit, '^(char|letter)') and op-date:amount($gap) = ('1', '2', '3', '4', '5', '6', '7', '8'))
  then '[' || substring('........', 1, number(op-date:amount($gap))) || ']'
  else '[… ' || op-date:measure($gap) || ']'
};

(: Why a gap is there and how large it is. :)
declare function op-signs:about-gap($gap) {
  op:join((tokenize($gap/@reason) ! op-text:word('value-' || ., .), $gap/@agent, op-date:measure($gap), $gap/*), ', ')
};

(: A space that the source leaves, in the Leiden system. :)
declare function op-signs:vacat($space) {
  let $amount := if ($space/@unit[not(starts-with(., 'char'))]) then op-date:measure($space) else op-date:amount($space)
  return string-join(('vac.', $amount), '&#xA0;') || op-signs:doubt($space)
};

(: A space as wide as it is said to be, within reason. :)
declare function op-signs:blank($space) {
  let $width := number($space/@quantity[matches($space/@unit, '^(char|letter|$)')])
  return if ($width = 1) then ' ' else if ($width ge 0) then string-join((1 to xs:integer(min(($width, 12)))) ! '&#x2002;') else '&#x2003;'
};

(: Letters with a dot under each. :)
declare function op-signs:dotted($unclear) {
  $unclear/node() ! (if (self::text()) then replace(., '([\p{L}\p{N}]\p{M}*)', '$1&#x323;') else .)
};

(: What a hand is called: "m. 2" by its number, else by its scribe or its id. :)
declare function op-signs:hand($pointers) {
  string-join(
    for $pointer in op:pointers($pointers)
    let $hand := op:follow($pointer)
    let $id := string(($hand/@n, replace($pointer, '^.*#', ''))[1])
    let $scribe := ($hand[self::person], op:follow($hand/(@scribeRef | @scribe))[self::person], $hand/(persName | name)) ! op-name:of(.)
    return ($id[matches(., '^(m|h|hand|manus)?[-_.]?\d+$', 'i')] ! ('m.&#xA0;' || replace(., '\D', '')), $scribe, $hand/@scribe/string(),
      $hand ! op-facts:text(.) ! (., replace(., '[,;:(].*', ''))[string-length() = (1 to 40)] ! replace(., '[.\s]$', ''), $id)[1], ', ')
};

(: The hand of a change, to stand after it. :)
declare function op-signs:hand-mark($node) {
  $node[not(metamark) or op-text:is-added-words(.)]/@hand[normalize-space()] ! <hi rend="op-hand">&#x202F;({op-signs:hand(.)})</hi>
};

(: Says that an addition stands in the margin. :)
declare function op-signs:margin-mark($add) {
  <hi rend="op-hand">&#x202F;(in mg.)</hi>[matches($add/@place, 'margin|left|right')]
};

(: What a handShift, or a block with a hand, changes to. :)
declare function op-signs:new-hand($shift) {
  let $hand := op-signs:hand(($shift/@new, $shift/@hand, $shift/@scribeRef, $shift/@scribe)[1])[.]
  let $words := string-join(($hand, $shift/(@script, @medium)[not($hand)]), ', ')
  return if (starts-with($words, 'm.&#xA0;')) then $words else if ($words) then op:phrase('hand', (), $words) else op:word('new-hand')
};

(: Whether a handShift brings in another hand than the main one. :)
declare function op-signs:is-other-hand($shift) {
  exists(op:follow($shift/@new)[not(@scope = ('sole', 'major'))][@scope or preceding-sibling::handNote])
};

(: What stands for an ornament between sections: the signs that its rend gives, a rule, a blank line, or else a star. :)
declare function op-signs:ornament($milestone) {
  let $look := lower-case(string-join($milestone/(@rend, @rendition, @type, @unit[. = 'rule']), ' '))
  return
    if (matches($milestone/@rend, '^[^\p{L}\p{N}]+$') and normalize-space($milestone/@rend)) then normalize-space($milestone/@rend)
    else if (matches($look, 'blank|space|empty')) then '&#xA0;'
    else if (not(matches($look, 'rule|horbar|horizontal|(^|\P{L})(hr|bar|line|dash)($|\P{L})')) or matches($look, 'star|aster')) then '*'
    else if (matches($look, 'full|long')) then '————————————'
    else '———'
};

(: Whether a block is in a hand that a reader would not take for granted: not that around it, nor the only one of the document. :)
declare function op-signs:changes-hand($node) {
  exists($node[@hand and normalize-space(@hand) and not(@hand = ancestor::*[@hand][1]/@hand)
    and (op-signs:has-several-hands() or not(parent::body and count(../*[normalize-space()]) = 1))])
};

declare %op:remembered function op-signs:has-several-hands() {
  exists((op:document()//handNote)[2]) or exists(distinct-values(op:document()//@hand)[2])
};

(: The name of that hand, to stand before the block's words. :)
declare function op-signs:opening-hand($node) {
  <hi rend="op-editorial op-hand-shift">{'(' || op-signs:new-hand($node) || ') '}</hi>
};

(: The content of a division, with the name of its hand under its heading. :)
declare function op-signs:with-hand($div) {
  let $opening := $div/head[not(preceding-sibling::*[not(self::head)][normalize-space()])][last()] ! (preceding-sibling::node(), .)
  return ($opening, <ab rend="op-hand-line">{op-signs:opening-hand($div)}</ab>, $div/node() except $opening)
};
