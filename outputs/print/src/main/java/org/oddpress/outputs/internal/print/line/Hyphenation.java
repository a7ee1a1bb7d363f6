package org.oddpress.outputs.internal.print.line;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fop.hyphenation.HyphenationTree;

/** Where words may be divided, by the TeX patterns for their language. */
public final class Hyphenation {
  private static final Map<String, Optional<HyphenationTree>> PATTERNS = new ConcurrentHashMap<>();
  private static final int[] NOWHERE = {};
  private static final int BEFORE = 2;
  private static final int AFTER = 3;

  private final Map<String, Map<String, int[]>> known = new ConcurrentHashMap<>();

  int[] points(String word, String language) {
    if (word.length() <= BEFORE + AFTER || language.isEmpty()) {
      return NOWHERE;
    }
    return known
        .computeIfAbsent(language, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(word, unused -> divide(word, language));
  }

  private static int[] divide(String word, String language) {
    HyphenationTree tree = PATTERNS.computeIfAbsent(language, Hyphenation::load).orElse(null);
    if (tree == null) {
      return NOWHERE;
    }
    synchronized (tree) {
      var divided = tree.hyphenate(word.replace('ſ', 's'), BEFORE, AFTER);
      return divided == null ? NOWHERE : divided.getHyphenationPoints();
    }
  }

  private static Optional<HyphenationTree> load(String tag) {
    String[] parts = tag.split("-");
    String language = parts[0].equals("no") ? "nb" : parts[0];
    for (String name :
        List.of(language + "_" + parts[parts.length - 1], language, language + "_Cyrl")) {
      try (InputStream in = Hyphenation.class.getResourceAsStream("/hyph/" + name + ".hyp")) {
        if (in != null) {
          return Optional.of(
              (HyphenationTree) new ObjectInputStream(new BufferedInputStream(in)).readObject());
        }
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException("the hyphenation patterns " + name + " cannot be read", e);
      }
    }
    return Optional.empty();
  }
}
