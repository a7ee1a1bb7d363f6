package org.oddpress.outputs.internal.print.font;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;

/** Collects what the fonts could not do, for one warning about each kind. */
public final class FontGaps {
  private static final int MOST_NAMED = 12;

  /** The features that only a stylesheet's own choice turns on: alternate forms of letters. */
  private static final Pattern CHOSEN =
      Pattern.compile("ss\\d\\d|cv\\d\\d|salt|swsh|cswh|jalt|dlig|hlig|hist");

  private final Set<Integer> missing = new TreeSet<>();
  private final Set<String> unshaped = new TreeSet<>();
  private final Set<String> unapplied = new TreeSet<>();
  private final Set<String> warnings = new TreeSet<>();

  synchronized void missing(int character) {
    missing.add(character);
  }

  synchronized void unshaped(int character) {
    unshaped.add(script(character));
  }

  /** Java's shaper knows no features but the usual ones. */
  synchronized void withoutFeatures(int character, Features features) {
    for (String tag : features.values().keySet()) {
      if (features.has(tag) && CHOSEN.matcher(tag).matches()) {
        unapplied.add(tag + " to " + script(character));
      }
    }
  }

  private static String script(int character) {
    return Character.UnicodeScript.of(character).name().toLowerCase(Locale.ROOT);
  }

  void damaged(FontFile font) {
    warn(
        "the font '"
            + font.fullName
            + "' is damaged, so its letters may be set badly or taken from another; replace its"
            + " file");
  }

  void forbidden(FontFile font) {
    warn(
        "the licence of the font '"
            + font.fullName
            + "' forbids embedding it in a PDF, so another is used; ask its maker for a copy that"
            + " allows it, or choose another font");
  }

  synchronized void warn(String message) {
    warnings.add(message);
  }

  public synchronized void report(Target target) {
    if (!missing.isEmpty()) {
      String named =
          missing.stream()
              .limit(MOST_NAMED)
              .map(c -> String.format("%s (U+%04X)", Character.toString(c), c))
              .collect(joining(", "));
      if (missing.size() > MOST_NAMED) {
        named += " and " + (missing.size() - MOST_NAMED) + " more";
      }
      warn(
          "no font has "
              + named
              + ", so a box is printed instead; install a font that has them, or name its folder"
              + " with --font-dir");
    }
    if (!unshaped.isEmpty()) {
      warn(
          "this Java cannot shape text, so letters do not join and marks may be out of place ("
              + String.join(", ", unshaped)
              + "); install fontconfig and FreeType, or a full Java runtime");
    }
    if (!unapplied.isEmpty()) {
      warn(
          "print cannot apply the font feature "
              + String.join(", ", unapplied)
              + "; choose a font that has these forms as its usual ones");
    }
    warnings.forEach(message -> target.warn(Position.NOWHERE, message));
  }
}
