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

(: A name as a register has it. One that is given in parts begins with the surname. :)
declare function op-facts:name($name) {
  replace(normalize-space(
    if ($name/text()[normalize-space()] or not($name/*)) then op-facts:text($name)
    else if ($name/surname and $name/forename)
    then string-join($name/surname ! op-facts:text(.), ' ') || ', ' || string-join($name/forename ! op-facts:text(.), ' ')
    else string-join($name/* ! op-facts:text(.), ' ')), '[\s&#xA0;,;:]+$', '')
};

(: What a person or a place of a list is called. :)
declare function op-facts:label($entry) {
  let $names := $entry/(persName | placeName | name | settlement)
  return (op-facts:name(($names[@type = ('sort', 'main', 'reg')], $names)[1])[.], string($entry/@xml:id))[1]
};

(: The person or place of a list that a name points to. :)
declare function op-facts:entry($name) {
  op:follow($name/(@ref | @key))[self::person or self::place][1]
};

(: All that a register needs of a name: the register that it belongs in, if any; the name to list it
   under; the address on the web that it points to; and what all mentions of it have in common. :)
declare function op-facts:mention($name) {
  let $entry := op-facts:entry($name)
  let $pointer := string((op:uri($name/@ref), $name/@key)[1])
  let $link := $pointer[starts-with(., 'http')]
  let $listed := if ($entry) then op-facts:label($entry) else op-facts:name($name)
  return map {
    'register':
      if ($entry) then local-name($entry)
      else if ($name/self::persName or $name/@type = ('person', 'pers')) then 'person'
      else if ($name/self::placeName or $name/@type = 'place') then 'place'
      else (),
    'value': $listed,
    'link': $link,
    'key': if ($entry) then $entry/@xml:id || ' ' || $listed else ($link, replace($pointer, '^.*#', ''))[1]
  }
};

(: When a document was written: a date, or failing that a year. :)
declare function op-facts:date($document) {
  let $header := $document/teiHeader
  let $dates := (
    $header/profileDesc/correspDesc/correspAction[@type = 'sent']/date, $header/profileDesc/creation//date,
    $header//origDate, $document/text//docDate, $document/text/body/(. | div[1])/opener//date,
    $header/fileDesc/sourceDesc//date,
    (: With a source, the day that the edition came out says nothing of the text. :)
    $header/fileDesc[not(sourceDesc/(* except (p | ab)))]/publicationStmt/date)
  let $date := ($dates ! (@when, @when-iso, @notBefore, @from, .)[1] ! normalize-space())[.][1]
  return $date ! (if (matches(., '^-?\d{4}(-\d\d)*(T|$)')) then . else replace(., '^.*?(\d{4}).*$', '$1'))
};

(: Who sent a letter. :)
declare function op-facts:senders($document) {
  $document/teiHeader/profileDesc/correspDesc/correspAction[@type = 'sent']/(persName | orgName | name) ! op-facts:name(.)
};

(: The address of the image of the page that begins at a page break. :)
declare function op-facts:image($page) {
  let $graphic := op:follow($page/@facs)[1]/(self::graphic, graphic, ancestor::surface[1]/graphic)[1]
  let $addresses := ($graphic/op:uri(@url), op:uri($page/@facs)[not(starts-with(., '#'))])
  return $addresses[matches(., '^[a-zA-Z][\w+.-]*:|^[^#:]+\.\w+$')][1]
};
