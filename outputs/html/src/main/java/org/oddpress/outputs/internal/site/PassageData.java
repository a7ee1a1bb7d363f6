package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.text.Json;

/**
 * Tells the script on which page of a document each id and each reference is, so that an address
 * still leads to its passage when the pages have been cut otherwise.
 */
final class PassageData {
  private PassageData() {}

  /**
   * Writes the data, and gives their name for each version by its key; empty where there is no need
   * of them.
   */
  static Map<String, String> write(List<PagedText> all, Marks marks, Assets assets) {
    PagedText main = all.get(0);
    boolean areCutAlike = all.stream().noneMatch(text -> text.version.isRearranged());
    boolean isNeeded = main.count() > 1 || !marks.references.isEmpty() || !areCutAlike;
    String shared = isNeeded ? write(main, marks, areCutAlike, assets) : "";
    Map<String, String> names = new HashMap<>();
    for (PagedText text : all) {
      names.put(
          text.version.key(),
          text.version.isRearranged() ? write(text, marks, false, assets) : shared);
    }
    return names;
  }

  /**
   * The ids that the site has made up are needed only to keep the place between pages that are cut
   * otherwise.
   */
  private static String write(PagedText text, Marks marks, boolean areCutAlike, Assets assets) {
    Map<String, Integer> pagesById = new TreeMap<>(text.parts.byId());
    Set<String> cited = Set.copyOf(marks.references.values());
    pagesById.keySet().removeIf(id -> areCutAlike && marks.isMadeUp(id) && !cited.contains(id));
    List<List<String>> references = new ArrayList<>();
    marks.references.forEach(
        (reference, id) ->
            references.add(reference.equals(id) ? List.of(id) : List.of(reference, id)));
    String name = "passages/" + Fingerprints.of(text.name(0)).substring(0, 10);
    assets.put(
        SiteFolder.OWN + name + ".js",
        SiteFolder.script(name, Json.of("pages", pagesById, "references", references)));
    return name;
  }

  /**
   * A reference to show as an example: one of the fullest of the first few. Empty if there is no
   * choice.
   */
  static String example(Marks marks) {
    if (marks.references.size() < 2) {
      return "";
    }
    return marks.references.keySet().stream()
        .limit(12)
        .max(Comparator.comparingInt(reference -> reference.split("\\.").length))
        .orElse("");
  }
}
