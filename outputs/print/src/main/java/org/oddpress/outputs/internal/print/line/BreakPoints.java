package org.oddpress.outputs.internal.print.line;

import java.text.BreakIterator;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.outputs.internal.print.font.Shaper;

/** Finds the places in a text at which a line may end. */
final class BreakPoints {
  /**
   * These stay with the word before them, even after a space. The last five are Arabic and Indic.
   */
  private static final String NO_LINE_START = "\n\uFEFF;:!?»\u060C\u061B\u061F\u0964\u0965";

  private static final char SOFT_HYPHEN = '\u00AD';

  private final String text;
  private final Piece.Break[] breaks;

  private BreakPoints(String text) {
    this.text = text;
    breaks = new Piece.Break[text.length() + 1];
    Arrays.setAll(breaks, at -> at == 0 ? Piece.Break.NONE : after(at - 1));
  }

  /** For each offset, whether a line may end before it. Without patterns, no word is divided. */
  static Piece.Break[] of(StyledText content, @Nullable Hyphenation patterns) {
    BreakPoints points = new BreakPoints(content.text.toString());
    if (points.text.chars().anyMatch(c -> Scripts.hasNoWordSpaces((char) c))) {
      points.addForUnspacedScripts();
    }
    int start = 0;
    int hyphenated = 0;
    for (StyledText.Run run : content.runs) {
      if (!run.look().wraps()) {
        points.keepOnlyForced(start + 1, run.end());
      } else if (patterns != null && run.look().link().isEmpty()) {
        for (int i = Math.max(start, hyphenated); i < run.end(); i = Math.max(i + 1, hyphenated)) {
          hyphenated = points.hyphenateWordAt(i, run.look().language(), patterns);
        }
      }
      start = run.end();
    }
    return points.breaks;
  }

  private Piece.Break after(int at) {
    char c = text.charAt(at);
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    boolean inWord =
        at > 0 && !Pieces.isGap(text.charAt(at - 1)) && Character.isLetterOrDigit(next);
    return switch (c) {
      case '\n' -> Piece.Break.FORCED;
      case SOFT_HYPHEN -> Piece.Break.HYPHEN;
      case '\u200B', '\u2003' -> Piece.Break.FREE;
      case ' ' -> freeIf(NO_LINE_START.indexOf(next) < 0);
      case '/' -> freeIf(inWord);
      case '-', '‐', '–', '—', '_', '?', '&', '=' -> freeIf(inWord && !Character.isDigit(next));
      default -> freeIf(c == StyledText.INSET && next == StyledText.INSET);
    };
  }

  private static Piece.Break freeIf(boolean mayEnd) {
    return mayEnd ? Piece.Break.FREE : Piece.Break.NONE;
  }

  private void addForUnspacedScripts() {
    String language = text.chars().anyMatch(c -> c >= 0xE00 && c < 0xE80) ? "th" : "ja";
    BreakIterator words = BreakIterator.getLineInstance(Locale.forLanguageTag(language));
    words.setText(text);
    for (int at = words.next(); at > 0 && at < text.length(); at = words.next()) {
      if (breaks[at] == Piece.Break.NONE) {
        breaks[at] =
            freeIf(
                Scripts.hasNoWordSpaces(text.charAt(at - 1))
                    || Scripts.hasNoWordSpaces(text.charAt(at)));
      }
    }
  }

  private void keepOnlyForced(int from, int to) {
    for (int i = from; i < to; i++) {
      breaks[i] = breaks[i] == Piece.Break.FORCED ? breaks[i] : Piece.Break.NONE;
    }
  }

  /** Returns the end of the word. One that has its own soft hyphens keeps to them. */
  private int hyphenateWordAt(int start, String language, Hyphenation patterns) {
    int end = start;
    while (end < text.length() && isPartOfWord(text.charAt(end))) {
      end++;
    }
    String word = text.substring(start, end);
    if (word.indexOf(SOFT_HYPHEN) < 0) {
      for (int point : patterns.points(word, language)) {
        if (!Shaper.isMark(word.charAt(point))) {
          breaks[start + point] = Piece.Break.HYPHEN;
        }
      }
    }
    return end;
  }

  private static boolean isPartOfWord(char c) {
    return Character.isLetter(c) || Shaper.isMark(c) || c == SOFT_HYPHEN;
  }
}
