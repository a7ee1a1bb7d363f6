package org.oddpress.outputs.internal.print.layout;

import java.util.List;

/**
 * Kerns glyphs and places marks, by the lookups of the table GPOS. Cursive attachment is left out:
 * the scripts that need it are shaped elsewhere.
 */
final class Positioning extends Pass {
  static final int CONTEXT_TYPE = 7;

  private static final int SINGLE = 1;
  private static final int PAIR = 2;
  private static final int MARK_ON_BASE = 4;
  private static final int MARK_ON_LIGATURE = 5;
  private static final int MARK_ON_MARK = 6;

  private static final int IGNORE_MARKS = 8;

  Positioning(FeatureTable features, GlyphKinds kinds, List<Slot> run) {
    super(features, kinds, run);
  }

  @Override
  int apply(FeatureTable.Step step, Lookup.Subtable subtable, int covered, int at) {
    Lookup lookup = step.lookup();
    return switch (subtable.type()) {
      case SINGLE -> single(subtable.at(), covered, at);
      case PAIR -> pair(subtable.at(), covered, at, neighbour(lookup, at, 1));
      case MARK_ON_BASE, MARK_ON_LIGATURE ->
          attach(subtable, covered, at, neighbour(IGNORE_MARKS, 0, at, -1));
      case MARK_ON_MARK ->
          attach(
              subtable,
              covered,
              at,
              neighbour(lookup.flags & ~GlyphKinds.IGNORED_KINDS, lookup.markSet, at, -1));
      default -> NO_MATCH;
    };
  }

  private int single(int subtable, int covered, int at) {
    int format = table.u16(subtable + 4);
    adjust(
        run.get(at),
        format,
        table.u16(subtable) == 1 ? subtable + 6 : subtable + 8 + covered * length(format));
    return at + 1;
  }

  private int pair(int subtable, int covered, int first, int second) {
    if (second < 0) {
      return NO_MATCH;
    }
    int firstFormat = table.u16(subtable + 4);
    int secondFormat = table.u16(subtable + 6);
    int size = length(firstFormat) + length(secondFormat);
    int glyph = run.get(second).glyph;
    int values;
    if (table.u16(subtable) == 1) {
      int set = table.follow(subtable, 10 + 2 * covered);
      int found = table.floor(set + 2, table.u16(set), size + 2, glyph);
      values = set + 4 + found * (size + 2);
      if (found < 0 || table.u16(values - 2) != glyph) {
        return NO_MATCH;
      }
    } else {
      int row = GlyphSets.classOf(table, table.follow(subtable, 8), run.get(first).glyph);
      int column = GlyphSets.classOf(table, table.follow(subtable, 10), glyph);
      if (row >= table.u16(subtable + 12) || column >= table.u16(subtable + 14)) {
        return NO_MATCH;
      }
      values = subtable + 16 + (row * table.u16(subtable + 14) + column) * size;
    }
    adjust(run.get(first), firstFormat, values);
    adjust(run.get(second), secondFormat, values + length(firstFormat));
    return secondFormat == 0 ? second : second + 1;
  }

  /** A format has a bit for each number that its records hold. */
  private static int length(int format) {
    return 2 * Integer.bitCount(format);
  }

  private void adjust(Slot slot, int format, int values) {
    slot.x += value(format, 1, values);
    slot.y += value(format, 2, values);
    slot.advance += value(format, 4, values);
  }

  private int value(int format, int bit, int values) {
    return (format & bit) == 0 ? 0 : table.s16(values + length(format & (bit - 1)));
  }

  /** Lays a mark's anchor on that of the glyph before it. */
  private int attach(Lookup.Subtable subtable, int covered, int at, int before) {
    int start = subtable.at();
    int index =
        before < 0 ? -1 : GlyphSets.index(table, table.follow(start, 4), run.get(before).glyph);
    if (index < 0 || (subtable.type() == MARK_ON_MARK && !kinds.isMark(run.get(before)))) {
      return NO_MATCH;
    }
    Slot mark = run.get(at);
    int marks = table.follow(start, 8);
    int rows = table.follow(start, 10);
    if (subtable.type() == MARK_ON_LIGATURE) {
      rows = table.follow(rows, 2 + 2 * index);
      int last = table.u16(rows) - 1;
      index = mark.component < 0 ? last : Math.min(last, mark.component);
    }
    int field = 2 + 2 * (index * table.u16(start + 6) + table.u16(marks + 2 + 4 * covered));
    if (index < 0 || table.u16(rows + field) == 0) {
      return NO_MATCH;
    }
    int baseAnchor = table.follow(rows, field);
    int markAnchor = table.follow(marks, 4 + 4 * covered);
    mark.x = table.s16(baseAnchor + 2) - table.s16(markAnchor + 2);
    mark.y = table.s16(baseAnchor + 4) - table.s16(markAnchor + 4);
    mark.base = run.get(before);
    return at + 1;
  }
}
