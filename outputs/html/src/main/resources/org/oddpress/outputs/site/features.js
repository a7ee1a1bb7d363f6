// What the page of a TEI Publisher application does in the browser: switches that add classes to the text, and passages that light each other up.
(() => {
  "use strict";
  const { make, remember, recall, parameter, setParameter } = oddpress;
  const tools = document.querySelector(".op-site-tools");
  const page = document.querySelector(".op-page") ?? document.body;

  /** Publisher makes a pb-popover of every alternate. */
  function matches(selector) {
    try {
      return page.querySelectorAll(
        selector.replace(/(?<![\w.#-])pb-popover(?![\w-])/g, ":is(pb-popover, .alternate)"),
      );
    } catch {
      return [];
    }
  }

  /** The first state is the default. Another is remembered, and is part of the address. */
  function offer({ name, label, isToggle, states }, number) {
    const key = `show-${name || number}`;
    const control = isToggle
      ? make("button", { type: "button" }, label)
      : make("select", { ariaLabel: label }, ...states.map((state) => new Option(state.name)));
    let current = 0;
    const set = (index) => {
      current = index in states ? Number(index) : 0;
      for (const [selector, className, isOn] of states[current].changes) {
        for (const element of matches(selector)) element.classList.toggle(className, isOn);
      }
      if (isToggle) control.ariaPressed = states[current].name === "on";
      else control.selectedIndex = current;
      setParameter(key, current ? String(current) : "");
    };
    control.addEventListener(isToggle ? "click" : "change", () => {
      set(isToggle ? 1 - current : control.selectedIndex);
      remember(key, String(current));
    });
    control.classList.add("op-feature");
    tools.insertBefore(control, tools.querySelector(".op-go-to, .op-cite"));
    set(parameter(key) || recall(key));
  }

  function light(event) {
    const key = event.target.closest?.("pb-highlight[key]:not(.disable)")?.getAttribute("key");
    for (const lit of page.querySelectorAll("pb-highlight.op-lit")) lit.classList.remove("op-lit");
    const all = key ? page.querySelectorAll(`pb-highlight[key="${CSS.escape(key)}"]`) : [];
    if (all.length > 1) for (const one of all) one.classList.add("op-lit");
  }

  JSON.parse(tools?.dataset.switches || "[]").forEach(offer);
  if (page.querySelector("pb-highlight[key]")) {
    for (const type of ["pointerover", "focusin"]) page.addEventListener(type, light);
  }
})();
