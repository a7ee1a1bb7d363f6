// What the parts of a site's script share. They hand one another things through window.oddpress.
(() => {
  "use strict";
  const own = new URL(".", document.currentScript.src);
  const root = new URL("..", own);

  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  const added = new Map();

  /** Adds a script or a stylesheet of the site, once. */
  function add(name) {
    if (!added.has(name)) {
      const address = new URL(name, own);
      const element = name.endsWith(".css")
        ? make("link", { rel: "stylesheet", href: address })
        : make("script", { src: address, charset: "utf-8" });
      added.set(
        name,
        new Promise((onload, onerror) =>
          document.head.append(Object.assign(element, { onload, onerror })),
        ),
      );
    }
    return added.get(name);
  }

  // Data come as scripts, since a page that is opened from a disk can load nothing else.
  const data = new Map();
  window.opData = (name, value) => data.set(name, value);
  const load = (name) => add(`${name}.js`).then(() => data.get(name));

  const loadViewer = () =>
    Promise.all([
      add("leaflet/leaflet.css"),
      add("leaflet/leaflet.js").then(() => add("viewer.js")),
    ]);

  // A browser may refuse to store anything. The site then only forgets.
  function remember(key, value, storage = "localStorage") {
    try {
      window[storage].setItem(`oddpress ${root.pathname} ${key}`, value);
    } catch {}
  }

  function recall(key, storage = "localStorage") {
    try {
      return window[storage].getItem(`oddpress ${root.pathname} ${key}`);
    } catch {
      return null;
    }
  }

  const parameter = (name) => new URLSearchParams(location.search).get(name) ?? "";

  /** Changes the address in place. An empty value takes its parameter away. */
  function setParameter(name, value) {
    const address = new URL(location.href);
    if (value) address.searchParams.set(name, value);
    else address.searchParams.delete(name);
    history.replaceState(null, "", address);
  }

  function fragment() {
    try {
      return decodeURIComponent(location.hash.slice(1));
    } catch {
      return location.hash.slice(1);
    }
  }

  /** The height in the window at which the reader's text begins. */
  const readingLine = () =>
    Math.max(0, document.querySelector(".op-site-tools")?.getBoundingClientRect().bottom ?? 0) + 40;

  /** Of some elements of the text, the last that begins above the reading line. */
  const atReadingLine = (selector) => {
    const line = readingLine();
    return [...document.querySelectorAll(selector)].findLast((element) => {
      const box = element.getBoundingClientRect();
      return (
        box.height > 0 &&
        box.top <= line &&
        !element.closest(".op-margin, .op-contents, .op-parallel > * + *, .op-columns > * + *")
      );
    });
  };

  window.oddpress = {
    root,
    make,
    load,
    loadViewer,
    remember,
    recall,
    parameter,
    setParameter,
    fragment,
    readingLine,
    atReadingLine,
  };
})();
