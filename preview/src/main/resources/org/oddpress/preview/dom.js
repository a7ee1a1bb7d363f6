// What all parts of the preview's script share.
export const settings = JSON.parse(document.getElementById("op-settings").textContent);
export const preview = document.getElementById("op-preview");
export const page = document.querySelector(".op-page");
export const panel = (name) => preview.querySelector(`[data-name="${name}"]`);

export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function say(status) {
  preview.querySelector(".op-status").textContent = status;
}

/** The address of a route for a document, with this page's view and parameters. */
export function address(route, more = {}, name = settings.name) {
  const query = new URLSearchParams(location.search);

  for (const [key, value] of Object.entries(more)) {
    if (value === "") query.delete(key);
    else query.set(key, value);
  }
  return `/${route}/${name.split("/").map(encodeURIComponent).join("/")}${query.size ? `?${query}` : ""}`;
}

/** A link that opens a place in the editor. */
export function link(at) {
  const name = at.file.split(/[\\/]/).pop() + (at.line ? `:${at.line}` : "");
  if (!at.file) return "";
  if (!at.path)
    return make(
      "a",
      { href: `/built-in/${name.replace(":", "#L")}`, target: "built-in" },
      `built-in ${name}`,
    );
  const place = { line: at.line || 1, column: at.column || 1 };
  if (settings.editor) {
    const path = at.path.split(/[\\/]/).map(encodeURIComponent).join("/").replace("%3A", ":");
    const values = { ...place, file: path, url: `file://${path.replace(/^\/?/, "/")}` };
    const href = settings.editor
      .replace(/(?<=\w)\/\{file}/, path.startsWith("/") ? "{file}" : "$&")
      .replace(/\{(file|url|line|column)}/g, (_, key) => values[key]);
    return make("a", { href, title: at.path }, name);
  }
  const onclick = async (event) => {
    event.preventDefault();
    say(
      await (
        await fetch(`/open?${new URLSearchParams({ file: at.path, ...place })}`, { method: "POST" })
      ).text(),
    );
  };
  return make("a", { href: "#", title: at.path, onclick }, name);
}

/** The range at which a text begins to differ from the node that it replaces. */
export function firstDifference(gone, text) {
  let at = 0;
  while (at < text.length - 1 && gone.data?.[at] === text.data[at]) at++;
  const range = new Range();
  range.setStart(text, at);
  range.setEnd(text, Math.min(text.length, at + 20));
  return range;
}
