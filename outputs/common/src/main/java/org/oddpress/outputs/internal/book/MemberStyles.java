package org.oddpress.outputs.internal.book;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.css.CssParser;

/**
 * The stylesheets of a book's documents. Where two documents give one selector different rules, as
 * their own renditions and their ODDs may, or where a sheet is not meant for all, it holds only
 * under a class.
 */
final class MemberStyles {
  private final List<String> classes = new ArrayList<>();
  private final Set<Stylesheet> sheets = new LinkedHashSet<>();

  MemberStyles(List<Flow> members) {
    // An ODD is known by the files that its sheets come from.
    List<Set<URI>> odds =
        members.stream()
            .map(
                member ->
                    member.stylesheets().stream()
                        .filter(sheet -> sheet.owner() == Stylesheet.Owner.EDITION)
                        .map(Stylesheet::base)
                        .collect(toSet()))
            .toList();
    Set<URI> shared = new HashSet<>(odds.get(0));
    odds.forEach(shared::retainAll);
    Map<List<String>, String> byOwnCss = new HashMap<>();
    Set<Stylesheet> scoped = new LinkedHashSet<>();
    for (Flow member : members) {
      List<Stylesheet> own = new ArrayList<>();
      for (Stylesheet sheet : member.stylesheets()) {
        boolean isForAll =
            sheet.owner() == Stylesheet.Owner.BUILT_IN || shared.contains(sheet.base());
        if (!sheet.css().isBlank()) {
          (isForAll ? sheets : own).add(sheet);
        }
      }
      List<String> css = own.stream().map(Stylesheet::css).toList();
      if (!own.isEmpty() && !byOwnCss.containsKey(css)) {
        String name = "op-styles-" + (byOwnCss.size() + 1);
        byOwnCss.put(css, name);
        own.forEach(
            sheet ->
                scoped.add(
                    new Stylesheet(
                        under(name, CssParser.parse(sheet.css())), sheet.base(), sheet.owner())));
      }
      classes.add(byOwnCss.getOrDefault(css, ""));
    }
    sheets.addAll(scoped);
  }

  /** Empty if the document has no styles of its own. */
  String classOf(int member) {
    return classes.get(member);
  }

  List<Stylesheet> sheets() {
    return List.copyOf(sheets);
  }

  /**
   * Writes rules out again. With a class, their selectors hold only inside an element that has it.
   */
  private static String under(String name, List<CssItem> items) {
    StringBuilder css = new StringBuilder();
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration declaration) {
        css.append(declaration.property()).append(": ").append(declaration.value()).append("; ");
      } else if (item instanceof CssItem.Rule rule) {
        String prelude = rule.prelude();
        if (!name.isEmpty() && rule.keyword().isEmpty()) {
          prelude =
              CssParser.split(prelude).stream()
                  .map(
                      selector ->
                          "."
                              + name
                              + " "
                              + selector.replaceFirst("^(:root|html|body)\\b\\s*(>|body\\b)?", ""))
                  .collect(joining(", "));
        }
        boolean holdsRules = rule.keyword().matches("media|supports|layer");
        css.append(prelude)
            .append(" { ")
            .append(under(holdsRules ? name : "", rule.items()))
            .append("}\n");
      }
    }
    return css.toString();
  }
}
