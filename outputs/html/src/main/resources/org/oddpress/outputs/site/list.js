// Lets the reader sort and filter the list of documents, over all its pages.
(() => {
  "use strict";
  const { root, make, parameter, setParameter, loadDocuments, createFilters } = oddpress;
  const AT_ONCE = 300;

  function comparison(list, column, sign) {
    const collator = new Intl.Collator(list.language, {
      numeric: true,
      sensitivity: "base",
      ignorePunctuation: true,
    });
    if (column > 0 && column - 1 === list.dateColumn) {
      return (a, b) =>
        b.days.length - a.days.length ||
        sign * (a.days[0] - b.days[0] || a.days[1] - b.days[1]) ||
        0;
    }
    // What has no value comes last, whichever way the list runs.
    const text = (one) => (column ? one.cells[column - 1] : one.title);
    return (a, b) => !text(a) - !text(b) || sign * collator.compare(text(a), text(b));
  }

  function rowOf(one) {
    const link = make("a", { href: new URL(one.address, root) }, one.title);
    const about = one.about ? [make("div", { className: "op-listing" }, one.about)] : [];
    return make(
      "tr",
      {},
      make("td", { dir: "auto" }, link, ...about),
      ...one.cells.map((content) => make("td", { dir: "auto" }, content)),
    );
  }

  async function enhance(table) {
    const list = await loadDocuments();
    const headings = [...table.tHead.rows[0].cells];
    const count = make("p", { className: "op-count", role: "status" });
    const more = make("button", { className: "op-more-results" }, list.words.more);
    const filters = createFilters(list, update);
    let rest = [];

    function showMore() {
      const rows = rest.splice(0, AT_ONCE).map(rowOf);
      table.tBodies[0].append(...rows);
      more.hidden = !rest.length;
      return rows;
    }

    // The parameter "sort" counts the columns from 1, and is negative for the reverse order.
    function update() {
      const sort = Number(parameter("sort")) || 0;
      const column = Math.abs(sort) - 1;
      const order = sort > 0 ? "ascending" : "descending";
      for (const [i, heading] of headings.entries()) heading.ariaSort = i === column ? order : null;
      rest = filters.narrow(list.documents.slice(0, list.listed));
      if (column in headings) rest.sort(comparison(list, column, Math.sign(sort)));
      count.textContent = `${list.words.documents}: ${rest.length}${rest.length < list.listed ? ` / ${list.listed}` : ""}`;
      table.tBodies[0].replaceChildren();
      showMore();
    }

    for (const [i, heading] of headings.entries()) {
      const onclick = () => {
        setParameter("sort", heading.ariaSort === "ascending" ? -(i + 1) : i + 1);
        update();
      };
      heading.replaceChildren(make("button", { onclick }, heading.textContent));
    }
    more.onclick = () => showMore()[0].querySelector("a").focus();
    filters.element.open ||= list.listed >= 10 && matchMedia("(min-width: 40rem)").matches;
    table.before(filters.element, count);
    table.after(more);
    document.querySelector(".op-pager")?.remove();
    update();
  }

  document.querySelectorAll(".op-documents").forEach(enhance);
})();
