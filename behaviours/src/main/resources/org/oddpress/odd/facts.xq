(: What a site needs to know of a TEI document, as one map for each fact:
     date                 when the document was written
     page                 a page begins here; the value is its image, if there is one
     person, place        a mention in the text
     person-entry, ...    an entry of a list, which other documents may mention by its id :)
let $words := function($name) {
  normalize-space(
    if ($name/text()[normalize-space()] or not($name/*))
    then string-join($name//text()[not(ancestor::* intersect $name//(note | fw | del | choice/(sic | abbr | orig)))])
    else if ($name/surname and $name/forename)
    then string-join($name/surname, ' ') || ', ' || string-join($name/forename, ' ')
    else string-join($name/*[not(self::note)] ! (if (self::choice) then (corr, expan, reg, *)[1] else .), ' '))
}
let $label := function($entry) {
  let $names := $entry/(persName | placeName | name | settlement)
  return ($words(($names[@type = ('sort', 'main', 'reg')], $names)[1])[.], string($entry/@xml:id))[1]
}
let $header := /*/teiHeader
return (
  (($header/profileDesc/correspDesc/correspAction[@type = 'sent']/date, $header/profileDesc/creation//date,
    $header//origDate, /*/text//docDate, /*/text/body/(. | div[1])/opener//date,
    $header/fileDesc/sourceDesc//date, $header/fileDesc/publicationStmt/date)
    ! (@when, @when-iso, @notBefore, @from, .)[1] ! normalize-space())[.][1]
    ! map {'kind': 'date', 'value': if (matches(., '^-?\d{4}(-\d\d)*(T|$)')) then . else replace(., '^.*?(\d{4}).*$', '$1')},

  for $page in //pb
  let $images := (op:follow($page/@facs)[1]/(self::graphic, graphic, ancestor::surface[1]/graphic)[1]/op:uri(@url),
                  op:uri($page/@facs)[not(starts-with(., '#'))])
  return map {'kind': 'page', 'node': $page, 'value': $images[matches(., '^https?:|^(file:)?[^#:]+\.\w+$')][1]},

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
