// The map of places. The register below it leads to the same entries, also by keyboard.
(() => {
  "use strict";
  const { root, make, load, loadViewer } = oddpress;

  function creditFor(tiles) {
    const host = new URL(tiles.replace(/\{\w\}\./g, "")).hostname;
    const credit = host.endsWith("openstreetmap.org")
      ? make(
          "a",
          { href: "https://www.openstreetmap.org/copyright" },
          "© OpenStreetMap contributors",
        )
      : make("span", {}, `© ${host}`);
    return credit.outerHTML;
  }

  async function draw(element) {
    const { tiles, point } = element.dataset;
    const words = JSON.parse(element.dataset.words);
    const [places] = await Promise.all([point ? [JSON.parse(point)] : load("map"), loadViewer()]);
    element.hidden = false;
    const map = L.map(element, {
      scrollWheelZoom: false,
      zoomControl: false,
      preferCanvas: places.length > 500,
    });
    map.attributionControl.setPrefix(false);
    L.control.zoom({ zoomInTitle: words["zoom-in"], zoomOutTitle: words["zoom-out"] }).addTo(map);
    L.tileLayer(tiles, { attribution: creditFor(tiles), maxZoom: 18 }).addTo(map);
    map.fitBounds(
      places.map((place) => place.slice(0, 2)),
      { maxZoom: 9, padding: [24, 24] },
    );
    for (const [latitude, longitude, name, address, documents] of places) {
      const style = {
        radius: 5 + Math.log2(documents),
        color: "#8c2f1b",
        weight: 1,
        fillOpacity: 0.5,
      };
      L.circleMarker([latitude, longitude], style)
        .bindPopup(() => make("a", { href: new URL(address, root) }, name))
        .addTo(map);
    }
  }

  document.querySelectorAll(".op-map").forEach(draw);
})();
