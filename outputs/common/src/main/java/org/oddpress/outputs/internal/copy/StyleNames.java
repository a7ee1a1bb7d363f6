package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.css.ClassNames;
import org.oddpress.outputs.internal.style.ComputedStyle;

/**
 * Names a style after the classes that give it, so that it has the same name in every document. The
 * classes are only spelt out here, and decide nothing else.
 */
final class StyleNames {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final int MOST_WORDS = 5;

  private StyleNames() {}

  /**
   * A class that says what something is gives its own words. One that stands for a whole element,
   * which may have several looks, gets the description too; a rendition gets only that.
   */
  static String of(List<ComputedStyle.Value> values, String description) {
    List<String> words = new ArrayList<>();
    boolean isDescribed = false;
    for (ComputedStyle.Value value : values) {
      ClassNames.Kind kind = ClassNames.kindOf(value.className(), value.isBuiltIn());
      if (kind != ClassNames.Kind.RENDITION) {
        words.add(ofClass(value.className()));
      }
      isDescribed |= kind != ClassNames.Kind.MEANING;
    }
    if (isDescribed) {
      words.add(description);
    }
    return joined(words);
  }

  static String ofClass(String name) {
    return joined(List.of(ClassNames.withoutPrefix(name)));
  }

  /** The words of some names, each once and with a capital. Of too many, the last are kept. */
  static String joined(List<String> names) {
    List<String> words = new ArrayList<>();
    for (String name : names) {
      for (String word : BETWEEN_WORDS.split(name, -1)) {
        if (word.isEmpty()) {
          continue;
        }
        int first = word.offsetByCodePoints(0, 1);
        String capitalised =
            word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
        if (!words.contains(capitalised)) {
          words.add(capitalised);
        }
      }
    }
    return String.join(" ", words.subList(Math.max(0, words.size() - MOST_WORDS), words.size()));
  }
}
