// Follows the server: fetches each new state of the page, and goes where the editor's cursor is.
import { follow, setUpBar, showParameters } from "./bar.js";
import { address, make, page, say, settings } from "./dom.js";
import { showFault, showFindings } from "./findings.js";
import { reinspect } from "./inspector.js";
import { comesFrom, elementAt, isInView, reveal, setMarks, show } from "./text.js";

let events = null;
let state = { version: 0 };
let findings = { version: 0, list: [] };
let queue = Promise.resolve();
let loaded = settings.version; // The version of the text that is on the page.
let jump = null;

/** One thing at a time, so that the text and what is known of it stay in step. */
function later(work) {
  queue = queue.then(work).catch((error) => say(error instanceof TypeError ? "Not connected" : error.message));
}

async function get(route) {
  const response = await fetch(address(route));
  if (!response.ok) throw new Error(await response.text());
  return response;
}

async function update() {
  const [answer, content] = await Promise.all([get("state"), settings.view === "print" || (loaded && !state.version) ? null : get("content")]);
  const fresh = await answer.json();
  // A save between the two answers brings another event.
  if (content && Number(content.headers.get("X-Oddpress-Version")) !== fresh.version) return;
  const first = !state.version;
  state = fresh;
  if (settings.view === "web" && !content && loaded !== state.version) return update();
  
  if (state.marks && (first || !state.fault)) await showContent(content, first);
  showFault(state);
  if (state.parameters) showParameters(state.parameters, listen);
  listFindings();
  say(state.fault ? "" : `Updated ${new Date().toLocaleTimeString()}`);
  document.documentElement.dataset.opVersion = state.version;
  if (jump) goTo(jump);
}

async function showContent(content, first) {
  if (settings.view === "print") {
    page.replaceChildren(make("iframe", { className: "op-pdf", title: "PDF", src: address("render", { version: state.version }) }));
  } else if (settings.view === "plain") {
    page.replaceChildren(make("pre", { className: "op-plain", dir: "auto" }, await content.text()));
  } else {
    setMarks(state.marks);
    const changed = show(content ? await content.text() : null);
    if (!first && state.edited && follow.checked && changed.length) {
      const passage = changed[0];
      if (passage !== page && (isInView(passage) || !changed.slice(0, 50).some(isInView))) reveal(passage);
    }
    reinspect();
  }
  loaded = state.version;
}

const listFindings = () => showFindings(state.warnings ?? [], findings.list, findings.version === state.version);

function goTo(place) {
  jump = null;
  if (comesFrom(place.file)) reveal(elementAt(place));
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
  const on = (name, handler) => events.addEventListener(name, (event) => later(() => handler(JSON.parse(event.data))));
  on("page", ({ version }) => (version === state.version ? say("") : update()));
  on("findings", (fresh) => {
    findings = fresh;
    listFindings();
  });
  on("goto", goTo);
  events.onerror = () => say("Not connected: is oddpress preview still running?");
}

if (settings.name) {
  history.replaceState(null, "", address("view") + location.hash);
  setUpBar();
  jump = JSON.parse(sessionStorage.jump ?? "null");
  sessionStorage.removeItem("jump");
}
listen();
document.addEventListener("visibilitychange", listen);
