// Brings passages into view. A spot is an element, or a range in a text.
import { page, preview } from "./dom.js";
import { depthOf, elementAt } from "./text.js";

const elementOf = (spot) => (spot instanceof Range ? spot.startContainer.parentElement : spot);

/** In a narrow window, an open panel lies across the bottom. */
function bottom() {
  const panel = preview.querySelector(".op-panel:not([hidden])")?.getBoundingClientRect();
  return panel?.left === 0 ? panel.top : innerHeight - 38;
}

function isInView(spot) {
  const box = spot.getBoundingClientRect();
  return box.bottom > 0 && box.top < bottom() && box.width + box.height > 0;
}

/** The element itself, or the nearest around it that takes up room. */
export function visible(element) {
  let shown = element;
  while (!shown.getBoundingClientRect().width && shown !== page && shown.parentElement)
    shown = shown.parentElement;
  return shown;
}

/** A note is read where it is called, unless the reader has the list of notes in view. */
function callOf(spot) {
  const note = elementOf(spot).closest('[id^="op-note-"]');
  return note && !isInView(spot) ? document.getElementById(note.id.replace("note", "call")) : null;
}

/** Brings a spot into view, out of whatever it is folded into, and lights it for a moment. */
export function reveal(spot, depth = 0) {
  const call = callOf(spot);
  if (call) return reveal(call);
  const element = elementOf(spot);
  const folded = () => element.closest("details:not([open])");
  while (folded()) folded().open = true;
  const shown = visible(element);
  const top = (spot.getClientRects().length ? spot : shown).getBoundingClientRect().top + depth;
  if (top < 0 || top > bottom() - 60) scrollBy({ top: top - bottom() / 3, behavior: "instant" });
  shown.animate({ backgroundColor: ["#ffd54a88", "#ffd54a00"] }, 1200);
}

export function revealLine(place) {
  const element = elementAt(place);
  if (element) reveal(element, depthOf(place, element));
}

/** Goes to the first change, unless another is in view. The contents only echo a heading. */
export function revealChange(changed) {
  const spots = changed.filter(
    (spot) =>
      spot !== page && elementOf(spot)?.isConnected && !elementOf(spot).closest(".op-contents"),
  );
  if (spots.length && (isInView(spots[0]) || !spots.slice(0, 50).some(isInView))) reveal(spots[0]);
}
