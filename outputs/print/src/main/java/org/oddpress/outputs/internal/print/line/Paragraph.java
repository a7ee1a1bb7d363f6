package org.oddpress.outputs.internal.print.line;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.outputs.internal.print.font.Face;
import org.oddpress.outputs.internal.print.font.Glyphs;

/** A paragraph in pieces, which can be set to any width. */
public final class Paragraph {
  /** A line that would need wider gaps than this many ems is left short. */
  private static final float WIDEST_GAP = 2.5f;

  /** Where the lines stand, seen in the direction of writing. */
  public enum Alignment {
    START,
    END,
    CENTRED,
    JUSTIFIED
  }

  /** What holds for the paragraph as a whole. */
  public record Format(Look look, Alignment alignment, float indent, boolean rightToLeft) {}

  private final String text;
  private final List<Piece> pieces;
  private final NavigableMap<Integer, List<Mark>> marks;
  private final Format format;

  private Paragraph(StyledText content, Format format, @Nullable Hyphenation patterns) {
    this.text = content.text.toString();
    this.pieces = Pieces.cut(content, BreakPoints.of(content, patterns), format.rightToLeft());
    this.marks = content.marks;
    this.format = format;
  }

  /** Shapes a text. Its words are hyphenated only if it is justified. */
  public static Paragraph of(StyledText content, Format format, Hyphenation patterns) {
    return new Paragraph(
        content, format, format.alignment() == Alignment.JUSTIFIED ? patterns : null);
  }

  /** Sets a short text, such as a page number, on one line that begins at 0. */
  public static Line label(String text, Look look) {
    boolean rightToLeft = !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    Format format = new Format(look, rightToLeft ? Alignment.END : Alignment.START, 0, rightToLeft);
    Paragraph paragraph = new Paragraph(new StyledText().words(text, look), format, null);
    List<Line> lines = paragraph.set(paragraph.widest() + 0.01f);
    return lines.isEmpty()
        ? new Line(List.of(), List.of(), look.ascent(), look.descent(), false)
        : lines.get(0);
  }

  /** The width of its longest word. */
  public float narrowest() {
    return longest(
        piece -> piece.after() == Piece.Break.FREE || piece.after() == Piece.Break.FORCED);
  }

  /** The width that it takes if lines end only where they must. */
  public float widest() {
    return longest(piece -> piece.after() == Piece.Break.FORCED);
  }

  private float longest(Predicate<Piece> ends) {
    float longest = 0;
    float width = format.indent();
    for (Piece piece : pieces) {
      width += width(piece, Float.MAX_VALUE);
      longest = piece.isSpace() ? longest : Math.max(longest, width);
      width = ends.test(piece) ? 0 : width;
    }
    return longest;
  }

  private static float width(Piece piece, float measure) {
    return piece.inset() == null ? piece.width() : piece.inset().size(measure).width();
  }

  public List<Line> set(float measure) {
    float room = measure - Math.max(0, format.indent());
    List<Piece> fitting = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      fitting.addAll(piece.width() > room ? letters(piece) : List.of(piece));
    }
    List<Line> lines = new ArrayList<>();
    int start = 0;
    for (int end : new LineBreaker(fitting, piece -> width(piece, room), format).ends(measure)) {
      // A mark belongs to the word before it; after a space, to the word that follows.
      int from = start == 0 ? 0 : markLimit(fitting.get(start - 1));
      int to = end == fitting.size() ? Integer.MAX_VALUE : markLimit(fitting.get(end - 1));
      List<Mark> own = marks.subMap(from, to).values().stream().flatMap(List::stream).toList();
      float indent = start == 0 ? format.indent() : 0;
      lines.add(line(fitting.subList(start, end), own, indent, measure, end == fitting.size()));
      start = end;
    }
    return lines;
  }

  private static int markLimit(Piece last) {
    return last.isSpace() ? last.end() : last.end() + 1;
  }

  /** A word that is longer than the line, cut so that a line can end anywhere in it. */
  private List<Piece> letters(Piece piece) {
    Glyphs glyphs = piece.glyphs();
    if (glyphs == null) {
      return List.of(piece);
    }
    List<Piece> letters = new ArrayList<>();
    for (int start = piece.start(), end; start < piece.end(); start = end) {
      end = Pieces.clusterEnd(text, start, piece.end(), piece.look());
      Piece.Break after = end == piece.end() ? piece.after() : Piece.Break.NONE;
      letters.add(
          Pieces.piece(text, start, end, piece.look(), glyphs.face(), piece.level(), after));
    }
    return letters;
  }

  private Line line(List<Piece> all, List<Mark> own, float indent, float measure, boolean isLast) {
    Piece ending = all.get(all.size() - 1);
    List<Piece> shown = new ArrayList<>(all);
    while (!shown.isEmpty() && shown.get(shown.size() - 1).isSpace()) {
      shown.remove(shown.size() - 1);
    }
    while (!shown.isEmpty() && shown.get(0).isSpace()) {
      shown.remove(0);
    }
    if (ending.after() == Piece.Break.HYPHEN && !isLast) {
      Face face = ending.look().fonts().faceFor("-", 0, 1);
      shown.add(Pieces.piece("-", 0, 1, ending.look(), face, ending.level(), Piece.Break.NONE));
    }
    float room = measure - Math.max(0, format.indent());
    float ascent = format.look().ascent();
    float descent = format.look().descent();
    float slack = measure - indent;
    int gaps = 0;
    for (int i = 0; i < shown.size(); i++) {
      Piece piece = shown.get(i);
      Inset.Size size = piece.inset() == null ? null : piece.inset().size(room);
      ascent = Math.max(ascent, size == null ? piece.look().ascent() : size.ascent());
      descent = Math.max(descent, size == null ? piece.look().descent() : size.descent());
      slack -= width(piece, room);
      gaps += i < shown.size() - 1 && isElastic(piece) ? 1 : 0;
    }
    boolean spread =
        format.alignment() == Alignment.JUSTIFIED
            && gaps > 0
            && (slack < 0
                || (!isLast
                    && ending.after() != Piece.Break.FORCED
                    && slack / gaps < WIDEST_GAP * format.look().size()));
    float extra = spread ? slack / gaps : 0;
    slack = spread ? 0 : slack;
    float before =
        switch (format.alignment()) {
          case END -> indent + slack;
          case CENTRED -> indent + Math.max(0, slack / 2);
          case START, JUSTIFIED -> indent;
        };
    float x = format.rightToLeft() ? indent + slack - before : before;
    List<Line.Placed> pieces = new ArrayList<>(shown.size());
    for (Piece piece : inVisualOrder(shown)) {
      float width =
          width(piece, room)
              + (piece != shown.get(shown.size() - 1) && isElastic(piece) ? extra : 0);
      pieces.add(new Line.Placed(piece, x, width));
      x += width;
    }
    return new Line(pieces, own, ascent, descent, format.rightToLeft());
  }

  private boolean isElastic(Piece piece) {
    return piece.isSpace()
        || (piece.after() == Piece.Break.FREE
            && Scripts.hasNoWordSpaces(text.charAt(piece.start())));
  }

  private static List<Piece> inVisualOrder(List<Piece> pieces) {
    byte[] levels = new byte[pieces.size()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = pieces.get(i).level();
    }
    Piece[] ordered = pieces.toArray(Piece[]::new);
    if (levels.length > 1) {
      Bidi.reorderVisually(levels, 0, ordered, 0, levels.length);
    }
    return Arrays.asList(ordered);
  }
}
