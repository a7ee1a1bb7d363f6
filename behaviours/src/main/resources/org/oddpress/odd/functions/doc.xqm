(: What kind of document it is, and what it is called. :)
module namespace op-doc = "https://oddpress.org/doc";

declare default element namespace "http://www.tei-c.org/ns/1.0";

(: An inscription or a papyrus: an object, and an edition that keeps its lines. :)
declare %op:remembered function op-doc:is-inscription() {
  let $edition := op:document()//div[@type = 'edition']
  let $object := op:document()//sourceDesc/msDesc
  let $isEpiDoc := op:document()/processing-instruction()[matches(., 'epidoc', 'i')]
  return $object and $edition and not($edition//app//@wit)
    and ($edition//ab//lb and not($edition//p) or $object//supportDesc and ($isEpiDoc or $edition//lb/@n and $edition//supplied/@reason = 'lost'))
};

declare %op:remembered function op-doc:has-apparatus() {
  exists(op:document()//app)
};

(: A critical edition of a Greek or Latin author. :)
declare %op:remembered function op-doc:is-classical() {
  let $edition := (op:document()//div[@type = 'edition'])[1]
  let $language := substring-before(op:language(($edition, op:document()/*/text/body, op:document()/*)[1]) || '-', '-')
  return $language = ('la', 'grc') and ($edition or op-doc:has-apparatus()) or $language = '' and $edition and op-doc:has-apparatus()
};

declare function op-doc:title($statement) {
  (op-doc:shelf-title($statement/..), op-doc:stated-title($statement))[1]
};

(: The record of a manuscript is called by its shelfmark and its name, if its title gives neither. :)
declare %op:remembered function op-doc:shelf-title($description) {
  for $identifier in $description/sourceDesc[count(msDesc) = 1][op-doc:is-record() and not(op:document()//div/@type = 'edition')]/msDesc/msIdentifier
  for $shelfmark in ($identifier/idno[@type = 'shelfmark'], $identifier/idno)[normalize-space()][1] ! op-facts:text(.)
  let $title := string(op-doc:stated-title($description/titleStmt) ! op-facts:text(.))
  let $name := $identifier/msName[normalize-space()][1] ! op-facts:text(.)
  let $holder := ($identifier/collection, $identifier/repository)[not(matches($shelfmark, '\p{L}{2}'))][normalize-space()][1] ! op-facts:text(.)
  where not(some $sign in ($shelfmark, $name) satisfies contains($title, $sign)) and not(tokenize($title, '\D+')[.] = tokenize($shelfmark, '\D+'))
  return <seg>{string-join((string-join(($holder, $shelfmark), ' '), $name), ', ')}</seg>
};

(: Whether a title is that of a series or a collection. :)
declare function op-doc:names-series($title) {
  exists($title[@level = ('s', 'j') or matches(@type, 'series|collection|corpus')])
};

(: The document's own title, and not that of its series. :)
declare function op-doc:stated-title($statement) {
  let $titles := $statement/title[normalize-space()]
  let $own := $titles[not(@level = ('s', 'j') or matches(lower-case(@type), 'series|collection|corpus|sub|short|abbrev|filing|date'))]
  return ($own[@level = 'a'][@type = ('main', 'full')], $own[@level = 'a'][$titles/@level != 'a'], $own[@type = ('main', 'full')], $own, $titles, $statement/title)[1]
};

(: The further titles that a reader needs. :)
declare function op-doc:subtitles($statement) {
  let $main := op-doc:title($statement)
  return ($statement/title except $main)[not(matches(@type, 'short|abbrev|filing|iso-date'))][not(. = ($main, preceding-sibling::title))]
};

declare function op-doc:has-no-text($document) {
  not($document/(TEI | sourceDoc) or $document/text//(text()[normalize-space()] | graphic | gap))
};

(: What the header describes and the page shows openly: the object of an inscription, or where there
   is no text, the catalogue record or the lists that the document consists of. :)
declare function op-doc:record($document) {
  let $header := $document/teiHeader
  return
    if (op-doc:has-no-text($document)) then
      ($header/fileDesc/sourceDesc/*[self::msDesc or starts-with(local-name(), 'list') and not($header/profileDesc/correspDesc)], $header/profileDesc/(particDesc | settingDesc)[*])
    else $header/fileDesc/sourceDesc/msDesc[op-doc:is-inscription()]
};

(: Whether the description of an object is what the document shows, or a part of that. :)
declare %op:remembered function op-doc:is-record() {
  exists(op:document()/*[not(teiHeader/profileDesc/correspDesc)] ! op-doc:record(.)/self::msDesc)
};

(: The numbers under which corpora list an inscription, as against the names of the file. :)
declare function op-doc:corpus-numbers($description) {
  $description/publicationStmt/idno[@type][normalize-space()][not(matches(@type, '^(file|ur[iln]$|doi$|is[bs]n$|handle$)', 'i'))]
};

(: The parts of a document after its title and its header, in the order of reading. :)
declare function op-doc:parts($document) {
  let $contents := $document[TEI][not(parent::*)][not(.//divGen/@type = 'toc')] ! <divGen type="toc" subtype="auto"/>
  let $transpositions := $document/teiHeader//transpose
  
  let $beside := if (op:parameter('beside')) then op-parallel:other-texts() else ()
  return ($contents, $document/(* except (teiHeader | standOff | facsimile)), $beside,  $document/facsimile, $document/standOff, $transpositions)
};

(: What "About this edition" holds. :)
declare function op-doc:about($header) {
  $header/fileDesc/titleStmt/(* except (title | author), author/affiliation), $header/fileDesc/(* except titleStmt),
  $header/profileDesc/(* except (correspDesc | listTranspose | op:parameter('op-record'))), $header/encodingDesc, $header/revisionDesc
};

(: Whether that is more than declarations for programs. :)
declare function op-doc:has-about($header) {
  let $silent := ('calendarDesc', 'tagsDecl', 'refsDecl', 'classDecl', 'charDecl', 'listPrefixDef', 'appInfo', 'metDecl', 'unitDecl', 'styleDefDecl')
  return exists(op-doc:about($header)//text()[normalize-space()][not(ancestor::*/local-name() = $silent or ancestor::* intersect op:parameter('op-record'))])
};

(: Whether a facsimile has words beside the labels and descriptions of its images. :)
declare function op-doc:is-transcribed($facsimile) {
  exists($facsimile//text()[normalize-space()][not(ancestor::desc or ancestor::label)])
};

(: The images of a facsimile that has nothing else: one for each surface. :)
declare %op:remembered function op-doc:chosen-images($facsimile) {
  for $image at $place in $facsimile//graphic[normalize-space(@url)][op:available(op-images:address(@url))]
  group by $surface := generate-id(($image/ancestor::surface[1], $image)[1])
  order by $place[1]
  return op-images:ranked($image)[1]
};

declare function op-doc:images($facsimile) {
  let $chosen := op-doc:chosen-images($facsimile)
  return
    if ($chosen) then (op-text:remark(op:word('facsimile')), ': ', op:join($chosen, ' · '))
    else op:warn(($facsimile//graphic[normalize-space(@url)])[1],
      'the images of this facsimile are not listed, because they are not found; put them beside the document, or say where they are with --images')
};

(: The heading of a part that EpiDoc and others tell apart by type alone. Several of a type say how they differ. :)
declare function op-doc:part-heading($div) {
  let $like := $div/../div[@type = $div/@type]
  let $difference :=
    if (not($like[2])) then ()
    else if (not($div/@type = 'edition' and $like/@subtype) and count(distinct-values($like ! op:language(.))) gt 1) then op:language-name(op:language($div))
    else $div/@subtype[. != 'primary'] ! op-details:spelled(.)
  return op:word(replace($div/@type, '^original$', 'edition')) || $difference[.] ! (' (' || . || ')')
};

(: Whether a document is bound into a book with others, which has one colophon and indexes for all. :)
declare function op-doc:is-bound($document) {
  exists(op:parameter('op-book')) or exists($document/parent::*)
};

(: What the header of such a document says of it alone. :)
declare function op-doc:about-itself($header) {
  $header/profileDesc/abstract, $header/fileDesc/(notesStmt | sourceDesc)
};

(: The witnesses of an apparatus, if only the header lists them. Print puts them before the text.
   In a book of several documents, a sole witness stays with what is said of the source. :)
declare function op-doc:sigla($document) {
  $document[op-doc:has-apparatus()][not(op-doc:has-no-text(.) or text//listWit)]
    [not(op-doc:is-bound(.)) or (teiHeader//witness)[2] and text//app//@wit]
    /teiHeader/outermost(.//listWit)[normalize-space()]
};

(: Whether a division is the editor's preface, commentary or the like beside the edited text. :)
declare function op-doc:is-editorial($node) {
  exists($node[@type and parent::body and op-parallel:is-aid(.) and ../div/@type = 'edition' and not(descendant::app)])
};

declare function op-doc:editors($statement) {
  $statement/editor[not(@role) or matches(@role, '^(ed|general|main)', 'i')][normalize-space()]
};

(: Whether a part of a text is made of the entries of a dictionary. :)
declare function op-doc:is-dictionary($node) {
  exists(($node | $node/div)/(entry | entryFree | superEntry))
};

declare %op:remembered function op-doc:places-index() {
  exists(op:document()//divGen[op-refs:generated-kind(.) = 'index'])
};

(: What a book says of its publication on its imprint page and in its file. Each idno becomes metadata.
   The keys that begin with op- help to bind the document with others:
   op-edition is the title of the whole edition;
   op-author-key is what identifies an author in all documents, a space, and the name in this one;
   op-translation says that the text is only a translation;
   op-blank says that there is no text, nor a record under a title. :)
declare function op-doc:imprint($statement) {
  let $document := $statement/../../..
  let $parts := $document/text/body/div
  let $publication := $statement/../publicationStmt
  let $publisher := ($publication ! (publisher, authority, distributor))[1]
  let $facts := map {
    'editor': op-site:credited(op-doc:editors($statement)),
    'publisher': $publisher ! (
      if (text()[normalize-space()] or not(orgName | name | persName))
      then string-join(node() except (address | email | idno | comment()))
      else string((orgName | name | persName)[1])),
    'place': $publication/pubPlace[1] ! op-facts:text(.),
    'issued': op-site:citation($statement/..)[?name = 'issued']?value,
    'rights': ($publication/availability/(licence, p) ! (.[normalize-space()], @target))[1] ! string(),
    'licence': ($publication/availability/licence/@target)[1] ! string(),
    'op-edition': ($statement/../editionStmt/edition/title)[1] ! op-facts:text(.),
    'op-author-key':
      for $author in $statement/author
      for $key in (($author, $author/(persName | orgName | name)) ! (@key, @ref[not(starts-with(., '#'))]))[normalize-space()][1]
      return encode-for-uri($key) || ' ' || string-join(op-name:credited($author)),
    'op-translation': 'yes'[($document/text, $parts)/@type = 'translation' or $statement/editor/@role = 'translator']
      [not($parts[@type = ('edition', 'original')])],
    'op-blank': 'yes'[op-doc:has-no-text($document)][not($statement/title[normalize-space()] and op-doc:record($document))]
  }
  return map:for-each($facts, function($key, $values) { $values[.] ! <idno type="op-metadata" n="{$key}">{.}</idno> })
};
