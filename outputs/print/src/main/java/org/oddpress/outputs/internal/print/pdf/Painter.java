package org.oddpress.outputs.internal.print.pdf;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.Glyphs;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.InlineBlock;
import org.oddpress.outputs.internal.print.galley.InlineBorder;
import org.oddpress.outputs.internal.print.galley.InlinePicture;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Piece;
import org.oddpress.outputs.internal.print.page.Label;
import org.oddpress.outputs.internal.print.tag.Tag;

/** Draws lines and rules on one page, each marked with its place in the structure. y goes down. */
final class Painter {
  /** The thickness of a line under or through words, as a share of their size. */
  private static final float STROKE = 1 / 22f;

  private static final String ORNAMENT = "/Artifact BMC";

  /** Words that lead somewhere, and their area on the trimmed page; there y goes up. */
  record LinkArea(Tag link, Rectangle2D area) {}

  final Canvas canvas = new Canvas();
  final List<LinkArea> links = new ArrayList<>();
  private final int page;
  private final float paperHeight;
  private final PdfFonts fonts;
  private final PdfPictures pictures;
  private final Structure structure;
  private final UnaryOperator<Line> references;

  /** What is being marked: the tag of some words, the operator of an artifact, or nothing. */
  private @Nullable Object marked;

  /** While this is not empty, all is marked with it, whatever its tag. */
  private String repeated = "";

  Painter(
      int page,
      float paperHeight,
      PdfFonts fonts,
      PdfPictures pictures,
      Structure structure,
      UnaryOperator<Line> references) {
    this.references = references;
    this.page = page;
    this.paperHeight = paperHeight;
    this.fonts = fonts;
    this.pictures = pictures;
    this.structure = structure;
  }

  /**
   * Draws what is only there because the text is cut into pages: a Header, a Footer, or a table's
   * head again.
   */
  void asFurniture(String subtype, Runnable drawing) {
    repeated =
        "/Artifact<</Type/Pagination" + (subtype.isEmpty() ? "" : "/Subtype/" + subtype) + ">>BDC";
    drawing.run();
    repeated = "";
  }

  void slice(Galley.Slice slice, float x, double y, Consumer<GalleyLine> afterLine) {
    double shift = y - slice.top();
    rules(slice, x, shift);
    // Each of two parallel columns is read by itself.
    for (GalleyLine line :
        slice.lines().stream()
            .sorted(Comparator.comparingInt(one -> one.side().width() > 0 ? one.side().index() : 0))
            .toList()) {
      line(line.content().withClosingSpace(), x + line.x(), (float) (shift + line.baseline()));
      afterLine.accept(line);
    }
  }

  void slice(Galley.Slice slice, float x, double y) {
    slice(slice, x, y, unused -> {});
  }

  private void rules(Galley.Slice slice, float x, double shift) {
    for (Galley.Rule rule : slice.rules()) {
      rule(
          rule.style(),
          x + rule.x(),
          shift + rule.top(),
          rule.width(),
          rule.bottom() - rule.top(),
          rule.color());
    }
  }

  void label(Label label) {
    line(label.line().withClosingSpace(), label.x(), label.y());
  }

  void rule(Look.Stroke.Style style, float x, double top, float width, double height, Color color) {
    markOrnament();
    canvas.use(color);
    Strokes.draw(canvas, style, x, (float) (paperHeight - top - height), width, (float) height);
  }

  void markOrnament() {
    mark(null, false);
  }

  private void mark(@Nullable Tag words, boolean isHyphen) {
    Object wanted = words == null ? ORNAMENT : words;
    if (!repeated.isEmpty()) {
      wanted = repeated;
    }
    if (wanted != marked || isHyphen) {
      endMark();
      canvas.op(
          wanted instanceof Tag tag ? structure.begin(tag, page, isHyphen) : wanted.toString());
      // Nothing may join a hyphen.
      marked = isHyphen ? new Object() : wanted;
    }
  }

  void endMark() {
    if (marked != null) {
      canvas.op("EMC");
      marked = null;
    }
  }

  private void line(Line line, float x, float baseline) {
    List<Line.Placed> pieces = references.apply(line).pieces();
    for (int start = 0, end = 1; start < pieces.size(); end++) {
      Piece first = pieces.get(start).piece();
      if (end == pieces.size()
          || pieces.get(end).piece().look() != first.look()
          || pieces.get(end).piece().tag() != first.tag()) {
        sameLook(pieces.subList(start, end), x, baseline - first.look().rise());
        start = end;
      }
    }
  }

  /** Draws pieces of one look, with what is drawn behind and across them. */
  private void sameLook(List<Line.Placed> pieces, float x, float baseline) {
    Look look = pieces.get(0).piece().look();
    float left = Float.MAX_VALUE;
    float right = 0;
    for (Line.Placed placed : pieces) {
      if (placed.width() > 0) {
        left = Math.min(left, x + placed.x());
        right = x + placed.x() + placed.width();
      }
    }
    float width = right - left;
    if (look.background() != null && width > 0) {
      rule(
          Look.Stroke.Style.SOLID,
          left,
          baseline - look.size() * 0.85f,
          width,
          look.size() * 1.1f,
          look.background());
    }
    for (int i = 0; i < pieces.size(); ) {
      if (pieces.get(i).piece().glyphs() == null) {
        inset(pieces.get(i++), x, baseline);
      } else {
        i = text(pieces, i, x, baseline);
      }
    }
    if (width > 0) {
      strokes(look, left, width, baseline);
      link(
          pieces.get(0).piece(),
          new Rectangle2D.Float(
              left, paperHeight - baseline - look.size() / 4, width, look.size() * 1.1f));
    }
  }

  private void strokes(Look look, float left, float width, float baseline) {
    for (Look.Stroke stroke : look.strokes()) {
      float thickness = look.size() * STROKE * (stroke.style() == Look.Stroke.Style.DOUBLE ? 3 : 1);
      float top =
          baseline - stroke.height() * look.size() - (stroke.height() > 0 ? thickness / 2 : 0);
      rule(stroke.style(), left, top, Math.max(width, thickness), thickness, look.color());
    }
  }

  private void link(Piece piece, Rectangle2D area) {
    Tag words = piece.tag();
    if (words != null
        && repeated.isEmpty()
        && !piece.look().link().isEmpty()
        && !(piece.inset() instanceof InlineBlock)) {
      if (piece.inset() instanceof InlinePicture picture) {
        area.add(area.getX(), area.getY() + picture.heightAt((float) area.getWidth()));
      }
      words.nearest(tag -> tag.kind == Tag.Kind.LINK).ifPresent(link -> addLink(link, area));
    }
  }

  /** Parts of one link that touch are one area. */
  private void addLink(Tag link, Rectangle2D area) {
    LinkArea last = links.isEmpty() ? null : links.get(links.size() - 1);
    if (last != null
        && last.link() == link
        && Math.abs(last.area().getMaxX() - area.getX()) < 1
        && Math.abs(last.area().getY() - area.getY()) < area.getHeight() / 2) {
      last.area().add(area);
    } else {
      links.add(new LinkArea(link, area));
    }
  }

  private void inset(Line.Placed placed, float x, float baseline) {
    Piece piece = placed.piece();
    float left = x + placed.x();
    if (piece.inset() instanceof InlinePicture picture) {
      mark(piece.tag(), false);
      pictures.draw(picture.illustration(), canvas, left, paperHeight - baseline, placed.width());
      if (piece.tag() != null) {
        structure.place(
            piece.tag(),
            new Rectangle2D.Float(
                left, paperHeight - baseline, placed.width(), picture.heightAt(placed.width())));
      }
    } else if (piece.inset() instanceof InlineBlock block) {
      Galley.Slice inner = block.galley().whole();
      float top = baseline - block.baseline();
      rules(inner, left + block.x(), top);
      for (GalleyLine line : inner.lines()) {
        boolean isLast = line == inner.lines().get(inner.size() - 1);
        line(
            isLast || block.isRuby() ? line.content() : line.content().withClosingSpace(),
            left + block.x() + line.x(),
            (float) (top + line.baseline()));
      }
    } else if (piece.inset() instanceof InlineBorder border) {
      float size = piece.look().size();
      rule(
          Look.Stroke.Style.SOLID,
          left,
          baseline - Look.Stroke.OVER * size,
          border.thickness(),
          (Look.Stroke.OVER - Look.Stroke.BELOW_DESCENDERS + STROKE) * size,
          piece.look().color());
    }
  }

  /** Shows as many pieces as one text operator can, and returns the index of the next. */
  private int text(List<Line.Placed> pieces, int start, float x, float baseline) {
    Piece first = pieces.get(start).piece();
    Glyphs glyphs = requireNonNull(first.glyphs());
    if (glyphs.clusters().isEmpty()) {
      return start + 1;
    }
    float perPoint = 1000 / first.size();
    boolean isHyphen = first.kind() == Piece.Kind.HYPHEN;
    FontSubset subset = fonts.spell(glyphs, first.letterSpacing() * perPoint, 0).font();
    mark(first.tag(), isHyphen);
    canvas.use(first.look().color());
    canvas.beginText(
        subset, glyphs.font(), first.size(), x + pieces.get(start).x(), paperHeight - baseline);
    int pen = 0;
    int end = start;
    for (; end < pieces.size(); end++) {
      Piece piece = pieces.get(end).piece();
      Glyphs own = piece.glyphs();
      if (own == null
          || (own.font() != glyphs.font() && !own.font().equals(glyphs.font()))
          || (end > start && (isHyphen || piece.kind() == Piece.Kind.HYPHEN))) {
        break;
      }
      float spacing = piece.letterSpacing() * perPoint;
      float after =
          piece.isSpace()
              ? 0
              : pieces.get(end).width() * perPoint - own.width() - spacing * own.clusters().size();
      PdfFonts.Spelling spelling = fonts.spell(own, spacing, after);
      if (spelling.font() != subset) {
        break;
      }
      int place = Math.round((pieces.get(end).x() - pieces.get(start).x()) * perPoint);
      canvas.gap(place - pen);
      canvas.text(spelling);
      pen = place + spelling.width();
    }
    canvas.endText(glyphs.font());
    return end;
  }
}
