package org.oddpress.outputs.internal.print.layout;

import java.util.List;
import org.oddpress.outputs.internal.print.opentype.FontTable;

/**
 * A contextual subtable at one glyph: if the glyphs around it fit a rule, other lookups are
 * applied.
 */
final class ContextRules {
  private static final Pass.Test SAME_GLYPH = (value, glyph) -> value == glyph;

  private final Pass pass;
  private final FontTable table;
  private final FeatureTable.Step step;
  private final int subtable;

  /** Whether its rules also look at the glyphs before and after those that they change. */
  private final boolean chained;

  private final int at;

  private record Tests(Pass.Test before, Pass.Test input, Pass.Test after) {}

  ContextRules(Pass pass, FeatureTable.Step step, int subtable, boolean chained, int at) {
    this.pass = pass;
    this.table = pass.table;
    this.step = step;
    this.subtable = subtable;
    this.chained = chained;
    this.at = at;
  }

  /** Rules name glyphs (format 1), classes (2) or coverages (3). */
  int apply(int covered) {
    int format = table.u16(subtable);
    if (format == 1) {
      return firstOfSet(4, covered, new Tests(SAME_GLYPH, SAME_GLYPH, SAME_GLYPH));
    }
    if (format == 2) {
      int input = chained ? 6 : 4;
      int own = classOf(input, pass.run.get(at).glyph);
      return firstOfSet(chained ? 10 : 6, own, new Tests(byClass(4), byClass(input), byClass(8)));
    }
    Pass.Test isCovered = (value, glyph) -> GlyphSets.index(table, subtable + value, glyph) >= 0;
    return rule(subtable + 2, true, new Tests(isCovered, isCovered, isCovered));
  }

  private Pass.Test byClass(int field) {
    return (value, glyph) -> classOf(field, glyph) == value;
  }

  private int classOf(int field, int glyph) {
    return table.u16(subtable + field) == 0
        ? 0
        : GlyphSets.classOf(table, table.follow(subtable, field), glyph);
  }

  private int firstOfSet(int countField, int index, Tests tests) {
    int field = countField + 2 + 2 * index;
    if (index >= table.u16(subtable + countField) || table.u16(subtable + field) == 0) {
      return Pass.NO_MATCH;
    }
    int set = table.follow(subtable, field);
    int next = Pass.NO_MATCH;
    for (int i = 0; i < table.u16(set) && next == Pass.NO_MATCH; i++) {
      next = rule(table.follow(set, 2 + 2 * i), false, tests);
    }
    return next;
  }

  private int rule(int rule, boolean listsFirstGlyph, Tests tests) {
    int input = chained ? rule + 2 + 2 * table.u16(rule) : rule;
    int others = table.u16(input) - 1;
    int values = input + (chained ? 2 : 4) + (listsFirstGlyph ? 2 : 0);
    List<Integer> matched = pass.match(step.lookup(), at, 1, values, others, tests.input());
    if (matched == null) {
      return Pass.NO_MATCH;
    }
    matched.add(0, at);
    int after = values + 2 * others;
    if (!chained) {
      return callLookups(matched, after, table.u16(input + 2));
    }
    int last = matched.get(matched.size() - 1);
    if (pass.match(step.lookup(), at, -1, rule + 2, table.u16(rule), tests.before()) == null
        || pass.match(step.lookup(), last, 1, after + 2, table.u16(after), tests.after()) == null) {
      return Pass.NO_MATCH;
    }
    int calls = after + 2 + 2 * table.u16(after);
    return callLookups(matched, calls + 2, table.u16(calls));
  }

  private int callLookups(List<Integer> matched, int calls, int count) {
    int end = matched.get(matched.size() - 1) + 1;
    for (int i = 0; i < count; i++) {
      int index = table.u16(calls + 4 * i);
      if (index < matched.size()) {
        int size = pass.run.size();
        pass.call(table.u16(calls + 4 * i + 2), step.choice(), matched.get(index));
        int growth = pass.run.size() - size;
        end += growth;
        renumber(matched, index, growth);
      }
    }
    return Math.max(at + 1, end);
  }

  /** Keeps the indexes right after one of the glyphs became several, or took in its followers. */
  private static void renumber(List<Integer> matched, int changed, int growth) {
    for (int i = 0; i > growth && changed + 1 < matched.size(); i--) {
      matched.remove(changed + 1);
    }
    for (int i = changed + 1; i < matched.size(); i++) {
      matched.set(i, matched.get(i) + growth);
    }
    for (int i = 1; i <= growth; i++) {
      matched.add(changed + i, matched.get(changed) + i);
    }
  }
}
