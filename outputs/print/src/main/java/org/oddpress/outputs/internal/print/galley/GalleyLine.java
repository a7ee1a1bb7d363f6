package org.oddpress.outputs.internal.print.galley;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Mark;

/** A line in its place in a galley. Measures are in points, and y goes down. */
public final class GalleyLine {
  /** Whether a page may end above a line. */
  public enum PageBreak {
    FORCED,
    FREE,
    /** Only to save much of a page, because it parts a row or a figure. */
    POOR,
    NEVER
  }

  /** How a line takes part in the numbering of lines. */
  public enum Numbering {
    /** It has the next number. */
    NEXT,
    /** It goes on with the verse before it. */
    SAME,
    /** It is a heading. */
    TITLE,
    /** It is outside the count, as the name of a speaker is. */
    NONE
  }

  /** The part of a book that a line is in. */
  public enum Matter {
    /** The leaves with the title, which have nothing in their margins. */
    TITLE,
    FRONT,
    MAIN
  }

  /** On which side of a leaf a line stands that begins a page. */
  public enum Opening {
    ANY,
    RECTO,
    VERSO
  }

  private final Line content;
  private final float x;
  private final double baseline;
  final List<Mark> marks;
  double top;
  double bottom;
  PageBreak breakAbove = PageBreak.FREE;
  Numbering numbering = Numbering.NONE;
  @Nullable Galley tableHead;
  Matter matter = Matter.MAIN;
  Opening opensOn = Opening.ANY;
  Side side = Side.NONE;
  Columns columns = Columns.NONE;
  int floatingLines;
  boolean beginsParagraph;
  boolean isVerse;

  GalleyLine(Line content, float x, double top) {
    this.content = content;
    this.x = x;
    this.top = top;
    this.baseline = top + content.ascent();
    this.bottom = top + content.height();
    this.marks = new ArrayList<>(content.marks());
  }

  public Line content() {
    return content;
  }

  public float x() {
    return x;
  }

  public double baseline() {
    return baseline;
  }

  /** Its own marks, and those that stood between it and the line before. */
  public List<Mark> marks() {
    return marks;
  }

  public <T extends Mark> List<T> marks(Class<T> kind) {
    return marks.isEmpty()
        ? List.of()
        : marks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public PageBreak breakAbove() {
    return breakAbove;
  }

  public Numbering numbering() {
    return numbering;
  }

  /** The head of its table, which is repeated if a page begins with this line. */
  public Optional<Galley> tableHead() {
    return Optional.ofNullable(tableHead);
  }

  public Matter matter() {
    return matter;
  }

  public Opening opensOn() {
    return opensOn;
  }

  public Side side() {
    return side;
  }

  public Columns columns() {
    return columns;
  }

  /** If it begins something that may float, the number of that one's lines; else 0. */
  public int floatingLines() {
    return floatingLines;
  }

  public boolean beginsParagraph() {
    return beginsParagraph;
  }

  public boolean isVerse() {
    return isVerse;
  }
}
