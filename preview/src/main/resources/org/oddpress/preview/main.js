// Follows the server: fetches each new state of the page, and goes where the editor's cursor is.
import { follow, setUpBar, showDocuments, showParameters } from "./bar.js";
import { address, make, page, say, settings } from "./dom.js";
import { showFault, showFindings } from "./findings.js";
import { reinspect } from "./inspector.js";
import { revealChange, revealLine } from "./scroll.js";
import { comesFrom, setMarks, show } from "./text.js";

let events = null;
let state = { version: 0 };
let findings = { version: 0, list: [] };
let queue = Promise.resolve();

// What has changed since the page last went to a change; a save can overtake the one before.
let changed = [];
let jump = null;
const here = `scroll ${settings.view} ${settings.name}`;

/** One thing at a time, so that the text and what is known of it stay in step. */
function later(work) {
  queue = queue
    .then(work)
    .catch((error) => say(error instanceof TypeError ? "Not connected" : error.message));
}

async function get(route) {
  const response = await fetch(address(route));
  if (!response.ok) throw new Error(await response.text());
  return response;
}

async function update(version) {
  const first = !state.version;
  if (settings.view === "web" && first && version === settings.version) {
    show(null);
  } else if (settings.view !== "print") {
    const content = await get("content");
    const text = await content.text();
    version = Number(content.headers.get("X-Oddpress-Version"));
    if (text && settings.view === "web") changed = [...changed, ...show(text)];
    else if (text) page.replaceChildren(make("pre", { className: "op-plain", dir: "auto" }, text));
  }
  const fresh = await (await get("state")).json();
  // A save between the two answers brings another event.
  if (settings.view !== "print" && fresh.version !== version) return;
  state = fresh;
  if (state.marks && settings.view === "print" && (first || !state.fault)) {
    page.replaceChildren(
      make("iframe", {
        className: "op-pdf",
        title: "PDF",
        src: address("render", { version: state.version }),
      }),
    );
  }
  if (state.marks) setMarks(state.marks);
  if (!first && state.edited && follow.checked) revealChange(changed);
  changed = [];
  if (first && !location.hash) scrollTo({ top: sessionStorage[here] ?? 0, behavior: "instant" });
  showFault(state);
  if (state.parameters) showParameters(state.parameters, listen);
  listFindings();
  reinspect();
  say(state.fault ? "" : `Updated ${new Date().toLocaleTimeString()}`);
  document.documentElement.dataset.opVersion = state.version;
  if (jump) goTo(jump);
}

const listFindings = () => showFindings(state, findings.list, findings.version === state.version);

function goTo(place) {
  jump = null;
  if (comesFrom(place.file)) revealLine(place);
  else if (place.document && place.document !== settings.name) {
    sessionStorage.jump = JSON.stringify(place);
    location.assign(address("view", {}, place.document));
  }
}

function listen() {
  events?.close();
  // A browser has only six connections to a server, so a page that is not seen gives its own up.
  if (document.hidden && state.version) return;
  events = new EventSource(address("events"));
  const on = (name, handler) =>
    events.addEventListener(name, (event) => later(() => handler(JSON.parse(event.data))));
  on("page", ({ version }) => (version === state.version ? say("") : update(version)));
  on("findings", (fresh) => {
    findings = fresh;
    listFindings();
  });
  on("goto", goTo);
  on("working", () => say("Making the PDF…"));
  on("documents", (names) => {
    if (settings.name) showDocuments(names);
    else if (names.join() !== settings.documents.join()) location.reload();
  });
  events.onerror = () => say("Not connected: is oddpress preview still running?");
}

if (settings.name) {
  history.replaceState(null, "", address("view") + location.hash);
  setUpBar();
  addEventListener("pagehide", () => (sessionStorage[here] = scrollY));
  jump = JSON.parse(sessionStorage.jump ?? "null");
  sessionStorage.removeItem("jump");
}
listen();
document.addEventListener("visibilitychange", listen);
