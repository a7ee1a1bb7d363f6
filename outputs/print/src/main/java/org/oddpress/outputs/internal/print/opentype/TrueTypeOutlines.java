package org.oddpress.outputs.internal.print.opentype;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Outlines in the table {@code glyf}. A subset keeps their hints. */
final class TrueTypeOutlines implements Outlines {
  static final int MORE_COMPONENTS = 0x20;

  /** The flags of a component whose place is given as two numbers of 16 bits. */
  private static final int PLACED = 3;

  private static final int HEADER = 10;

  private final FontTables font;
  private final Metrics metrics;
  private final FontTable outlines;
  private final FontTable places;

  TrueTypeOutlines(FontTables font, Metrics metrics) throws IOException {
    this.font = font;
    this.metrics = metrics;
    outlines = font.table("glyf");
    places = font.table("loca");
    if (start(metrics.glyphs()) > outlines.length()) {
      throw new EOFException("the outlines are cut short");
    }
  }

  private int start(int glyph) {
    return metrics.head().u16(50) == 0 ? 2 * places.u16(2 * glyph) : places.s32(4 * glyph);
  }

  @Override
  public Ink ink(int glyph) {
    return start(glyph + 1) > start(glyph) ? Ink.at(outlines, start(glyph) + 2) : Ink.NONE;
  }

  @Override
  public boolean isTrueType() {
    return true;
  }

  @Override
  public byte[] subset(String name, List<Compound> compounds) throws IOException {
    Subset subset = new Subset(compounds.size());
    compounds.forEach(subset::add);
    subset.addComponents();
    Map<String, byte[]> tables = new HashMap<>();
    for (String tag : List.of("head", "hhea", "maxp", "cvt ", "fpgm", "prep")) {
      if (font.has(tag)) {
        tables.put(tag, font.table(tag).copy());
      }
    }
    store(subset.glyphs, tables);
    tables.put("hmtx", subset.widths.toByteArray());
    TableWriter.replaceU16(requireNonNull(tables.get("hhea")), 34, subset.glyphs.size());
    byte[] maxima = requireNonNull(tables.get("maxp"));
    TableWriter.replaceU16(maxima, 4, subset.glyphs.size());
    // Compounds have more points, contours and components than the font's own glyphs, and nest
    // deeper.
    Map.of(10, 4000, 12, 400, 28, 64, 30, 8)
        .forEach((at, most) -> TableWriter.replaceU16(maxima, at, most));
    return FontTables.join(tables);
  }

  /** Writes glyphs into the tables {@code glyf} and {@code loca}, and tells {@code head} how. */
  static void store(List<byte[]> glyphs, Map<String, byte[]> tables) {
    TableWriter outlines = new TableWriter();
    TableWriter places = new TableWriter();
    for (byte[] glyph : glyphs) {
      places.s32(outlines.size());
      outlines.writeBytes(glyph);
      outlines.padToFour();
    }
    places.s32(outlines.size());
    tables.put("glyf", outlines.toByteArray());
    tables.put("loca", places.toByteArray());
    TableWriter.replaceU16(requireNonNull(tables.get("head")), 50, 1);
  }

  /** The bytes that a component takes: its flags, its glyph, its place and perhaps a scale. */
  static int componentLength(int flags) {
    int length = (flags & 1) != 0 ? 8 : 6;
    if ((flags & 0x80) != 0) {
      return length + 8;
    }
    if ((flags & 0x40) != 0) {
      return length + 4;
    }
    return (flags & 8) != 0 ? length + 2 : length;
  }

  /** The glyphs that were asked for, and after them those that they are made of. */
  private final class Subset {
    final List<byte[]> glyphs = new ArrayList<>();
    final TableWriter widths = new TableWriter();
    private final int firstComponent;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();

    Subset(int firstComponent) {
      this.firstComponent = firstComponent;
    }

    void add(Compound compound) {
      List<Part> parts =
          compound.parts().stream().filter(part -> !ink(part.glyph()).isEmpty()).toList();
      if (parts.size() == 1 && parts.get(0).x() == 0 && parts.get(0).y() == 0) {
        copy(parts.get(0).glyph(), compound.advance());
        return;
      }
      Ink box = Ink.NONE;
      for (Part part : parts) {
        box = box.with(ink(part.glyph()).moved(part.x(), part.y()));
      }
      TableWriter out = new TableWriter();
      if (!parts.isEmpty()) {
        out.u16(-1, box.left(), box.bottom(), box.right(), box.top());
      }
      for (int i = 0; i < parts.size(); i++) {
        Part part = parts.get(i);
        out.u16(
            i + 1 < parts.size() ? PLACED | MORE_COMPONENTS : PLACED,
            component(part.glyph()),
            part.x(),
            part.y());
      }
      glyphs.add(out.toByteArray());
      widths.u16(compound.advance(), box.left());
    }

    void addComponents() {
      while (!waiting.isEmpty()) {
        int glyph = waiting.remove();
        copy(glyph, metrics.advance(glyph));
      }
    }

    private void copy(int glyph, int advance) {
      byte[] bytes = outlines.copy(start(glyph), start(glyph + 1) - start(glyph));
      FontTable outline = new FontTable(bytes);
      boolean more = bytes.length > 0 && outline.s16(0) < 0;
      for (int at = HEADER; more; at += componentLength(outline.u16(at))) {
        TableWriter.replaceU16(bytes, at + 2, component(outline.u16(at + 2)));
        more = (outline.u16(at) & MORE_COMPONENTS) != 0;
      }
      glyphs.add(bytes);
      widths.u16(advance, metrics.leftBearing(glyph));
    }

    /** The number that a glyph has in the subset, as a part of others. */
    private int component(int glyph) {
      if (numbers.putIfAbsent(glyph, firstComponent + numbers.size()) == null) {
        waiting.add(glyph);
      }
      return requireNonNull(numbers.get(glyph));
    }
  }
}
