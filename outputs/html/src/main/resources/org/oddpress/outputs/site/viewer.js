// Shows a picture with Leaflet, and lets its zones and the text's lines light each other up. A unit of the map is a pixel of the image.
(() => {
  "use strict";
  const pointAt = (x, y) => L.latLng(-y, x);

  /** The tiles at the right and lower edges are smaller than the others. */
  const Tiles = L.GridLayer.extend({
    createTile({ x, y, z }, done) {
      const { size, address } = this.options.source.tile(x, y, 2 ** -z);
      const image = oddpress.make("img", { alt: "", src: address });
      const tile = oddpress.make("div", {}, image);
      Object.assign(image.style, {
        width: `${size[0] + 0.5}px`,
        height: `${size[1] + 0.5}px`,
        maxWidth: "none",
      });
      image.onload = () => done(null, tile);
      image.onerror = () => done(new Error(address), tile);
      return tile;
    },
  });

  function layerOf(source, bounds, words, onFailure) {
    if (!source.tile)
      return L.imageOverlay(source.address, bounds, { alt: words.facsimile, pane: "tilePane" });
    const tileSize = L.point(source.tileWidth, source.tileHeight);
    const layer = new Tiles({
      source,
      bounds,
      tileSize,
      minZoom: -20,
      minNativeZoom: -Math.log2(source.smallest),
      maxNativeZoom: 0,
    });
    let hasShown = false;
    layer.once("tileload", () => {
      hasShown = true;
    });
    return layer.on("load", () => hasShown || onFailure());
  }

  /** The words of a zone: its element, or if that is only a point, the line that begins there. */
  function rangeOf(mark) {
    const range = new Range();
    range.selectNodeContents(mark);
    if (mark.textContent.trim().length > 1) return range;
    range.setStartAfter(mark);
    for (const end of document.querySelectorAll(
      ".op-page :is([data-zone], [data-picture], br, .op-notes)",
    )) {
      if (mark.compareDocumentPosition(end) & Node.DOCUMENT_POSITION_FOLLOWING) {
        range.setEndBefore(end);
        if (range.toString().trim()) return range;
      }
    }
    range.setEndAfter(mark.parentElement);
    return range;
  }

  function wordsIn(range) {
    const copy = range.cloneContents();
    for (const unseen of copy.querySelectorAll("[hidden]")) unseen.remove();
    return copy.textContent.replace(/\s+/g, " ").trim();
  }

  function createViewer(stage, words, pictureOf, turnTo) {
    const map = L.map(stage, {
      crs: L.CRS.Simple,
      zoomSnap: 0,
      minZoom: -20,
      maxZoom: 2,
      zoomControl: false,
      attributionControl: false,
      fadeAnimation: false,
    });
    Object.assign(stage, { role: "group", ariaLabel: words.facsimile });
    const layers = L.layerGroup().addTo(map);
    const marks = [...document.querySelectorAll(".op-page [data-zone]")];
    const ranges = new Map();
    const outlines = new Map();
    let [bounds, isFitted, upgrade] = [null, true, () => {}];

    function rangeFor(mark) {
      if (!ranges.has(mark)) ranges.set(mark, rangeOf(mark));
      return ranges.get(mark);
    }
    const marksOf = (number) => marks.filter((mark) => Number(mark.dataset.zone) === number);

    function fit() {
      map.invalidateSize({ animate: false });
      map.setMinZoom(-20).fitBounds(bounds, { animate: false, padding: [4, 4] });
      map.setMinZoom(map.getZoom() - 1);
      isFitted = true;
    }

    function light(number) {
      for (const [own, outline] of outlines)
        outline.getElement()?.classList.toggle("op-lit-zone", own === number);
      if (window.Highlight)
        CSS.highlights.set("op-zone", new Highlight(...marksOf(number).map(rangeFor)));
    }

    function addOutline({ number, points, extent }, source) {
      const [left, top, right, bottom] =
        extent.length === 4 ? extent : [0, 0, source.width, source.height];
      const corners = [];
      for (let i = 0; i + 1 < points.length; i += 2) {
        corners.push(
          pointAt(
            ((points[i] - left) * source.width) / (right - left || 1),
            ((points[i + 1] - top) * source.height) / (bottom - top || 1),
          ),
        );
      }
      const [mark] = marksOf(number);
      if (!mark) return;
      const outline = L.polygon(corners, { className: "op-zone-outline" }).addTo(layers);
      const reach = () => {
        const box = rangeFor(mark).getBoundingClientRect();
        scrollBy(0, box.top - innerHeight / 4);
      };
      const element = outline.getElement();
      Object.assign(element, {
        role: "button",
        ariaLabel: wordsIn(rangeFor(mark)).slice(0, 80) || words.facsimile,
        tabIndex: 0,
      });
      element.onpointerenter = element.onfocus = () => light(number);
      element.onpointerleave = element.onblur = () => light(-1);
      element.addEventListener("keydown", (event) => event.key === "Enter" && reach());
      outline.on("click", reach);
      outlines.set(number, outline);
    }

    function show(source, picture, onFailure) {
      layers.clearLayers();
      outlines.clear();
      bounds = L.latLngBounds(pointAt(0, 0), pointAt(source.width, source.height));
      map.setMaxBounds(null).setMaxZoom(source.full !== source.address ? 4 : 2);
      upgrade = () => {};
      fit();
      map.setMaxBounds(bounds.pad(1));
      const layer = layerOf(source, bounds, words, onFailure).addTo(layers);
      // A preview gives way to the full image when its own pixels would show.
      upgrade = () => {
        if (source.full === source.address || 2 ** map.getZoom() * devicePixelRatio <= 1) return;
        upgrade = () => {};
        oddpress.make("img", { src: source.full, onload: () => layer.setUrl(source.full) });
      };
      // The small zones lie above the large ones, so that each can be reached.
      const area = ({ points }) => Math.abs((points[4] - points[0]) * (points[5] - points[1]));
      const isNested = (a, b) => area(a) > 4 * area(b);
      const zones = picture.zones.toSorted((a, b) => isNested(b, a) - isNested(a, b));
      for (const zone of zones) addOutline(zone, source);
    }

    /** The mark of the zone whose words lie under a pointer. */
    function markAt({ target, clientX, clientY }) {
      const isUnder = (box) =>
        box.left <= clientX && clientX <= box.right && box.top <= clientY && clientY <= box.bottom;
      if (!target.closest?.(".op-page")) return undefined;
      const isNear = (mark) => Math.abs(mark.getBoundingClientRect().top - clientY) < innerHeight;
      return (
        marks
          .filter(isNear)
          .findLast((mark) => [...rangeFor(mark).getClientRects()].some(isUnder)) ??
        target.closest("[data-zone]")
      );
    }

    function onText(event) {
      if (!stage.offsetWidth || stage.contains(event.target)) return;
      const mark = markAt(event);
      const number = mark ? Number(mark.dataset.zone) : -1;
      light(number);
      if (event.type !== "click" || !mark) return;
      if (outlines.has(number))
        map.panInside(outlines.get(number).getCenter(), { padding: [40, 40] });
      else if (pictureOf(mark)) turnTo(pictureOf(mark));
    }

    if (marks.length)
      for (const type of ["pointermove", "click"]) document.addEventListener(type, onText);
    map.on("zoomend dragend", () => {
      isFitted = false;
      upgrade();
    });
    new ResizeObserver(
      () => stage.offsetWidth && bounds && (isFitted ? fit() : map.invalidateSize()),
    ).observe(stage);
    return { show, fit, zoom: (steps) => map.setZoom(map.getZoom() + steps) };
  }

  oddpress.createViewer = createViewer;
})();
