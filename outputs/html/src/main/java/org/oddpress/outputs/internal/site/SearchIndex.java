package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Scripts;

/**
 * Says for each word which passages have it. It is divided by how words begin, so that a search
 * loads only its own parts. The script words.js has the same rules for what a word is.
 */
final class SearchIndex {
  /**
   * What the search is blind to: accents, and an editor's brackets inside a word. The marks of
   * Indian scripts are vowels.
   */
  private static final Pattern IGNORED =
      Pattern.compile("[\\p{M}\\p{Cf}\\[\\](){}⟨⟩〈〉⟦⟧⸌⸍\\u0640ʔʕʾʿ&&[^\\u0900-\\u0DFF]]");

  private static final Set<Byte> ALSO_IN_WORDS =
      Set.of(
          Character.LETTER_NUMBER,
          Character.OTHER_NUMBER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK);

  /** Entries in a part, about. */
  private static final int PART = 6000;

  /** For each text its name, the number of its document, and how many passages it has. */
  private final List<List<Object>> texts = new ArrayList<>();

  private final Map<String, Postings> byWord = new HashMap<>();

  /** The numbers of the documents in which a number or a headword leads to a passage. */
  private final Map<String, List<Integer>> references = new TreeMap<>();

  /** The names and addresses of the entries of registers, by each of their words. */
  private final Map<String, List<List<String>>> names = new TreeMap<>();

  private int passages;
  private long entries;

  /** The numbers of some passages, each as its distance from the last in base 36. */
  private static final class Postings {
    final StringBuilder distances = new StringBuilder();
    int last = -1;
  }

  void add(String name, int document, List<String> itsPassages) {
    texts.add(List.of(name, document, itsPassages.size()));
    for (String passage : itsPassages) {
      for (String word : words(passage)) {
        Postings postings = byWord.computeIfAbsent(word, unused -> new Postings());
        if (postings.last < passages) {
          postings
              .distances
              .append(postings.last < 0 ? "" : " ")
              .append(Integer.toString(passages - postings.last, 36));
          postings.last = passages;
          entries++;
        }
      }
      passages++;
    }
  }

  /** A bare number would lead into too many documents. */
  void addReference(String reference, int document) {
    String key = String.join(" ", words(reference));
    if (!key.matches("\\d*")) {
      List<Integer> documents = references.computeIfAbsent(key, unused -> new ArrayList<>(1));
      if (documents.isEmpty() || documents.get(documents.size() - 1) != document) {
        documents.add(document);
      }
    }
  }

  void addName(String name, String address) {
    for (String word : new LinkedHashSet<>(words(name))) {
      names.computeIfAbsent(word, unused -> new ArrayList<>(1)).add(List.of(name, address));
    }
  }

  /** In a script with no spaces, each character is looked up by itself. */
  private static List<String> words(String text) {
    String folded = fold(text);
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0, next; at <= folded.length(); at = next) {
      int c = at < folded.length() ? folded.codePointAt(at) : ' ';
      next = at + Character.charCount(c);
      boolean isLetter =
          Character.isLetterOrDigit(c)
              || (c >= 0x80 && ALSO_IN_WORDS.contains((byte) Character.getType(c)));
      if (!isLetter || Scripts.hasNoWordSpaces(c)) {
        if (start < at) {
          words.add(folded.substring(start, at));
        }
        if (isLetter) {
          words.add(folded.substring(at, next));
        }
        start = next;
      }
    }
    return words;
  }

  private static String fold(String text) {
    return IGNORED
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT)
        .replace("ß", "ss")
        .replace("þ", "th")
        .replace("ð", "th")
        .replace("œ", "oe")
        .replace("æ", "ae")
        .replace('ø', 'o')
        .replace('ł', 'l')
        .replace('ς', 'σ');
  }

  void write(BiConsumer<String, byte[]> files) {
    int count = Integer.highestOneBit((int) Math.min(4096, 1 + entries / PART));
    List<Map<String, Map<String, Object>>> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(
          new TreeMap<>(
              Map.of(
                  "words",
                  new TreeMap<>(),
                  "references",
                  new TreeMap<>(),
                  "names",
                  new TreeMap<>())));
    }
    byWord.forEach((word, postings) -> put(parts, "words", word, postings.distances));
    references.forEach((key, documents) -> put(parts, "references", key, documents));
    names.forEach((word, named) -> put(parts, "names", word, named));
    for (int i = 0; i < count; i++) {
      script("search/" + i, parts.get(i), files);
    }
    script("search/texts", Json.of("parts", count, "texts", texts), files);
  }

  private static void put(
      List<Map<String, Map<String, Object>>> parts, String table, String key, Object value) {
    int second = key.length() > 1 && key.charAt(1) != ' ' ? key.charAt(1) : 0;
    requireNonNull(parts.get((key.charAt(0) * 31 + second) % parts.size()).get(table))
        .put(key, value);
  }

  private static void script(String name, Object data, BiConsumer<String, byte[]> files) {
    files.accept(SiteFolder.OWN + name + ".js", SiteFolder.script(name, data));
  }
}
