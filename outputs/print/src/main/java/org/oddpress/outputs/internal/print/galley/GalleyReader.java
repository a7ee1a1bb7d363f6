package org.oddpress.outputs.internal.print.galley;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.print.galley.GalleyLine.Numbering;
import org.oddpress.outputs.internal.print.galley.GalleyLine.PageBreak;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.parser.FSColor;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.css.style.derived.BorderPropertySet;
import org.xhtmlrenderer.css.style.derived.RectPropertySet;
import org.xhtmlrenderer.newtable.TableRowBox;
import org.xhtmlrenderer.newtable.TableSectionBox;
import org.xhtmlrenderer.render.Box;

/** Reads a galley out of laid-out boxes: the lines in their places, and where pages may break. */
final class GalleyReader {
  private static final float DOTS = FlyingSaucer.DOTS_PER_POINT;
  private static final float MARKER_GAP = 4;

  private static final Set<Role> UNCOUNTED =
      EnumSet.of(Role.UNCOUNTED, Role.SPEAKER, Role.TITLE_BLOCK, Role.TITLE_PAGE, Role.COLOPHON);

  /** The classes of what the output itself adds to the text, whose lines are not counted. */
  private static final Set<String> ADDED = Set.of("op-contents", "op-notes", "op-caption");

  private final Compositor compositor;
  private final List<GalleyLine> lines = new ArrayList<>();
  private final List<Galley.Rule> rules = new ArrayList<>();
  private final List<Mark> waiting = new ArrayList<>();
  private PageBreak next = PageBreak.FREE;
  private GalleyLine.Opening opening = GalleyLine.Opening.ANY;
  private GalleyLine.Matter matter = GalleyLine.Matter.MAIN;
  private Side side = Side.NONE;

  /**
   * Parallel texts are laid out one under the other, and then lifted side by side with all after
   * them.
   */
  private double lift;

  GalleyReader(Compositor compositor) {
    this.compositor = compositor;
  }

  Galley read(Box box, float x) {
    box(box, x, 0, Numbering.NEXT);
    if (!lines.isEmpty()) {
      lines.get(lines.size() - 1).marks.addAll(waiting);
    }
    breakBetweenParts();
    return new Galley(lines, rules);
  }

  /**
   * The main text begins a page after the front matter, and so does what faces, or follows what
   * does.
   */
  private void breakBetweenParts() {
    boolean inFront = true;
    for (int i = 1; i < lines.size(); i++) {
      inFront &= lines.get(i - 1).matter != GalleyLine.Matter.MAIN;
      boolean endsFront = inFront && lines.get(i).matter == GalleyLine.Matter.MAIN;
      if (endsFront || lines.get(i).side.isFacing() != lines.get(i - 1).side.isFacing()) {
        lines.get(i).breakAbove = PageBreak.FORCED;
      }
    }
  }

  private void box(Box box, float x, double y, Numbering around) {
    Element element = box.isAnonymous() ? null : box.getElement();
    GalleyLine.Matter outer = matter;
    if (element != null && element.hasAttribute(PrintHtml.MATTER)) {
      matter =
          element.getAttribute(PrintHtml.MATTER).equals(GalleyLine.Matter.TITLE.name())
              ? GalleyLine.Matter.TITLE
              : GalleyLine.Matter.FRONT;
    }
    block(box, x, y, around);
    matter = outer;
  }

  private void block(Box box, float x, double y, Numbering around) {
    if (box instanceof ParagraphBox paragraph) {
      paragraph(paragraph, x, y - lift + box.getTy() / DOTS, around);
      return;
    }
    CalculatedStyle style = FlyingSaucer.style(box);
    Element element = box.isAnonymous() ? null : box.getElement();
    Set<Role> roles = element == null ? Set.of() : PrintHtml.rolesOf(element);
    if (element != null && element.hasAttribute("id")) {
      waiting.add(new Mark.Anchor(element.getAttribute("id")));
    }
    RectPropertySet margin = box.getMargin(compositor.context);
    double top = y - lift + margin.top() / DOTS;
    double bottom = y - lift + (box.getHeight() - margin.bottom()) / DOTS;
    // A heading stays with what follows it, even if that asks for a new page.
    if (style.isForcePageBreakBefore() && next != PageBreak.NEVER) {
      next = PageBreak.FORCED;
      openOn(style.getIdent(CSSName.PAGE_BREAK_BEFORE));
    }
    if (style.isIdent(CSSName.PAGE_BREAK_BEFORE, IdentValue.AVOID) && next == PageBreak.FREE) {
      next = PageBreak.NEVER;
    }
    boolean opensPage = style.isForcePageBreakBefore() && next == PageBreak.FORCED;
    float width =
        (box.getWidth() - margin.left() - margin.right()) / DOTS
            - compositor.columnsAround(box).narrowing();
    boolean framed = frame(box, x + margin.left() / DOTS, top, width, bottom);

    int first = lines.size();
    Numbering numbering = style.isTable() ? Numbering.NONE : numbering(element, roles, around);
    double liftBefore = lift;
    if (box.getChildCount() > 0
        && side == Side.NONE
        && compositor.html.sides().containsKey(box.getChild(0).getElement())) {
      sideBySide(box, x, y, numbering);
    } else {
      children(box, x, y, numbering);
    }
    bottom -= lift - liftBefore;
    List<GalleyLine> own = lines.subList(first, lines.size());
    if (own.isEmpty()) {
      next = style.isForcePageBreakAfter() ? PageBreak.FORCED : next;
      return;
    }
    if (box instanceof TableRowBox || box instanceof TableSectionBox) {
      ParallelRows.interleaveCells(own, box instanceof TableRowBox);
    }
    if (framed || opensPage || box instanceof TableRowBox) {
      own.get(0).top = Math.min(own.get(0).top, top);
    }
    if (framed || box instanceof TableRowBox) {
      own.get(own.size() - 1).bottom = Math.max(own.get(own.size() - 1).bottom, bottom);
    }
    boolean mayFloat =
        side == Side.NONE && own.stream().allMatch(line -> line.columns == Columns.NONE);
    if (roles.contains(Role.FLOATING) && mayFloat && !inCell(box)) {
      own.forEach(line -> line.floatingLines = 0);
      own.get(0).floatingLines = own.size();
    }
    boolean verse = numbering == Numbering.NEXT && roles.contains(Role.VERSE_LINE);
    for (int i = 0; i < own.size(); i++) {
      if (i > 0 && style.isAvoidPageBreakInside() && own.get(i).breakAbove == PageBreak.FREE) {
        own.get(i).breakAbove = PageBreak.POOR;
      }
      own.get(i).isVerse |= verse;
      if (verse && (i > 0 || roles.contains(Role.CONTINUED_LINE))) {
        own.get(i).numbering = Numbering.SAME;
      }
    }
    if (style.isForcePageBreakAfter()) {
      next = PageBreak.FORCED;
      openOn(style.getIdent(CSSName.PAGE_BREAK_AFTER));
    } else if (style.isIdent(CSSName.PAGE_BREAK_AFTER, IdentValue.AVOID)) {
      next = PageBreak.NEVER;
    }
  }

  private static boolean inCell(Box box) {
    Box parent = box.getParent();
    return parent != null && (parent instanceof TableRowBox || inCell(parent));
  }

  /**
   * "Right" means the page that is read first on a leaf, also in a book that is bound on the right.
   */
  private void openOn(IdentValue value) {
    if (value == IdentValue.RIGHT || value == IdentValue.LEFT) {
      opening = value == IdentValue.RIGHT ? GalleyLine.Opening.RECTO : GalleyLine.Opening.VERSO;
    }
  }

  /** Lifts each cell of a row of parallel texts to the top of the first. */
  private void sideBySide(Box row, float x, double y, Numbering numbering) {
    PageBreak above = next;
    PageBreak below = PageBreak.FREE;
    int first = lines.size();
    double before = lift;
    double top = y + (row.getTy() + row.getChild(0).getY()) / (double) DOTS;
    double highest = 0;
    double end = top;
    for (Box cell : row.getChildren()) {
      double cellTop = y + (row.getTy() + cell.getY()) / (double) DOTS;
      side = compositor.html.sides().getOrDefault(cell.getElement(), Side.NONE);
      lift = before + cellTop - top;
      next = PageBreak.FREE;
      box(cell, x + side.x() + (row.getTx() + cell.getX()) / DOTS, cellTop, numbering);
      below = next == PageBreak.NEVER ? next : below;
      highest = Math.max(highest, cell.getHeight() / (double) DOTS);
      end = cellTop + cell.getHeight() / (double) DOTS;
    }
    side = Side.NONE;
    lift = before + end - top - highest;
    next = first == lines.size() ? above : below;
    if (first < lines.size()) {
      ParallelRows.interleaveTexts(lines.subList(first, lines.size()), above);
    }
  }

  /** How the lines in an element are numbered, given how those around it are. */
  private static Numbering numbering(@Nullable Element element, Set<Role> roles, Numbering around) {
    if (element == null) {
      return around;
    }
    String tag = element.getTagName();
    boolean isHeading =
        tag.matches("h\\d") || roles.contains(Role.HEADING) || roles.contains(Role.SUBHEADING);
    if (isHeading && around == Numbering.NEXT) {
      return Numbering.TITLE;
    }
    boolean isUncounted =
        tag.equals("figure")
            || tag.equals("caption")
            || !Collections.disjoint(roles, UNCOUNTED)
            || !Collections.disjoint(Spaces.tokens(element.getAttribute("class")), ADDED);
    return isUncounted ? Numbering.NONE : around;
  }

  private void children(Box box, float x, double y, Numbering numbering) {
    Galley head = null;
    for (Box child : box.getChildren()) {
      boolean isMirrored =
          box instanceof TableRowBox
              && child.getElement() != null
              && LookReader.inherited(tableOf(box), "dir").equals("rtl");
      float childX =
          x
              + (box.getTx()
                      + (isMirrored
                          ? box.getContentWidth() - child.getX() - child.getWidth()
                          : child.getX()))
                  / DOTS;
      int first = lines.size();
      box(child, childX, y + (box.getTy() + child.getY()) / (double) DOTS, numbering);
      for (int i = first; head != null && i < lines.size(); i++) {
        lines.get(i).tableHead = head;
      }
      if (child instanceof TableSectionBox
          && FlyingSaucer.style(child).isIdent(CSSName.DISPLAY, IdentValue.TABLE_HEADER_GROUP)) {
        GalleyReader again = new GalleyReader(compositor);
        again.side = side;
        head = again.read(child, childX);
        head = head.whole().height() < compositor.height / 3 ? head : null;
        next = PageBreak.NEVER;
      }
    }
  }

  private static @Nullable Element tableOf(Box box) {
    return FlyingSaucer.style(box).isTable() || box.getParent() == null
        ? box.getElement()
        : tableOf(box.getParent());
  }

  private void paragraph(ParagraphBox box, float x, double top, Numbering numbering) {
    if (box.lines.isEmpty()) {
      box.content.marks().forEach(this::markBetweenLines);
    }
    int orphans = (int) FlyingSaucer.style(box).asFloat(CSSName.ORPHANS);
    int widows = (int) FlyingSaucer.style(box).asFloat(CSSName.WIDOWS);
    double y = top;
    for (int i = 0; i < box.lines.size(); i++) {
      Line set = box.lines.get(i);
      Line marked = i == 0 && box.marker != null ? withMarker(set, box.marker) : set;
      GalleyLine line = new GalleyLine(marked, Math.min(x, box.furthest), y);
      line.marks.addAll(0, waiting);
      waiting.clear();
      boolean strandsLines = i > 0 && (i < orphans || box.lines.size() - i < widows);
      line.breakAbove = strandsLines ? PageBreak.NEVER : next;
      line.numbering = set.pieces().isEmpty() ? Numbering.NONE : numbering;
      line.matter = matter;
      line.side = side;
      line.columns = box.columns;
      line.opensOn = opening;
      line.beginsParagraph = i == 0;
      opening = GalleyLine.Opening.ANY;
      lines.add(line);
      next = PageBreak.FREE;
      y += set.height();
    }
  }

  /** A lemma that is a whole block ends on the line before. Other marks go to the next line. */
  private void markBetweenLines(Mark mark) {
    boolean endsLemma =
        mark instanceof Mark.Variant && waiting.stream().noneMatch(Mark.Lemma.class::isInstance);
    if (endsLemma && !lines.isEmpty()) {
      lines.get(lines.size() - 1).marks.add(mark);
    } else {
      waiting.add(mark);
    }
  }

  private static Line withMarker(Line line, Line marker) {
    float shift =
        line.rightToLeft() ? line.right() + MARKER_GAP : line.left() - MARKER_GAP - marker.right();
    List<Line.Placed> pieces = new ArrayList<>(line.pieces());
    pieces.addAll(
        line.rightToLeft() ? pieces.size() : 0,
        marker.withClosingSpace().pieces().stream()
            .map(placed -> new Line.Placed(placed.piece(), placed.x() + shift, placed.width()))
            .toList());
    return new Line(
        pieces, line.marks(), line.ascent(), line.descent(), line.rightToLeft(), line.ending());
  }

  /** Adds a box's background and borders, and says whether it has any. */
  private boolean frame(Box box, float x, double top, float width, double bottom) {
    int before = rules.size();
    BorderPropertySet border = box.getBorder(compositor.context);
    rule(x, top, width, bottom, FlyingSaucer.style(box).getBackgroundColor(), null);
    rule(x, top, width, top + border.top() / DOTS, border.topColor(), border.topStyle());
    rule(
        x,
        bottom - border.bottom() / DOTS,
        width,
        bottom,
        border.bottomColor(),
        border.bottomStyle());
    rule(x, top, border.left() / DOTS, bottom, border.leftColor(), border.leftStyle());
    rule(
        x + width - border.right() / DOTS,
        top,
        border.right() / DOTS,
        bottom,
        border.rightColor(),
        border.rightStyle());
    return rules.size() > before;
  }

  private void rule(
      float x,
      double top,
      float width,
      double bottom,
      @Nullable FSColor ink,
      @Nullable IdentValue style) {
    Color color = width > 0 && bottom > top ? LookReader.color(ink) : null;
    if (color != null) {
      rules.add(
          new Galley.Rule(
              x, top, width, bottom, color, Look.Stroke.Style.named(String.valueOf(style)), side));
    }
  }
}
