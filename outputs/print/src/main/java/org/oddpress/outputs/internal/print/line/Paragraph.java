package org.oddpress.outputs.internal.print.line;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.tag.Tag;

/** A paragraph in syllables, which can be set to any width. */
public final class Paragraph {
  /** Where the lines stand, seen in the direction of writing. */
  public enum Alignment {
    START,
    END,
    CENTRED,
    JUSTIFIED
  }

  /** What holds for the paragraph as a whole. */
  public record Format(Look look, Alignment alignment, float indent, boolean rightToLeft) {
    boolean hangsAtStart() {
      return alignment == Alignment.JUSTIFIED;
    }
  }

  private final String text;
  private final List<Syllable> syllables;
  private final NavigableMap<Integer, List<Mark>> marks;
  private final Format format;

  private Paragraph(StyledText content, Format format, @Nullable Hyphenation patterns) {
    Break[] breaks = BreakPoints.of(content, patterns);
    this.text = content.text.toString();
    this.syllables = Syllables.of(Pieces.cut(content, breaks, format.rightToLeft()), breaks);
    this.marks = content.marks;
    this.format = format;
  }

  /** Shapes a text. Its words are hyphenated only if it is justified. */
  public static Paragraph of(StyledText content, Format format, Hyphenation patterns) {
    return new Paragraph(
        content, format, format.alignment() == Alignment.JUSTIFIED ? patterns : null);
  }

  /** Sets a short text that is no part of the book's structure, such as a page number. */
  public static Line label(String text, Look look) {
    return label(text, look, null);
  }

  /** Sets a short text on one line that begins at 0. */
  public static Line label(String text, Look look, @Nullable Tag tag) {
    boolean rightToLeft = !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    Format format = new Format(look, rightToLeft ? Alignment.END : Alignment.START, 0, rightToLeft);
    Paragraph paragraph =
        new Paragraph(new StyledText().within(tag).words(text, look), format, null);
    List<Line> lines = paragraph.set(paragraph.widest() + 0.01f);
    return lines.isEmpty()
        ? new Line(List.of(), List.of(), look.ascent(), look.descent(), false, Line.Ending.NOTHING)
        : lines.get(0);
  }

  /** The width of its longest word. */
  public float narrowest() {
    return longest(EnumSet.of(Break.FREE, Break.FORCED));
  }

  /** The width that it takes if lines end only where they must. */
  public float widest() {
    return longest(EnumSet.of(Break.FORCED));
  }

  private float longest(Set<Break> ends) {
    float longest = 0;
    float width = format.indent();
    for (Syllable syllable : syllables) {
      width += width(syllable, Float.MAX_VALUE);
      longest = syllable.isSpace() ? longest : Math.max(longest, width);
      width = ends.contains(syllable.after()) ? 0 : width;
    }
    return longest;
  }

  static float width(Piece piece, float measure) {
    return piece.inset() == null ? piece.width() : piece.inset().size(measure).width();
  }

  static float width(Syllable syllable, float measure) {
    return syllable.piece().inset() == null ? syllable.width() : width(syllable.piece(), measure);
  }

  public List<Line> set(float measure) {
    float room = measure - Math.max(0, format.indent());
    List<Syllable> fitting = new ArrayList<>(syllables.size());
    for (Syllable syllable : syllables) {
      if (syllable.width() > room && syllable.piece().glyphs() != null) {
        fitting.addAll(Syllables.letters(syllable, text));
      } else {
        fitting.add(syllable);
      }
    }
    List<Line> lines = new ArrayList<>();
    int start = 0;
    for (int end : new LineBreaker(fitting, room, format).ends(measure)) {
      // A mark belongs to the word before it; after a space, to the word that follows.
      int from = start == 0 ? 0 : markLimit(fitting.get(start - 1));
      int to = end == fitting.size() ? Integer.MAX_VALUE : markLimit(fitting.get(end - 1));
      List<Mark> own = new ArrayList<>(0);
      float indent = start == 0 ? format.indent() : 0;
      Line line =
          new LineSetter(text, format, measure)
              .set(fitting.subList(start, end), own, indent, end == fitting.size());
      marks
          .subMap(from, to)
          .forEach(
              (offset, here) ->
                  here.forEach(
                      mark ->
                          own.add(
                              mark instanceof Mark.Lemma lemma
                                  ? new Mark.Lemma(lemma.key(), line.wordsBefore(offset))
                                  : mark)));
      lines.add(line);
      start = end;
    }
    return lines;
  }

  private static int markLimit(Syllable last) {
    return last.isSpace() ? last.end() : last.end() + 1;
  }
}
