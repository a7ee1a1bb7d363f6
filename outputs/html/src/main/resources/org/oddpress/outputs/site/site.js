// What a site adds to its pages: search, a sortable list of documents, and the facsimile that follows the text.
(() => {
  "use strict";
  const own = new URL(".", document.currentScript.src);
  const query = new URLSearchParams(location.search).get("q") ?? "";
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  // These rules are those by which the index was made.
  const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}";
  const LETTER = `(?![${UNSPACED}])[\\p{L}\\p{N}]`;
  const WORD = new RegExp(`[${UNSPACED}]|(?:${LETTER})+`, "gu");
  const IGNORED = /[\p{M}\p{Cf}[\](){}⟨⟩〈〉⟦⟧]/gu;
  const fold = (text) =>
    text
      .normalize("NFKD")
      .replace(IGNORED, "")
      .toLowerCase()
      .replaceAll("ß", "ss")
      .replaceAll("ς", "σ");
  const wordsOf = (text) => fold(text).match(WORD) ?? [];

  // A term is a word, which matches all that begin with it, or a phrase in quotation marks.
  const written = (query.match(/["“„«][^"“”»]*["“”»]?|\S+/g) ?? []).filter(
    (term) => wordsOf(term).length,
  );
  const terms = written.map(wordsOf);
  const isSpaced = (word) => !new RegExp(`[${UNSPACED}]`, "u").test(word);
  const patterns = terms.map((words, index) => {
    const last = words.at(-1);
    const isOpen = last.length > 1 && !/^["“„«]/.test(written[index]);
    const end = !isSpaced(last) ? "" : isOpen ? `(?:${LETTER})*` : `(?!${LETTER})`;
    const gap = (i) => `[^\\p{L}\\p{N}]${isSpaced(words[i - 1]) && isSpaced(words[i]) ? "+" : "*"}`;
    const phrase = words.map((word, i) => (i ? gap(i) : "") + word).join("");
    return new RegExp(`${isSpaced(words[0]) ? `(?<!${LETTER})` : ""}${phrase}${end}`, "gu");
  });
  const hasPhrase = terms.some((words) => words.length > 1);
  const hasAll = (folded) => patterns.every((pattern) => folded.search(pattern) >= 0);

  /** Where the terms stand in a text as it is written, in order. */
  function find(text) {
    let folded = "";
    const places = [];
    let at = 0;
    for (const character of text) {
      const plain =
        character < "(" || (character >= "a" && character <= "z") ? character : fold(character);
      folded += plain;
      for (let i = 0; i < plain.length; i++) places.push(at);
      at += character.length;
    }
    places.push(at);
    return patterns
      .flatMap((pattern) =>
        [...folded.matchAll(pattern)].map((match) => [
          places[match.index],
          places[match.index + match[0].length],
        ]),
      )
      .sort((a, b) => a[0] - b[0]);
  }

  const waiting = new Map();
  const loaded = new Map();
  window.opSearch = (name, data) => waiting.get(name)(data);
  function load(name, folder = "") {
    if (!loaded.has(name)) {
      const loading = new Promise((resolve, onerror) => {
        waiting.set(name, resolve);
        document.head.append(
          make("script", {
            src: new URL(`search/${folder}${name}.js`, own),
            charset: "utf-8",
            onerror,
          }),
        );
      });
      loaded.set(name, loading);
    }
    return loaded.get(name);
  }

  /** The names of the texts that have all the words, if perhaps not in one passage. */
  async function candidates() {
    const { parts, names } = await load("texts");
    const sets = await Promise.all(
      terms.flat().map(async (word) => {
        const part = await load(
          String((word.charCodeAt(0) * 31 + (word.charCodeAt(1) || 0)) % parts),
        );
        return new Set(
          Object.keys(part)
            .filter((other) => other.startsWith(word))
            .flatMap((other) => part[other]),
        );
      }),
    );
    return names.filter((_, number) => sets.every((set) => set.has(number)));
  }

  function snippet(text) {
    const found = find(text);
    const from =
      found[0][0] < 90
        ? 0
        : Math.min(found[0][0], text.indexOf(" ", found[0][0] - 90) + 1 || found[0][0] - 40);
    const to = Math.min(text.length, Math.max(from + 240, found[0][1]));
    const pieces = [from ? "… " : ""];
    let at = from;
    for (const [start, end] of found) {
      if (start < at || end > to) continue;
      pieces.push(text.slice(at, start), make("mark", {}, text.slice(start, end)));
      at = end;
    }
    return make(
      "p",
      { dir: "auto" },
      ...pieces,
      to < text.length ? `${text.slice(at, to).replace(/ \S*$/, "")} …` : text.slice(at),
    );
  }

  /** A phrase may run on from its passage into the next ones, as it does in verse. */
  function* hitsIn(text) {
    const [address, title, ...lines] = text.split("\n");
    const passages = lines.map((line) => line.split("\t"));
    const folded = passages.map(([, words]) => fold(words));
    for (const [i, [id]] of passages.entries()) {
      const runsOn = (end) => {
        const joined = folded.slice(i, end).join(" ");
        const crosses = (match) =>
          match.index < folded[i].length && match.index + match[0].length > folded[i].length;
        return (
          hasAll(joined) && patterns.some((pattern) => [...joined.matchAll(pattern)].some(crosses))
        );
      };
      const end = hasAll(folded[i]) ? i + 1 : hasPhrase && [i + 2, i + 3, i + 4].find(runsOn);
      if (end) {
        const words = passages.slice(i, end).map(([, words]) => words);
        yield { address, title, id, words: words.join(" / ") };
      }
    }
  }

  async function search(results) {
    const more = document.querySelector(".op-more-results");
    const names = await candidates();
    const hits = [];
    more.onclick = async () => {
      more.hidden = true;
      while (hits.length <= 20 && names.length) {
        for (const text of await Promise.all(
          names.splice(0, 4).map((name) => load(name, "text/")),
        )) {
          hits.push(...hitsIn(text));
        }
      }
      for (const { address, title, id, words } of hits.splice(0, 20)) {
        const href = `../${address}?q=${encodeURIComponent(query)}${id && `#${id}`}`;
        results.append(
          make("div", { className: "op-result" }, make("a", { href }, title), snippet(words)),
        );
      }
      more.hidden = !hits.length;
      document.querySelector(".op-no-results").hidden = results.hasChildNodes();
    };
    more.onclick();
  }

  /** Lights the terms in the passage that a result has led to, also across the elements inside a word. */
  function highlight(passage) {
    const nodes = [];
    let text = "";
    const read = (node) => {
      if (node instanceof Text) {
        nodes.push([node, text.length]);
        text += node.data;
      } else if (
        node.matches?.(".altcontent, .op-call, .op-page-break") === false &&
        getComputedStyle(node).display !== "none"
      ) {
        const edge = node.matches("br, div, p, li, td") ? " " : "";
        text += edge;
        node.childNodes.forEach(read);
        text += edge;
      }
    };
    read(passage);
    const point = (offset) => {
      const [node, start] = nodes.findLast(([, start]) => start <= offset);
      return [node, Math.min(node.length, offset - start)];
    };
    const ranges = find(text).map(([start, end]) => {
      const range = new Range();
      range.setStart(...point(start));
      range.setEnd(...point(end));
      return range;
    });
    if (ranges.length) CSS.highlights.set("op-found", new Highlight(...ranges));
    else if (passage.parentElement?.closest(".op-page")) highlight(passage.parentElement);
  }

  function makeSortable(table) {
    const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
    const headings = [...table.tHead.rows[0].cells];
    headings.forEach((heading, column) => {
      const onclick = () => {
        const sign = heading.ariaSort === "ascending" ? -1 : 1;
        for (const other of headings)
          other.ariaSort = other !== heading ? null : sign > 0 ? "ascending" : "descending";
        const text = (row) => row.cells[column].textContent;
        table.tBodies[0].append(
          ...[...table.tBodies[0].rows].sort(
            (a, b) => !text(a) - !text(b) || sign * collator.compare(text(a), text(b)),
          ),
        );
      };
      heading.replaceChildren(make("button", { onclick }, heading.textContent));
    });
  }

  function followText(pane) {
    const breaks = [...document.querySelectorAll("[data-facsimile]")];
    const [link, label] = pane.children;
    const first = [link.getAttribute("href"), label.textContent];
    const show = (mark) => {
      const [image, words] = mark ? [mark.dataset.facsimile, mark.textContent.trim()] : first;
      if (link.getAttribute("href") !== image) link.href = link.firstElementChild.src = image;
      label.textContent = words.slice(0, 80);
    };
    // The reader is taken to be in the middle of the window, but at its edge at either end of the page.
    const turn = () => {
      const below = document.documentElement.scrollHeight - innerHeight - scrollY;
      const eye = Math.min(2 * scrollY, Math.max(innerHeight / 2, innerHeight - 2 * below));
      show(breaks.findLast((mark) => mark.getBoundingClientRect().top < eye));
    };
    addEventListener("scroll", turn, { passive: true });
    for (const mark of breaks) {
      mark.addEventListener("click", (event) => {
        if (!pane.offsetWidth) return;
        event.preventDefault();
        show(mark);
      });
    }
    turn();
  }

  for (const input of document.querySelectorAll("input[name=q]")) input.value = query;
  document.querySelectorAll(".op-documents").forEach(makeSortable);
  document.querySelectorAll(".op-facsimile-pane").forEach(followText);
  const results = document.querySelector(".op-results");
  const passage =
    document.getElementById(decodeURIComponent(location.hash.slice(1))) ??
    document.querySelector(".op-page");
  if (terms.length && results) search(results);
  else if (terms.length && passage && window.Highlight) highlight(passage);
})();
