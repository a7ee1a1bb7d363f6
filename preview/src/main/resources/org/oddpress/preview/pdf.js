// The PDF view. A browser's own viewer cannot be asked for its page, so PDF.js draws the pages.
import { make, page } from "./dom.js";
import { letters, match, outwards, runsOf } from "./passage.js";
import { GlobalWorkerOptions, getDocument } from "./pdfjs/pdf.min.mjs";

GlobalWorkerOptions.workerSrc = "/preview/pdfjs/pdf.worker.min.mjs";

/** A page that has this much of a passage is taken without looking further. */
const GOOD_MATCH = 0.7;
const sheets = make("div", { className: "op-pdf" });
const near = new Set();
let pdf = null;
let texts = [];

// Only the pages in and near the window are drawn.
const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) {
        near.add(target);
        // The PDF may be replaced while it is being drawn, and the new one is then drawn instead.
        draw(target).catch(() => {});
      } else {
        near.delete(target);
        target.querySelector("canvas")?.remove();
      }
    }
  },
  { rootMargin: "100% 0px" },
);

/** The old picture stays until the new one is whole. */
async function draw(sheet) {
  const drawn = pdf;
  const source = await drawn.getPage(Number(sheet.dataset.page));
  const scale = (sheet.clientWidth * devicePixelRatio) / source.getViewport({ scale: 1 }).width;
  const viewport = source.getViewport({ scale });
  const canvas = make("canvas", { width: viewport.width, height: viewport.height });
  await source.render({ canvasContext: canvas.getContext("2d"), viewport }).promise;
  if (drawn !== pdf) return;
  sheet.querySelector("canvas")?.remove();
  sheet.prepend(canvas);
}

function addSheet() {
  const sheet = make("div", { className: "op-sheet", role: "img" });
  sheet.dataset.page = sheets.children.length + 1;
  sheet.ariaLabel = `Page ${sheet.dataset.page}`;
  sheets.append(sheet);
  watcher.observe(sheet);
}

/** Shows a PDF in the place of the last one, and so keeps the page. */
export async function showPdf(data) {
  const old = pdf;
  const fresh = await getDocument({ data, isEvalSupported: false }).promise;
  const { width, height } = (await fresh.getPage(1)).getViewport({ scale: 1 });
  [pdf, texts] = [fresh, []];
  if (!sheets.isConnected) page.replaceChildren(sheets);
  sheets.style.setProperty("--op-sheet-shape", `${width} / ${height}`);
  while (sheets.children.length < pdf.numPages) addSheet();
  for (const sheet of Array.from(sheets.children).slice(pdf.numPages)) {
    watcher.unobserve(sheet);
    near.delete(sheet);
    sheet.remove();
  }
  await Promise.all([...near].map(draw));
  old?.destroy();
}

/** A page's letters, and how far down the page each piece of them stands. */
async function textOf(index) {
  const source = await pdf.getPage(index + 1);
  const { height } = source.getViewport({ scale: 1 });
  const { items } = await source.getTextContent();
  return items.map((item) => ({ text: letters(item.str), top: 1 - item.transform[5] / height }));
}

export async function revealInPdf({ words, share }) {
  const runs = runsOf(words);
  let best = { score: 0 };
  for (const index of pdf ? outwards(pdf.numPages, share) : []) {
    texts[index] ??= await textOf(index);
    const found = match(texts[index].map((piece) => piece.text).join(""), runs);
    if (found.score > best.score) best = { ...found, index };
    if (best.score >= GOOD_MATCH) break;
  }
  if (!best.score) return;
  let before = best.at;
  const piece = texts[best.index].find(({ text }) => {
    before -= text.length;
    return before < 0;
  });
  const band = make("div", { className: "op-band", style: `top: ${100 * piece.top}%` });
  sheets.querySelector(".op-band")?.remove();
  sheets.children[best.index].append(band);
  const { top } = band.getBoundingClientRect();
  if (top < 0 || top > innerHeight - 100)
    scrollBy({ top: top - innerHeight / 3, behavior: "instant" });
  band.animate({ opacity: [1, 0] }, 1600);
}
