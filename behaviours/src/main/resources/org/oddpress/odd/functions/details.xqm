(: What opens on demand on the web. :)
module namespace op-details = "https://oddpress.org/details";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: A line for each of these attributes of an element, such as "Responsible: Ann Reed". :)
declare function op-details:lines($node, $names) {
  distinct-values($names ! op-details:line($node, .))
};

declare function op-details:line($node, $name) {
  (: A DTD gives every element these defaults, which say nothing. :)
  let $attribute := $node/@*[name() = $name][not($name || '=' || . = ('sample=complete', 'status=unremarkable', 'instant=false', 'aloud=unknown', 'trans=smooth', 'opt=false'))]
  let $kind :=
    if (substring-before($name || '-', '-') = ('when', 'notBefore', 'notAfter', 'from', 'to')) then 'when'
    else if ($name = ('quantity', 'extent', 'atLeast', 'atMost', 'min', 'max')) then 'extent'
    else if ($name = 'prev') then 'next'
    else $name
  let $value :=
    if ($kind = ('when', 'extent', 'next', 'reason', 'hand', 'cert', 'dur')) then op-details:worked-out($attribute, $kind)
    else if ($kind = ('lemma', 'norm', 'orig', 'pos', 'msd', 'met', 'real', 'value', 'key', 'cRef')) then normalize-space($attribute)
    else if (contains($attribute, '#') or $kind = ('resp', 'source', 'who', 'ref')) then op-name:of-pointers($attribute)
    else if (ends-with($kind, 'Lines') or $kind = 'columns') then translate(normalize-space($attribute), ' ', '–')
    else op-text:word('value-' || $attribute, normalize-space($attribute))
  return $value[.] ! op:phrase('detail', (), (op-details:label($kind), .))
};

declare function op-details:label($name) {
  let $word := op:word('at-' || $name)
  return if ($word = 'at-' || $name) then op-details:spelled($name) else $word
};

(: The values that are more than the attribute's own words. What the text says already is left out. :)
declare function op-details:worked-out($attribute, $kind) {
  let $node := $attribute/..
  return switch ($kind)
    case 'when' return op-date:limits($node)[normalize-space($node)][. != normalize-space($node)]
    case 'extent' return op-date:measure($node)[not(normalize-space($node) and starts-with(., normalize-space($node)))]
    case 'next' return op-text:parts($node[string-length() le 400])[last() gt 1] ! op-text:opening(.) => string-join(' ') => op-text:brief()
    case 'hand' return op-signs:hand($attribute)
    case 'cert' return op-text:word('cert-' || $attribute, string($attribute))
    case 'dur' return op-date:duration($attribute)
    default return string-join(
      tokenize($attribute)[not($node/self::supplied and . = ('lost', 'omitted') and op-signs:is-leiden($node))] ! op-text:word('value-' || ., .), ', ')
};

(: The content of a description, or if it has none, what these attributes say. :)
declare function op-details:described($node, $names) {
  if (normalize-space($node) or $node/*) then op:join($node/node(), ', ')
  else string-join(op-details:lines($node, $names[. = $node/@*/name()]), '; ')
};

(: A name such as letterHeight or former-owner as words. :)
declare function op-details:spelled($name) {
  lower-case(replace(translate($name, '-_', '  '), '(\p{Ll})(\p{Lu})', '$1 $2'))
};

(: The label of a field, which says its type: "Found", or "Provenance (on loan)". :)
declare function op-details:field($node) {
  let $name := local-name($node)
  return ($node/@type[normalize-space()] ! op-text:word($name || '-' || ., op:word($name) || ' (' || op-details:spelled(.) || ')'), op:word($name))[1]
};

(: A field of a description that only an attribute gives. :)
declare function op-details:stated($attribute) {
  $attribute[normalize-space()] ! <item rend="op-field" n="{op-text:word('at-' || name(), name())}">{op-text:word('value-' || ., string())}</item>
};

(: What a certainty, a precision or a respons states. :)
declare function op-details:statement($node) {
  let $stated := $node/(@locus, @match, @cert, @degree, @precision, @assertedValue, @given, @stdDeviation, @resp)
  return op:join(([$node/node()], op-details:lines($node, $stated ! name())), '; ')
};
