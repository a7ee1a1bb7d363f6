// Leads from a number or a headword to its passage, on whichever page it is, and cites the passage that the reader is at.
(() => {
  "use strict";
  const { root, load, fragment, atReadingLine } = oddpress;
  const { wordsOf } = oddpress.words;
  const tools = document.querySelector(".op-site-tools");
  if (!tools) return;
  const { stem, version, passages } = tools.dataset;

  const nameOf = (page) => `${stem}${page ? `.p${page + 1}` : ""}${version && `.${version}`}.html`;
  const keyOf = (reference) => wordsOf(reference).join(" ");

  /** The nearest passage before a number that has none itself, else the first headword that begins so. */
  function nearest(key, references) {
    const [, above, number] = key.match(/^(.*?)(\d+)$/) ?? [];
    const lineOf = ([own]) =>
      own.startsWith(above) ? Number(own.slice(above.length)) : Number.NaN;
    if (!number) return references.find(([own]) => own.startsWith(key));
    const isInside = references.some((reference) => lineOf(reference) > number);
    return isInside ? references.findLast((reference) => lineOf(reference) < number) : undefined;
  }

  /** Where lines are counted through the whole text, the last number is enough. */
  function onlyLine(key, references) {
    const lines = references.filter(([own]) => own.endsWith(` ${key}`));
    return lines.length === 1 ? lines[0] : undefined;
  }

  /** The address of the passage with an id or a reference; nothing if there is none. */
  async function addressOf(wanted, orNear) {
    if (!passages) return undefined;
    const { pages, references } = await load(passages);
    const keyed = references.map((reference) => [keyOf(reference[0]), reference.at(-1)]);
    const key = keyOf(wanted);
    const id =
      references.find(([reference]) => reference === wanted)?.at(-1) ??
      (Object.hasOwn(pages, wanted) ? wanted : undefined) ??
      references.find(([reference]) => reference.toLowerCase() === wanted.toLowerCase())?.at(-1) ??
      (keyed.find(([own]) => own === key) ??
        onlyLine(key, keyed) ??
        (orNear && key ? nearest(key, keyed) : undefined))?.[1];
    if (!Object.hasOwn(pages, id)) return undefined;
    return Object.assign(new URL(nameOf(pages[id]), root), { search: location.search, hash: id });
  }

  async function followFragment() {
    if (!fragment() || document.getElementById(fragment())) return;
    const address = await addressOf(fragment(), false);
    if (address && address.href !== location.href) location.replace(address);
  }

  function offerGoTo(form) {
    const input = form.elements.passage;
    form.hidden = false;
    input.oninput = () => input.setCustomValidity("");
    form.onsubmit = async (event) => {
      event.preventDefault();
      const address = await addressOf(input.value.trim(), true);
      input.setCustomValidity(address ? "" : form.dataset.nothing);
      if (!input.reportValidity()) return;
      if (address.href === location.href) document.querySelector(":target")?.scrollIntoView();
      else location.assign(address);
    };
  }

  /** The passage that is selected, else the one that the address names if it is in sight, else that at the top. */
  function currentPassage() {
    const selected = getSelection().isCollapsed
      ? null
      : getSelection().getRangeAt(0).startContainer.parentElement;
    const target = document.querySelector("[data-passage]:target");
    const box = target?.getBoundingClientRect();
    const inSight = box && box.bottom > 0 && box.top < innerHeight ? target : null;
    return (
      selected?.closest("[data-passage]") ??
      inSight ??
      (scrollY > 0 ? atReadingLine("[data-passage]") : null)
    );
  }

  function offerCitation(menu) {
    const address = menu.querySelector(".op-cited-address");
    const firstPage = address.textContent || new URL(nameOf(0), root).href;
    let passage = null;
    // A click on the menu would take the selection away.
    menu.firstElementChild.addEventListener("pointerdown", () => {
      passage = currentPassage();
    });
    menu.addEventListener("toggle", () => {
      passage = menu.open ? (passage ?? currentPassage()) : null;
      const thisPage = new URL(location.pathname.split("/").at(-1), firstPage).href;
      menu.querySelector(".op-cited-passage").textContent = passage
        ? `, ${passage.dataset.passage}`
        : "";
      const today = new Date().toLocaleDateString("sv");
      address.textContent = `${passage ? `${firstPage}#${passage.id}` : thisPage} (${today})`;
    });
    const copy = menu.querySelector(".op-copy");
    copy.hidden = !navigator.clipboard;
    copy.onclick = async () => {
      await navigator.clipboard.writeText(menu.querySelector(".op-cited").textContent);
      menu.open = false;
      menu.firstElementChild.focus();
    };
  }

  followFragment();
  addEventListener("hashchange", followFragment);
  tools.querySelectorAll(".op-go-to").forEach(offerGoTo);
  tools.querySelectorAll(".op-cite").forEach(offerCitation);
})();
