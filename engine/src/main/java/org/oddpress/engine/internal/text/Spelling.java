package org.oddpress.engine.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Guesses what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** "; did you mean X?", or nothing if no known name is close. */
  public static String hint(String word, Collection<String> known) {
    return nearest(word, known).map(name -> "; did you mean '" + name + "'?").orElse("");
  }

  /** The hint if there is one, else the names to choose from. */
  public static String remedy(String word, Collection<String> known) {
    if (known.isEmpty()) {
      return "; remove it";
    }
    String hint = hint(word, known);
    return hint.isEmpty() ? "; choose one of " + String.join(", ", new TreeSet<>(known)) : hint;
  }

  public static Optional<String> nearest(String word, Collection<String> known) {
    int tolerated = Math.min(2, word.length() / 3);
    return known.stream()
        .filter(
            name ->
                !name.equals(word)
                    && Math.abs(name.length() - word.length()) <= tolerated
                    && distance(word, name) <= tolerated)
        .min(
            Comparator.comparing((String name) -> distance(word, name))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** How many letters must be added, dropped, changed or swapped; case is free. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
