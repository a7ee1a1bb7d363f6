package org.oddpress.outputs.internal.print.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.opentype.FontTable;

/** Applies lookups to one run. What a subtable does is left to substitution or to positioning. */
abstract class Pass {
  static final int NO_MATCH = -1;

  /**
   * A font whose lookups call each other without end is stopped after so many calls for a glyph.
   */
  private static final int MOST_CALLS = 200;

  private static final int DEEPEST = 8;

  final FontTable table;
  final GlyphKinds kinds;
  final List<Slot> run;
  private final FeatureTable features;
  private long callsLeft;
  private int depth;

  Pass(FeatureTable features, GlyphKinds kinds, List<Slot> run) {
    this.features = features;
    this.table = features.table;
    this.kinds = kinds;
    this.run = run;
    this.callsLeft = (long) MOST_CALLS * run.size();
  }

  /**
   * Applies a subtable that is not contextual to a glyph that it covers.
   *
   * @param covered the glyph's index in the coverage
   * @return the index of the glyph to go on with, or {@link #NO_MATCH}
   */
  abstract int apply(FeatureTable.Step step, Lookup.Subtable subtable, int covered, int at);

  void applyToAll(FeatureTable.Step step) {
    for (int at = 0; at < run.size(); ) {
      int next = applyAt(step, at);
      at = next == NO_MATCH ? at + 1 : next;
    }
  }

  final int applyAt(FeatureTable.Step step, int at) {
    Lookup lookup = step.lookup();
    Slot slot = run.get(at);
    if (!lookup.firstGlyphs.get(slot.glyph)
        || kinds.isPassedOver(slot, lookup.flags, lookup.markSet)) {
      return NO_MATCH;
    }
    for (Lookup.Subtable subtable : lookup.subtables) {
      int covered = GlyphSets.index(table, subtable.coverage(), slot.glyph);
      if (covered >= 0) {
        boolean chained = subtable.type() == features.contextType + 1;
        int next =
            chained || subtable.type() == features.contextType
                ? new ContextRules(this, step, subtable.at(), chained, at).apply(covered)
                : apply(step, subtable, covered, at);
        if (next != NO_MATCH) {
          return next;
        }
      }
    }
    return NO_MATCH;
  }

  /** Applies a lookup that a contextual rule names. */
  final void call(int lookup, int choice, int at) {
    if (callsLeft-- > 0 && depth < DEEPEST && at < run.size()) {
      depth++;
      applyAt(new FeatureTable.Step(features.lookup(lookup), choice), at);
      depth--;
    }
  }

  /** The nearest glyph in a direction, 1 or -1, that the lookup sees; -1 if there is none. */
  final int neighbour(Lookup lookup, int from, int direction) {
    return neighbour(lookup.flags, lookup.markSet, from, direction);
  }

  final int neighbour(int flags, int markSet, int from, int direction) {
    for (int at = from + direction; at >= 0 && at < run.size(); at += direction) {
      if (!kinds.isPassedOver(run.get(at), flags, markSet)) {
        return at;
      }
    }
    return -1;
  }

  /** Tells whether a number in a rule stands for a glyph. */
  interface Test {
    boolean fits(int value, int glyph);
  }

  /** The indexes of the glyphs beside one that fit an array of values; null if they do not. */
  final @Nullable List<Integer> match(
      Lookup lookup, int from, int direction, int values, int count, Test test) {
    List<Integer> matched = new ArrayList<>();
    for (int i = 0, at = from; i < count; i++) {
      at = neighbour(lookup, at, direction);
      if (at < 0 || !test.fits(table.u16(values + 2 * i), run.get(at).glyph)) {
        return null;
      }
      matched.add(at);
    }
    return matched;
  }
}
