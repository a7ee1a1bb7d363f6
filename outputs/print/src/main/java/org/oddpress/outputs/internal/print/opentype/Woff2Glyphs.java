package org.oddpress.outputs.internal.print.opentype;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Rebuilds TrueType outlines from the separate streams in which WOFF 2 keeps their parts. */
final class Woff2Glyphs {
  private static final int STREAMS = 7;
  private static final int HAS_INSTRUCTIONS = 0x100;

  final int[] leftEdges;
  private final Woff2.Cursor contourCounts;
  private final Woff2.Cursor pointCounts;
  private final Woff2.Cursor flags;
  private final Woff2.Cursor points;
  private final Woff2.Cursor components;
  private final Woff2.Cursor boxes;
  private final Woff2.Cursor instructions;
  private final byte[] hasBox;

  Woff2Glyphs(FontTable packed) {
    leftEdges = new int[packed.u16(4)];
    List<Woff2.Cursor> streams = new ArrayList<>();
    for (int i = 0, start = 8 + 4 * STREAMS; i < STREAMS; i++) {
      streams.add(new Woff2.Cursor(packed, start));
      start += packed.s32(8 + 4 * i);
    }
    contourCounts = streams.get(0);
    pointCounts = streams.get(1);
    flags = streams.get(2);
    points = streams.get(3);
    components = streams.get(4);
    boxes = streams.get(5);
    instructions = streams.get(6);
    hasBox = boxes.bytes(4 * ((leftEdges.length + 31) / 32));
  }

  void restore(Map<String, byte[]> tables) {
    List<byte[]> glyphs = new ArrayList<>();
    for (int glyph = 0; glyph < leftEdges.length; glyph++) {
      int contours = (short) contourCounts.u16();
      TableWriter out = new TableWriter();
      if (contours != 0) {
        out.u16(contours);
        if (contours < 0) {
          composite(out);
        } else {
          simple(contours, (hasBox[glyph / 8] & (0x80 >> (glyph % 8))) != 0, out);
        }
        leftEdges[glyph] = new FontTable(out.toByteArray()).s16(2);
      }
      glyphs.add(out.toByteArray());
    }
    TrueTypeOutlines.store(glyphs, tables);
  }

  private void composite(TableWriter out) {
    out.writeBytes(boxes.bytes(8));
    int all = 0;
    int own;
    do {
      own = components.u16();
      all |= own;
      out.u16(own);
      out.writeBytes(components.bytes(TrueTypeOutlines.componentLength(own) - 2));
    } while ((own & TrueTypeOutlines.MORE_COMPONENTS) != 0);
    if ((all & HAS_INSTRUCTIONS) != 0) {
      copyInstructions(out);
    }
  }

  private void simple(int contours, boolean boxIsGiven, TableWriter out) {
    int[] lastPoints = new int[contours];
    int count = 0;
    for (int i = 0; i < contours; i++) {
      count += pointCounts.count();
      lastPoints[i] = count - 1;
    }
    byte[] kinds = flags.bytes(count);
    TableWriter across = new TableWriter();
    TableWriter up = new TableWriter();
    Point pen = new Point();
    Rectangle box = new Rectangle(-1, -1);
    for (byte kind : kinds) {
      Point step = step(kind & 0x7F);
      across.u16(step.x);
      up.u16(step.y);
      pen.translate(step.x, step.y);
      box.add(pen);
    }
    if (boxIsGiven) {
      out.writeBytes(boxes.bytes(8));
    } else {
      out.u16(box.x, box.y, box.x + box.width, box.y + box.height);
    }
    out.u16(lastPoints);
    copyInstructions(out);
    for (byte kind : kinds) {
      boolean onCurve = (kind & 0x80) == 0;
      out.write(onCurve ? 1 : 0);
    }
    out.writeBytes(across.toByteArray());
    out.writeBytes(up.toByteArray());
  }

  private void copyInstructions(TableWriter out) {
    int length = points.count();
    out.u16(length);
    out.writeBytes(instructions.bytes(length));
  }

  /** The way to the next point. Its kind gives the signs, the high bits and the bytes to read. */
  private Point step(int kind) {
    if (kind < 20) {
      int distance = signed(kind, (((kind % 10) & 14) << 7) + points.u8());
      return kind < 10 ? new Point(0, distance) : new Point(distance, 0);
    }
    int x;
    int y;
    if (kind < 84) {
      int both = points.u8();
      x = 1 + ((kind - 20) & 0x30) + (both >> 4);
      y = 1 + (((kind - 20) & 0x0C) << 2) + (both & 0x0F);
    } else if (kind < 120) {
      x = 1 + (((kind - 84) / 12) << 8) + points.u8();
      y = 1 + ((((kind - 84) % 12) >> 2) << 8) + points.u8();
    } else if (kind < 124) {
      int both = (points.u16() << 8) | points.u8();
      x = both >> 12;
      y = both & 0xFFF;
    } else {
      x = points.u16();
      y = points.u16();
    }
    return new Point(signed(kind, x), signed(kind >> 1, y));
  }

  private static int signed(int bits, int distance) {
    return (bits & 1) != 0 ? distance : -distance;
  }
}
