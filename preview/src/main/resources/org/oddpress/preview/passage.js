// Finds the words of a source in a PDF or a plain text, where line numbers, hyphens and notes come between them.

const RUN = 12;

/** Only the letters of a text, in lower case and without accents. */
export const letters = (text) => text.normalize("NFKD").toLowerCase().replace(/\P{L}/gu, "");

/** The runs of letters that a passage is looked for by. */
export function runsOf(words) {
  const all = letters(words);
  const runs = [];
  for (let i = 0; i === 0 || i + RUN <= all.length; i += RUN / 2) runs.push(all.slice(i, i + RUN));
  return runs.filter(Boolean);
}

/** How well some letters hold a passage, from 0 to 1, and where it begins there. Its opening counts most. */
export function match(text, runs) {
  let [score, best, at] = [0, 0, -1];
  runs.forEach((run, i) => {
    const found = text.indexOf(run);
    best += 1 / (i + 3);
    if (found < 0) return;
    score += 1 / (i + 3);
    if (at < 0) at = found;
  });
  return { score: score / (best || 1), at };
}

/** The indexes of some parts, from the one that a passage is likeliest to be in. */
export function outwards(count, share) {
  const guess = share * count;
  return [...Array(count).keys()].sort((a, b) => Math.abs(a - guess) - Math.abs(b - guess));
}
