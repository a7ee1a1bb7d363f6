// The terms of a search, and where they stand in a text.
(() => {
  "use strict";
  const query = oddpress.parameter("q");

  // These rules are those by which the index was made.
  const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}";
  const LETTER = `(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}]`;
  const WORD = new RegExp(`[${UNSPACED}]|(?:${LETTER})+`, "gu");
  const IGNORED = /(?![\u0900-\u0DFF])[\p{M}\p{Cf}[\](){}⟨⟩〈〉⟦⟧⸌⸍\u0640ʔʕʾʿ]/gu;
  const PLAINER = { ß: "ss", ς: "σ", œ: "oe", æ: "ae", ø: "o", ł: "l", þ: "th", ð: "th" };
  const fold = (text) =>
    text
      .normalize("NFKD")
      .replace(IGNORED, "")
      .toLowerCase()
      .replace(/[ßςœæøłþð]/g, (letter) => PLAINER[letter]);
  const wordsOf = (text) => fold(text).match(WORD) ?? [];

  // A term is a word, which matches all that begin with it, or a phrase in quotation marks.
  const written = (query.match(/["“„«][^"“”»]*["“”»]?|\S+/g) ?? []).filter(
    (term) => wordsOf(term).length,
  );
  const terms = written.map(wordsOf);
  const isOpen = (index) => terms[index].at(-1).length > 1 && !/^["“„«]/.test(written[index]);
  const isSpaced = (word) => !new RegExp(`[${UNSPACED}]`, "u").test(word);
  const patterns = terms.map((words, index) => {
    const last = words.at(-1);
    const rest = isOpen(index) ? `(?:${LETTER})*` : `(?!${LETTER})`;
    const end = isSpaced(last) ? rest : "";
    const gap = (i) =>
      `[^\\p{L}\\p{N}\\p{M}]${isSpaced(words[i - 1]) && isSpaced(words[i]) ? "+" : "*"}`;
    const phrase = words.map((word, i) => (i ? gap(i) : "") + word).join("");
    return new RegExp(`${isSpaced(words[0]) ? `(?<!${LETTER})` : ""}${phrase}${end}`, "gu");
  });
  const hasPhrase = terms.some((words) => words.length > 1);
  const hasAll = (folded) => patterns.every((pattern) => folded.search(pattern) >= 0);

  /** Where the terms stand in a text as it is written, in order. */
  function find(text, wanted = patterns) {
    let folded = "";
    const places = [];
    let at = 0;
    for (const character of text) {
      const plain =
        character < "(" || (character >= "a" && character <= "z") ? character : fold(character);
      folded += plain;
      for (let i = 0; i < plain.length; i++) places.push(at);
      at += character.length;
    }
    places.push(at);
    return wanted
      .flatMap((pattern) =>
        [...folded.matchAll(pattern)].map((match) => [
          places[match.index],
          places[match.index + match[0].length],
        ]),
      )
      .sort((a, b) => a[0] - b[0]);
  }

  /** Finds some words exactly, whatever parts them. */
  const patternOf = (text) => new RegExp(wordsOf(text).join("[^\\p{L}\\p{N}]*"), "gu");

  oddpress.words = {
    query,
    terms,
    isOpen,
    patterns,
    hasPhrase,
    fold,
    wordsOf,
    hasAll,
    find,
    patternOf,
  };
})();
