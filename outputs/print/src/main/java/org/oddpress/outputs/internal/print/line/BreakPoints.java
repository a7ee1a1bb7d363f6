package org.oddpress.outputs.internal.print.line;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.Letters;

/**
 * Finds the places in a text at which a line may end: those of Unicode's line breaking algorithm,
 * less those that would tear a word of an edition apart, and then those of hyphenation.
 */
final class BreakPoints {
  /**
   * These stay with the word before them, even after a space. The last five are Arabic and Indic.
   */
  private static final String NO_LINE_START = "\n\uFEFF;:!?»\u060C\u061B\u061F\u0964\u0965";

  private static final String DASHES = "-‐–—";

  /** Where an address on the web can be divided. */
  private static final String IN_ADDRESS = "/_?&=";

  private static final char SOFT_HYPHEN = '\u00AD';

  /** Unicode's rules pass over this character. */
  private static final char TRANSPARENT = '\u200E';

  private static final ThreadLocal<BreakIterator> UNICODE =
      ThreadLocal.withInitial(() -> BreakIterator.getLineInstance(ULocale.ROOT));

  private final String text;
  private final Break[] breaks;

  private BreakPoints(String text) {
    this.text = text;
    breaks = new Break[text.length() + 1];
    Arrays.fill(breaks, Break.NONE);
  }

  /** For each offset, whether a line may end before it. Without patterns, no word is divided. */
  static Break[] of(StyledText content, @Nullable Hyphenation patterns) {
    BreakPoints points = new BreakPoints(content.text.toString());
    points.addUnicodes();
    points.addOwn();
    int start = 0;
    int hyphenated = 0;
    for (StyledText.Run run : content.runs) {
      Look look = run.look();
      if (look.isRaised() && start > 0 && !Character.isWhitespace(points.text.charAt(start - 1))) {
        points.keepOnlyForced(start, start + 1);
      }
      if (look.wrapping() == Look.Wrapping.NEVER) {
        points.keepOnlyForced(start + 1, run.end());
      } else if (patterns != null
          && look.wrapping() == Look.Wrapping.HYPHENATED
          && look.link().isEmpty()) {
        for (int i = Math.max(start, hyphenated); i < run.end(); i = Math.max(i + 1, hyphenated)) {
          hyphenated = points.hyphenateWordAt(i, look.language(), patterns);
        }
      }
      start = run.end();
    }
    return points.breaks;
  }

  private void addUnicodes() {
    BreakIterator unicode = UNICODE.get();
    // A picture in a word is one of its letters.
    unicode.setText(text.replace(StyledText.SPACING, TRANSPARENT).replace(StyledText.INSET, 'x'));
    for (int at = unicode.next();
        at != BreakIterator.DONE && at < text.length();
        at = unicode.next()) {
      breaks[at] = keepsWordsWhole(at) ? Break.FREE : Break.NONE;
    }
  }

  /** An editor's brackets and signs stand inside words, where Unicode takes them to end one. */
  private boolean keepsWordsWhole(int at) {
    char before = text.charAt(at - 1);
    char next = text.charAt(at);
    if (before == ' ') {
      return NO_LINE_START.indexOf(next) < 0;
    }
    if (Character.isSpaceChar(before)
        || before == '\u200B'
        || !isWestern(before)
        || !isWestern(next)) {
      return true;
    }
    return DASHES.indexOf(before) >= 0
        && followsWord(at - 1)
        && !Character.isDigit(next)
        && DASHES.indexOf(next) < 0;
  }

  /** Whether it is of a script that parts its words by spaces alone, or a sign that those use. */
  private static boolean isWestern(char c) {
    return c < 0x700
        || (c >= 0x1D00 && c < 0x2E80 && !isWordDivider(c))
        || c == '〈'
        || c == '〉'
        || c == '〚'
        || c == '〛'
        || c == StyledText.INSET;
  }

  /** The dots and strokes that stand between the words of inscriptions. */
  private static boolean isWordDivider(char c) {
    return (c >= '\u2056' && c <= '\u205E') || (c >= '\u2E30' && c <= '\u2E31');
  }

  private boolean followsWord(int at) {
    return at > 0 && !Pieces.isGap(text.charAt(at - 1));
  }

  private void addOwn() {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      if (c == '\n') {
        breaks[at + 1] = Break.FORCED;
      } else if (c == SOFT_HYPHEN) {
        breaks[at + 1] = Break.HYPHEN;
      } else if (c == StyledText.INSET && next == StyledText.INSET) {
        breaks[at + 1] = Break.FREE;
      } else if (c < 'a' && IN_ADDRESS.indexOf(c) >= 0 && followsWord(at)) {
        boolean goesOn = c == '/' ? Character.isLetterOrDigit(next) : Character.isLetter(next);
        breaks[at + 1] = goesOn ? Break.FREE : breaks[at + 1];
      }
    }
  }

  private void keepOnlyForced(int from, int to) {
    for (int i = from; i < to; i++) {
      breaks[i] = breaks[i] == Break.FORCED ? breaks[i] : Break.NONE;
    }
  }

  /**
   * Returns the end of the word. One that has its own soft hyphens keeps to them, and a compound is
   * divided at its hyphen rather than beside it.
   */
  private int hyphenateWordAt(int start, String language, Hyphenation patterns) {
    int end = start;
    while (end < text.length() && isPartOfWord(text.charAt(end))) {
      end++;
    }
    if (end > start) {
      String word = text.substring(start, end);
      boolean inCompound = isHyphenAt(start - 1) || isHyphenAt(end);
      if (word.indexOf(SOFT_HYPHEN) < 0) {
        for (int point : patterns.points(word, language)) {
          breaks[start + point] = inCompound ? Break.POOR_HYPHEN : Break.HYPHEN;
        }
      }
    }
    return end;
  }

  private boolean isHyphenAt(int at) {
    return at >= 0 && at < text.length() && text.charAt(at) == '-';
  }

  private static boolean isPartOfWord(char c) {
    return Character.isLetter(c) || Letters.isMark(c) || c == SOFT_HYPHEN;
  }
}
