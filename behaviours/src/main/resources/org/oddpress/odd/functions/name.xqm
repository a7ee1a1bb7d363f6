(: Names, and the entries of lists that they point to. :)
module namespace op-name = "https://oddpress.org/name";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: The entry of one of this document's lists that a name points to. :)
declare %op:remembered function op-name:entry($name) {
  (op:follow($name/(@ref | @key)), op:follow($name/@ref[not(matches(., '[#:/]'))] ! ('#' || .)))[1]
    [root() is root($name)][not(. intersect $name/ancestor::*)]
};

(: Whether it points to an entry in another file. Entries do not open one another. :)
declare function op-name:is-kept-elsewhere($node) {
  exists($node[@ref and not(ancestor::person | ancestor::place | ancestor::org) and op:follow(@ref)[root() except root($node)]])
};

(: A name's words. Parts that have nothing between them are joined, the forename first. :)
declare function op-name:content($name) {
  let $words :=
    if (not($name/*) or $name/text()[normalize-space()] or $name/(self::rs | self::geogName | self::objectName | self::eventName)) then $name
    else if ($name/*[not(matches(local-name(), '[nN]ame|settlement|region|country|district|location|geo'))]) then $name
    else if ($name/*[1]/self::surname and $name/forename) then op:join(($name/forename, $name/(* except forename)), ' ')
    else op:join($name/node(), if ($name/(self::persName | self::name)) then ' ' else ', ')
  return if (op-text:needs-signs($name) and normalize-space($name)) then op-text:qualified($name, $words) else $words
};

(: What an element is called where something points to it. :)
declare %op:remembered function op-name:of($node) {
  let $names := $node/(persName | orgName | placeName | name | catDesc/(term, .)[1] | label | head | title | objectName | eventName)
  let $words :=
    if ($node/(self::respStmt | self::author | self::editor) and $names) then string-join($names ! op-name:plain(.), ', ')
    else if ($node/(self::bibl | self::biblStruct)) then op-name:citation($node)
    else if ($node/self::witness) then string(op-app:siglum($node))
    else if ($names[normalize-space()]) then op-name:plain($names[normalize-space()][1])
    else op-text:opening($node)
  return op-text:brief(($words[.], $node/@n, $node/@xml:id, '')[1] ! string())
};

declare function op-name:plain($name) {
  if ($name/text()[normalize-space()] or not($name/*)) then op-facts:text($name)
  else normalize-space(string-join(($name/forename, $name/(* except (forename | idno | note))) ! op-facts:text(.), ' '))
};

(: What the pointers of an attribute name. One that leads nowhere is given as it is written. :)
declare function op-name:of-pointers($pointers) {
  string-join(
    for $pointer in op:pointers($pointers)
    return if (starts-with($pointer, 'http')) then $pointer else (op:follow($pointer) ! op-name:of(.)[.], replace($pointer, '^.*#', ''))[1], ', ')
};

(: A short reference to a book, such as "Reed 1901". :)
declare function op-name:citation($bibl) {
  let $people := (($bibl//author)[1]/../author, ($bibl//editor)[1]/../editor[not($bibl//author)])
  let $names := $people ! op-facts:text((.//surname, .)[1])
  let $year := ($bibl//date)[1] ! (substring(@when, 1, 4)[.], normalize-space())[1]
  let $who := if ($names[3]) then $names[1] || ' et al.' else string-join($names, ', ')
  return
    if ($bibl/abbr) then op-facts:text($bibl/abbr[1])
    else if ($who) then string-join(($who, $year), ' ')
    else if ($bibl//title or $bibl/text()[normalize-space()]) then op-facts:text(($bibl//title, $bibl)[1])
    else string-join($bibl/* ! (op-facts:text(.)[.], @target)[1], ', ')
};

(: Who an author or an editor is, without addresses and identifiers. :)
declare function op-name:credited($node) {
  let $names := $node/(persName | name | orgName)
  return
    if (not(normalize-space($node))) then op-name:of-pointers($node/(@ref | @sameAs))
    else if ($node/text()[normalize-space()]) then $node/(node() except (idno | affiliation | email))
    (: The same name in a further language or spelling is not a further person. :)
    else if ($names) then op:join($names[position() = 1 or not(@xml:lang or @type or @full)], if (contains(string-join($names), ',')) then '; ' else ', ')
    else op:join($node/(* except (idno | affiliation | email | note)), ' ')
};

(: Some authors, parted by semicolons if their names have commas. :)
declare function op-name:authors($authors) {
  op:join($authors, if (contains(string-join($authors/(text() | persName | name)), ',')) then '; ' else ', ')
};

(: What someone did, in brackets: short in a citation, and nothing for a plain author. :)
declare function op-name:role($node) {
  let $role := lower-case(normalize-space(replace($node/@role, '^.*[#:/]', '')))
  let $words :=
    if (matches($role, '^(tr|übers|ubers)') and not(starts-with($role, 'transc'))) then op:word('trans')
    else if ($role = ('', 'author', 'aut', 'primary', 'creator') and $node/self::author) then ()
    else if ($role = ('', 'editor', 'edt')) then op:word('ed')
    else op-details:spelled($role)
  return $words ! (' (' || . || ')')
};

(: Who speaks, where only an attribute says it. :)
declare function op-name:speaker($node) {
  <speaker>{op-name:of-pointers($node/@who)}</speaker>
};

(: The child that heads the entry of a person, a place or the like. :)
declare %op:remembered function op-name:label($entry) {
  ($entry/(persName | placeName | orgName | eventName | objectName | name | head | label | objectIdentifier), $entry/settlement, $entry/country)[normalize-space()][1]
};

declare function op-name:heading($entry) {
  (op-name:label($entry), op-date:text($entry), $entry/@xml:id)[1]
};

(: What an entry says after its heading. A name that it repeats is given once. :)
declare function op-name:data($entry) {
  let $label := op-name:label($entry)
  let $blocks := $entry/(note | p | desc | place | listPlace)
  let $names := $entry/*[ends-with(local-name(), 'Name')]
  let $repeated := for $name in $names[$names[2]] group by $words := normalize-space($name) return tail($name)
  let $data := $entry/* except ($label | $blocks | $repeated)
  let $isHeaded := $label or $entry/@xml:id or op-date:text($entry)
  return (op:join((''[$isHeaded], op-date:text($entry)[$label[not(matches(., '\d{3}'))]], $data), '; '), $blocks)
};

(: A birth, a death or the like: its date, unless its content has one, and its content. :)
declare function op-name:event($node) {
  op:join((op-date:text($node)[not($node/date or matches(string-join($node//text()[not(ancestor::location)]), '\d'))], [op:join($node/node(), ', ')]), ', ')
};

(: A relation that only attributes state. :)
declare function op-name:relation($node) {
  let $words := (
    op-name:of-pointers($node/(@active | @mutual)), ($node/@name, $node/@type)[1] ! ('(' || . || ')'), op-name:of-pointers($node/@passive))
  return op-text:qualified($node, string-join((string-join($words[.], ' '), op-date:limits($node)), ', '))
};

(: Whether a list of persons or the like needs a heading to set it apart from the text. :)
declare function op-name:needs-heading($node) {
  exists($node[not(head) and (normalize-space() or */@when) and (parent::standOff or parent::back or parent::div[not(head)]/parent::back)])
};

(: The parts of a citation, with commas where the encoder has set nothing between them. :)
declare function op-name:cited($bibl) {
  if (not($bibl/(pc | text()[normalize-space()]))) then op:join($bibl/*, ', ')
  else $bibl/node() ! (.[self::biblScope or self::note][preceding-sibling::node()[1]/self::*] ! ' ', .)
};

(: Whether a citation is an item of a description, and no part of a sentence. :)
declare function op-name:is-listed-source($node) {
  exists($node[parent::sourceDesc or local-name(..) = ('msItem', 'msItemStruct', 'surrogates', 'source') and not(../text()[normalize-space()])])
};

(: The label of a citation in a list. A name for programs, such as firstEdition, is put into words. :)
declare function op-name:citation-label($n) {
  $n ! (if (matches(., '^\p{Ll}{2,}((\p{Lu}|_)\p{Ll}+)+$')) then op-details:spelled(.) || ':' else .)
};

(: The full entry that a short citation stands for. :)
declare function op-name:cited-work($bibl) {
  op:follow(($bibl/@corresp, $bibl/@sameAs))[self::bibl or self::biblStruct or self::msDesc or self::witness][root() is root($bibl)][1]
};

(: All that was done, and all who did it. :)
declare function op-name:responsible($statement) {
  let $opensWithTask := $statement/(* except note)[1]/name() = 'resp'
  return
    if ($statement/text()[normalize-space()]) then $statement
    else (op:join(
      (: Where tasks and names take turns, each turn is a statement of its own. :)
      for tumbling window $turn in $statement/(* except note) start $part previous $before
        when empty($before) or ($part/name() = 'resp') = $opensWithTask and ($before/name() = 'resp') != $opensWithTask
      let $tasks := $turn[self::resp]
      let $people := op:join($turn except $tasks, if (contains(string-join($turn except $tasks), ',')) then '; ' else ', ')
      return [op:join(([op:join($tasks, ', ')], [$people]), if (matches($tasks[last()], '\.\s*$')) then ' ' else ': ')], '; '), $statement/note ! (' ', .))
};

(: A page, a volume or the like, with its unit where the citation has no words for that. :)
declare function op-name:scope($node) {
  let $value := if ($node/node()) then $node else string-join(distinct-values($node/(@from, @to)), '–')[.]
  let $unit := string(($node/@unit, $node/@type)[1])
  let $word :=
    if ($node/../text()[normalize-space()] or not(matches($value, '^\s*[\dIVXLCivxlc]')) or matches($value, '\p{L}{2}\.')) then ()
    else if (matches($unit, '^(pages?|pp?)$')) then op:word(if (matches($value, '\d\s*[-–,]\s*\d')) then 'unit-pp' else 'unit-p')
    else if (matches($unit, '^(vol(ume)?|issue)$')) then op:word('unit-' || substring($unit, 1, 1))
    else $unit[.]
  return ($word ! (. || ' '), $value)
};

(: The identifiers of a manuscript beside its shelfmark. :)
declare function op-name:further-identifiers($identifier) {
  let $all := $identifier/(idno | altIdentifier)[normalize-space()]
  return $all except ($all[@type = 'shelfmark'], $all)[1]
};

(: A property of a letter in a list of correspondence, such as "Language: English". :)
declare function op-name:property($ref) {
  let $name := replace($ref/@type, '^cmif:(has|is)?', '')
  let $value := replace($ref/@target, '^cmif:', '')
  return (
    op-text:remark(op-details:spelled($name) || ': '),
    if ($name = 'Language') then op:language-name($value)
    else if (starts-with($value, 'http')) then <ptr target="{$value}"/>
    else op-details:spelled($value),
    ';'[$ref/following-sibling::ref])
};

(: The number of a letter in a list of correspondence, linked to the letter. :)
declare function op-name:letter($description) {
  let $address := $description/@ref[starts-with(., 'http')]
  return if ($address) then <ref target="{$address}">{string(($description/@key, $address)[1])}</ref> else $description/@key ! <label>{string()}</label>
};

(: A series with its editors, who are named as such. :)
declare function op-name:series($statement) {
  for $part at $place in $statement/*
  return (
    (if (matches($statement/*[$place - 1], '[.!?]\s*$')) then ' ' else ', ')[$place gt 1 and normalize-space($part)],
    (op:word('ed') || ' ')[$part is $statement/editor[1][not(@role)]], $part)
};

(: Who has sent or received a letter, where and when. Several names that have commas are parted by semicolons. :)
declare function op-name:correspondents($parts) {
  op:join($parts, if ($parts[self::persName or self::orgName or self::name][2] and contains(string-join($parts/self::persName), ',')) then '; ' else ', ')
};

(: A part of a letter's context. A pointer with no words says whether it leads back or on, and is not repeated. :)
declare function op-name:other-letter($node) {
  let $kind := $node[@target and not(node())] ! string-join((@type, @subtype))
  let $direction := ('previous'[matches($kind, 'prev', 'i')], 'next'[matches($kind, 'next', 'i')])[1]
  return
    if (not($direction)) then $node
    else if ($node/preceding-sibling::*/@target = $node/@target) then $node[@xml:id]
    else [op:word($direction) || ': ', $node]
};
