package org.oddpress.engine.internal.tags;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.Accents;

/** Converts between offsets in a text and its lines, which are counted from 0 here. */
public final class Lines {
  private static final Pattern LONE_RETURN = Pattern.compile("\r(?!\n)");

  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    int[] found = new int[64];
    int count = 1;
    // A carriage return alone ends a line too.
    String feeds = text.indexOf('\r') < 0 ? text : LONE_RETURN.matcher(text).replaceAll("\n");
    for (int i = feeds.indexOf('\n'); i >= 0; i = feeds.indexOf('\n', i + 1)) {
      found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
      found[count++] = i + 1;
    }
    starts = Arrays.copyOf(found, count);
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int start(int line) {
    return line < starts.length ? starts[Math.max(0, line)] : text.length();
  }

  /** Where a line ends, before its line break. */
  public int end(int line) {
    int end = start(line + 1);
    while (end > start(line) && "\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  /** A column beyond the end of its line means that end. */
  public int offset(int line, int column) {
    return start(line) + Math.min(Math.max(0, column), end(line) - start(line));
  }

  /**
   * The offset of a message's position, which is counted from 1 in the text with composed accents.
   */
  public int offsetOf(Position position) {
    int line = position.line() - 1;
    int wanted = position.column() - 1;
    int offset = offset(line, wanted);
    while (offset < end(line)) {
      int missing = wanted - Accents.composed(text.substring(start(line), offset)).length();
      if (missing <= 0) {
        break;
      }
      offset = Math.min(end(line), offset + missing);
    }
    return offset;
  }
}
