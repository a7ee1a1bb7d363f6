// Says of whatever is pointed at which element it is, and which rule has made it so.
import { address, link, make, page, panel } from "./dom.js";
import { elementAt, sourceOf } from "./text.js";

const inspector = panel("inspector");
let held = false;
let waiting = 0;
let shown = null;

export function letGo() {
  held = false;
  outline(null);
}

function outline(element) {
  document.querySelector("[data-op-pointed]")?.removeAttribute("data-op-pointed");
  element?.setAttribute("data-op-pointed", "");
}

async function inspect(at) {
  shown = at;
  const response = await fetch(
    address("inspect", { file: at.file, line: at.line, column: at.column, id: at.id ?? "" }),
  );
  const answer = response.ok ? await response.json() : await response.text();
  if (shown !== at) return;
  if (!response.ok) return inspector.replaceChildren(answer);
  const relative = (other) => {
    const onclick = (event) => {
      event.preventDefault();
      held = true;
      const source = { ...other.at, id: other.id };
      outline(elementAt(source));
      inspect(source);
    };
    return make("a", { href: "#", onclick }, other.name);
  };
  const step = ({ depth, outcome, at: rule, rule: text, details }) =>
    make(
      "div",
      { className: `op-entry op-${outcome.replace(" ", "-")}`, style: `margin-left: ${depth}em` },
      make("div", {}, make("b", {}, outcome), " · ", link(rule)),
      make("code", {}, text),
      ...details.map((detail) => make("code", { className: "op-dim" }, detail)),
    );
  inspector.replaceChildren(
    make(
      "div",
      { className: "op-dim" },
      ...answer.ancestors.reverse().flatMap((above) => [relative(above), " › "]),
    ),
    make("div", {}, make("code", { className: "op-tag" }, answer.tag), " ", link(answer.at)),
    ...answer.steps.map(step),
    make("div", {}, answer.remark),
    make(
      "div",
      { className: "op-dim" },
      answer.children.length ? "Inside: " : "",
      ...answer.children.flatMap((below) => [relative(below), " "]),
    ),
  );
}

/** After a save the same element may have another rule. */
export function reinspect() {
  if (inspector.hidden || !shown) return;
  const element = page.querySelector("[data-op][data-op-pointed]") ?? elementAt(shown);
  outline(element);
  if (element) inspect(sourceOf(element));
}

function point(event, delay) {
  const call = event.target.closest(".op-call");
  const note = call
    ? document.getElementById(call.getAttribute("href").slice(1))
    : event.target.closest(".op-note-label")?.parentElement;
  const element = note?.querySelector("[data-op]") ?? event.target.closest("[data-op]");
  clearTimeout(waiting);
  if (event.target === page) return;
  waiting = setTimeout(() => {
    outline(call ?? element);
    if (element) return inspect(sourceOf(element));
    shown = null;
    inspector.replaceChildren("This belongs to the page itself, and comes from no element.");
  }, delay);
}

page.addEventListener("pointerover", (event) => inspector.hidden || held || point(event, 80));
page.addEventListener("pointerleave", () => held || clearTimeout(waiting));
page.addEventListener(
  "click",
  (event) => {
    if (inspector.hidden || event.target.closest("summary")) return;
    event.preventDefault();
    event.stopPropagation();
    held = !(held && event.target.closest("[data-op]")?.hasAttribute("data-op-pointed"));
    point(event, 0);
  },
  true,
);
addEventListener("keydown", (event) => {
  if (event.key === "Escape") held = false;
});
