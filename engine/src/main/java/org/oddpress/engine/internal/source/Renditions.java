package org.oddpress.engine.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.css.DocumentCss;
import org.oddpress.engine.internal.css.Selector;
import org.oddpress.engine.internal.css.SelectorParser;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.AttributeName;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** The document's own account of how it looked: {@code @rendition} and its {@code tagsDecl}. */
public final class Renditions {
  private final Pointers pointers;
  private final Function<XdmNode, DocumentCss> css;
  private final AttributeName attribute;
  private final Report report;
  private final Map<XdmNode, List<String>> selected = new HashMap<>();

  /** For each member of a corpus, the renditions that its {@code tagUsage} gives each element. */
  private final Map<XdmNode, Map<String, String>> defaults = new HashMap<>();

  private final Map<String, Style> bySelector = new LinkedHashMap<>();
  private final Map<XdmNode, String> classesByRendition = new HashMap<>();
  private final Map<String, List<String>> classesByPointers = new HashMap<>();
  private final Set<String> namesTaken = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  private @Nullable List<Use> recorded;

  /** The classes that an element has been given. */
  public record Use(XdmNode element, List<String> classes) {}

  /** A rendition, with the pseudo-element that its selector ends in. */
  private record Style(XdmNode rendition, String pseudoElement) {}

  Renditions(
      XdmNode document, Pointers pointers, Function<XdmNode, DocumentCss> css, Report report) {
    this.pointers = pointers;
    this.css = css;
    this.report = report;
    this.attribute = new AttributeName("", "rendition", document.getProcessor());
    for (XdmNode tagsDecl : Elements.descendants(document, "tagsDecl")) {
      XdmNode member = Members.of(tagsDecl);
      List<XdmNode> selecting =
          Elements.children(tagsDecl, "rendition").stream()
              .filter(rendition -> !Elements.attribute(rendition, "selector").isEmpty())
              .toList();
      if (!selecting.isEmpty()) {
        ElementSelection matcher =
            new ElementSelection(member.equals(document) ? Elements.root(document) : member);
        selecting.forEach(rendition -> select(rendition, matcher));
      }
      for (XdmNode usage : Elements.descendants(tagsDecl, "tagUsage")) {
        String written =
            (Elements.attribute(usage, "render") + " " + Elements.attribute(usage, "rendition"))
                .strip();
        if (!written.isEmpty()) {
          defaults
              .computeIfAbsent(member, unused -> new HashMap<>())
              .put(Elements.attribute(usage, "gi"), written);
        }
      }
    }
  }

  private void select(XdmNode rendition, ElementSelection matcher) {
    Map<String, Set<XdmNode>> byPseudoElement = new LinkedHashMap<>();
    for (String text : CssParser.split(Elements.attribute(rendition, "selector"))) {
      Optional<Selector> selector = SelectorParser.parse(text);
      if (selector.isEmpty()) {
        report.warn(
            Positions.of(rendition),
            "the selector '"
                + text
                + "' is not understood, and is skipped; keep to CSS Selectors 3, as in"
                + " div[type='letter'] > head");
      } else {
        byPseudoElement
            .computeIfAbsent(selector.get().pseudoElement(), unused -> new HashSet<>())
            .addAll(matcher.matches(selector.get(), Elements.prefixes(rendition)));
      }
    }
    byPseudoElement.forEach(
        (pseudoElement, matches) -> {
          String name = "document_selector" + (bySelector.size() + 1);
          bySelector.put(name, new Style(rendition, pseudoElement));
          matches.forEach(
              match -> selected.computeIfAbsent(match, unused -> new ArrayList<>()).add(name));
        });
  }

  /** Whether an element can have a rendition that it does not name. */
  boolean hasDefaults() {
    return !selected.isEmpty() || !defaults.isEmpty();
  }

  /** The classes that stand for an element's renditions. */
  List<String> classes(XdmNode element) {
    List<String> bySelectors =
        selected.isEmpty() ? List.of() : selected.getOrDefault(element, List.of());
    String own = attribute.of(element);
    String written = own.isEmpty() && !defaults.isEmpty() ? defaultFor(element) : own;
    if (written.isEmpty() && bySelectors.isEmpty()) {
      return List.of();
    }
    List<String> classes = bySelectors.isEmpty() ? classesByPointers.get(written) : null;
    if (classes == null) {
      classes = findClasses(element, written, bySelectors);
    }
    if (recorded != null) {
      recorded.add(new Use(element, classes));
    }
    return classes;
  }

  private List<String> findClasses(XdmNode element, String written, List<String> bySelectors) {
    List<String> classes = new ArrayList<>(bySelectors);
    boolean dependsOnPlace = !bySelectors.isEmpty() || Elements.hasRepeatedIds(element);
    for (String pointer : Spaces.tokens(written)) {
      classes.add(findClass(pointer, element));
      dependsOnPlace |= !pointer.startsWith("#") && !pointer.startsWith("simple:");
    }
    used.addAll(classes);
    // Elsewhere the pointers mean the same wherever they stand, and need not be followed again.
    if (!dependsOnPlace) {
      classesByPointers.put(written, classes);
    }
    return classes;
  }

  /** Begins a new list of the uses that follow. */
  public List<Use> record() {
    recorded = new ArrayList<>();
    return recorded;
  }

  /** Makes the uses that another rendering has recorded, and says whether they come out alike. */
  public boolean repeat(List<Use> uses) {
    return uses.stream().allMatch(use -> classes(use.element).equals(use.classes));
  }

  private String defaultFor(XdmNode element) {
    String name = Elements.name(element);
    for (XdmNode member : Members.around(element)) {
      String written = defaults.getOrDefault(member, Map.of()).get(name);
      if (written != null) {
        return written;
      }
    }
    return "";
  }

  private String findClass(String pointer, XdmNode at) {
    int hash = pointer.indexOf('#');
    String name =
        hash >= 0
            ? "document_" + Uris.unescape(pointer.substring(hash + 1))
            : pointer.replace(':', '_');
    Optional<XdmNode> rendition =
        pointers.follow(pointer, at).filter(target -> Elements.is(target, "rendition"));
    if (rendition.isEmpty()) {
      return name;
    }
    doubtSelector(rendition.get(), at);
    return classesByRendition.computeIfAbsent(rendition.get(), unused -> unique(name));
  }

  /** Some editions use a selector to say where a rendition may be used, and not where it holds. */
  private void doubtSelector(XdmNode rendition, XdmNode pointing) {
    boolean isSelectedToo =
        selected.getOrDefault(pointing, List.of()).stream()
            .map(bySelector::get)
            .anyMatch(style -> style != null && style.rendition().equals(rendition));
    if (isSelectedToo) {
      report.warn(
          Positions.of(rendition),
          "this rendition is given to every element that its @selector matches, and not only to"
              + " those that point to it; if only those are meant, remove @selector");
    }
  }

  /** Two members of a corpus may mean different things by one id. */
  private String unique(String name) {
    String free = name;
    for (int i = 2; !namesTaken.add(free); i++) {
      free = name + "_" + i;
    }
    return free;
  }

  public Set<String> classesUsed() {
    return used;
  }

  /** The rules for the classes given out: defaults first, then those that elements ask for. */
  public String css() {
    Map<String, Style> styles = new LinkedHashMap<>(bySelector);
    Comparator<XdmNode> asDeclared =
        Comparator.comparingInt(XdmNode::getLineNumber).thenComparingInt(XdmNode::getColumnNumber);
    classesByRendition.entrySet().stream()
        .sorted(
            Map.Entry.<XdmNode, String>comparingByKey(asDeclared)
                .thenComparing(Map.Entry.comparingByValue()))
        .forEach(entry -> styles.put(entry.getValue(), new Style(entry.getKey(), "")));
    StringBuilder rules = new StringBuilder();
    styles.forEach(
        (name, style) -> {
          if (used.contains(name)
              && Set.of("", "css").contains(Elements.attribute(style.rendition(), "scheme"))) {
            String scope = Elements.attribute(style.rendition(), "scope");
            String declarations =
                css.apply(style.rendition())
                    .declarations(CssRules.declarations(style.rendition().getStringValue()));
            rules.append(
                CssRules.rule(
                    CssRules.classSelector(name),
                    scope.isEmpty() ? style.pseudoElement() : scope,
                    declarations));
          }
        });
    return rules.toString();
  }
}
