(: What opens on demand on the web. :)
module namespace op-details = "https://oddpress.org/details";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: A line for each of these attributes of an element, such as "Responsible: Ann Reed". :)
declare function op-details:lines($node, $names) {
  distinct-values($names ! op-details:line($node, .))
};

declare function op-details:line($node, $name) {
  let $attribute := $node/@*[name() = $name]
  let $hasWords := boolean(normalize-space($node))
  let $kind :=
    if (matches($name, '^(when|notBefore|notAfter|from|to)(-|$)')) then 'when'
    else if ($name = ('quantity', 'extent', 'atLeast', 'atMost', 'min', 'max')) then 'extent'
    else if ($name = ('next', 'prev')) then 'next'
    else $name
  let $value :=
    switch ($kind)
      case 'when' return op-date:limits($node)[$hasWords][. != normalize-space($node)]
      case 'extent' return op-date:measure($node)[not(starts-with(., normalize-space($node)) and $hasWords)]
      case 'next' return op-text:parts($node[string-length() le 400])[last() gt 1] ! op-text:opening(.) => string-join(' ') => op-text:brief()
      case 'reason' return tokenize($attribute)[not($node/self::supplied and . = ('lost', 'omitted') and op-signs:is-leiden($node))]
        ! op-text:word('value-' || ., .) => string-join(', ')
      case 'hand' return op-signs:hand($attribute)
      case 'cert' return op-text:word('cert-' || $attribute, string($attribute))
      case 'dur' return op-date:duration($attribute)
      case 'lemma' case 'norm' case 'orig' case 'pos' case 'msd' case 'met' case 'real' case 'value' return normalize-space($attribute)
      default return
        if (contains($attribute, '#') or $name = ('resp', 'source', 'who', 'ref')) then op-name:of-pointers($attribute)
        else op-text:word('value-' || $attribute, replace(normalize-space($attribute), '^(\d+) (\d+)$', '$1–$2'))
  return $value[.] ! op-text:phrase('detail', (), (op-text:word('at-' || $kind, op-details:spelled($kind)), .))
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

(: A field of a description that only an attribute gives. :)
declare function op-details:stated($attribute) {
  $attribute[normalize-space()] ! <item rend="op-field" n="{op-text:word('at-' || name(), name())}">{op-text:word('value-' || ., string())}</item>
};

(: What a certainty, a precision or a respons states. :)
declare function op-details:statement($node) {
  let $stated := $node/(@locus, @match, @cert, @degree, @precision, @assertedValue, @given, @stdDeviation, @resp)
  return op:join(([$node/node()], op-details:lines($node, $stated ! name())), '; ')
};
