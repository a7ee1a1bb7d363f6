package org.oddpress.outputs.internal.print.opentype;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Writes paths as a font in the Compact Font Format, whose glyphs are known by their numbers. */
final class CffWriter {
  static final int UNITS_PER_EM = 1000;

  // The operators of a glyph's program.
  private static final int LINE = 5;
  private static final int CURVE = 8;
  private static final int END = 14;
  private static final int MOVE = 21;

  // The keys of dictionaries. Those above 255 take two bytes.
  private static final int CHARSET = 15;
  private static final int PROGRAMS = 17;
  private static final int PRIVATE = 18;
  private static final int DEFAULT_WIDTH = 20;

  private static final int GLYPH_COUNT = 0xC22;
  private static final int FONT_DICTIONARIES = 0xC24;
  private static final int DICTIONARY_OF_GLYPH = 0xC25;

  /** The entry that names the glyphs' collection by the font's two strings, 391 and 392. */
  private static final byte[] COLLECTION = HexFormat.of().parseHex("F81BF81C8B0C1E");

  /** A program's numbers have 16 bits after the point. */
  private static final int ONE = 1 << 16;

  private final List<byte[]> programs = new ArrayList<>();

  void add(Path2D outline, double advance) {
    TableWriter program = new TableWriter();
    number(program, (int) Math.round(advance) * ONE);
    double[] points = new double[6];
    int[] pen = new int[2];
    for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(points);
      if (kind != PathIterator.SEG_CLOSE) {
        for (int i = 0; i < (kind == PathIterator.SEG_CUBICTO ? 6 : 2); i++) {
          int place = (int) Math.round(points[i] * ONE);
          number(program, place - pen[i % 2]);
          pen[i % 2] = place;
        }
        program.write(
            switch (kind) {
              case PathIterator.SEG_MOVETO -> MOVE;
              case PathIterator.SEG_LINETO -> LINE;
              default -> CURVE;
            });
      }
    }
    program.write(END);
    programs.add(program.toByteArray());
  }

  private static void number(TableWriter program, int fixed) {
    if (fixed % ONE != 0) {
      program.write(255);
      program.s32(fixed);
    } else if (Math.abs(fixed / ONE) <= 107) {
      program.write(fixed / ONE + 139);
    } else {
      program.write(28);
      program.u16(fixed / ONE);
    }
  }

  byte[] font(String name) {
    // The beginning holds the places of the other parts, and is as long whatever those are.
    int start = beginning(name, 0, 0, 0, 0).length;
    TableWriter rest = new TableWriter();
    // One range gives each glyph its own number, and one gives them all the same dictionary.
    rest.write(2);
    rest.u16(1, programs.size() - 2);
    int dictionaryOfGlyph = start + rest.size();
    rest.write(3);
    rest.u16(1, 0);
    rest.write(0);
    rest.u16(programs.size());
    int glyphs = start + rest.size();
    index(rest, programs);
    int hints = start + rest.size();
    entry(rest, DEFAULT_WIDTH, 0);
    int dictionaries = start + rest.size();
    TableWriter dictionary = new TableWriter();
    entry(dictionary, PRIVATE, dictionaries - hints, hints);
    index(rest, List.of(dictionary.toByteArray()));

    TableWriter font = new TableWriter();
    font.writeBytes(beginning(name, start, dictionaryOfGlyph, glyphs, dictionaries));
    font.writeBytes(rest.toByteArray());
    return font.toByteArray();
  }

  private byte[] beginning(
      String name, int charset, int dictionaryOfGlyph, int glyphs, int dictionaries) {
    TableWriter top = new TableWriter();
    // Some readers know this entry only with its numbers in their shortest form.
    top.writeBytes(COLLECTION);
    entry(top, GLYPH_COUNT, programs.size());
    entry(top, CHARSET, charset);
    entry(top, DICTIONARY_OF_GLYPH, dictionaryOfGlyph);
    entry(top, PROGRAMS, glyphs);
    entry(top, FONT_DICTIONARIES, dictionaries);
    TableWriter out = new TableWriter();
    out.writeBytes(new byte[] {1, 0, 4, 4});
    index(out, List.of(name.getBytes(UTF_8)));
    index(out, List.of(top.toByteArray()));
    index(out, List.of("Adobe".getBytes(UTF_8), "Identity".getBytes(UTF_8)));
    // No subroutines.
    out.u16(0);
    return out.toByteArray();
  }

  private static void entry(TableWriter dictionary, int key, int... values) {
    for (int value : values) {
      dictionary.write(29);
      dictionary.s32(value);
    }
    if (key > 255) {
      dictionary.write(key >> 8);
    }
    dictionary.write(key);
  }

  private static void index(TableWriter out, List<byte[]> items) {
    out.u16(items.size());
    out.write(4);
    int offset = 1;
    out.s32(offset);
    for (byte[] item : items) {
      offset += item.length;
      out.s32(offset);
    }
    items.forEach(out::writeBytes);
  }
}
