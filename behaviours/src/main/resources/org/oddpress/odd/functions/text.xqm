(: Where an element stands in the text. :)
module namespace op-text = "https://oddpress.org/text";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: Whether it stands among blocks, and not in a sentence. :)
declare function op-text:stands-alone($node) {
  exists($node[matches(local-name(..), '^(div.?|body|front|back|text|sp|lg|epigraph|argument|titlePage)$')
    and not(normalize-space(preceding-sibling::node()[1]/self::text()))])
};

(: Whether a milestone is an ornament between sections. :)
declare function op-text:is-ornament($node) {
  exists($node[(@rend or @rendition or @unit = ('section', 'tb', 'separator')) and not(@n) and op-text:stands-alone(.)])
};
