package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Scripts;

/**
 * Says for each word which texts have it. It is divided by how words begin, so that a search loads
 * only its own parts.
 */
final class SearchIndex {
  /**
   * What the search is blind to: accents, and an editor's brackets inside a word. site.js has the
   * same rules.
   */
  private static final Pattern IGNORED = Pattern.compile("[\\p{M}\\p{Cf}\\[\\](){}⟨⟩〈〉⟦⟧]");

  private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{N}]+");

  /** Entries in a part, about. */
  private static final int PART = 6000;

  private final List<String> texts = new ArrayList<>();
  private final Map<String, List<Integer>> byWord = new TreeMap<>();
  private long entries;

  void add(String name, Stream<String> passages) {
    Integer number = texts.size();
    texts.add(name);
    passages
        .flatMap(passage -> LETTERS.matcher(fold(passage)).results())
        .flatMap(run -> words(run.group()).stream())
        .distinct()
        .forEach(
            word -> {
              byWord.computeIfAbsent(word, unused -> new ArrayList<>(2)).add(number);
              entries++;
            });
  }

  /** In a script with no spaces, each character is looked up by itself. */
  private static List<String> words(String letters) {
    List<String> words = new ArrayList<>(1);
    int start = 0;
    for (int at = 0, next; at < letters.length(); at = next) {
      next = letters.offsetByCodePoints(at, 1);
      if (next == letters.length()
          || Scripts.hasNoWordSpaces(letters.codePointAt(at))
          || Scripts.hasNoWordSpaces(letters.codePointAt(next))) {
        words.add(letters.substring(start, next));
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
        .replace('ς', 'σ');
  }

  void write(BiConsumer<String, byte[]> files) {
    int count = Integer.highestOneBit((int) Math.min(4096, 1 + entries / PART));
    List<Map<String, List<Integer>>> parts =
        Stream.<Map<String, List<Integer>>>generate(LinkedHashMap::new).limit(count).toList();
    byWord.forEach(
        (word, numbers) ->
            parts
                .get((word.charAt(0) * 31 + (word.length() > 1 ? word.charAt(1) : 0)) % count)
                .put(word, numbers));
    for (int i = 0; i < count; i++) {
      script(String.valueOf(i), Json.value(parts.get(i)), files);
    }
    script("texts", Json.of("parts", count, "names", texts), files);
  }

  private static void script(String name, Json data, BiConsumer<String, byte[]> files) {
    files.accept(
        SiteFolder.OWN + "search/" + name + ".js",
        ("opSearch(\"" + name + "\", " + data + ");\n").getBytes(UTF_8));
  }
}
