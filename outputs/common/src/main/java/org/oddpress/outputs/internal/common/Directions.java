package org.oddpress.outputs.internal.common;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;

/** Which way a language is written. */
public final class Directions {
  private static final Set<String> LANGUAGES =
      Set.of(
          "ar", "he", "yi", "fa", "ur", "ps", "sd", "ug", "dv", "ks", "ckb", "iw", "ji", "syr",
          "syc", "arc", "jrb", "jpr", "hbo", "ota", "sam", "smp", "phn", "nqo", "tmr", "jpa", "oar",
          "myz", "mid", "aii", "arb", "arz", "ary", "apc", "acm", "xaa", "ydd", "yih", "prs", "pes",
          "pnb");
  private static final Set<String> SCRIPTS =
      Set.of(
          "arab", "aran", "hebr", "syrc", "syre", "syrj", "syrn", "thaa", "nkoo", "samr", "mand",
          "phnx", "armi", "adlm", "rohg", "avst", "khar", "nbat", "palm", "sarb", "narb", "phli",
          "prti", "mani", "sogd");

  private Directions() {}

  /** A script in the tag decides; else the language's usual script. */
  public static boolean isRightToLeft(String tag) {
    String[] parts = tag.toLowerCase(Locale.ROOT).split("-");
    for (int i = 1; i < parts.length && parts[i].length() > 1; i++) {
      if (parts[i].length() == 4 && Character.isLetter(parts[i].charAt(0))) {
        return SCRIPTS.contains(parts[i]);
      }
    }
    return LANGUAGES.contains(parts[0]);
  }

  /** The value of {@code dir} for a language. */
  public static String of(String tag) {
    return isRightToLeft(tag) ? "rtl" : "ltr";
  }

  /** The direction of the first letter, for text whose language nobody has stated. */
  public static Optional<Boolean> startsRightToLeft(List<Node> nodes) {
    for (Node node : nodes) {
      Optional<Boolean> found = Optional.empty();
      if (node instanceof Text text) {
        found =
            text.text()
                .codePoints()
                .filter(Character::isLetter)
                .mapToObj(
                    c -> Character.getDirectionality(c) != Character.DIRECTIONALITY_LEFT_TO_RIGHT)
                .findFirst();
      } else if (!(node instanceof Note)) {
        found = startsRightToLeft(node.content());
      }
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
