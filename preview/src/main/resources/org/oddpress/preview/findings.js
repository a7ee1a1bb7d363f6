// Shows the fault that keeps a file from being read, and the findings of rendering and validation.
import { link, make, page, panel, preview } from "./dom.js";
import { revealLine, visible } from "./scroll.js";
import { elementAt } from "./text.js";

const MOST_SHOWN = 300;

export function showFault({ fault, excerpt, marks }) {
  const banner = preview.querySelector(".op-fault");
  banner.hidden = !fault;
  banner.replaceChildren();
  if (!fault) return;
  const lines = excerpt.map(({ line, text, column }) => {
    const number = `${String(line).padStart(5)}  `;
    if (line !== fault.at.line) return `${number}${text}\n`;
    const at = Math.max(0, column - 1);
    return make(
      "b",
      {},
      number,
      text.slice(0, at),
      make("mark", {}, text[at] ?? " "),
      `${text.slice(at + 1)}\n`,
    );
  });
  banner.append(
    make("div", {}, link(fault.at), " ", make("b", {}, fault.message)),
    make("pre", {}, ...lines),
    make("div", { className: "op-dim" }, marks ? "Below is the last page that could be made." : ""),
  );
}

/** Findings from before the last save are listed, so that the list does not flicker, but not marked. */
export function showFindings({ warnings = [], fault }, validation, current) {
  const isSame = (one, other) =>
    one.message === other.message ||
    (one.at.line &&
      JSON.stringify(one.at) === JSON.stringify(other.at) &&
      other.at.file.endsWith(".odd"));
  const all = [
    ...validation,
    ...warnings.filter((warning) => !validation.some((other) => isSame(warning, other))),
  ];
  for (const marked of page.querySelectorAll("[data-op-finding]")) {
    marked.removeAttribute("data-op-finding");
    marked.removeAttribute("title");
  }
  const listed = all.slice(0, MOST_SHOWN);
  // All are measured before any is marked, or each would cost a new layout.
  const passages = listed.map((finding) => {
    const isPlaced = finding.passage.line && (current || !validation.includes(finding));
    const element = isPlaced ? elementAt(finding.passage) : null;
    return element?.closest("details") ? element : element && visible(element);
  });
  const entries = listed.map((finding, i) => {
    const passage = passages[i];
    if (passage && passage.textContent.length < 5000) {
      if (passage.dataset.opFinding !== "error") passage.dataset.opFinding = finding.severity;
      passage.title = `${passage.title}\n${finding.message}`.trim();
    }
    const onclick = () => passage && revealLine(finding.passage);
    return make(
      "div",
      { className: `op-entry op-${finding.severity}`, onclick },
      link(finding.at),
      " ",
      finding.message,
    );
  });
  const rest =
    all.length > MOST_SHOWN
      ? `${all.length - MOST_SHOWN} more, which oddpress validate lists.`
      : "";
  const ifNone = current ? "Nothing to mend." : "Validating…";
  panel("findings").replaceChildren(
    fault ? make("div", { className: "op-dim" }, "Not checked while a file is broken.") : "",
    ...entries,
    all.length || fault ? rest : ifNone,
  );

  const placed = all.filter((finding) => finding.at.file);
  const errors = placed.filter((finding) => finding.severity === "error").length;
  const count = (number, noun) => (number ? [`${number} ${noun}${number > 1 ? "s" : ""}`] : []);
  const button = preview.querySelector('[data-panel="findings"]');
  button.textContent =
    [...count(errors, "error"), ...count(placed.length - errors, "warning")].join(", ") ||
    "Findings";
  button.classList.toggle("op-error", errors > 0);
}
