// Follows the server: fetches each new state of the page, and goes where the editor's cursor is.
import { follow, setUpBar, showDocuments, showParameters } from "./bar.js";
import { address, say, settings } from "./dom.js";
import { showFault, showFindings } from "./findings.js";
import { reinspect } from "./inspector.js";
import { revealInPlain, showPlain } from "./plain.js";
import { revealChange, revealLine } from "./scroll.js";
import { comesFrom, draft, setMarks, show, showChanges } from "./text.js";

let events = null;
let state = { version: 0 };
let textVersion = 0;
let findings = { version: 0, list: [] };
let queue = Promise.resolve();

// What has changed since the page last went to a change; a save can overtake the one before.
let changed = [];
let jump = null;
const here = `scroll ${settings.view} ${settings.name}`;

const pdfView = () => import("./pdf.js");

/** One thing at a time, so that the text and what is known of it stay in step. */
function later(work) {
  queue = queue
    .then(work)
    .catch((error) => say(error instanceof TypeError ? "Not connected" : error.message));
}

async function get(route, more) {
  const response = await fetch(address(route, more));
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** Brings the web page or the text to a version, or to a later one, and returns which. */
async function showText({ version, base, patch }) {
  if (settings.view === "web" && !textVersion && version === settings.version) {
    show(null);
    return version;
  }
  const patched = patch && base === textVersion && showChanges(patch);
  if (patched) {
    changed = [...changed, ...patched];
    return version;
  }
  const content = await get("content");
  const text = await content.text();
  if (text) changed = [...changed, ...(settings.view === "web" ? show(text) : showPlain(text))];
  return Number(content.headers.get("X-Oddpress-Version"));
}

async function update(event) {
  const first = !state.version;
  if (settings.view !== "print" && event.version !== textVersion)
    textVersion = await showText(event);
  if (event.draft && event.version === textVersion) changed = draft(event.draft);
  const fresh = await (await get("state", { version: event.version })).json();
  // A save between the two answers brings another event.
  if (settings.view !== "print" && fresh.version !== textVersion) return;
  state = fresh;
  if (state.marks && settings.view === "print" && (first || !state.fault)) {
    await (await pdfView()).showPdf(await (await get("render")).arrayBuffer());
    if (!first && state.edit && follow.checked) await (await pdfView()).revealInPdf(state.edit);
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
  if (jump) await goTo(jump);
}

const listFindings = () => showFindings(state, findings.list, findings.version === state.version);

async function goTo(place) {
  jump = null;
  const isHere = !place.document || place.document === settings.name;
  if (comesFrom(place.file)) revealLine(place);
  else if (isHere && place.passage && settings.view === "plain") revealInPlain(place.passage);
  else if (isHere && place.passage && settings.view === "print")
    await (await pdfView()).revealInPdf(place.passage);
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
  on("page", (event) => (event.version === state.version ? say("") : update(event)));
  // This does not wait for its turn, which may come only after the next page.
  events.addEventListener("draft", (event) => {
    const data = JSON.parse(event.data);
    const spots = data.base === textVersion ? draft(data.draft) : [];
    if (follow.checked) revealChange(spots);
  });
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
  history.replaceState(null, "", address("view", { file: "", line: "" }) + location.hash);
  setUpBar();
  addEventListener("pagehide", () => (sessionStorage[here] = scrollY));
  jump = settings.place ?? JSON.parse(sessionStorage.jump ?? "null");
  sessionStorage.removeItem("jump");
}
listen();
document.addEventListener("visibilitychange", listen);
