(: Dates and measures that are given in attributes, put into words. :)
module namespace op-date = "https://oddpress.org/date";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: All that an element's attributes say of its date, with the signs for doubt. Empty if they say nothing. :)
declare function op-date:text($node) {
  string-join(op-text:qualified($node, op-date:limits($node)))[.]
};

(: A date's own words if it has any, else those for its attributes. :)
declare function op-date:content($node) {
  if (not(normalize-space($node) or $node/(* except (certainty | precision)))) then op-date:text($node)
  else if (op-date:is-bare-day($node)) then op-text:qualified($node, op-date:point(normalize-space($node), $node/text()[1]))
  else if (op-text:needs-signs($node)) then op-text:qualified($node, $node)
  else $node
};

declare %op:remembered function op-date:limits($node) {
  let $names := $node/@*/substring-before(name() || '-', '-')
  let $when := if ($names = 'when') then op-date:of($node, 'when') else ()
  let $from := if ($names = 'from') then op-date:of($node, 'from') else ()
  let $to := if ($names = 'to') then op-date:of($node, 'to') else ()
  let $earliest := if ($names = 'notBefore') then op-date:of($node, 'notBefore') else ()
  let $latest := if ($names = 'notAfter') then op-date:of($node, 'notAfter') else ()
  let $limits := (
    if ($from) then op:phrase('date-from', $node, $from) else $earliest ! op:phrase('date-not-before', $node, .),
    if ($to) then op:phrase('date-until', $node, $to) else $latest ! op:phrase('date-not-after', $node, .))
  let $text :=
    if ($when) then $when
    else if ($earliest and $latest and not($from or $to) and op-date:whole-period($node)) then op-date:whole-period($node)
    else if ($from = $to or $earliest = $latest) then ($from[. = $to], $earliest)[1]
    else if ($from and $to) then $from || (if (contains($from || $to, ' ') or contains($from, '-')) then ' – ' else '–') || $to
    else if ($earliest and $latest and not($from or $to)) then op:phrase('date-between', $node, ($earliest, $latest))
    else string-join($limits, ', ')
  return ($text[.] ! (op-date:roughly($node, .) || op-date:calendar($node)), $node[not(node())]/(@dur, @dur-iso) ! op-date:duration(.))[1]
};

(: The year or the month whose first and last days are an element's limits. :)
declare function op-date:whole-period($node) {
  for $earliest in ($node/@notBefore, $node/@notBefore-iso)[1][matches(., '^\d{4}-(01|\d\d-01)$')]
  let $latest := string(($node/@notAfter, $node/@notAfter-iso)[1])
  let $year := substring($earliest, 1, 4)
  let $month := substring($earliest, 1, 7)
  return
    if ($month = $year || '-01' and $latest = ($year || '-12', $year || '-12-31')) then op-date:point($year, $earliest)
    else if ($latest = $month || '-' || op-date:last-day(xs:integer($year), xs:integer(substring($month, 6)))) then op-date:point($month, $earliest)
    else ()
};

declare function op-date:last-day($year, $month) {
  let $isLeap := $year mod 4 = 0 and ($year mod 100 != 0 or $year mod 400 = 0)
  return (31, if ($isLeap) then 29 else 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)[$month]
};

(: Whether a date in a description has no words but a day as programs write it. :)
declare function op-date:is-bare-day($node) {
  exists($node[not(* or @calendar) and matches(., '^\s*\d{4}-\d\d-\d\d\s*$') and op-text:is-description(.)])
};

declare function op-date:roughly($node, $text) {
  if (($node/@precision, $node/precision/@precision) = ('low', 'medium')) then op:phrase('circa', $node, $text) else $text
};

(: One point in time, from the attribute of this name or from its counterpart with -iso or -custom. :)
declare function op-date:of($node, $name) {
  for $attribute in ($node/@*[name() = $name], $node/@*[name() = $name || '-iso'], $node/@*[name() = $name || '-custom'])[normalize-space()][1]
  let $value := normalize-space($attribute)
  return
    if (starts-with($value, '#')) then op-name:of-pointers($attribute)
    (: The months of another calendar are not ours. :)
    else if (ends-with(name($attribute), '-custom') and not(matches($value, '^-?\d+$'))) then $value
    else string-join(tokenize($value, '/') ! op-date:point(., $attribute), ' – ')
};

(: In a text that states no language, a day stays in figures. A month or a day that is 00 is not known. :)
declare function op-date:point($value, $attribute) {
  let $node := $attribute/..
  let $day := substring-before($value || 'T', 'T') ! (if (contains(., '-')) then . else replace(., '^(\d{4})(\d\d)(\d\d)$', '$1-$2-$3'))
    ! (if (ends-with(., '-00')) then replace(., '^(\d{4}(-\d\d)??)(-00)+$', '$1') else .)
  let $time := substring-after($value, 'T')[.] ! replace(., '^(\d\d:\d\d):00$', '$1')
  let $numbers := tokenize($day, '-')[.]
  let $month := function($key, $number) { normalize-space(tokenize(op:word($key, $node), ',')[number($number)]) }
  let $words :=
    if (matches($day, '^-?\d{4}-(0[1-9]|1[012])(-\d\d)?$') and op:language($node)) then
      let $year := op-date:year('-'[starts-with($day, '-')] || $numbers[1], $attribute)
      return
        if ($numbers[3]) then op:phrase('date-day', $node, (op-date:day($numbers[3], $node), $month('months-in-date', $numbers[2]), $year))
        else op:phrase('date-month', $node, ($month('months', $numbers[2]), $year))
    else if (matches($day, '^\d\d$') and ends-with(name($attribute), '-iso')) then $day || '00–' || $day || '99'
    else if (matches($day, '^-?\d{1,9}$')) then op-date:year($day, $attribute)
    else if (not(op:language($node))) then ()
    else if (matches($day, '^--(0[1-9]|1[012])$')) then $month('months', $numbers[1])
    else if (matches($day, '^--(0[1-9]|1[012])-\d\d$'))
    then op:phrase('date-in-year', $node, (op-date:day($numbers[2], $node), $month('months-in-date', $numbers[1])))
    else ()
  return if ($words) then string-join(($words, $time), ', ') else if (contains($value, 'T')) then $value else $day
};

declare function op-date:day($digits, $node) {
  if ($digits = '01') then op:word('first-day', $node) else xs:integer($digits)
};

(: A duration such as PT1H30M as "1 h 30 min". :)
declare function op-date:duration($value) {
  if (not(matches($value, '^PT[\d.HMS]+$'))) then string($value)
  else substring($value, 3) => replace('H', ' h ') => replace('M', ' min ') => replace('S', ' s') => normalize-space()
};

(: The calendar of a date that is given only in that. Years of the Julian calendar are ours. :)
declare function op-date:calendar($node) {
  let $custom := $node/@*[ends-with(name(), '-custom')][not(starts-with(., '#'))]
  let $name := replace($node/@datingMethod, '^.*#', '')
  let $isOurs := matches($name, 'greg', 'i') or matches($name, 'jul', 'i') and (every $value in $custom satisfies matches($value, '^-?\d+$'))
  return (' (' || op-details:spelled($name) || ')')[$name and $custom and not($isOurs or $node/(@when | @from | @to | @notBefore | @notAfter))]
};

(: ISO 8601 has a year 0, which is 1 BCE. The other attributes have none. :)
declare function op-date:year($digits, $attribute) {
  let $node := $attribute/..
  let $year := xs:integer($digits)
  return
    if ($year le 0) then op:phrase('date-bce', $node, max((1, -$year + count($attribute[ends-with(name(), '-iso')]))))
    else if ($node/@*[matches(name(), '^(from|notBefore)')][matches(., '^-\d')]) then op:phrase('date-ce', $node, $year)
    else string($year)
};

(: How much an element's attributes say that it measures, without the unit. :)
declare function op-date:amount($node) {
  let $least := string(($node/@atLeast, $node/@min)[1])
  let $most := string(($node/@atMost, $node/@max)[1])
  let $text :=
    if ($node/@quantity) then string($node/@quantity)
    else if ($least and $most) then string-join(distinct-values(($least, $most)), '–')
    else if ($least) then '≥&#xA0;' || $least
    else if ($most) then '≤&#xA0;' || $most
    else string($node/@extent[. != 'unknown'])
  return $text[.] ! op-date:roughly($node, if ($node/@extent) then . else translate(., '.', op:word('decimal', $node)))
};

(: The amount with its unit, as in "3 lines". :)
declare function op-date:measure($node) {
  for $amount in op-date:amount($node)
  let $unit := $node/@unit ! op-date:unit(., $amount = '1')
  return string-join(($amount, $unit, $node/@commodity), ' ')
};

declare function op-date:unit($unit, $isOne) {
  let $name := replace(replace($unit, 's$', ''), '^(char|letter)$', 'character')
  let $forms := tokenize(op-text:word('unit-of-' || $name, ''), '\s*,\s*')
  return ($forms[if ($isOne) then 1 else last()], string($unit))[1]
};

(: A height, a width or the like with no unit. Empty if it has no value. :)
declare function op-date:size($node) {
  if (normalize-space($node)) then $node else op-date:amount($node)
};

(: Whether a size has figures and does not name a unit itself. :)
declare function op-date:takes-unit($node) {
  exists(op-date:size($node)[matches(., '\p{N}')][not(matches(., '\p{N}\s*([cm]?m|in|ft|")(\W|ch|$)'))])
};

(: Height, width and depth with their unit and what was measured: 300 × 200 mm (leaves). :)
declare function op-date:dimensions($node) {
  let $sizes := $node/*[exists(op-date:size(.))]
  let $units := distinct-values($sizes ! string((@unit, ../@unit)[1]))
  let $isPlain := string-join($sizes ! local-name(), ' ') = ('height width', 'height width depth')
    and count($units) = 1 and (every $size in $sizes satisfies op-date:takes-unit($size))
  let $content :=
    if ($node/text()[normalize-space()]) then $node
    else if ($isPlain) then (op-date:roughly($node, ''), op:join($sizes ! [op-date:size(.) ! (if (. instance of node()) then node() else .)], ' × '), $units[.] ! ('&#xA0;' || .))
    else if ($sizes) then op:join($sizes ! [op-text:word('size-' || local-name(), @type) ! (. || ' '), .], ', ')
    else op-date:measure($node)
  let $before := $node/preceding-sibling::node()[self::* or normalize-space()][1]
  return
    if (empty($content)) then ()
    else (
      ','[$before/self::dimensions and $node/../text()[normalize-space()] and $before is $node/preceding-sibling::node()[1]],
      ' '[$before and not(matches($before, '[(\[]$'))], $content,
      (: A sentence around it may have said what was measured. :)
      $node/@type[not($before/self::text()[contains(lower-case(.), lower-case(substring($node/@type, 1, 5))) or ends-with(., '(')])]
        ! (' (' || op-text:word('measured-' || ., op-details:spelled(.)) || ')'))
};
