// The filters of the list of documents and of the search. What is chosen is part of the address.
(() => {
  "use strict";
  const { make, load, parameter, setParameter } = oddpress;
  const BARS = 40;

  const yearOf = (day) => Math.floor(day / 10000);

  /** The list's data, with each document as an object. */
  async function loadDocuments() {
    const list = await load("documents");
    list.documents ??= list.rows.map(
      ([address, title, cells, days, values, open, about], number) => ({
        number,
        address,
        title,
        cells,
        days,
        values,
        open,
        about,
      }),
    );
    return list;
  }

  /** A choice among the values that the documents have for one filter. */
  function choice({ name, label, values }, index, words, changed) {
    const key = `by-${name}`;
    let chosen = values.indexOf(parameter(key));
    const select = make("select", {});
    select.onchange = () => {
      chosen = Number(select.value);
      setParameter(key, values[chosen]);
      changed();
    };
    return {
      element: make("label", {}, make("span", {}, label), select),
      isSet: () => chosen >= 0,
      accepts: (one) => chosen < 0 || one.values[index].includes(chosen),
      reset() {
        chosen = -1;
        setParameter(key, "");
      },
      show(documents) {
        const counts = new Map(chosen < 0 ? [] : [[chosen, 0]]);
        for (const value of documents.flatMap((one) => one.values[index]))
          counts.set(value, (counts.get(value) ?? 0) + 1);
        const options = [...counts]
          .sort((a, b) => a[0] - b[0])
          .map(([value, count]) => new Option(`${values[value]} (${count})`, value));
        select.replaceChildren(new Option(words.all, -1), ...options);
        select.value = chosen;
      },
    };
  }

  /** Two years, under bars that show how the documents lie in time. A range counts wherever it reaches. */
  function timeline(all, words, changed) {
    const years = all.flatMap((one) => one.days.map(yearOf)).sort((a, b) => a - b);
    const [first, last] = [years[0], years.at(-1)];
    if (!(last > first)) return [];
    const step =
      [1, 2, 5, 10, 25, 50, 100, 250, 1000].find((length) => (last - first) / length < BARS) ??
      last - first;
    const field = (key, year) =>
      make("input", {
        type: "number",
        name: key,
        value: parameter(key),
        placeholder: year,
        oninput: () => apply(),
      });
    const [from, to] = [field("from", first), field("to", last)];
    const isSet = () => from.value !== "" || to.value !== "";
    const limits = () => [
      from.value === "" ? -Infinity : Number(from.value),
      to.value === "" ? Infinity : Number(to.value),
    ];
    const reaches = (one, [start, end]) =>
      one.days.length > 0 &&
      (one.open === "before" || yearOf(one.days[0]) <= end) &&
      (one.open === "after" || yearOf(one.days[1]) >= start);
    function set(start, end) {
      [from.value, to.value] = [start, end];
      setParameter("from", from.value);
      setParameter("to", to.value);
    }
    function apply() {
      setParameter("from", from.value);
      setParameter("to", to.value);
      changed();
    }
    // The two fields do by keyboard what the bars do by mouse.
    const bars = make("div", { className: "op-timeline-bars", ariaHidden: "true" });
    const labelled = (word, input) => make("label", {}, make("span", {}, word), input);
    const element = make(
      "div",
      { className: "op-timeline" },
      labelled(words.from, from),
      bars,
      labelled(words.to, to),
    );
    function show(documents) {
      const spans = [];
      for (let start = Math.floor(first / step) * step; start <= last; start += step)
        spans.push([start, start + step - 1]);
      const counts = spans.map((span) => documents.filter((one) => reaches(one, span)).length);
      const [start, end] = limits();
      bars.replaceChildren(
        ...spans.map((span, i) => {
          const bar = make(
            "span",
            { title: `${[...new Set(span)].join("–")}: ${counts[i]}` },
            make("span", {}),
          );
          bar.firstChild.style.height = counts[i]
            ? `${Math.max(4, (100 * counts[i]) / Math.max(...counts))}%`
            : "0";
          bar.classList.toggle("op-outside", span[1] < start || span[0] > end);
          bar.onclick = () => {
            set(...(start === span[0] && end === span[1] ? ["", ""] : span));
            changed();
          };
          return bar;
        }),
      );
    }
    return [
      {
        element,
        isSet,
        accepts: (one) => !isSet() || reaches(one, limits()),
        reset: () => set("", ""),
        show,
      },
    ];
  }

  /**
   * Makes the filters for a list. Their function "narrow" gives those of some documents that pass,
   * and shows in each filter what choosing another value would give.
   */
  function createFilters(list, changed) {
    const { words } = list;
    const filters = [
      ...list.filters.map((filter, index) => choice(filter, index, words, changed)),
      ...timeline(list.documents.slice(0, list.listed), words, changed),
    ];
    const reset = make("button", { type: "button", className: "op-reset" }, words.reset);
    const fields = make("div", {}, ...filters.map((filter) => filter.element), reset);
    const element = make(
      "details",
      { className: "op-filters", hidden: !filters.length || list.listed < 3 },
      make("summary", {}, words.filter),
      fields,
    );
    const isSet = () => filters.some((filter) => filter.isSet());
    element.open = isSet();
    reset.onclick = () => {
      for (const filter of filters) filter.reset();
      element.firstChild.focus();
      changed();
    };
    function narrow(documents) {
      const passing = (own) =>
        documents.filter((one) => filters.every((filter) => filter === own || filter.accepts(one)));
      for (const filter of filters) filter.show(passing(filter));
      reset.hidden = !isSet();
      return passing(null);
    }
    return { element, narrow };
  }

  Object.assign(oddpress, { loadDocuments, createFilters });
})();
