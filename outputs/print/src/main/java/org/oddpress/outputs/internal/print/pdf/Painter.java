package org.oddpress.outputs.internal.print.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ByteBuffer;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import java.awt.Color;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.Face;
import org.oddpress.outputs.internal.print.font.Glyphs;
import org.oddpress.outputs.internal.print.galley.Artwork;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.InlineBlock;
import org.oddpress.outputs.internal.print.galley.InlinePicture;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Piece;
import org.oddpress.outputs.internal.print.page.Label;

/** Draws lines and rules on one page. Here, as in galleys, y goes down. */
final class Painter {
  private final PdfContentByte page;
  private final TextCodes codes;
  private final float paperHeight;
  private final BiConsumer<String, Rectangle> links;
  private Color ink = Color.BLACK;
  private @Nullable Face face;
  private float size;
  private float penX;
  private float penY;

  Painter(
      PdfContentByte page,
      TextCodes codes,
      float paperHeight,
      BiConsumer<String, Rectangle> links) {
    this.page = page;
    this.codes = codes;
    this.paperHeight = paperHeight;
    this.links = links;
  }

  void slice(Galley.Slice slice, float x, double y, Consumer<GalleyLine> afterLine) {
    double shift = y - slice.top();
    for (Galley.Rule rule : slice.rules()) {
      fill(
          x + rule.x(), shift + rule.top(), rule.width(), rule.bottom() - rule.top(), rule.color());
    }
    for (GalleyLine line : slice.lines()) {
      line(line.content(), x + line.x(), (float) (shift + line.baseline()));
      afterLine.accept(line);
    }
  }

  void slice(Galley.Slice slice, float x, double y) {
    slice(slice, x, y, unused -> {});
  }

  void label(Label label) {
    line(label.line(), label.x(), label.y());
  }

  void separateLabel(Label label) {
    endWord();
    label(label);
  }

  /** Draws a space after the last word, or PDF readers would join it to the text in the margin. */
  void endWord() {
    if (face != null) {
      page.beginText();
      blank(face, penX, penY, 1);
      page.endText();
    }
  }

  void fill(float x, double top, float width, double height, Color color) {
    use(color);
    page.rectangle(x, (float) (paperHeight - top - height), width, (float) height);
    page.fill();
  }

  private void use(Color color) {
    if (!color.equals(ink)) {
      // Grey is printed with black ink alone, where RGB would be mixed from all four.
      if (color.getRed() == color.getGreen() && color.getRed() == color.getBlue()) {
        page.setGrayFill(color.getRed() / 255f);
      } else {
        page.setColorFill(color);
      }
      ink = color;
    }
  }

  private void line(Line line, float x, float baseline) {
    List<Line.Placed> pieces = line.pieces();
    for (int start = 0, end = 1; start < pieces.size(); end++) {
      if (end == pieces.size()
          || !pieces.get(end).piece().look().equals(pieces.get(start).piece().look())) {
        sameLook(pieces.subList(start, end), x, baseline);
        start = end;
      }
    }
    penX = x + line.right();
    penY = baseline;
  }

  /** Draws pieces of one look, with what is drawn behind and across them. */
  private void sameLook(List<Line.Placed> pieces, float x, float lineBaseline) {
    Look look = pieces.get(0).piece().look();
    Line.Placed last = pieces.get(pieces.size() - 1);
    float left = x + pieces.get(0).x();
    float width = x + last.x() + last.width() - left;
    float baseline = lineBaseline - look.rise();
    if (look.background() != null) {
      fill(left, baseline - look.size() * 0.85f, width, look.size() * 1.1f, look.background());
    }
    for (int i = 0; i < pieces.size(); ) {
      Line.Placed placed = pieces.get(i);
      if (placed.piece().glyphs() instanceof Glyphs.Plain) {
        i = plain(pieces, i, x, baseline);
        continue;
      }
      if (placed.piece().glyphs() instanceof Glyphs.Shaped shaped) {
        shaped(shaped, placed.piece(), x + placed.x(), baseline);
      } else if (placed.piece().inset() instanceof InlinePicture picture) {
        Artwork artwork = picture.artwork();
        float height = placed.width() * artwork.height() / artwork.width();
        artwork.draw(page, x + placed.x(), paperHeight - baseline, placed.width(), height);
      } else if (placed.piece().inset() instanceof InlineBlock block) {
        Galley.Slice inner = block.galley().whole();
        slice(inner, x + placed.x(), baseline - block.fixed().ascent() + inner.top());
      }
      i++;
    }
    for (Look.Stroke stroke : look.strokes()) {
      fill(left, baseline - stroke.height * look.size(), width, look.size() / 22, look.color());
    }
    if (!look.link().isEmpty() && width > 0) {
      float y = paperHeight - baseline;
      links.accept(
          look.link(),
          new Rectangle(left, y - look.size() / 4, left + width, y + look.size() * 0.85f));
    }
  }

  /** Shows as many pieces as one text operator can, and returns the index of the next. */
  private int plain(List<Line.Placed> pieces, int start, float x, float baseline) {
    Piece first = pieces.get(start).piece();
    Face own = requireNonNull(first.glyphs()).face();
    float perPoint = 1000 / first.size();
    ByteBuffer text = new ByteBuffer(512).append('[');
    begin(own, first);
    StringBuilder source = new StringBuilder();
    float pen = pieces.get(start).x();
    int end = start;
    for (;
        end < pieces.size()
            && pieces.get(end).piece().glyphs() instanceof Glyphs.Plain plain
            && plain.face() == own
            && pieces.get(end).piece().size() == first.size();
        end++) {
      Line.Placed placed = pieces.get(end);
      if (Math.abs(placed.x() - pen) > 0.005f) {
        text.append(' ').append((pen - placed.x()) * perPoint);
      }
      text.append(codes.of(plain, first.look().letterSpacing() * perPoint, page));
      source.append(placed.piece().source());
      pen = placed.x() + placed.piece().width();
    }
    if (pen > pieces.get(start).x()) {
      page.setTextMatrix(x + pieces.get(start).x(), paperHeight - baseline);
      withActualText(
          source.toString(), () -> page.getInternalBuffer().append(text).append("]TJ\n"));
    }
    page.endText();
    return end;
  }

  private void shaped(Glyphs.Shaped shaped, Piece piece, float x, float baseline) {
    begin(shaped.face(), piece);
    withActualText(
        piece.source(),
        () -> {
          for (Glyphs.Cluster cluster : shaped.clusters()) {
            withActualText(
                piece.source().isEmpty() ? cluster.characters() : "",
                () -> cluster(cluster, shaped.face(), x, baseline));
          }
        });
    page.endText();
  }

  private void cluster(Glyphs.Cluster cluster, Face own, float x, float baseline) {
    float scale = size / 1000;
    // Readers take a text's extent from its first and last glyph, which may be marks far from it.
    boolean framed =
        cluster.glyphs().size() != 1 || Math.abs(cluster.glyphs().get(0).x() - cluster.x()) > 1;
    if (framed) {
      blank(own, x + cluster.x() * scale, baseline, cluster.width());
    }
    for (Glyphs.Glyph glyph : cluster.glyphs()) {
      page.setTextMatrix(x + glyph.x() * scale, paperHeight - baseline - glyph.y() * scale);
      page.showText(own.glyph(glyph.code()));
    }
    if (framed && !cluster.glyphs().isEmpty()) {
      blank(own, x + cluster.x() * scale, baseline, cluster.width());
    }
  }

  /** Shows a space of a width in thousandths of the type size. */
  private void blank(Face own, float x, float baseline, float width) {
    float scale = Math.max(0.01f, width / Math.max(1, own.pdf().getWidth(' ')));
    page.setTextMatrix(scale, 0, 0, 1, x, paperHeight - baseline);
    page.showText(" ");
  }

  private void begin(Face wanted, Piece piece) {
    use(piece.look().color());
    page.beginText();
    if (wanted != face || piece.size() != size) {
      page.setFontAndSize(wanted.pdf(), piece.size());
      face = wanted;
      size = piece.size();
    }
  }

  /** Draws glyphs, and records the text that copying and searching should find for them. */
  private void withActualText(String source, Runnable glyphs) {
    if (source.isEmpty()) {
      glyphs.run();
      return;
    }
    PdfDictionary properties = new PdfDictionary();
    properties.put(
        PdfName.ACTUALTEXT, new PdfString(source, PdfObject.TEXT_UNICODE).setHexWriting(true));
    page.beginMarkedContentSequence(new PdfName("Span"), properties, true);
    glyphs.run();
    page.endMarkedContentSequence();
  }
}
