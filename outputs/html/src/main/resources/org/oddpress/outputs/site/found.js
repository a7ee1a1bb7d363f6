// Marks the terms of a search on the page that a result has led to.
(() => {
  "use strict";
  const { terms, patterns, find, patternOf, wordsOf } = oddpress.words;

  /** The text of an element as it reads, and where each of its text nodes begins in that. */
  function read(element) {
    const nodes = [];
    let text = "";
    const visit = (node) => {
      if (node instanceof Text) {
        nodes.push([node, text.length]);
        text += node.data;
      } else if (node.matches?.("br") && /[-‐¬⸗]$/.test(text)) {
        // The search is blind to a soft hyphen, and so finds the word whole.
        text = `${text.slice(0, -1)}\u00AD`;
      } else if (
        node.matches?.(".altcontent, .op-call, .op-page-break, .op-margin, nav") === false &&
        getComputedStyle(node).display !== "none"
      ) {
        const edge = node.matches("br, div, p, li, td, h1, h2, h3, h4") ? " " : "";
        text += edge;
        node.childNodes.forEach(visit);
        text += edge;
      }
    };
    visit(element);
    return { nodes, text };
  }

  function rangesIn(element, wanted) {
    const { nodes, text } = read(element);
    const point = (offset, inside) => {
      const [node, start] = nodes.findLast(([, start]) => start <= inside);
      return [node, Math.min(node.length, offset - start)];
    };
    return find(text, wanted).map(([start, end]) => {
      const range = new Range();
      range.setStart(...point(start, start));
      range.setEnd(...point(end, end - 1));
      return range;
    });
  }

  const page = document.querySelector(".op-page") ?? document.body;
  if (!terms.length || !window.Highlight || document.querySelector(".op-results")) return;

  // Where the hit is a variant or a lemma, the words that stand for it in the text are marked.
  const shown = new URLSearchParams(location.search)
    .getAll("shown")
    .filter((words) => wordsOf(words).length);
  const passage = document.getElementById(oddpress.fragment());
  for (
    let folded = passage?.closest("details");
    folded;
    folded = folded.parentElement.closest("details")
  )
    folded.open = true;
  const ranges = [
    ...rangesIn(page, patterns),
    ...(shown.length ? rangesIn(passage ?? page, shown.map(patternOf)) : []),
  ];
  CSS.highlights.set("op-found", new Highlight(...ranges));

  // A long paragraph may have its hit far below its beginning.
  addEventListener("load", () => {
    const box = ranges
      .find((range) => passage?.contains(range.startContainer))
      ?.getBoundingClientRect();
    if (box && box.bottom > innerHeight) scrollBy(0, box.top - innerHeight / 3);
  });
})();
