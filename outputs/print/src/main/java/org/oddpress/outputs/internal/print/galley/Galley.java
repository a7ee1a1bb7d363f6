package org.oddpress.outputs.internal.print.galley;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;

/** Lines of type with their borders and backgrounds, not yet cut into pages. */
public final class Galley {
  /** Rules are indexed by bands of this height, so that a page need not look at them all. */
  private static final int BAND = 512;

  /** A filled rectangle: a border or a background. */
  public record Rule(
      float x,
      double top,
      float width,
      double bottom,
      Color color,
      Look.Stroke.Style style,
      Side side) {
    Rule cutTo(double from, double to) {
      return new Rule(x, Math.max(from, top), width, Math.min(to, bottom), color, style, side);
    }
  }

  private final List<GalleyLine> lines;
  private final List<Rule> rules;
  private final Map<Integer, List<Integer>> rulesByBand = new HashMap<>();
  private final double[] topFrom;

  /** The lines must be in the order of their lower edges. */
  Galley(List<GalleyLine> lines, List<Rule> rules) {
    this.lines = lines;
    this.rules = rules;
    topFrom = new double[lines.size()];
    for (int i = lines.size() - 1; i >= 0; i--) {
      topFrom[i] =
          i + 1 < lines.size() ? Math.min(lines.get(i).top, topFrom[i + 1]) : lines.get(i).top;
    }
    for (int i = 0; i < rules.size(); i++) {
      for (int band = (int) (rules.get(i).top() / BAND);
          band <= rules.get(i).bottom() / BAND;
          band++) {
        rulesByBand.computeIfAbsent(band, unused -> new ArrayList<>()).add(i);
      }
    }
  }

  /** Lines one under the other. */
  public static Galley of(List<Line> set) {
    List<GalleyLine> lines = new ArrayList<>();
    for (Line line : set) {
      lines.add(new GalleyLine(line, 0, lines.isEmpty() ? 0 : lines.get(lines.size() - 1).bottom));
    }
    return new Galley(lines, List.of());
  }

  public List<GalleyLine> lines() {
    return lines;
  }

  /** The room between a line and the one before it. */
  public double gapAbove(int index) {
    return index == 0 || index == lines.size()
        ? 0
        : Math.max(0, topFrom[index] - lines.get(index - 1).bottom);
  }

  /** The same lines side by side in columns. A page must not part them. */
  public Galley inColumns(Columns columns) {
    List<GalleyLine> placed = new ArrayList<>();
    List<Slice> poured = columns.balance(whole());
    for (int i = 0; i < poured.size(); i++) {
      for (GalleyLine line : poured.get(i).lines()) {
        placed.add(new GalleyLine(line.content(), columns.x(i), line.top - poured.get(i).top()));
      }
    }
    placed.sort(Comparator.comparingDouble(line -> line.bottom));
    return new Galley(placed, List.of());
  }

  public Slice whole() {
    return slice(0, lines.size());
  }

  public Slice slice(int from, int to) {
    return new Slice(this, from, to);
  }

  /** The lines from one index up to another. */
  public record Slice(Galley galley, int from, int to) {
    public List<GalleyLine> lines() {
      return galley.lines.subList(from, to);
    }

    public int size() {
      return to - from;
    }

    public double top() {
      return from == to ? 0 : galley.topFrom[from];
    }

    public double height() {
      return from == to ? 0 : galley.lines.get(to - 1).bottom - top();
    }

    public Slice first(int count) {
      return new Slice(galley, from, from + count);
    }

    public Slice after(int count) {
      return new Slice(galley, from + count, to);
    }

    /** Its lines and rules that belong to some of several parallel texts. */
    public Slice only(Predicate<Side> isShown) {
      return new Galley(
              lines().stream().filter(line -> isShown.test(line.side)).toList(),
              rules().stream().filter(rule -> isShown.test(rule.side())).toList())
          .whole();
    }

    public List<Mark> marks() {
      return lines().stream().flatMap(line -> line.marks.stream()).toList();
    }

    /** The rules beside and behind these lines, cut to their height, the outermost first. */
    public List<Rule> rules() {
      double top = top();
      double bottom = top + height();
      return IntStream.rangeClosed((int) (top / BAND), (int) (bottom / BAND))
          .boxed()
          .flatMap(band -> galley.rulesByBand.getOrDefault(band, List.of()).stream())
          .distinct()
          .sorted()
          .map(galley.rules::get)
          .filter(rule -> rule.bottom() > top + 0.01 && rule.top() < bottom - 0.01)
          .map(rule -> rule.cutTo(top, bottom))
          .toList();
    }
  }
}
