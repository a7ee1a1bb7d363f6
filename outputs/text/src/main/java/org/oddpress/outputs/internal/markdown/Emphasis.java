package org.oddpress.outputs.internal.markdown;

/**
 * Where the tags of italic or bold stand in a line: the opening one from {@code start} to {@code
 * inner}, the closing one from {@code innerEnd} to {@code end}.
 */
record Emphasis(int start, int inner, int innerEnd, int end, String stars) {
  /** Takes in one that fills it exactly. */
  Emphasis around(Emphasis other) {
    return other.start == inner && other.end == innerEnd
        ? new Emphasis(start, other.inner, other.innerEnd, end, stars + other.stars)
        : this;
  }

  /** Exchanges the tags for stars, if CommonMark would read those as the same. */
  void writeAsStars(StringBuilder line) {
    int star = line.indexOf("*", inner);
    int before = start == 0 ? ' ' : line.codePointBefore(start);
    int after = end == line.length() ? ' ' : line.codePointAt(end);
    if ((star < 0 || star >= innerEnd)
        && flanks(line.codePointAt(inner), before)
        && flanks(line.codePointBefore(innerEnd), after)) {
      line.replace(innerEnd, end, stars).replace(start, inner, stars);
    }
  }

  private static boolean flanks(int inside, int outside) {
    return outside != '*'
        && (Character.isLetterOrDigit(inside)
            || (!Character.isSpaceChar(inside)
                && !Character.isWhitespace(inside)
                && " \n\\[](),.;:!?<>".indexOf(outside) >= 0));
  }
}
