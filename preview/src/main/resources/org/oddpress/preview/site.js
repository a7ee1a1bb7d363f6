// Loads a page of the previewed site again when it has changed, and says which documents have failed.
import { make, preview, say, settings } from "./dom.js";

let events = null;

async function update({ errors }) {
  const banner = preview.querySelector(".op-fault");
  banner.hidden = !errors.length;
  banner.replaceChildren(...errors.slice(0, 5).map((error) => make("div", {}, error)));
  say("");
  const now = await fetch(location.pathname, { method: "HEAD" });
  if (!now.ok) say("The site no longer has this page.");
  else if (now.headers.get("X-Oddpress-Version") !== settings.fingerprint) location.reload();
}

function goTo({ page }) {
  if (page && `/site/${page}` !== location.pathname) location.assign(`/site/${page}`);
}

function listen() {
  events?.close();
  // A browser has only six connections to a server, so a page that is not seen gives its own up.
  if (document.hidden) return;
  events = new EventSource("/site-events");
  events.addEventListener("site", (event) => update(JSON.parse(event.data)));
  events.addEventListener("goto", (event) => goTo(JSON.parse(event.data)));
  events.onerror = () => say("Not connected: is oddpress preview still running?");
}

listen();
document.addEventListener("visibilitychange", listen);
addEventListener("pagehide", () => events?.close());
