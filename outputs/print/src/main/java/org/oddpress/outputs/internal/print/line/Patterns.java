package org.oddpress.outputs.internal.print.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.PackedFiles;

/** One language's hyphenation patterns, read from their source for TeX and applied after Liang. */
final class Patterns {
  static final String FOLDER = "/org/oddpress/outputs/print/patterns/";

  private static final Pattern COMMENT = Pattern.compile("%.*");
  private static final Pattern INPUT = Pattern.compile("\\\\input\\s+(\\S+)");

  /** A macro of one argument that stands for several patterns. */
  private static final Pattern DEFINITION = Pattern.compile("\\\\e?def(\\\\\\w+)#1\\{(.*)}");

  private final Node root = new Node();
  private final Map<String, int[]> exceptions = new HashMap<>();

  /** The patterns that begin with some letters. */
  private static final class Node {
    String letters = "";
    Node[] next = {};

    /**
     * The weight of each gap of the pattern that ends here, from the one before its first letter.
     */
    byte @Nullable [] weights;

    @Nullable Node after(char letter) {
      int index = letters.indexOf(letter);
      return index < 0 ? null : next[index];
    }

    Node grow(char letter) {
      if (letters.indexOf(letter) < 0) {
        letters += letter;
        next = Arrays.copyOf(next, next.length + 1);
        next[next.length - 1] = new Node();
      }
      return next[letters.indexOf(letter)];
    }
  }

  Patterns(String file) {
    read(file);
  }

  private void read(String file) {
    String source =
        withoutMacros(
            COMMENT.matcher(new String(PackedFiles.bytes(FOLDER + file), UTF_8)).replaceAll(""));
    if (source.contains("\\input")) {
      INPUT.matcher(source).results().forEach(input -> read(input.group(1)));
    }
    argument(source, "\\patterns").forEach(this::addPattern);
    argument(source, "\\hyphenation").forEach(this::addException);
  }

  private static String withoutMacros(String source) {
    if (!source.contains("def\\")) {
      return source;
    }
    List<MatchResult> definitions = new ArrayList<>(DEFINITION.matcher(source).results().toList());
    // A macro may use one that is defined before it.
    Collections.reverse(definitions);
    String expanded = DEFINITION.matcher(source).replaceAll("");
    for (MatchResult definition : definitions) {
      expanded =
          Pattern.compile(Pattern.quote(definition.group(1)) + "\\{([^}]*)}")
              .matcher(expanded)
              .replaceAll(
                  call ->
                      Matcher.quoteReplacement(definition.group(2).replace("#1", call.group(1))));
    }
    return expanded;
  }

  private static List<String> argument(String source, String command) {
    int at = source.indexOf(command);
    return at < 0
        ? List.of()
        : Spaces.tokens(source.substring(source.indexOf('{', at) + 1, source.indexOf('}', at)));
  }

  private void addPattern(String pattern) {
    byte[] weights = new byte[pattern.length() + 1];
    int letters = 0;
    Node node = root;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c >= '0' && c <= '9') {
        weights[letters] = (byte) (c - '0');
      } else {
        node = node.grow(c);
        letters++;
      }
    }
    node.weights = Arrays.copyOf(weights, letters + 1);
  }

  private void addException(String divided) {
    String word = divided.replace("-", "").toLowerCase(Locale.ROOT);
    int[] weights = new int[word.length() + 1];
    for (int i = divided.indexOf('-'), before = 0; i >= 0; i = divided.indexOf('-', i + 1)) {
      weights[i - before++] = 1;
    }
    exceptions.put(word, weights);
  }

  /** For each offset in a word of small letters, a weight that is odd where it may be divided. */
  int[] weights(String word) {
    int[] known = exceptions.get(word);
    if (known != null) {
      return known;
    }
    String framed = "." + word + ".";
    int[] weights = new int[framed.length() + 1];
    for (int start = 0; start < framed.length(); start++) {
      Node node = root;
      for (int at = start; node != null && at < framed.length(); at++) {
        node = node.after(framed.charAt(at));
        byte[] own = node == null ? null : node.weights;
        for (int i = 0; own != null && i < own.length; i++) {
          weights[start + i] = Math.max(weights[start + i], own[i]);
        }
      }
    }
    return Arrays.copyOfRange(weights, 1, word.length() + 2);
  }
}
