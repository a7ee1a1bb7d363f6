// Lays a new rendering over the page, touching only what differs, and knows where each element came from.
import { firstDifference, page } from "./dom.js";
import { showDraft, withdrawDraft } from "./draft.js";

let written = null; // The text as the server wrote it; the page's own script and the reader change the live one.
let elements = [];
let settling = 0;
let marks = { files: [], places: [], ids: [] };

function patchChildren(live, before, after, changed) {
  const [shown, old, fresh] = [live, before, after].map((parent) => Array.from(parent.childNodes));
  patch(live, { shown, old, fresh, last: null }, changed);
}

/** Makes some children of an element, which the node last follows, into the fresh ones. */
function patch(live, { shown, old, fresh, last }, changed) {
  let start = 0;
  let end = 0;
  const most = Math.min(old.length, fresh.length);
  while (start < most && old[start].isEqualNode(fresh[start])) start++;
  while (end < most - start && old.at(-1 - end).isEqualNode(fresh.at(-1 - end))) end++;
  const next = shown[old.length - end] ?? last;
  let lost = false;
  const pairwise = old.length === fresh.length;
  for (let i = start; i < Math.max(old.length, fresh.length) - end; i++) {
    const [gone, come] = [i < old.length - end && old[i], i < fresh.length - end && fresh[i]];
    if (pairwise && gone.isEqualNode(come)) continue;
    if (
      gone &&
      come &&
      gone.nodeType === Node.ELEMENT_NODE &&
      gone.cloneNode().isEqualNode(come.cloneNode())
    ) {
      patchChildren(shown[i], gone, come, changed);
      continue;
    }
    const node = come && document.importNode(come, true);
    if (gone) shown[i].replaceWith(...(node ? [node] : []));
    else live.insertBefore(node, next);
    if (isBlank(node)) lost ||= !isBlank(gone);
    else changed.push(node instanceof Text ? firstDifference(gone, node) : node);
  }
  if (lost) changed.push(neighbour(live, next));
}

const isBlank = (node) => !node || (node instanceof Text && !node.data.trim());

/** What now stands where a child has been taken out. */
function neighbour(parent, next) {
  const children = Array.from(parent.childNodes);
  const index = next ? children.indexOf(next) : children.length;
  const node =
    children.slice(index).find((child) => !isBlank(child)) ??
    children.findLast((child) => !isBlank(child));
  return node instanceof Text ? firstDifference(false, node) : (node ?? parent);
}

function copyHead(fresh) {
  document.title = fresh.title;
  for (const name of ["lang", "dir"]) {
    if (document.documentElement[name] !== fresh.documentElement[name])
      document.documentElement[name] = fresh.documentElement[name];
  }
  const old = document.head.querySelectorAll("style");
  const styles = fresh.head.querySelectorAll("style");
  styles.forEach((style, i) => {
    if (!old[i]) document.head.append(document.importNode(style, true));
    else if (!old[i].isEqualNode(style)) old[i].textContent = style.textContent;
  });
  for (const style of Array.from(old).slice(styles.length)) style.remove();
}

/** Changes the text, while the page's own script has taken its additions out of it. */
function change(work) {
  const changed = [];
  const wasShown = withdrawDraft();
  page.dispatchEvent(new Event("op-changing"));
  written ??= document.implementation.createHTMLDocument().importNode(page, true);
  const isDone = work(changed);
  elements = page.querySelectorAll("[data-op]");
  marks = { files: [], places: [], ids: [] };
  // The margin takes a layout of the whole page, which the changed words need not wait for.
  clearTimeout(settling);
  settling = setTimeout(() => page.dispatchEvent(new Event("op-changed")));
  return isDone ? changed.filter((spot) => !wasShown.includes(spot.startContainer?.data)) : null;
}

/** Shows a page, or with null takes over the one that was loaded. Returns the elements and ranges that have changed. */
export function show(html) {
  return change((changed) => {
    if (html === null) return true;
    const fresh = new DOMParser().parseFromString(html, "text/html");
    const text = fresh.querySelector(".op-page");
    copyHead(fresh);
    patchChildren(page, written, text, changed);
    written = text;
    return true;
  });
}

/** The nodes between two child elements, and the second of these. */
function between(parent, from, to) {
  const last = parent.children[to] ?? null;
  const nodes = [];
  const first = from ? parent.children[from - 1].nextSibling : parent.firstChild;
  for (let node = first; node !== last; node = node.nextSibling) nodes.push(node);
  return { nodes, last };
}

/** Makes the changes that the server has found. Returns null if the browser has read the page otherwise than the server. */
export function showChanges(changes) {
  return change((changed) => {
    const at = (root, path) => path.reduce((parent, i) => parent?.children[i], root);
    const places = changes.map(({ path }) => [at(page, path), at(written, path)]);
    const fits = ({ name, children }, i) =>
      places[i].every((one) => one?.localName === name && one.children.length === children);
    if (!changes.every(fits)) return false;
    changes.forEach(({ from, to, html }, i) => {
      const [live, before] = places[i];
      const after = Object.assign(before.cloneNode(), { innerHTML: html });
      const [shown, old] = [between(live, from, to), between(before, from, to)];
      const fresh = Array.from(after.childNodes);
      patch(live, { shown: shown.nodes, old: old.nodes, fresh, last: shown.last }, changed);
      for (const node of old.nodes) node.remove();
      for (const node of fresh) before.insertBefore(node, old.last);
    });
    return true;
  });
}

/** Shows changed words, and returns where they are. */
export const draft = (change) => showDraft(change, elements);

/** The sources of the marked elements, in their order. They come apart from the text, since every new line shifts them. */
export function setMarks(fresh) {
  marks = fresh;
}

/** For a copy in a pop-up, that of the element that calls it. */
export function sourceOf(element) {
  const i = 3 * Array.prototype.indexOf.call(elements, element);
  if (i < 0) return element ? sourceOf(element.parentElement?.closest("[data-op]")) : {};
  return {
    file: marks.files[marks.places[i]],
    line: marks.places[i + 1],
    column: marks.places[i + 2],
    id: marks.ids[i / 3],
  };
}

export const comesFrom = (file) => marks.files.includes(file);

/** How badly an element fits a place that is some lines below it. */
function distanceTo(down, ownColumn, column) {
  if (down < 0) return 1e12 - down;
  if (down > 0) return down * 1e5 - Math.min(ownColumn, 5e4);
  return column >= ownColumn ? (column - ownColumn) / 1e3 : 1e3 + ownColumn / 1e3;
}

/** The element that begins at a place (of several, that with the id), else the first on its line, else the last before it. */
export function elementAt({ file, line, column = 0, id }) {
  const wanted = marks.files.indexOf(file);
  let best = null;
  let nearest = Infinity;
  elements.forEach((element, i) => {
    const [from, ownLine, ownColumn] = marks.places.slice(3 * i, 3 * i + 3);
    if (from !== wanted) return;
    const isSame = marks.ids[i] === id && ownLine === line && ownColumn === column;
    const distance = isSame ? -1 : distanceTo(line - ownLine, ownColumn, column);
    if (distance < nearest) [best, nearest] = [element, distance];
  });
  return best;
}

/** How far below its element a line is, judged by where the next element stands. */
export function depthOf({ file, line }, element) {
  const wanted = marks.files.indexOf(file);
  const own = sourceOf(element).line;
  const from = Array.prototype.indexOf.call(elements, element);
  for (let i = from + 1; line > own && i < elements.length; i++) {
    const next = marks.places[3 * i + 1];
    if (marks.places[3 * i] === wanted && next > line && elements[i].getClientRects().length) {
      const [above, below] = [element, elements[i]].map((end) => end.getBoundingClientRect().top);
      return element.getClientRects().length
        ? Math.max(0, ((below - above) * (line - own)) / (next - own))
        : 0;
    }
  }
  return 0;
}
