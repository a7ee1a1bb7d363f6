package org.oddpress.outputs.internal.print.font;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;

/** Collects the characters and the scripts that could not be set, for one warning about each. */
public final class FontGaps {
  private static final int MOST_NAMED = 12;

  private final Set<Integer> missing = new TreeSet<>();
  private final Set<String> unshaped = new TreeSet<>();

  synchronized void missing(int character) {
    missing.add(character);
  }

  synchronized void unshaped(int character) {
    unshaped.add(Character.UnicodeScript.of(character).name().toLowerCase(Locale.ROOT));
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
      target.warn(
          Position.NOWHERE,
          "no font has "
              + named
              + ", so a box is printed instead; install a font that has them, or name its folder"
              + " with --font-dir");
    }
    if (!unshaped.isEmpty()) {
      target.warn(
          Position.NOWHERE,
          "this Java cannot shape text, so letters do not join and marks may be out of place ("
              + String.join(", ", unshaped)
              + "); install fontconfig and FreeType, or a full Java runtime");
    }
  }
}
