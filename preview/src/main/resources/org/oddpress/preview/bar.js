// The bar: documents, views, parameters, and which panel is open.
import { address, make, panel, preview, settings } from "./dom.js";
import { letGo } from "./inspector.js";

const buttons = preview.querySelectorAll("[data-panel]");
export const follow = preview.querySelector(".op-follow");

function open(name) {
  for (const button of buttons) {
    button.setAttribute("aria-expanded", button.dataset.panel === name);
    panel(button.dataset.panel).hidden = button.dataset.panel !== name;
  }
  document.documentElement.classList.toggle("op-with-panel", name !== "");
  sessionStorage.panel = name;
  letGo();
}

export function setUpBar() {
  preview.querySelector(".op-bar").hidden = false;
  showDocuments(settings.documents);
  for (const view of preview.querySelectorAll("[data-view]")) {
    if (view.dataset.view === settings.view) view.setAttribute("aria-current", "page");
  }
  linkViews();
  for (const button of buttons)
    button.onclick = () => open(panel(button.dataset.panel).hidden ? button.dataset.panel : "");
  preview.querySelector('[data-panel="inspector"]').hidden = settings.view !== "web";
  open(
    settings.view !== "web" && sessionStorage.panel === "inspector"
      ? ""
      : (sessionStorage.panel ?? ""),
  );
  follow.checked = localStorage.follow !== "false";
  follow.onchange = () => (localStorage.follow = follow.checked);
}

export function showDocuments(names) {
  const documents = preview.querySelector(".op-documents");
  documents.hidden = !names.length;
  documents.replaceChildren(
    ...(names.includes(settings.name) ? names : [settings.name, ...names]).map(
      (name) => new Option(name, name, false, name === settings.name),
    ),
  );
  documents.onchange = () => location.assign(address("view", {}, documents.value));
  preview.querySelector(".op-name").textContent = documents.hidden ? settings.name : "";
}

function linkViews() {
  preview.querySelector(".op-site").href = address("site-page").replace(/\?.*/, "");
  const file = { href: address("render"), hidden: settings.view !== "print", target: "_blank" };
  Object.assign(preview.querySelector(".op-file"), file);
  for (const view of preview.querySelectorAll("[data-view]"))
    view.href = address("view", { view: view.dataset.view.replace("web", "") });
}

let known = "";

/** Offers the parameters that the ODD asks for, each with the values that it compares it with. */
export function showParameters(parameters, changed) {
  if (known === JSON.stringify(parameters)) return;
  known = JSON.stringify(parameters);
  const fields = Object.entries(parameters).map(([name, values]) => {
    const value = new URLSearchParams(location.search).get(`p.${name}`) ?? "";
    const usual = settings.given[name] ?? "not set";
    const field = values.length
      ? make(
          "select",
          {},
          new Option(`(${usual})`, ""),
          ...[...new Set([...values, value])].filter(Boolean).map((other) => new Option(other)),
        )
      : make("input", { placeholder: usual });
    Object.assign(field, { name, value });
    field.onchange = () => {
      history.replaceState(null, "", address("view", { [`p.${name}`]: field.value }));
      linkViews();
      changed();
    };
    return make("label", {}, make("code", {}, name), field);
  });
  panel("parameters").replaceChildren(
    make(
      "div",
      { className: "op-dim" },
      fields.length
        ? "The entries of $parameters that the ODD asks for."
        : "The ODD asks for no parameters.",
    ),
    ...fields,
  );
}
