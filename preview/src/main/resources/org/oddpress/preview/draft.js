// Shows changed words at once, before the server has made the page anew.
import { firstDifference } from "./dom.js";

/** Each text that has been changed, with the one that it stands in for. */
let drafted = [];

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s*");

/** Puts the page back as the server wrote it, and returns the texts that were shown. */
export function withdrawDraft() {
  const shown = drafted.map(([draft]) => draft.data);
  for (const [draft, original] of drafted) draft.replaceWith(...(original ? [original] : []));
  drafted = [];
  return shown;
}

function matchesIn(element, pattern) {
  const found = [];
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    for (const match of texts.currentNode.data.matchAll(pattern))
      found.push([texts.currentNode, match]);
  }
  return found;
}

/** Words that the rules have changed or hidden, or whose place is uncertain, are left to the server. */
export function showDraft({ marks, isAtEnd, before, removed, inserted, after }, elements) {
  const earlier = new Map(drafted.map(([draft, original]) => [original, draft]));
  withdrawDraft();
  const words = before + inserted + after;
  const hasContext = (before + removed + after).trim() !== "";
  const pattern = new RegExp(escaped(before + removed + after), "g");
  for (const element of marks.map((i) => elements[i]).filter(Boolean)) {
    const found = hasContext ? matchesIn(element, pattern) : [];
    if (found.length === 1 || (found.length && isAtEnd)) {
      const [original, match] = found.at(-1);
      const rest = original.data.slice(match.index + match[0].length);
      const draft = new Text(original.data.slice(0, match.index) + words + rest);
      original.replaceWith(draft);
      drafted.push([draft, original]);
    } else if (!hasContext && isAtEnd) {
      drafted.push([element.appendChild(new Text(words)), null]);
    }
  }
  return drafted.map(([draft, original]) =>
    firstDifference(earlier.get(original) ?? original ?? false, draft),
  );
}
