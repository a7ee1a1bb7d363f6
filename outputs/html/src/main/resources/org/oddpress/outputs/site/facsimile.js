// The pane of facsimiles: it follows the text, and closes when it has nothing to show.
(() => {
  "use strict";
  const { make, loadViewer, remember, recall } = oddpress;
  const pane = document.querySelector(".op-facsimile-pane");
  if (!pane) return;

  /** How long an image may take before the text gets the whole window back. */
  const PATIENCE = 6000;

  const words = JSON.parse(pane.dataset.words);
  const wide = matchMedia("(min-width: 64rem)");
  const toggle = document.querySelector(".op-facsimile-switch") ?? make("button", {});
  const label = pane.querySelector("p");
  const stage = make("div", { className: "op-stage-of-images" });
  let pictures = JSON.parse(pane.dataset.pictures);
  let current = pictures[0];
  let followed = current;
  let isWanted = wide.matches && recall("facsimile") !== "off";
  let viewer = null;
  let turn = 0;

  const pictureOf = (mark) =>
    pictures.find(({ number, zones }) =>
      "picture" in mark.dataset
        ? number === Number(mark.dataset.picture)
        : zones.some((zone) => zone.number === Number(mark.dataset.zone)),
    );
  const pages = [...document.querySelectorAll("[data-picture]")];
  const marks = pages.length ? pages : [...document.querySelectorAll("[data-zone]")];

  function button(sign, name, onclick) {
    return make("button", { type: "button", title: name, ariaLabel: name, onclick }, sign);
  }
  const previous = button("‹", words.previous, () => step(-1));
  const next = button("›", words.next, () => step(1));
  const bar = make(
    "div",
    { className: "op-facsimile-bar" },
    previous,
    label,
    next,
    button("−", words["zoom-out"], () => viewer?.zoom(-1)),
    button("+", words["zoom-in"], () => viewer?.zoom(1)),
    button("⤢", words.whole, () => viewer?.fit()),
    button("×", words.close, () => {
      choose(false);
      toggle.focus();
    }),
  );

  function setVisible(isVisible) {
    toggle.ariaPressed = isVisible;
    if (pane.hidden !== isVisible) return;
    pane.hidden = !isVisible;
    document.querySelector(".op-page")?.dispatchEvent(new Event("op-changed"));
  }

  /** Shows a picture, and says whether that has worked. */
  async function show(picture) {
    const own = ++turn;
    current = picture;
    if (!isWanted) return false;
    const slow = setTimeout(() => own === turn && setVisible(false), PATIENCE);
    try {
      await loadViewer();
      await useWholeManifest();
      const source = await oddpress.iiif.sourceOf(current);
      if (own !== turn || !isWanted) return true;
      setVisible(true);
      viewer ??= oddpress.createViewer(
        stage,
        words,
        pictureOf,
        (lit) => lit !== current && show(lit),
      );
      viewer.show(source, current, () => own === turn && fail());
      const place = pictures.indexOf(current);
      label.textContent =
        current.label ||
        source.label ||
        (pictures.length > 1 ? `${place + 1} / ${pictures.length}` : "");
      previous.ariaDisabled = place === 0;
      next.ariaDisabled = place === pictures.length - 1;
      toggle.classList.remove("op-unavailable");
      return true;
    } catch {
      if (own === turn) fail();
      return false;
    } finally {
      clearTimeout(slow);
    }
  }

  function fail() {
    setVisible(false);
    toggle.classList.add("op-unavailable");
  }

  /** A manifest whose canvases the text does not name is leafed through by itself. */
  async function useWholeManifest() {
    const all = await oddpress.iiif.unboundCanvases(pictures);
    if (all.length) [pictures, current] = [all, all[0]];
  }

  /** Tries one picture after another, until one can be shown. */
  async function showFirstOf(candidates) {
    for (const picture of candidates.slice(0, 5)) {
      if (await show(picture)) return true;
    }
    return false;
  }

  async function step(direction) {
    const [before, place] = [current, pictures.indexOf(current)];
    const further = direction > 0 ? pictures.slice(place + 1) : pictures.slice(0, place).reverse();
    if (!further.length) return;
    if (!(await showFirstOf(further))) await show(before);
    marks.find((mark) => pictureOf(mark) === current)?.scrollIntoView();
    followed = inSight();
  }

  function choose(isOn) {
    isWanted = isOn;
    if (wide.matches) remember("facsimile", isOn ? "" : "off");
    if (isOn)
      showFirstOf(
        marks.length ? [current] : [current, ...pictures.filter((other) => other !== current)],
      );
    else setVisible(false);
  }

  // The reader is taken to be in the middle of the text's window, but at its edge at either end of the page.
  function inSight() {
    const height = pane.hidden || wide.matches ? innerHeight : pane.offsetTop;
    const below = document.documentElement.scrollHeight - innerHeight - scrollY;
    const eye = Math.min(2 * scrollY, Math.max(height / 2, height - 2 * below));
    const mark = marks.findLast(
      (one) => !one.closest(".op-parallel > * + *") && one.getBoundingClientRect().top < eye,
    );
    return (mark && pictureOf(mark)) ?? pictures[0];
  }

  function follow() {
    const picture = inSight();
    if (picture === followed) return;
    followed = picture;
    show(picture);
  }

  for (const mark of pages) {
    mark.addEventListener("click", (event) => {
      const link = event.target.closest("a");
      if (!pictureOf(mark) || mark.matches(":not(span)") || (link && event.ctrlKey)) return;
      event.preventDefault();
      current = pictureOf(mark);
      choose(true);
    });
  }
  toggle.hidden = false;
  toggle.onclick = () => choose(pane.hidden);
  pane.replaceChildren(stage, bar);
  pane.hidden = !isWanted;
  toggle.ariaPressed = isWanted;
  addEventListener("scroll", follow, { passive: true });
  followed = current = inSight();
  if (isWanted) choose(true);
})();
