package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.Map;
import org.oddpress.engine.internal.text.Spaces;

/**
 * A paragraph, a line or a note as a reader sees it, on one line.
 *
 * @param others what else the search finds here, such as variants and lemmas
 * @param names where the nodes of mentions stand, by their ids
 */
record Passage(String id, String text, List<Other> others, Map<String, Range> names) {
  /** How many characters a name's context has on either side. */
  private static final int AROUND = 70;

  record Range(int start, int end) {}

  /** Other words for a part of the text. */
  record Other(Range range, String words) {}

  /** A name among the words around it. */
  record Context(String before, String name, String after) {
    static final Context NONE = new Context("", "", "");
  }

  Context context(Range name) {
    int from = boundary(Math.max(0, name.start() - AROUND), name.start(), 1);
    int to = boundary(Math.min(text.length(), name.end() + AROUND), name.end(), -1);
    return new Context(
        (from > 0 ? "… " : "") + text.substring(from, name.start()).stripLeading(),
        Spaces.shortened(text.substring(name.start(), name.end()), 200),
        text.substring(name.end(), to) + (to < text.length() ? " …" : ""));
  }

  /**
   * The nearest space on the way to a limit. A script that has none is cut between any characters.
   */
  private int boundary(int start, int limit, int step) {
    if (start == 0 || start == text.length()) {
      return start;
    }
    for (int at = start; at != limit; at += step) {
      if (text.charAt(at) == ' ') {
        return at;
      }
    }
    return Character.isLowSurrogate(text.charAt(start)) ? start + step : start;
  }
}
