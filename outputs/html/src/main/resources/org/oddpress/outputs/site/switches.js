// The reader's switches: the version of the text, and whether names are marked. Each is remembered, and is part of the address.
(() => {
  "use strict";
  const { remember, recall, parameter, setParameter, readingLine, atReadingLine, fragment } =
    oddpress;
  const tools = document.querySelector(".op-site-tools");
  if (!tools) return;
  const versions = [...tools.querySelectorAll("a[data-version]")];

  /** The versions have the same ids, so the place is an id and how far the reader is past it. */
  function keepPlace(link) {
    const place = scrollY > 0 && atReadingLine(".op-page :is(p, div, li, tr, h2, h3, h4)[id]");
    Object.assign(link, { search: location.search, hash: place ? place.id : "" });
    if (place) {
      const box = place.getBoundingClientRect();
      remember(
        "place",
        JSON.stringify([place.id, (readingLine() - box.top) / box.height]),
        "sessionStorage",
      );
    }
  }

  function returnToPlace() {
    const [id, share] = JSON.parse(recall("place", "sessionStorage") || "[]");
    const place = id === fragment() && document.getElementById(id);
    if (!place) return;
    remember("place", "", "sessionStorage");
    place.classList.add("op-kept-place");
    addEventListener("load", () => {
      const box = place.getBoundingClientRect();
      scrollBy(0, box.top + share * box.height - readingLine());
    });
  }

  /** A citation from elsewhere, a hit of the search and the way back lead to just what they name. */
  function followChoice() {
    // A key names the text and the view, and this document may have only one of them.
    const chosen = recall("version") ?? "";
    const key = [chosen, ...chosen.split(".")].find(
      (one) => one && tools.dataset.versions.split(" ").includes(one),
    );
    const isCited = document.referrer
      ? new URL(document.referrer).origin !== location.origin
      : location.hash !== "";
    const isReturn = performance.getEntriesByType("navigation")[0]?.type === "back_forward";
    if (key && !tools.dataset.version && !parameter("q") && !isCited && !isReturn) {
      const pathname = location.pathname
        .replace(/\/$/, "/index.html")
        .replace(/(\.html)?$/, `.${key}.html`);
      location.replace(Object.assign(new URL(location.href), { pathname }));
    }
  }

  function offerNames(button) {
    const set = (isOn) => {
      button.ariaPressed = isOn;
      document.documentElement.classList.toggle("op-names-off", !isOn);
      setParameter("names", isOn ? "" : "off");
    };
    button.hidden = false;
    button.onclick = () => {
      set(button.ariaPressed !== "true");
      remember("names", parameter("names"));
    };
    set((parameter("names") || recall("names")) !== "off");
  }

  /** One menu is open at a time, and Escape or a click elsewhere closes it. */
  function closeMenus(event) {
    for (const menu of tools.querySelectorAll(".op-menu[open]")) {
      const isInside = menu.contains(event.target);
      if (event.key === "Escape" && isInside) menu.firstElementChild.focus();
      if (event.key === "Escape" || (!event.key && !isInside)) menu.open = false;
    }
  }

  for (const link of versions) {
    link.addEventListener("click", () => {
      remember("version", link.dataset.version);
      keepPlace(link);
    });
  }
  followChoice();
  returnToPlace();
  tools.querySelectorAll(".op-names-switch").forEach(offerNames);
  for (const type of ["click", "keydown", "focusin"]) document.addEventListener(type, closeMenus);
})();
