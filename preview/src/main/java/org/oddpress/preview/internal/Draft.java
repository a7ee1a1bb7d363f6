package org.oddpress.preview.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.internal.tags.Lines;
import org.oddpress.engine.internal.text.Accents;
import org.oddpress.engine.internal.text.Json;

/**
 * A change to nothing but the words between two tags. The browser shows it at once, in the text
 * that it already has, until the page that the rules make of the changed source replaces it.
 *
 * @param line where the change begins in the old source, counted from 1, as is the column
 * @param before the words that lead up to it, by which it is found in the page
 * @param isLast whether an end tag follows the words after it
 */
record Draft(
    int line,
    int column,
    String before,
    String removed,
    String inserted,
    String after,
    boolean isLast) {
  private static final int CONTEXT = 24;
  private static final Pattern MARKUP = Pattern.compile("[<>&]");

  /** Nothing if the sources are the same, or if any markup differs or lies between two changes. */
  static Optional<Draft> between(String old, String fresh) {
    char[] before = old.toCharArray();
    char[] after = fresh.toCharArray();
    int start = Arrays.mismatch(before, after);
    if (start < 0) {
      return Optional.empty();
    }
    start -= start > 0 && Character.isHighSurrogate(before[start - 1]) ? 1 : 0;
    int textStart = old.lastIndexOf('>', start - 1) + 1;
    int oldEnd = old.indexOf('<', start);
    int newEnd = fresh.indexOf('<', start);
    if (oldEnd < 0
        || newEnd < 0
        || old.lastIndexOf('<', start - 1) >= textStart
        || !Arrays.equals(before, oldEnd, before.length, after, newEnd, after.length)) {
      return Optional.empty();
    }
    int textEnd = oldEnd;
    while (oldEnd > start
        && newEnd > start
        && before[oldEnd - 1] == after[newEnd - 1]
        && !Character.isSurrogate(before[oldEnd - 1])) {
      oldEnd--;
      newEnd--;
    }
    String leading = context(old, Math.max(textStart, start - CONTEXT), start);
    String trailing = context(old, oldEnd, Math.min(textEnd, oldEnd + CONTEXT));
    String removed = old.substring(start, oldEnd);
    String inserted = fresh.substring(start, newEnd);
    if (MARKUP.matcher(leading + removed + inserted + trailing).find()) {
      return Optional.empty();
    }
    Lines lines = new Lines(old);
    int line = lines.lineOf(start);
    return Optional.of(
        new Draft(
            line + 1,
            start - lines.start(line) + 1,
            leading,
            removed,
            inserted,
            trailing,
            oldEnd + trailing.length() == textEnd && old.startsWith("</", textEnd)));
  }

  /** A part of a text, without half a character at either end. */
  private static String context(String text, int start, int end) {
    int from = start < end && Character.isLowSurrogate(text.charAt(start)) ? start + 1 : start;
    int to = from < end && Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end;
    return text.substring(from, to);
  }

  boolean isIn(SourceNode element) {
    boolean hasBegun =
        element.startLine() < line
            || (element.startLine() == line && element.startColumn() < column);
    return hasBegun
        && (line < element.endLine()
            || (line == element.endLine() && column < element.endColumn()));
  }

  /** Whether it lies at the very end of an element. */
  boolean ends(SourceNode element) {
    return isLast
        && element.endLine() == line + (removed + after).chars().filter(c -> c == '\n').count();
  }

  /** The marks are the indexes of the page's elements that show the text. */
  Json json(List<Integer> marks, boolean isAtEnd) {
    return Json.of(
        "marks",
        marks,
        "isAtEnd",
        isAtEnd,
        "before",
        Accents.composed(before),
        "removed",
        Accents.composed(removed),
        "inserted",
        inserted,
        "after",
        Accents.composed(after));
  }
}
