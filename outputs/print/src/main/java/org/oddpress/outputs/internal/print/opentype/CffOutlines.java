package org.oddpress.outputs.internal.print.opentype;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** PostScript outlines, which FontBox reads. A subset has their curves, and no hints. */
final class CffOutlines implements Outlines {
  private final CFFFont font;
  private final Metrics metrics;
  private final Map<Integer, Path2D> paths = new HashMap<>();

  CffOutlines(FontTables tables, Metrics metrics) throws IOException {
    this.metrics = metrics;
    font = new CFFParser().parse(new RandomAccessReadBuffer(tables.table("CFF ").copy())).get(0);
  }

  private synchronized Path2D path(int glyph) {
    return paths.computeIfAbsent(glyph, this::read);
  }

  private Path2D read(int glyph) {
    try {
      int key = font instanceof CFFCIDFont ? font.getCharset().getCIDForGID(glyph) : glyph;
      return font.getType2CharString(key).getPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Ink ink(int glyph) {
    Rectangle2D box = path(glyph).getBounds2D();
    return new Ink(
        (int) box.getMinX(), (int) box.getMinY(), (int) box.getMaxX(), (int) box.getMaxY());
  }

  @Override
  public boolean isTrueType() {
    return false;
  }

  @Override
  public byte[] subset(String name, List<Compound> glyphs) {
    double scale = (double) CffWriter.UNITS_PER_EM / metrics.unitsPerEm();
    CffWriter subset = new CffWriter();
    for (Compound glyph : glyphs) {
      Path2D whole = new Path2D.Double();
      for (Part part : glyph.parts()) {
        AffineTransform place = AffineTransform.getScaleInstance(scale, scale);
        place.translate(part.x(), part.y());
        whole.append(path(part.glyph()).getPathIterator(place), false);
      }
      subset.add(whole, glyph.advance() * scale);
    }
    return subset.font(name);
  }
}
