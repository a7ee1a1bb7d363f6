package org.oddpress.outputs.internal.print.line;

import static java.util.Objects.requireNonNullElse;

import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.outputs.internal.print.font.Face;
import org.oddpress.outputs.internal.print.font.Glyphs;
import org.oddpress.outputs.internal.print.font.Shaper;

/**
 * Cuts a paragraph's copy into pieces: at chances to break, and at changes of look, face or way.
 */
public final class Typography {
  private static final float SMALL_CAPS = 0.78f;

  /**
   * What stays with the word before it, even across a space. The last five are Arabic and Indic.
   */
  private static final String NO_LINE_START = "\n\uFEFF;:!?»\u060C\u061B\u061F\u0964\u0965";

  private final Hyphenation hyphenation = new Hyphenation();

  /** A short text on one line that begins at 0, such as a page number. */
  public Line label(String text, Look look) {
    boolean rightToLeft = !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    Paragraph paragraph =
        paragraph(
            new Copy().words(text, look),
            new Paragraph.Form(
                look,
                rightToLeft ? Paragraph.Alignment.END : Paragraph.Alignment.START,
                0,
                rightToLeft));
    List<Line> lines = paragraph.set(paragraph.widest() + 0.01f);
    return lines.isEmpty()
        ? new Line(List.of(), List.of(), look.ascent(), look.descent(), false)
        : lines.get(0);
  }

  public Paragraph paragraph(Copy copy, Paragraph.Form form) {
    String text = copy.text.toString();
    Piece.Opening[] openings =
        openings(copy, text, form.alignment() == Paragraph.Alignment.JUSTIFIED);
    Bidi bidi =
        form.rightToLeft() || Bidi.requiresBidi(text.toCharArray(), 0, text.length())
            ? new Bidi(
                text.replace('\n', '\u2028'),
                form.rightToLeft() ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT)
            : null;
    List<Piece> pieces = new ArrayList<>();
    int start = 0;
    for (Copy.Run run : copy.runs) {
      while (start < run.end()) {
        byte level = bidi == null ? 0 : (byte) bidi.getLevelAt(start);
        Look look = run.look();
        int end = clusterEnd(text, start, run.end(), look);
        if (run.inset() != null || run.spacing() > 0) {
          pieces.add(
              new Piece(
                  start,
                  end,
                  look,
                  null,
                  run.inset(),
                  look.size(),
                  "",
                  run.spacing(),
                  level,
                  false,
                  opening(openings, end)));
        } else {
          Face face = look.typeface().faceFor(text, start, end);
          while (end < run.end()
              && openings[end] == null
              && !isGap(text.charAt(start))
              && !isGap(text.charAt(end))
              && (bidi == null || bidi.getLevelAt(end) == level)
              && isSmall(text, end, look) == isSmall(text, start, look)
              && look.typeface().faceFor(text, end, clusterEnd(text, end, run.end(), look))
                  == face) {
            end = clusterEnd(text, end, run.end(), look);
          }
          pieces.add(piece(text, start, end, look, face, level, opening(openings, end)));
        }
        start = end;
      }
    }
    return new Paragraph(text, pieces, copy.marks, form);
  }

  static Piece piece(
      String text, int start, int end, Look look, Face face, byte level, Piece.Opening after) {
    boolean small = isSmall(text, start, look);
    String source = small ? text.substring(start, end) : "";
    String capitals = capitals(source);
    Glyphs glyphs =
        small
            ? look.typeface().shape(face, capitals, 0, capitals.length(), false)
            : look.typeface().shape(face, text, start, end, level % 2 == 1);
    float size = look.size() * (small ? SMALL_CAPS : 1);
    float spacing =
        glyphs instanceof Glyphs.Plain plain
            ? look.letterSpacing() * plain.characters().length()
            : 0;
    return new Piece(
        start,
        end,
        look,
        glyphs,
        null,
        size,
        source,
        glyphs.width() * size / 1000 + spacing,
        level,
        isGap(text.charAt(start)),
        after);
  }

  /** Greek in capitals has no accents or breathings. */
  private static String capitals(String text) {
    boolean greek =
        !text.isEmpty()
            && Character.UnicodeScript.of(text.charAt(0)) == Character.UnicodeScript.GREEK;
    String bare =
        greek
            ? Normalizer.normalize(
                Normalizer.normalize(text, Normalizer.Form.NFD)
                    .replaceAll("[\\p{M}&&[^\u0308\u0345]]", ""),
                Normalizer.Form.NFC)
            : text;
    return bare.toUpperCase(Locale.ROOT);
  }

  private static boolean isGap(char c) {
    return c == ' ' || c == '\n';
  }

  private static boolean isSmall(String text, int at, Look look) {
    return look.smallCaps() && Character.isLowerCase(text.charAt(at));
  }

  private static Piece.Opening opening(Piece.Opening[] openings, int at) {
    return requireNonNullElse(openings[at], Piece.Opening.NONE);
  }

  /** The end of a letter with its marks; of the letter alone, if no face has them all. */
  static int clusterEnd(String text, int start, int limit, Look look) {
    int letter = Math.min(limit, start + Character.charCount(text.codePointAt(start)));
    int end = letter;
    while (end < limit
        && (Shaper.isMark(text.codePointAt(end))
            || text.charAt(end) == '\u200C'
            || text.charAt(end) == '\u200D')) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end == letter
            || (!isGap(text.charAt(start)) && look.typeface().hasWhole(text.substring(start, end)))
        ? end
        : letter;
  }

  /** For each offset, the chance to end a line before it; null where there is none. */
  private Piece.Opening[] openings(Copy copy, String text, boolean hyphenate) {
    Piece.Opening[] openings = new Piece.Opening[text.length() + 1];
    boolean unspaced = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
      boolean inWord = i > 0 && !isGap(text.charAt(i - 1)) && Character.isLetterOrDigit(next);
      unspaced |= Scripts.hasNoWordSpaces(c);
      openings[i + 1] =
          c == '\n'
              ? Piece.Opening.FORCED
              : c == '\u00AD'
                  ? Piece.Opening.HYPHEN
                  : (c == ' ' && NO_LINE_START.indexOf(next) < 0)
                          || c == '\u200B'
                          || c == '\u2003'
                          || (inWord
                              && "-‐–—/_?&=".indexOf(c) >= 0
                              && !(Character.isDigit(next) && c != '/'))
                          || (c == Copy.INSET && next == Copy.INSET)
                      ? Piece.Opening.FREE
                      : null;
    }
    if (unspaced) {
      BreakIterator breaks =
          BreakIterator.getLineInstance(
              Locale.forLanguageTag(
                  text.chars().anyMatch(c -> c >= 0xE00 && c < 0xE80) ? "th" : "ja"));
      breaks.setText(text);
      for (int at = breaks.next();
          at != BreakIterator.DONE && at < text.length();
          at = breaks.next()) {
        if (openings[at] == null
            && (Scripts.hasNoWordSpaces(text.charAt(at - 1))
                || Scripts.hasNoWordSpaces(text.charAt(at)))) {
          openings[at] = Piece.Opening.FREE;
        }
      }
    }
    int start = 0;
    int done = 0;
    for (Copy.Run run : copy.runs) {
      for (int i = start + 1; i < run.end() && !run.look().wraps(); i++) {
        openings[i] = openings[i] == Piece.Opening.FORCED ? openings[i] : null;
      }
      for (int i = Math.max(start, done);
          hyphenate && run.look().wraps() && run.look().link().isEmpty() && i < run.end();
          i = Math.max(i + 1, done)) {
        done = hyphenateWordAt(text, i, run.look().language(), openings);
      }
      start = run.end();
    }
    return openings;
  }

  /** Returns the end of the word. One that has its own soft hyphens keeps to them. */
  private int hyphenateWordAt(String text, int start, String language, Piece.Opening[] openings) {
    int end = start;
    boolean plain = true;
    for (;
        end < text.length()
            && (Character.isLetter(text.charAt(end))
                || Shaper.isMark(text.charAt(end))
                || text.charAt(end) == '\u00AD');
        end++) {
      plain &= text.charAt(end) != '\u00AD';
    }
    if (plain && end > start) {
      for (int point : hyphenation.points(text.substring(start, end), language)) {
        if (!Shaper.isMark(text.charAt(start + point))) {
          openings[start + point] = Piece.Opening.HYPHEN;
        }
      }
    }
    return end;
  }
}
