// The text view.
import { make, page } from "./dom.js";
import { letters, match, outwards, runsOf } from "./passage.js";
import { reveal } from "./scroll.js";

const LINES_IN_PART = 12;
let lines = [];

/** Shows a text, touching only the lines that differ. Returns the first of them. */
export function showPlain(text) {
  if (!page.querySelector(".op-plain"))
    page.replaceChildren(make("pre", { className: "op-plain", dir: "auto" }));
  const pre = page.firstElementChild;
  const fresh = text.split(/(?<=\n)/);
  const most = Math.min(lines.length, fresh.length);
  let [start, end] = [0, 0];
  while (start < most && lines[start] === fresh[start]) start++;
  while (end < most - start && lines.at(-1 - end) === fresh.at(-1 - end)) end++;
  const next = pre.children[lines.length - end] ?? null;
  for (const line of Array.from(pre.children).slice(start, lines.length - end)) line.remove();
  for (const line of fresh.slice(start, fresh.length - end))
    pre.insertBefore(make("span", {}, line), next);
  const isSame = start === lines.length && start === fresh.length;
  lines = fresh;
  return isSame ? [] : [pre.children[start] ?? pre.lastElementChild];
}

export function revealInPlain({ words, share }) {
  const runs = runsOf(words);
  const keys = lines.map(letters);
  let best = { score: 0 };
  for (const first of outwards(lines.length, share)) {
    const { score, at } = match(keys.slice(first, first + LINES_IN_PART).join(""), runs);
    if (score > best.score && at < keys[first].length) best = { score, first };
  }
  if (best.score) reveal(page.firstElementChild.children[best.first]);
}
