// The page reads well without this. It adds notes in the margin, and pop-ups at their words.
(() => {
  "use strict";
  const page = document.querySelector(".op-page") ?? document.body;
  const roomy = matchMedia("(min-width: 68rem)");
  // What takes the room beside the text.
  const WIDE = ".op-facsimile-pane:not([hidden]), .op-parallel, .op-columns";
  const GAP = 8;
  const FURTHEST = 260; // How far a note may slide below its call before it is a pop-up instead.
  const sidenotes = new Map();
  let margin = null;
  let open = [];
  let pinned = false;
  let leaving = 0;

  document.documentElement.classList.add("op-scripted");
  const makeRoomForSidebar = () => {
    page.classList.toggle("op-crowded", document.querySelector(WIDE) !== null);
    const contents = page.querySelector(".op-contents");
    const isBeside = contents !== null && getComputedStyle(contents).position === "fixed";
    page.classList.toggle("op-with-sidebar", isBeside);
  };
  makeRoomForSidebar();
  addEventListener("resize", makeRoomForSidebar);

  const make = (tag, className) => Object.assign(document.createElement(tag), { className });
  const noteOf = (call) => document.getElementById(call.getAttribute("href").slice(1));

  function copyOf(element) {
    const copy = element.cloneNode(true);
    for (const named of [copy, ...copy.querySelectorAll("[id]")]) named.removeAttribute("id");
    const written = element.closest("[dir]");
    if (written) Object.assign(copy, { dir: written.dir, lang: written.lang });
    return copy;
  }

  function emptyMargin() {
    margin?.remove();
    margin = null;
    sidenotes.clear();
    for (const moved of page.querySelectorAll(".op-moved")) moved.classList.remove("op-moved");
  }

  function fillMargin() {
    emptyMargin();
    const hasRoom = roomy.matches && !document.querySelector(WIDE);
    const sources = [...page.querySelectorAll(".op-call[id], .op-margin-note")].filter(
      (source) =>
        hasRoom &&
        !source.closest(".op-notes, .altcontent, .op-popup") &&
        source.getClientRects().length,
    );
    page.classList.toggle("op-with-margin", sources.length > 0);
    if (!sources.length) return;

    margin = make("aside", "op-margin");
    const places = sources.map((source) => {
      const inPlace = source.matches(".op-margin-note");
      const note = margin.appendChild(make("div", "op-sidenote"));
      note.append(copyOf(inPlace ? source : noteOf(source)));
      sidenotes.set(source, note);
      if (!inPlace) return source;
      source.classList.add("op-moved");
      return source.parentNode.insertBefore(make("span", "op-place"), source);
    });
    page.append(margin);

    // Everything is measured before anything is moved, or each note would cost a new layout.
    const origin = page.getBoundingClientRect().top;
    const tops = places.map(
      (place) => place.getBoundingClientRect().top - origin + (place.matches(".op-call") ? GAP : 0),
    );
    const heights = sources.map((source) => sidenotes.get(source).offsetHeight);
    let free = 0;
    sources.forEach((source, i) => {
      const note = sidenotes.get(source);
      if (places[i] !== source) places[i].remove();
      if (free - tops[i] > FURTHEST && places[i] === source) {
        note.remove();
        sidenotes.delete(source);
        return;
      }
      const top = Math.max(free, tops[i]);
      note.style.top = `${top}px`;
      free = top + heights[i] + GAP;
    });
  }

  function close() {
    clearTimeout(leaving);
    for (const { popup } of open) {
      popup.classList.remove("op-open", "op-lit");
      if (popup.matches(".op-popup")) popup.remove();
      if (popup.matches(".altcontent")) popup.hidden = true;
    }
    open = [];
    pinned = false;
  }

  function detailsOf(element) {
    const popup = make("span", "op-popup");
    popup.setAttribute("role", "status");
    for (const line of element.title.split(" · ")) {
      popup.append(Object.assign(make("span", "op-as-block"), { textContent: line }));
    }
    return page.appendChild(popup);
  }

  // Tab stops at the first details of each paragraph, and the arrow keys lead on from there.
  const allDetails = () =>
    [...page.querySelectorAll(".op-details:not(.alternate, a)")].filter(
      (element) => !element.closest(".altcontent, .op-margin, .op-popup"),
    );
  function makeDetailsReachable() {
    let last = null;
    for (const element of allDetails()) {
      const block = element.closest("p, li, td, .op-note, section, .op-page");
      element.tabIndex = block === last ? -1 : 0;
      last = block;
    }
  }
  function stepThroughDetails(event) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const shown = allDetails().filter((element) => element.getClientRects().length);
    if (step) shown[shown.indexOf(event.target) + step]?.focus();
  }

  function popupOf(trigger) {
    if (trigger.matches(".alternate")) return trigger.querySelector(":scope > .altcontent");
    if (!trigger.matches(".op-call")) return detailsOf(trigger);
    if (sidenotes.has(trigger)) return sidenotes.get(trigger);
    const popup = make("span", "op-popup");
    popup.setAttribute("role", "note");
    popup.append(copyOf(noteOf(trigger)));
    trigger.after(popup); // Next in the tab order, so that its links can be reached.
    return popup;
  }

  function place() {
    if (!open.length) return;
    const lines = open[0].trigger.getClientRects();
    if (!lines.length) return;
    const isTall = lines[0].height > innerHeight / 3;
    const firstSeen = Math.max(lines[0].top, GAP);
    const word = isTall ? { left: lines[0].left, bottom: firstSeen } : lines[lines.length - 1];
    const floating = open.map(({ popup }) => popup).filter((popup) => popup.matches(".op-open"));
    const height = floating.reduce((sum, popup) => sum + popup.offsetHeight + 2, 0);
    let top =
      word.bottom + height <= innerHeight ? word.bottom + 2 : Math.max(GAP, lines[0].top - height);
    for (const popup of floating) {
      const furthest = document.documentElement.clientWidth - popup.offsetWidth - GAP;
      popup.style.left = `${Math.max(GAP, Math.min(word.left, furthest))}px`;
      popup.style.top = `${top}px`;
      top += popup.offsetHeight + 2;
    }
  }

  // A reading inside a reading opens both, since the outer one may have no word of its own.
  function show(trigger) {
    clearTimeout(leaving);
    if (open[0]?.trigger === trigger) return;
    close();
    for (
      let at = trigger;
      at;
      at = at.matches(".alternate") && at.parentElement.closest(".alternate")
    ) {
      const popup = popupOf(at);
      popup.hidden = false;
      popup.classList.add(popup.matches(".op-sidenote") ? "op-lit" : "op-open");
      open.push({ trigger: at, popup });
      if (at.matches(".alternate.op-details")) {
        const details = detailsOf(at);
        details.classList.add("op-open");
        open.push({ trigger: at, popup: details });
      }
    }
    place();
  }

  const inPopup = (event) => event.target.closest?.(".op-open");
  const triggerOf = (event) =>
    !inPopup(event) && event.target.closest?.(".alternate:not(.disable, .disable > *), .op-call");

  // A mouse that rests on details gets the browser's own tip, so that nothing opens in passing.
  const detailsAt = (event) => !inPopup(event) && event.target.closest?.(".op-details");

  document.addEventListener("pointerover", (event) => {
    if (event.pointerType !== "mouse" || pinned) return;
    clearTimeout(leaving);
    if (triggerOf(event)) show(triggerOf(event));
    else if (!inPopup(event)) leaving = setTimeout(close, 250);
  });
  document.addEventListener("focusin", (event) => {
    if (triggerOf(event)) show(triggerOf(event));
    else if (event.target.matches?.(".op-details:focus-visible")) show(event.target);
    else if (!inPopup(event)) close();
  });
  document.addEventListener("click", (event) => {
    const isBusy = event.target.closest("a, summary") || !getSelection().isCollapsed;
    const trigger = triggerOf(event) || (!isBusy && detailsAt(event));
    if (!trigger) {
      if (!inPopup(event) || event.target.closest("a")) close();
      return;
    }
    // A second click on a call follows its link to the list of notes.
    if (pinned && open[0].trigger === trigger) return close();
    if (trigger.matches(".op-call")) event.preventDefault();
    show(trigger);
    pinned = true;
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      if (inPopup(event)) open[0].trigger.focus();
      close();
    } else if (event.key === "Enter" && event.target.matches(".alternate")) {
      if (open.length) close();
      else show(event.target);
    } else if (event.target.matches(".op-details:not(.alternate, a)")) {
      stepThroughDetails(event);
    }
  });
  addEventListener("scroll", place, { passive: true });

  // Not every browser unfolds a details element when a link leads into it.
  function unfold() {
    const target = document.querySelector(":target");
    const folded = target?.closest("details:not([open])");
    if (!folded) return;
    folded.open = true;
    target.scrollIntoView();
  }
  addEventListener("hashchange", unfold);
  addEventListener("load", unfold);

  let size = "";
  const refill = () => {
    const now = () => `${roomy.matches} ${page.offsetWidth} ${page.offsetHeight}`;
    if (size === now()) return;
    close();
    fillMargin();
    size = now();
  };
  makeDetailsReachable();
  refill();
  roomy.addEventListener("change", refill);
  // The preview changes the text in place, and needs it as it was written while it does. A site changes its width.
  page.addEventListener("op-changing", () => {
    close();
    emptyMargin();
    for (const element of allDetails()) element.removeAttribute("tabindex");
  });
  page.addEventListener("op-changed", () => {
    size = "";
    makeRoomForSidebar();
    makeDetailsReachable();
    refill();
  });
  new ResizeObserver(() => requestAnimationFrame(refill)).observe(page);
})();
