package org.oddpress.engine.internal.publisher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.messages.Report;

/** The words that an application's {@code pb-i18n} elements stand for. */
final class Translations {
  private static final Pattern JSON = Pattern.compile("[a-z]{2,3}([_-]\\w+)?\\.json");

  private Translations() {}

  /** By their keys: in a language, else in English, else in any. */
  static Map<String, String> read(Configuration configuration, String language, Report report) {
    List<String> preferred = List.of("en.json", language.replaceFirst("-.*", "") + ".json");
    List<Path> files = configuration.profiles.filesUnder("resources/i18n", JSON);
    Collections.reverse(files);
    files.sort(Comparator.comparing(file -> preferred.indexOf(String.valueOf(file.getFileName()))));
    Map<String, String> words = new HashMap<>();
    for (Path file : files) {
      Position position = Position.of(FileNames.of(file));
      try {
        words.putAll(
            configuration.evaluator.json(configuration.gate.text(file.toUri()), position).flat());
      } catch (IOException | InputException e) {
        if (preferred.contains(String.valueOf(file.getFileName()))) {
          report.warn(
              position, "these words are not used, since the file is not correct JSON; mend it");
        }
      }
    }
    return words;
  }
}
