package org.oddpress.outputs.internal.print.layout;

import java.util.List;

/** Replaces glyphs, by the lookups of the table GSUB. */
final class Substitution extends Pass {
  static final int CONTEXT_TYPE = 5;

  private static final int SINGLE = 1;
  private static final int MULTIPLE = 2;
  private static final int ALTERNATE = 3;
  private static final int LIGATURE = 4;
  private static final int REVERSE = 8;

  /** No text needs more glyphs for one character. */
  private static final int MOST_GROWTH = 32;

  private final int longest;

  Substitution(FeatureTable features, GlyphKinds kinds, List<Slot> run) {
    super(features, kinds, run);
    longest = MOST_GROWTH * run.size();
  }

  @Override
  void applyToAll(FeatureTable.Step step) {
    List<Lookup.Subtable> subtables = step.lookup().subtables;
    if (subtables.isEmpty() || subtables.get(0).type() != REVERSE) {
      super.applyToAll(step);
      return;
    }
    for (int at = run.size() - 1; at >= 0; at--) {
      applyAt(step, at);
    }
  }

  @Override
  int apply(FeatureTable.Step step, Lookup.Subtable subtable, int covered, int at) {
    int start = subtable.at();
    int field = 6 + 2 * covered;
    return switch (subtable.type()) {
      case SINGLE ->
          replace(
              at,
              table.u16(start) == 1
                  ? run.get(at).glyph + table.s16(start + 4)
                  : table.u16(start + field));
      case MULTIPLE -> multiple(table.follow(start, field), at);
      case ALTERNATE -> alternate(table.follow(start, field), step.choice(), at);
      case LIGATURE -> ligature(step.lookup(), table.follow(start, field), at);
      case REVERSE -> inContext(step.lookup(), start, covered, at);
      default -> NO_MATCH;
    };
  }

  private int replace(int at, int glyph) {
    run.get(at).glyph = glyph & 0xFFFF;
    return at + 1;
  }

  private int multiple(int sequence, int at) {
    int count = table.u16(sequence);
    if (count == 0 || run.size() + count > longest) {
      return NO_MATCH;
    }
    Slot first = run.get(at);
    first.glyph = table.u16(sequence + 2);
    for (int i = 1; i < count; i++) {
      run.add(at + i, new Slot(table.u16(sequence + 2 + 2 * i), first.cluster, first.isMark));
    }
    return at + count;
  }

  private int alternate(int set, int choice, int at) {
    return choice > table.u16(set) ? NO_MATCH : replace(at, table.u16(set + 2 * choice));
  }

  private int ligature(Lookup lookup, int set, int at) {
    for (int i = 0; i < table.u16(set); i++) {
      int ligature = table.follow(set, 2 + 2 * i);
      List<Integer> others =
          match(
              lookup,
              at,
              1,
              ligature + 4,
              table.u16(ligature + 2) - 1,
              (value, glyph) -> value == glyph);
      if (others != null) {
        join(at, others);
        return replace(at, table.u16(ligature));
      }
    }
    return NO_MATCH;
  }

  /**
   * Takes the other letters of a ligature out. The marks between them stay, and know their letter.
   */
  private void join(int first, List<Integer> others) {
    if (others.isEmpty()) {
      return;
    }
    int last = others.get(others.size() - 1);
    int lastCluster = run.get(last).cluster;
    int component = 0;
    for (int at = first + 1; at < run.size() && run.get(at).cluster <= lastCluster; at++) {
      component += others.contains(at) ? 1 : 0;
      run.get(at).cluster = run.get(first).cluster;
      run.get(at).component = component;
    }
    for (int i = others.size() - 1; i >= 0; i--) {
      run.remove((int) others.get(i));
    }
  }

  private int inContext(Lookup lookup, int subtable, int covered, int at) {
    Test isCovered = (value, glyph) -> GlyphSets.index(table, subtable + value, glyph) >= 0;
    int before = subtable + 4;
    int after = before + 2 + 2 * table.u16(before);
    int glyphs = after + 4 + 2 * table.u16(after);
    boolean fits =
        match(lookup, at, -1, before + 2, table.u16(before), isCovered) != null
            && match(lookup, at, 1, after + 2, table.u16(after), isCovered) != null;
    return fits ? replace(at, table.u16(glyphs + 2 * covered)) : NO_MATCH;
  }
}
