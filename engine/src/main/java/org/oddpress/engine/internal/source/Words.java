package org.oddpress.engine.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.text.Spelling;

/** The words that oddpress adds to one document, such as "Contents". */
public final class Words {
  private static final Map<String, Map<String, String>> LOADED = new ConcurrentHashMap<>();

  private static final Map<String, Map<String, String>> COMPLETED = new ConcurrentHashMap<>();

  private final List<String> languages;

  private final Map<String, String> ofDocument;
  private final Map<String, Map<String, String>> byLanguage = new HashMap<>();

  /**
   * Takes the languages of a document, the likeliest first, and the user's own words, which win.
   */
  public Words(List<String> languages, Map<String, String> own) {
    this.languages = languages;

    this.ofDocument = merged(languages, own);
  }

  /** The words in the first of the languages that has them, else in English. */
  public Map<String, String> ofDocument() {
    return ofDocument;
  }

  /** Empty if the document states none. */
  public String documentLanguage() {
    return languages.isEmpty() ? "" : languages.get(0);
  }

  /** The words for a passage in some language; those of the document if that has none. */
  Map<String, String> in(String language) {
    return byLanguage.computeIfAbsent(
        language,
        tag ->
            tag.equals(documentLanguage()) || builtIn(tag).isEmpty()
                ? ofDocument
                : merged(List.of(tag), Map.of()));
  }

  /** Reads a file of the user's own words. */
  public static Map<String, String> read(Path file) {
    Position position = Position.of(file.toString());
    Map<String, String> words;
    try {
      words = parse(new StringReader(FileGate.trustedText(file)));
    } catch (IOException e) {
      throw new InputException(position, "the file of words " + Failures.describe(e));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          position, "the file of words has a faulty \\u escape; type the character itself");
    }
    for (String key : new TreeSet<>(words.keySet())) {
      String hint =
          builtIn("en").containsKey(key) ? "" : Spelling.hint(key, builtIn("en").keySet());
      if (!hint.isEmpty() && !key.contains("-")) {
        throw new InputException(position, "there is no word '" + key + "'" + hint);
      }
    }
    if (words.getOrDefault("quotes", "1234").length() != 4) {
      throw new InputException(
          position, "quotes takes four marks, the outer pair and the inner, as in quotes = “”‘’");
    }
    return words;
  }

  private static Map<String, String> merged(List<String> languages, Map<String, String> own) {
    String known = "en";
    for (int i = languages.size() - 1; i >= 0; i--) {
      known = builtIn(languages.get(i)).isEmpty() ? known : primary(languages.get(i));
    }
    if (own.isEmpty()) {
      return COMPLETED.computeIfAbsent(known, Words::completed);
    }
    Map<String, String> words = new HashMap<>(completed(known));
    if (!languages.isEmpty()) {
      words.put("language", primary(languages.get(0)));
    }
    words.putAll(own);
    return words;
  }

  /** The words of a language, with the English ones for those that it lacks. */
  private static Map<String, String> completed(String language) {
    Map<String, String> words = new HashMap<>(builtIn("en"));
    words.putAll(builtIn(language));
    return Map.copyOf(words);
  }

  private static String primary(String tag) {
    return tag.split("-", 2)[0];
  }

  private static Map<String, String> builtIn(String tag) {
    return LOADED.computeIfAbsent(primary(tag), Words::load);
  }

  private static Map<String, String> parse(Reader text) throws IOException {
    Properties properties = new Properties();
    properties.load(text);
    Map<String, String> words = new HashMap<>();
    properties.forEach((key, word) -> words.put(key.toString(), word.toString().strip()));
    return words;
  }

  private static Map<String, String> load(String language) {
    Map<String, String> words = new HashMap<>();
    try (InputStream in =
        Words.class.getResourceAsStream("/org/oddpress/engine/words/" + language + ".properties")) {
      if (in != null) {
        words.putAll(parse(new InputStreamReader(in, UTF_8)));
        words.put("language", language);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }
}
