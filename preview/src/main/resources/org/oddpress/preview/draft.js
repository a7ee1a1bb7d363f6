// Shows changed words at once, before the server has made the page anew.

/** Each text that has been changed, with the one that it stands in for. */
let drafted = [];

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s*");

/** Puts the page back as the server wrote it. */
export function withdrawDraft() {
  for (const [draft, original] of drafted) draft.replaceWith(original);
  drafted = [];
}

/** Words that the rules have changed or hidden, or that stand twice in an element, are left to the server. */
export function showDraft({ marks, before, removed, inserted, after }, elements) {
  withdrawDraft();
  if (!(before + removed + after).trim()) return [];
  const pattern = new RegExp(`(${escaped(before)})${escaped(removed)}(${escaped(after)})`, "g");
  for (const element of marks.map((i) => elements[i]).filter(Boolean)) {
    const found = [];
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      for (const match of texts.currentNode.data.matchAll(pattern))
        found.push([texts.currentNode, match]);
    }
    if (found.length !== 1) continue;
    const [[original, match]] = found;
    const rest = original.data.slice(match.index + match[0].length);
    const draft = new Text(original.data.slice(0, match.index) + before + inserted + after + rest);
    original.replaceWith(draft);
    drafted.push([draft, original]);
  }
  return drafted.map(([draft]) => draft.parentElement);
}
