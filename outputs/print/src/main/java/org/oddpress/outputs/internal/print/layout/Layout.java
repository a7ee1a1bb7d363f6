package org.oddpress.outputs.internal.print.layout;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.oddpress.outputs.internal.print.opentype.FontTable;
import org.oddpress.outputs.internal.print.opentype.FontTables;
import org.oddpress.outputs.internal.print.opentype.Metrics;

/** A font's rules for choosing and placing glyphs. Threads may share it. */
public final class Layout {
  private final FeatureTable substitutions;
  private final FeatureTable positions;
  private final GlyphKinds kinds;
  private final FontTable oldKerning;
  private final Metrics metrics;

  public Layout(FontTables font, Metrics metrics) throws IOException {
    substitutions = new FeatureTable(font.table("GSUB"), Substitution.CONTEXT_TYPE);
    positions = new FeatureTable(font.table("GPOS"), Positioning.CONTEXT_TYPE);
    kinds = new GlyphKinds(font.table("GDEF"));
    oldKerning = font.table("kern");
    this.metrics = metrics;
  }

  /** The script, the language and the features are given by their OpenType tags. */
  public Plan plan(String script, String language, Map<String, Integer> features) {
    boolean kernsTheOldWay =
        features.getOrDefault("kern", 0) > 0
            && positions.steps(script, language, Map.of("kern", 1)).isEmpty();
    return new Plan(
        substitutions.steps(script, language, features),
        positions.steps(script, language, features),
        kernsTheOldWay);
  }

  public Plan emptyPlan() {
    return new Plan(List.of(), List.of(), false);
  }

  /** The lookups for one script, language and set of features. */
  public final class Plan {
    private final List<FeatureTable.Step> substituting;
    private final List<FeatureTable.Step> positioning;
    private final boolean kernsTheOldWay;

    private Plan(
        List<FeatureTable.Step> substituting,
        List<FeatureTable.Step> positioning,
        boolean kernsTheOldWay) {
      this.substituting = substituting;
      this.positioning = positioning;
      this.kernsTheOldWay = kernsTheOldWay;
    }

    /** Shapes a run, which is in the order of its characters. */
    public void apply(List<Slot> run) {
      substituting.forEach(new Substitution(substitutions, kinds, run)::applyToAll);
      for (Slot slot : run) {
        slot.advance = metrics.advance(slot.glyph);
      }
      positioning.forEach(new Positioning(positions, kinds, run)::applyToAll);
      for (int i = 1; kernsTheOldWay && i < run.size(); i++) {
        run.get(i - 1).advance += pairKerning(run.get(i - 1).glyph, run.get(i).glyph);
      }
      for (Slot slot : run) {
        slot.advance = kinds.isMark(slot) || slot.isMark ? 0 : slot.advance;
      }
    }
  }

  /** Searches the first list of pairs in the table {@code kern}, which older fonts have. */
  private int pairKerning(int left, int right) {
    boolean isHorizontalPairs =
        oldKerning.length() > 18 && oldKerning.u16(0) == 0 && oldKerning.u16(8) == 1;
    if (!isHorizontalPairs) {
      return 0;
    }
    int pairs = 18;
    int last =
        oldKerning.floor(
            pairs, Math.min(oldKerning.u16(10), (oldKerning.length() - pairs) / 6), 6, left);
    for (int at = pairs + 6 * last; at >= pairs && oldKerning.u16(at) == left; at -= 6) {
      if (oldKerning.u16(at + 2) == right) {
        return oldKerning.s16(at + 4);
      }
    }
    return 0;
  }
}
