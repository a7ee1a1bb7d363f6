package org.oddpress.engine.internal.publisher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Listings;

/** The words that an application's {@code pb-i18n} elements stand for. */
final class Translations {
  private static final Pattern JSON = Pattern.compile("[a-z]{2,3}([_-]\\w+)?\\.json");

  private Translations() {}

  /** By their keys: in a language, else in English, else in any. */
  static Map<String, String> read(
      Profiles profiles, String language, FileGate gate, Evaluator evaluator) {
    List<String> preferred = List.of("en.json", language.replaceFirst("-.*", "") + ".json");
    List<Path> files = new ArrayList<>();
    Map<String, String> words = new HashMap<>();
    try {
      for (Path folder : profiles.all("resources/i18n")) {
        files.addAll(0, Listings.under(folder, JSON));
      }
      files.sort(
          Comparator.comparing(file -> preferred.indexOf(String.valueOf(file.getFileName()))));
      for (Path file : files) {
        words.putAll(evaluator.json(gate.text(file.toUri()), Position.NOWHERE).flat());
      }
    } catch (IOException | InputException e) {
      // A word that is not found is made of its key.
    }
    return words;
  }
}
