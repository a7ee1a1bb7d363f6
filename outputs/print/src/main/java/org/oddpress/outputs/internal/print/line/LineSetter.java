package org.oddpress.outputs.internal.print.line;

import static java.util.Objects.requireNonNull;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.oddpress.outputs.internal.print.font.Glyphs;

/** Puts the syllables of one line together again, and spaces them to the measure. */
final class LineSetter {
  /** A line that would need wider gaps than this many ems is left short. */
  private static final float WIDEST_GAP = 2.5f;

  /** The same for a script in which a wider gap would be taken for a space. */
  private static final float WIDEST_WITHOUT_SPACES = 0.2f;

  private final String text;
  private final Paragraph.Format format;
  private final float measure;
  private final float room;
  private final List<Piece> pieces = new ArrayList<>();

  /** The indexes of the pieces after which room is added. */
  private final BitSet elastic = new BitSet();

  LineSetter(String text, Paragraph.Format format, float measure) {
    this.text = text;
    this.format = format;
    this.measure = measure;
    this.room = measure - Math.max(0, format.indent());
  }

  Line set(List<Syllable> syllables, List<Mark> marks, float indent, boolean isLast) {
    Syllable last = syllables.get(syllables.size() - 1);
    boolean divides = last.after().addsHyphen() && !isLast;
    join(syllables);
    if (divides) {
      addHyphen(last.piece());
    }
    float ascent = format.look().ascent();
    float descent = format.look().descent();
    float slack = measure - indent;
    for (Piece piece : pieces) {
      Inset.Size size = piece.inset() == null ? null : piece.inset().size(room);
      ascent = Math.max(ascent, size == null ? piece.look().ascent() : size.ascent());
      descent = Math.max(descent, size == null ? piece.look().descent() : size.descent());
      slack -= Paragraph.width(piece, room);
    }
    boolean isFull = !isLast && last.after() != Break.FORCED;
    Line.Ending ending = last.isSpace() ? Line.Ending.SPACE : Line.Ending.NOTHING;
    if (divides || !isFull) {
      ending = divides ? Line.Ending.HYPHEN : Line.Ending.FORCED;
    }
    return new Line(
        place(indent, slack, isFull), marks, ascent, descent, format.rightToLeft(), ending);
  }

  /** Leaves out the spaces at both ends, and shapes anew what is only a part of a piece. */
  private void join(List<Syllable> syllables) {
    int from = 0;
    int to = syllables.size();
    while (to > from && syllables.get(to - 1).isSpace()) {
      to--;
    }
    while (from < to && syllables.get(from).isSpace()) {
      from++;
    }
    for (int first = from, next = from + 1; first < to; next++) {
      Syllable start = syllables.get(first);
      if (next == to || syllables.get(next).piece() != start.piece()) {
        Syllable end = syllables.get(next - 1);
        elastic.set(
            pieces.size(),
            next < to && (end.isSpace() || Pieces.isStretchedAt(text, end.end(), end.after())));
        pieces.add(Pieces.part(text, start.piece(), start.start(), end.end()));
        first = next;
      }
    }
  }

  private void addHyphen(Piece word) {
    Piece hyphen = Pieces.sign("-", Piece.Kind.HYPHEN, word);
    Piece before = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    Glyphs glyphs = before == null ? null : before.glyphs();
    if (before != null && glyphs != null && before.level() == 0 && !glyphs.isJoined()) {
      String pair = text.substring(before.start(), before.end()) + "-";
      float together =
          before.look().fonts().shape(glyphs.font(), pair, 0, pair.length(), false).width();
      float kerning = together - glyphs.width() - requireNonNull(hyphen.glyphs()).width();
      if (glyphs.font().equals(requireNonNull(hyphen.glyphs()).font())) {
        pieces.set(pieces.size() - 1, before.widened(kerning * before.size() / 1000));
      }
    }
    pieces.add(hyphen);
  }

  private List<Line.Placed> place(float indent, float unused, boolean isFull) {
    if (pieces.isEmpty()) {
      return List.of();
    }
    boolean isJustified = format.alignment() == Paragraph.Alignment.JUSTIFIED;
    float start = indent - (format.hangsAtStart() ? Hanging.before(pieces.get(0)) : 0);
    float slack = unused + indent - start;
    float toEdge = slack + (isJustified ? Hanging.after(pieces.get(pieces.size() - 1)) : 0);
    int gaps = elastic.cardinality();
    float widest = pieces.stream().anyMatch(Piece::isSpace) ? WIDEST_GAP : WIDEST_WITHOUT_SPACES;
    boolean spread =
        isJustified
            && gaps > 0
            && (toEdge < 0 || (isFull && toEdge / gaps < widest * format.look().size()));
    float extra = spread ? toEdge / gaps : 0;
    slack -= extra * gaps;
    float before =
        switch (format.alignment()) {
          case END -> start + slack;
          case CENTRED -> start + Math.max(0, slack / 2);
          case START, JUSTIFIED -> start;
        };
    float x = format.rightToLeft() ? start + slack - before : before;
    List<Line.Placed> placed = new ArrayList<>(pieces.size());
    for (int index : visualOrder()) {
      float width = Paragraph.width(pieces.get(index), room) + (elastic.get(index) ? extra : 0);
      placed.add(new Line.Placed(pieces.get(index), x, width));
      x += width;
    }
    return placed;
  }

  private Integer[] visualOrder() {
    byte[] levels = new byte[pieces.size()];
    Integer[] order = new Integer[levels.length];
    boolean mixed = false;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = pieces.get(i).level();
      order[i] = i;
      mixed |= levels[i] > 0;
    }
    if (mixed) {
      Bidi.reorderVisually(levels, 0, order, 0, levels.length);
    }
    return order;
  }
}
