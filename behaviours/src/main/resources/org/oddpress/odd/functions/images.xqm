(: The pictures of the source, and the zones on them. :)
module namespace op-images = "https://oddpress.org/images";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: The address of the image that an attribute names. The option --images completes a bare name, and the address of a IIIF
   image service is given the ending info.json. :)
declare function op-images:address($pointer) {
  let $written := if (matches($pointer, '\.\w{3,4}\s+\S')) then tokenize($pointer)[1] else normalize-space($pointer)
  let $uri := if (op:parameter('op-images') and not(contains($written, ':'))) then $written else op:uri($pointer)[1]
  let $name := translate(replace($uri, '%5[Cc]', '/'), '\', '/')
  let $pattern := op:parameter('op-images')[not(matches($name, '^[a-zA-Z][\w+.-]*:|^//'))]
  let $address :=
    if (not($pattern)) then $name
    else string-join(tokenize($pattern, '\{name\}') ! string-join(tokenize(., '\{stem\}'), replace($name, '^.*/|\.[a-zA-Z]\w{1,3}$', '')), $name)
  let $isService := contains(lower-case($address), 'iiif')
    and matches($address, if (matches($address, '\.(jpe?g|png|gif|webp)$', 'i')) then '^https?://(.*/)?iiif[/.]' else '^https?://.*iiif', 'i')
    and not(matches($address, '\.json($|[?#])|manifest|/canvas|/(default|native|color|gray)\.\w+$|\?', 'i'))
  return if ($isService) then replace($address, '/$', '') || '/info.json' else $address
};

(: An address that a browser shows as an image. :)
declare function op-images:viewable($address) {
  replace($address, '/info\.json$', '/full/max/0/default.jpg')
};

(: Alternative graphics in the order of their use: TIFF after what browsers show, and thumbnails last. :)
declare function op-images:ranked($graphics) {
  sort($graphics[normalize-space(@url)], (), function($graphic) {
    (2[matches(string-join($graphic/(@rend, @type, @n, @url)), 'thumb', 'i')], 1[matches($graphic/@url, '\.(tiff?|jp2|pdf)$', 'i')], 0)[1]
  })
};

(: The addresses of a graphic, a surface or a zone, the best first. :)
declare %op:remembered function op-images:of($target) {
  let $own := $target/(self::graphic, graphic)
  let $others := $target/ancestor::surface[1]/graphic except $own
  let $graphics := if ($target/self::graphic) then op-images:ranked(($own, $others)) else (op-images:ranked($own), op-images:ranked($others))
  let $named := ($target/@facs, $target/(self::surface, ancestor::surface[1])/(@facs, @sameAs[starts-with(., 'http')]))[not(starts-with(., '#'))]
  return ($graphics ! @url, $named) ! op-images:address(.)
};

(: The addresses of the image of the page that begins at an element. :)
declare %op:remembered function op-images:of-page($page) {
  let $target := (op:follow($page/@facs), $page[@xml:id][not(@facs)] ! (op:referrers(., 'start'), op:referrers(., 'corresp')))
    [self::surface or self::zone or self::graphic][1]
  return if ($target) then op-images:of($target) else $page/@facs[normalize-space()][not(starts-with(op:uri(.)[1], '#'))] ! op-images:address(.)
};

declare function op-images:label($node) {
  ($node/@n, $node/label, $node/self::surface/@type, $node/self::graphic/desc)[normalize-space()][1] ! op-text:brief(normalize-space())
};

(: The IIIF manifest that a document names. :)
declare function op-images:manifest($document) {
  let $addresses := ($document/(facsimile | sourceDoc | text | .)/(@facs, @source, @sameAs), $document/facsimile/(graphic | media)/@url,
    $document/teiHeader/fileDesc/sourceDesc//(@target, @facs, @source, idno))
  return ($addresses[matches(., 'manifest', 'i') or ../@type = ('iiif', 'IIIF', 'iiif-manifest')] ! normalize-space())[starts-with(., 'http')][1]
};

declare function op-images:box($node) {
  $node[@lrx and @lry] ! ((@ulx, '0')[1], (@uly, '0')[1], @lrx, @lry) ! number(replace(., 'px', ''))
};

(: A zone's outline, and the elements that transcribe it. Its coordinates are those of its surface,
   or else the pixels of the image. Nothing if no element does. :)
declare %op:remembered function op-images:zone($zone) {
  let $surface := $zone/ancestor::surface[1]
  let $box := op-images:box($zone)
  let $graphic := $surface/graphic[matches(@width, '^\d+(px)?$') and matches(@height, '^\d+(px)?$')][1]
  let $frame := ($surface/zone[graphic][not($surface/graphic)], $surface)[1]
  let $texts := ($zone[ancestor::sourceDoc][normalize-space()], op:referrers($zone[@xml:id], 'facs'), op:follow($zone/(@start | @corresp)))
    [not(self::pb)]
  where $surface and not($zone/graphic) and exists($texts)
  return map {
    'value': op-images:of($frame),
    'points': if ($zone/@points) then tokenize($zone/@points, '[\s,]+')[.] else for $place in (1, 2, 3, 2, 3, 4, 1, 4) return $box[$place],
    'extent': if ($frame/@lrx) then op-images:box($frame) else $graphic ! (0, 0, (@width, @height) ! replace(., 'px', '')),
    'content': $texts
  }
};

(: The cells of a grid of 24 by 24 that a zone covers on its surface: left, top, right, bottom. :)
declare %op:remembered function op-images:cells($zone) {
  let $boxes := $zone/../zone ! array {op-images:box(.)}
  let $whole := (op-images:box($zone/..), 0, 0, max($boxes[array:size(.) = 4]?3), max($boxes[array:size(.) = 4]?4))
  for $edge at $place in op-images:box($zone)
  let $origin := $whole[2 - $place mod 2]
  let $share := ($edge - $origin) div ($whole[4 - $place mod 2] - $origin)
  return 1 + (if ($share gt 0) then xs:integer(round(24 * min((1, $share)))) else 0)
};

(: Whether the zones of a surface all have cells, and no two share one. :)
declare %op:remembered function op-images:are-apart($surface) {
  let $all := $surface/zone[normalize-space()] ! array {op-images:cells(.)}
  return count($all) le 40 and (every $one in $all satisfies array:size($one) = 4 and $one(3) gt $one(1) and $one(4) gt $one(2)
    and count($all[array:size(.) = 4][?1 lt $one(3) and ?3 gt $one(1) and ?2 lt $one(4) and ?4 gt $one(2)]) = 1)
};

(: Where a zone with no coordinates lies, if its type or its place says so. :)
declare function op-images:side($zone) {
  let $words := lower-case(string-join($zone/(@type, @place, @rend), ' '))
  return ('top'[matches($words, 'top|head|pagination|foliation|library')], 'bottom'[matches($words, 'bottom|foot')],
    'left'[contains($words, 'left')], 'right'[contains($words, 'right')])[1]
};

declare function op-images:is-laid-out($node) {
  exists($node[op:parameter('view') = 'diplomatic' and self::surface and ancestor::sourceDoc and not(line or text()[normalize-space()])
    and zone[normalize-space()][2] and zone[@lrx or op-images:side(.)]])
};

(: The CSS that gives a zone its place in the grid of its surface. :)
declare function op-images:area($zone) {
  let $cells := op-images:cells($zone)
  let $sides := $zone/../zone[normalize-space()] ! op-images:side(.)
  let $left := if ($sides = 'left') then 8 else 1
  let $right := if ($sides = 'right') then 18 else 25
  let $side := op-images:side($zone)
  return
    if (op-images:are-apart($zone/..)) then 'grid-area: ' || string-join(($cells[2], $cells[1], $cells[4], $cells[3]), ' / ')
    else if ($cells[3] gt $cells[1]) then 'grid-column: ' || $cells[1] || ' / ' || $cells[3] || '; order: ' || $cells[2]
    else if ($side = 'top') then 'grid-column: span 8; order: -1'
    else if ($side = 'bottom') then 'grid-column: 1 / 25; order: 30'
    else if ($side = 'left') then 'grid-column: 1 / 8'
    else if ($side = 'right') then 'grid-column: 18 / 25'
    else 'grid-column: ' || $left || ' / ' || $right || '; grid-row: span ' || max((1, count($sides[. = 'left']), count($sides[. = 'right'])))
};
