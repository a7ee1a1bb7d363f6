package org.oddpress.outputs.internal.print.line;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.outputs.internal.print.font.Letters;

/** Where the words of one book may be divided, by the TeX patterns for their language. */
public final class Hyphenation {
  private static final Map<String, Optional<Patterns>> PATTERNS = new ConcurrentHashMap<>();
  private static final int[] NOWHERE = {};

  /** The fewest letters that stay before and after a hyphen. */
  private static final int BEFORE = 2;

  private static final int AFTER = 3;

  /** So many long words without a language are worth a warning, however long the book is. */
  private static final int MANY = 200;

  private final Map<String, Map<String, int[]>> known = new ConcurrentHashMap<>();
  private final AtomicInteger words = new AtomicInteger();
  private final AtomicInteger withoutLanguage = new AtomicInteger();

  int[] points(String word, String language) {
    if (word.length() <= BEFORE + AFTER || Scripts.hasNoWordSpaces(word.charAt(0))) {
      return NOWHERE;
    }
    words.incrementAndGet();
    if (language.isEmpty()) {
      withoutLanguage.addAndGet(Character.isLowerCase(word.charAt(1)) ? 1 : 0);
      return NOWHERE;
    }
    return known
        .computeIfAbsent(language, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(word, unused -> divide(word, language));
  }

  /** Warns if more than a few words could not be divided because their language is not stated. */
  public void report(Target target, Position document) {
    int count = withoutLanguage.get();
    if (count >= MANY || 2 * count > words.get()) {
      target.warn(
          document,
          "the text states no language, so its words are not hyphenated; give <TEI> or <text> an"
              + " xml:lang, such as xml:lang=\"en\"");
    }
  }

  private static int[] divide(String word, String language) {
    Patterns patterns =
        PATTERNS.computeIfAbsent(name(language, word.charAt(0)), Hyphenation::load).orElse(null);
    if (patterns == null) {
      return NOWHERE;
    }
    // The patterns know nothing of marks, so the word is divided without them.
    StringBuilder letters = new StringBuilder();
    int[] offsets = new int[word.length()];
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      if (!Letters.isMark(c) || c >= 0x900) {
        offsets[letters.length()] = at;
        letters.append(c == 'ſ' ? 's' : Character.toLowerCase(c));
      }
    }
    int[] weights = patterns.weights(letters.toString());
    int count = 0;
    for (int at = BEFORE; at <= letters.length() - AFTER; at++) {
      if (weights[at] % 2 == 1 && !Letters.isMark(letters.charAt(at))) {
        offsets[count++] = offsets[at];
      }
    }
    return Arrays.copyOf(offsets, count);
  }

  /** The name of the patterns for a language, which for some depends on the word's script. */
  private static String name(String tag, char letter) {
    String variant = tag.toLowerCase(Locale.ROOT);
    boolean isCyrillic = letter >= 0x400 && letter < 0x530;
    String code = Letters.code(tag);
    return switch (code) {
      case "en" -> variant.matches("en-(gb|uk|ie)\\b.*") ? "en-gb" : "en-us";
      case "de" -> variant.contains("-1901") ? "de-1901" : "de-1996";
      case "el" -> variant.contains("-polyton") ? "el-polyton" : "el-monoton";
      case "sr", "sh", "bs" -> isCyrillic ? "sh-cyrl" : "sh-latn";
      case "mn" -> "mn-cyrl";
      case "zh" -> "zh-latn-pinyin";
      case "no" -> "nb";
      default -> code;
    };
  }

  private static Optional<Patterns> load(String name) {
    String file = "hyph-" + name + ".tex";
    boolean exists =
        name.matches("[a-z0-9-]+") && Patterns.class.getResource(Patterns.FOLDER + file) != null;
    return exists ? Optional.of(new Patterns(file)) : Optional.empty();
  }
}
