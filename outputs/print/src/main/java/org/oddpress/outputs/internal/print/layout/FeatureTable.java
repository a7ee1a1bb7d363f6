package org.oddpress.outputs.internal.print.layout;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.outputs.internal.print.opentype.FontTable;

/** The table GSUB or GPOS: which lookups each feature has, by script and language. */
final class FeatureTable {
  private static final int RECORD = 6;
  private static final int NO_FEATURE = 0xFFFF;

  final FontTable table;
  final int contextType;
  private final Map<Integer, Lookup> lookups = new ConcurrentHashMap<>();

  /**
   * A lookup that a feature asks for.
   *
   * @param choice which of several alternate glyphs, from 1
   */
  record Step(Lookup lookup, int choice) {}

  FeatureTable(FontTable table, int contextType) {
    this.table = table;
    this.contextType = contextType;
  }

  Lookup lookup(int index) {
    return lookups.computeIfAbsent(
        index, unused -> new Lookup(table, table.follow(table.u16(8), 2 + 2 * index), contextType));
  }

  /** The lookups of the features whose values are above 0, in the order in which they apply. */
  List<Step> steps(String script, String language, Map<String, Integer> features) {
    int system = table.length() == 0 ? 0 : languageSystem(script, language);
    if (system == 0) {
      return List.of();
    }
    Map<Integer, Integer> choices = new TreeMap<>();
    if (table.u16(system + 2) != NO_FEATURE) {
      addLookups(table.u16(system + 2), 1, choices);
    }
    for (int i = 0; i < table.u16(system + 4); i++) {
      int feature = table.u16(system + 6 + 2 * i);
      int choice = features.getOrDefault(table.tag(table.u16(6) + 2 + RECORD * feature), 0);
      if (choice > 0) {
        addLookups(feature, choice, choices);
      }
    }
    return choices.entrySet().stream()
        .map(entry -> new Step(lookup(entry.getKey()), entry.getValue()))
        .toList();
  }

  private void addLookups(int index, int choice, Map<Integer, Integer> choices) {
    int feature = table.follow(table.u16(6), 6 + RECORD * index);
    for (int i = 0; i < table.u16(feature + 2); i++) {
      choices.merge(table.u16(feature + 4 + 2 * i), choice, Math::max);
    }
  }

  /** The place of the list of features for a script and a language, or 0. */
  private int languageSystem(String script, String language) {
    for (String tag : List.of(script, "DFLT", "dflt", "latn")) {
      int found = find(table.u16(4), 0, tag);
      if (found != 0) {
        int own = find(found, 2, language);
        return own != 0 || table.u16(found) == 0 ? own : table.follow(found, 0);
      }
    }
    return 0;
  }

  /** Follows the record with a tag, in a list whose length stands at {@code base + field}. */
  private int find(int base, int field, String tag) {
    for (int i = 0; i < table.u16(base + field); i++) {
      int record = field + 2 + RECORD * i;
      if (table.tag(base + record).equals(tag)) {
        return table.follow(base, record + 4);
      }
    }
    return 0;
  }
}
