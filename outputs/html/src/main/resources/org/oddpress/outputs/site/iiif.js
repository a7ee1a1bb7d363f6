// Finds what to show for a picture: a plain image, or the tiles of a IIIF image service (2 or 3), which a manifest (2 or 3) may name.
(() => {
  "use strict";
  const REQUEST = /\/[^/]+\/[^/]+\/!?\d+\/(?:default|native|color|gray)\.\w+$/;
  const fetched = new Map();

  const first = (value) => [value].flat()[0];
  const idOf = (resource) => resource?.id ?? resource?.["@id"];
  const isManifest = (address) =>
    /^https?:/.test(address) &&
    !address.endsWith("/info.json") &&
    /manifest|\.json$/i.test(address);

  /** A manifest may name anything, and only the web is asked. */
  function onWeb(address) {
    if (!/^https?:/i.test(address)) throw new Error(`not on the web: ${address}`);
    return address;
  }

  function json(address) {
    const read = async () => {
      const response = await fetch(onWeb(address), { credentials: "omit" });
      if (!response.ok) throw new Error(`${response.status} for ${address}`);
      return response.json();
    };
    if (!fetched.has(address)) fetched.set(address, read());
    return fetched.get(address);
  }

  async function plainImage(address, full = address) {
    const image = Object.assign(new Image(), { src: address });
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror }));
    return { width: image.naturalWidth, height: image.naturalHeight, address, full };
  }

  async function service(base) {
    const info = await json(`${base}/info.json`);
    const { width, height } = info;
    const isThree = /image\/3/.test(String(info["@context"])) || info.type === "ImageService3";
    const tiles = first(info.tiles);
    if (!(width > 0 && height > 0)) throw new Error(`no size in ${base}`);
    // A server that only keeps files and has no tiles gives just the whole image.
    if (!tiles && /level0/.test(String(info.profile)))
      return plainImage(`${base}/full/${isThree ? "max" : "full"}/0/default.jpg`);
    const [tileWidth, tileHeight] = [tiles?.width ?? 512, tiles?.height ?? tiles?.width ?? 512];
    const smallest = tiles?.scaleFactors
      ? Math.max(...tiles.scaleFactors)
      : 2 ** Math.max(0, Math.ceil(Math.log2(Math.max(width, height) / 512)));

    // These are the canonical forms, which are all that a server of files has.
    function tile(column, row, scale) {
      const [x, y] = [column * tileWidth * scale, row * tileHeight * scale];
      const [w, h] = [
        Math.min(tileWidth * scale, width - x),
        Math.min(tileHeight * scale, height - y),
      ];
      const size = [Math.ceil(w / scale), Math.ceil(h / scale)];
      const region = w === width && h === height ? "full" : `${x},${y},${w},${h}`;
      return {
        size,
        address: `${base}/${region}/${size[0]},${isThree ? size[1] : ""}/0/default.jpg`,
      };
    }
    return { width, height, tileWidth, tileHeight, smallest, tile };
  }

  /** An address does not always say whether it is an image or a service, so the other is tried too. */
  function imageOrService({ image, preview, zones }) {
    const base = image.replace(/\/info\.json$/, "").replace(REQUEST, "");
    if (!/^https?:/.test(image)) {
      // Zones with no extent are in the pixels of the full image.
      return plainImage(zones.some((zone) => !zone.extent.length) ? image : preview, image);
    }
    if (base === image) return plainImage(image).catch(() => service(base));
    return service(base).catch(() => plainImage(image.replace(/\/info\.json$/, "")));
  }

  function labelOf(label) {
    const own = first(label) ?? "";
    return String(typeof own === "object" ? (own["@value"] ?? first(Object.values(own)[0])) : own);
  }

  async function canvasesOf(address) {
    const manifest = await json(address);
    return (manifest.items ?? first(manifest.sequences).canvases).map((canvas) => {
      const body = first(first(first(canvas.items)?.items)?.body) ?? first(canvas.images)?.resource;
      const resource = first(body?.items) ?? body?.default ?? body;
      const base = idOf(first(resource?.service));
      const image = base ? `${base.replace(/\/(info\.json)?$/, "")}/info.json` : idOf(resource);
      return { id: idOf(canvas), label: labelOf(canvas.label), image };
    });
  }

  /** "fol. 012r" and "12r" are one page. */
  const pageOf = (label) =>
    label
      .toLowerCase()
      .replace(/^\W*(?:fol|folio|f|page|p|s|bl)\W+|\W/g, "")
      .replace(/^0+/, "");

  const canvasFor = (name, canvases) =>
    canvases.find(({ id }) => id === name) ??
    canvases.find(({ label }) => pageOf(name) && pageOf(label) === pageOf(name));

  async function sourceOf(picture) {
    if (!isManifest(picture.image)) return imageOrService(picture);
    const { image, label } = canvasFor(picture.canvas, await canvasesOf(picture.image));
    return { ...(await imageOrService({ image: onWeb(image), zones: [] })), label };
  }

  /** All the canvases of a manifest as pictures, if no picture names any of them. */
  async function unboundCanvases(pictures) {
    if (!pictures.every(({ image }) => isManifest(image) && image === pictures[0].image)) return [];
    const canvases = await canvasesOf(pictures[0].image);
    if (pictures.some(({ canvas }) => canvasFor(canvas, canvases))) return [];
    return canvases
      .filter(({ image }) => /^https?:/.test(image))
      .map(({ image, label }) => ({ number: -1, image, label, zones: [] }));
  }

  oddpress.iiif = { sourceOf, unboundCanvases };
})();
