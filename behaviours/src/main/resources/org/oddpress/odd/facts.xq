(: What a site needs to know of a TEI document, as one map for each fact:
     date                 when the document was written
     sender               who sent it, if it is a letter
     division             a division begins here
     page                 a page begins here; the value is its image, if there is one
     person, place        a mention in the text
     person-entry, ...    an entry of a list, which other documents may mention by its id :)
let $reading := function($node, $read) {
  if ($node instance of text()) then string($node)
  else if (not($node instance of element()) or $node/(self::note | self::fw | self::del | self::surplus | self::witDetail)) then ''
  else if ($node/(self::lb | self::pb | self::cb)) then (if ($node/@break = 'no') then '&#xE000;' else ' ')
  else string-join((
    if ($node/self::choice) then ($node/corr, $node/expan, $node/reg, $node/*)[1]
    else if ($node/self::app) then ($node/(lem | rdgGrp/lem), $node/(rdg | rdgGrp/rdg))[1]
    else if ($node/self::subst) then $node/*
    else $node/node()) ! $read(., $read))
}
(: U+E000 has stood for a break inside a word, and takes the hyphen and the spaces around it along. :)
let $text := function($node) {
  normalize-space(replace($reading($node, $reading), '[-‐¬⸗]?\s*&#xE000;\s*|&#xAD;', ''))
}
let $words := function($name) {
  replace(normalize-space(
    if ($name/text()[normalize-space()] or not($name/*)) then $text($name)
    else if ($name/surname and $name/forename)
    then string-join($name/surname ! $text(.), ' ') || ', ' || string-join($name/forename ! $text(.), ' ')
    else string-join($name/* ! $text(.), ' ')), '[\s,;:]+$', '')
}
let $label := function($entry) {
  let $names := $entry/(persName | placeName | name | settlement)
  return ($words(($names[@type = ('sort', 'main', 'reg')], $names)[1])[.], string($entry/@xml:id))[1]
}
let $header := /*/teiHeader
return (
  (($header/profileDesc/correspDesc/correspAction[@type = 'sent']/date, $header/profileDesc/creation//date,
    $header//origDate, /*/text//docDate, /*/text/body/(. | div[1])/opener//date,
    $header/fileDesc/sourceDesc//date,
    (: With a source, the day that the edition came out says nothing of the text. :)
    $header/fileDesc[not(sourceDesc/(* except (p | ab)))]/publicationStmt/date)
    ! (@when, @when-iso, @notBefore, @from, .)[1] ! normalize-space())[.][1]
    ! map {'kind': 'date', 'value': if (matches(., '^-?\d{4}(-\d\d)*(T|$)')) then . else replace(., '^.*?(\d{4}).*$', '$1')},

  for $sender in $header/profileDesc/correspDesc/correspAction[@type = 'sent']/(persName | orgName | name)
  return map {'kind': 'sender', 'value': $words($sender)},

  for $division in //(div | div1 | div2 | div3 | div4 | div5 | div6 | div7)[not(ancestor::floatingText)]
  return map {'kind': 'division', 'node': $division},

  for $page in //pb
  let $images := (op:follow($page/@facs)[1]/(self::graphic, graphic, ancestor::surface[1]/graphic)[1]/op:uri(@url),
                  op:uri($page/@facs)[not(starts-with(., '#'))])
  return map {'kind': 'page', 'node': $page, 'value': $images[matches(., '^[a-zA-Z][\w+.-]*:|^[^#:]+\.\w+$')][1]},

  for $entry in //(person | place)[@xml:id]
  return map {'kind': local-name($entry) || '-entry', 'node': $entry, 'key': $entry/@xml:id, 'value': $label($entry)},

  for $name in //(persName | placeName | name | rs)[not(ancestor::teiHeader | parent::person | parent::place | parent::persName | parent::placeName)]
  let $entry := op:follow($name/(@ref | @key))[self::person or self::place][1]
  let $kind :=
    if ($entry) then local-name($entry)
    else if ($name/self::persName or $name/@type = ('person', 'pers')) then 'person'
    else if ($name/self::placeName or $name/@type = 'place') then 'place'
    else ()
  let $pointer := string((op:uri($name/@ref), $name/@key)[1])
  where $kind
  return map {
    'kind': $kind,
    'node': $name,
    'key': if ($entry) then $entry/@xml:id || ' ' || $label($entry)
           else if (starts-with($pointer, 'http')) then $pointer
           else replace($pointer, '^.*#', ''),
    'value': if ($entry) then $label($entry) else $words($name),
    'link': $pointer[starts-with(., 'http')]
  }
)
