package org.oddpress.engine.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The words that oddpress adds to a text, such as "Contents". */
public final class Words {
  private static final Map<String, Map<String, String>> LOADED = new ConcurrentHashMap<>();

  private Words() {}

  /** The words in the first of the languages that has them, else in English. */
  public static Map<String, String> in(List<String> languages) {
    Map<String, String> words = new HashMap<>(LOADED.computeIfAbsent("en", Words::load));
    languages.stream()
        .map(tag -> LOADED.computeIfAbsent(tag.split("-", 2)[0], Words::load))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .ifPresent(words::putAll);
    return words;
  }

  private static Map<String, String> load(String language) {
    Map<String, String> words = new HashMap<>();
    try (InputStream in =
        Words.class.getResourceAsStream("/org/oddpress/engine/words/" + language + ".properties")) {
      if (in != null) {
        Properties properties = new Properties();
        properties.load(new InputStreamReader(in, UTF_8));
        properties.forEach((key, word) -> words.put(key.toString(), word.toString()));
        words.put("language", language);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }
}
