// The page of search results. The index gives the passages; their texts are loaded only to be shown, or to check a phrase.
(() => {
  "use strict";
  const { root, make, load, loadDocuments, createFilters } = oddpress;
  const { query, terms, isOpen, patterns, hasPhrase, fold, wordsOf, hasAll, find } = oddpress.words;
  const HITS_AT_ONCE = 20;
  const TEXTS_CHECKED_AT_ONCE = 300;

  /** A phrase may run on from its passage into so many more, as it does in verse. */
  const RUN_ON = 3;

  const partOf = (word, parts) => (word.charCodeAt(0) * 31 + (word.charCodeAt(1) || 0)) % parts;

  async function namesFor(word) {
    const { parts } = await load("search/texts");
    return load(`search/names-${partOf(word, parts)}`);
  }

  /** The numbers of the passages that have a word, each with its weight. A longer word counts less. */
  async function passagesWith(word, orLonger, segment, parts) {
    const words = await load(`search/words-${segment}-${partOf(word, parts)}`);
    const weights = new Map();
    for (const other of Object.keys(words).filter((key) =>
      orLonger ? key.startsWith(word) : key === word,
    )) {
      let number = -1;
      for (const distance of words[other].split(" ")) {
        number += Number.parseInt(distance, 36);
        weights.set(number, Math.max(weights.get(number) ?? 0, other === word ? 1 : 0.4));
      }
    }
    return weights;
  }

  /** The passages that have all the words, or for a phrase may begin a run that has, in the order of the list. */
  async function candidates() {
    const { segments } = await load("search/texts");
    const hits = await Promise.all(segments.map(candidatesIn));
    return hits.flat().sort((a, b) => a.document - b.document);
  }

  /** The index has a segment for each share of the documents, which numbers its own passages. */
  async function candidatesIn({ texts, parts }, segment) {
    const sets = await Promise.all(
      terms.flatMap((words, term) =>
        words.map((word, i) =>
          passagesWith(word, i === words.length - 1 && isOpen(term), segment, parts),
        ),
      ),
    );
    const reach = hasPhrase ? RUN_ON : 0;
    const weightIn = (set, number) =>
      Math.max(...Array.from({ length: reach + 1 }, (_, i) => set.get(number + i) ?? 0));
    const opening = terms.findIndex((words) => words.length > 1);
    const leading = sets[opening < 0 ? 0 : terms.slice(0, opening).flat().length];
    const hits = [];
    let [text, start] = [0, 0];
    for (const number of [...leading.keys()].sort((a, b) => a - b)) {
      while (number >= start + texts[text][2]) start += texts[text++][2];
      const weight = Math.min(...sets.map((set) => weightIn(set, number)));
      if (weight)
        hits.push({ text: texts[text][0], document: texts[text][1], line: number - start, weight });
    }
    return hits;
  }

  const parsed = new Map();

  async function passagesOf(name) {
    const text = await load(`search/text/${name}`);
    if (!parsed.has(name)) {
      const [address, heading, ...lines] = text.split("\n");
      const passages = lines.map((line) => {
        const [id, words, ...others] = line.split("\t");
        return {
          address,
          heading,
          id,
          words,
          others: others.map((other) => other.match(/^(\d+) (\d+) (.*)/s).slice(1)),
        };
      });
      parsed.set(name, passages);
    }
    return parsed.get(name);
  }

  const allWordsOf = (passage) =>
    fold([passage.words, ...passage.others.map((other) => other[2])].join(" ¶ "));

  /** How many passages a hit of a phrase takes; 0 if the words only stand near one another. */
  function lengthOf(hit, passages) {
    if (hasAll(allWordsOf(passages[hit.line]))) return 1;
    const first = fold(passages[hit.line].words).length;
    const crosses = (match) => match.index < first && match.index + match[0].length > first;
    for (let length = 2; length <= RUN_ON + 1; length++) {
      const joined = fold(
        passages
          .slice(hit.line, hit.line + length)
          .map((passage) => passage.words)
          .join(" "),
      );
      if (hasAll(joined) && patterns.some((pattern) => [...joined.matchAll(pattern)].some(crosses)))
        return length;
    }
    return 0;
  }

  /** Takes the candidates of some more texts from a list, and gives those that have the phrase. */
  async function checked(unchecked) {
    const names = new Set(
      [...new Set(unchecked.map((hit) => hit.text))].slice(0, TEXTS_CHECKED_AT_ONCE),
    );
    const hits = unchecked.splice(0, unchecked.findLastIndex((hit) => names.has(hit.text)) + 1);
    await Promise.all(
      hits.map(async (hit) =>
        Object.assign(hit, { length: lengthOf(hit, await passagesOf(hit.text)) }),
      ),
    );
    return hits.filter((hit) => hit.length);
  }

  /** Marks are a start, an end, and any other words in which the terms were found there. */
  function snippet(text, marks) {
    const [first, firstEnd] = marks[0] ?? [0, 0];
    const from = first < 90 ? 0 : Math.min(first, text.indexOf(" ", first - 90) + 1 || first - 40);
    const to = Math.min(text.length, Math.max(from + 240, firstEnd));
    const pieces = [from ? "… " : ""];
    let at = from;
    for (const [start, end, other] of marks) {
      if (start < at || end > to) continue;
      pieces.push(text.slice(at, start), make("mark", {}, text.slice(start, end)));
      if (other)
        pieces.push(
          make(
            "span",
            { className: "op-other-words" },
            ` [${other.length > 80 ? `${other.slice(0, 80)}…` : other}]`,
          ),
        );
      at = end;
    }
    return [
      ...pieces,
      to < text.length ? `${text.slice(at, to).replace(/ \S*$/, "")} …` : text.slice(at),
    ];
  }

  async function resultOf(hit) {
    const passages = (await passagesOf(hit.text)).slice(hit.line, hit.line + (hit.length ?? 1));
    const { address, heading, id, others } = passages[0];
    const text = passages.map((passage) => passage.words).join(" / ");
    const marks = find(text);
    const link = new URL(address, root);
    link.searchParams.set("q", query);
    for (const [start, end, other] of others) {
      if (
        find(other).length &&
        !marks.some((mark) => mark[0] < Number(end) && mark[1] > Number(start))
      ) {
        marks.push([Number(start), Number(end), other]);
        link.searchParams.append("shown", text.slice(start, end).slice(0, 100));
      }
    }
    link.hash = id;
    const where = /^\d[\d.]*\w?$/.test(id) ? id : heading;
    const words = make(
      "a",
      { href: link, dir: "auto" },
      ...snippet(
        text,
        marks.sort((a, b) => a[0] - b[0]),
      ),
    );
    return make(
      "li",
      { className: "op-result" },
      make("p", {}, ...(where ? [make("small", {}, where), " "] : []), words),
    );
  }

  /** A document with the first of its hits, the whole words before the longer ones. */
  async function sectionOf({ one, hits }, first, words) {
    const rest = hits.toSorted((a, b) => b.weight - a.weight);
    const results = make("ul", {});
    const more = make("button", { className: "op-more-hits" }, words.more);
    async function show(count) {
      const items = await Promise.all(rest.splice(0, count).map(resultOf));
      results.append(...items);
      more.hidden = !rest.length;
      return items;
    }
    more.onclick = async () => (await show(HITS_AT_ONCE))[0]?.querySelector("a").focus();
    await show(first);
    const title = make("a", { href: new URL(one.address, root) }, one.title);
    return make(
      "section",
      { className: "op-site-found" },
      make("h2", { dir: "auto" }, title, " ", make("small", {}, String(hits.length))),
      results,
      more,
    );
  }

  /** More hits count for ever less, and less in a long document. A title with the terms counts most. */
  async function ranked(hits, list) {
    const { segments } = await load("search/texts");
    const texts = segments.flatMap((segment) => segment.texts);
    const lengths = new Map();
    for (const [, number, passages] of texts)
      lengths.set(number, (lengths.get(number) ?? 0) + passages);
    const usual = [...lengths.values()].reduce((sum, length) => sum + length, 0) / lengths.size;
    const found = new Map();
    for (const hit of hits) {
      if (!found.has(hit.document))
        found.set(hit.document, { one: list.documents[hit.document], hits: [], weight: 0 });
      found.get(hit.document).hits.push(hit);
      found.get(hit.document).weight += hit.weight;
    }
    const score = ({ one, weight }) =>
      weight / (weight + 0.6 + (0.6 * lengths.get(one.number)) / usual) +
      (hasAll(fold(one.title)) ? 1 : 0);
    return [...found.values()]
      .map((each) => ({ ...each, score: score(each) }))
      .sort((a, b) => b.score - a.score);
  }

  /** Links to the passages that the query is the number or the headword of, and to the entries that it names. */
  async function shortcuts(list) {
    const words = wordsOf(query);
    const { references, names } = await namesFor(words[0]);
    const key = words.join(" ");
    const passages = (Object.hasOwn(references, key) ? references[key] : []).map((number) => [
      `${query} – ${list.documents[number].title}`,
      `${list.documents[number].address}#${encodeURIComponent(query.trim())}`,
    ]);
    const entries = Object.keys(names)
      .filter((word) => word.startsWith(words[0]))
      .flatMap((word) => names[word])
      .filter(([name]) => hasAll(fold(name)))
      .sort(([a], [b]) => a.length - b.length);
    const links = [
      ...new Map([...passages, ...entries].map(([name, address]) => [address, name])),
    ].slice(0, 6);
    const items = links.map(([address, name]) =>
      make("li", {}, make("a", { href: new URL(address, root) }, name)),
    );
    return items.length
      ? [
          make(
            "nav",
            { className: "op-shortcuts", ariaLabel: list.words["go-to"] },
            make("ul", {}, ...items),
          ),
        ]
      : [];
  }

  async function search(results) {
    const [list, all] = await Promise.all([loadDocuments(), candidates()]);
    const unchecked = hasPhrase ? all : [];
    const hits = hasPhrase ? await checked(unchecked) : all;
    const more = document.querySelector(".op-more-results");
    const count = make("p", { className: "op-count", role: "status" });
    const filters = createFilters(list, update);
    const direct = await shortcuts(list);
    let [rest, first, turn] = [[], 0, 0];

    async function showMore() {
      const own = ++turn;
      const sections = await Promise.all(
        rest.splice(0, 10).map((found) => sectionOf(found, first, list.words)),
      );
      if (own !== turn) return [];
      results.append(...sections);
      more.hidden = !rest.length && !unchecked.length;
      return sections;
    }

    async function update() {
      const found = await ranked(hits, list);
      const passing = new Set(filters.narrow(found.map(({ one }) => one)));
      rest = found.filter(({ one }) => passing.has(one));
      first = Math.max(3, Math.floor(HITS_AT_ONCE / rest.length));
      const least = unchecked.length ? "≥ " : "";
      const total = rest.reduce((sum, each) => sum + each.hits.length, 0);
      count.textContent = total
        ? `${list.words.passages}: ${least}${total} · ${list.words.documents}: ${least}${rest.length}`
        : "";
      results.replaceChildren();
      await showMore();
      document.querySelector(".op-no-results").hidden =
        total > 0 || direct.length > 0 || unchecked.length > 0;
    }

    more.onclick = async () => {
      if (rest.length) return (await showMore())[0]?.querySelector("a").focus();
      hits.push(...(await checked(unchecked)));
      await update();
    };
    filters.element.hidden ||= !hits.length;
    results.before(...direct, filters.element, count);
    await update();
    results.dataset.done = "";
  }

  for (const input of document.querySelectorAll("input[name=q]")) input.value = query;
  if (terms.length) document.querySelectorAll(".op-results").forEach(search);
})();
