package org.oddpress.engine.internal.walk;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.Limits;
import org.oddpress.engine.internal.Report;
import org.oddpress.engine.internal.Watchdog;
import org.oddpress.engine.internal.odd.Css;
import org.oddpress.engine.internal.odd.OutputRendition;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Spaces;

/** The document's own account of how it looked: {@code @rendition} and its {@code tagsDecl}. */
public final class Renditions {
  private final Pointers pointers;
  private final AttributeName attribute;
  private final Map<NodeInfo, List<String>> selected = new HashMap<>();
  private final Map<String, String> defaultsByElement = new HashMap<>();
  private final Map<String, XdmNode> bySelector = new LinkedHashMap<>();
  private final Map<String, XdmNode> byPointer = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  Renditions(XdmNode document, Pointers pointers, Report report) {
    this.pointers = pointers;
    this.attribute =
        new AttributeName(
            NamespaceUri.NULL,
            "rendition",
            document.getUnderlyingNode().getConfiguration().getNamePool());
    for (XdmNode tagsDecl : Elements.descendants(document, "tagsDecl")) {
      for (XdmNode rendition : Elements.children(tagsDecl, "rendition")) {
        select(rendition, document, report);
      }
      for (XdmNode usage : Elements.descendants(tagsDecl, "tagUsage")) {
        defaultsByElement.put(
            Elements.attribute(usage, "gi"),
            Elements.attribute(usage, "render") + " " + Elements.attribute(usage, "rendition"));
      }
    }
  }

  private void select(XdmNode rendition, XdmNode document, Report report) {
    String selector = Elements.attribute(rendition, "selector");
    if (selector.isEmpty()) {
      return;
    }
    String name = "document_selector" + (bySelector.size() + 1);
    try {
      for (XdmItem match :
          Watchdog.guard(
              Limits.seconds(),
              Positions.of(rendition),
              () -> "this selector",
              () ->
                  document
                      .getProcessor()
                      .newXPathCompiler()
                      .evaluate(Selectors.toXPath(selector), document))) {
        selected
            .computeIfAbsent(((XdmNode) match).getUnderlyingNode(), unused -> new ArrayList<>())
            .add(name);
      }
      bySelector.put(name, rendition);
    } catch (IllegalArgumentException | SaxonApiException e) {
      report.warn(
          Positions.of(rendition),
          "the selector '"
              + selector
              + "' is not understood, so this rendition is skipped; use element names, attributes,"
              + " ids and combinators, as in div[type='letter'] > head");
    }
  }

  /** Whether an element can have a rendition that it does not name. */
  boolean hasDefaults() {
    return !selected.isEmpty() || !defaultsByElement.isEmpty();
  }

  /** The classes that stand for an element's renditions. */
  List<String> classes(NodeInfo element) {
    List<String> bySelectors =
        selected.isEmpty() ? List.of() : selected.getOrDefault(element, List.of());
    String own = attribute.of(element);
    String written =
        own.isEmpty() && !defaultsByElement.isEmpty()
            ? defaultsByElement.getOrDefault(element.getLocalPart(), "")
            : own;
    if (written.isEmpty() && bySelectors.isEmpty()) {
      return List.of();
    }
    List<String> classes = new ArrayList<>(bySelectors);
    for (String pointer : Spaces.tokens(written)) {
      int hash = pointer.indexOf('#');
      String name =
          hash >= 0 ? "document_" + pointer.substring(hash + 1) : pointer.replace(':', '_');
      classes.add(name);
      if (!used.contains(name)) {
        pointers
            .follow(pointer, new XdmNode(element))
            .filter(target -> Elements.is(target, "rendition"))
            .ifPresent(target -> byPointer.put(name, target));
      }
    }
    used.addAll(classes);
    return classes;
  }

  public Set<String> classesUsed() {
    return used;
  }

  /** The rules for the classes given out: defaults first, then those that elements ask for. */
  public String css() {
    Comparator<Map.Entry<String, XdmNode>> asDeclared =
        Comparator.<Map.Entry<String, XdmNode>>comparingInt(
                entry -> entry.getValue().getLineNumber())
            .thenComparingInt(entry -> entry.getValue().getColumnNumber())
            .thenComparing(Map.Entry::getKey);
    return Stream.concat(
            bySelector.entrySet().stream(), byPointer.entrySet().stream().sorted(asDeclared))
        .filter(
            entry ->
                used.contains(entry.getKey())
                    && Set.of("", "css").contains(Elements.attribute(entry.getValue(), "scheme")))
        .map(
            entry ->
                Css.rule(
                    Css.classSelector(entry.getKey()),
                    new OutputRendition(
                        scope(entry.getValue()), entry.getValue().getStringValue())))
        .collect(joining());
  }

  private static String scope(XdmNode rendition) {
    String scope = Elements.attribute(rendition, "scope");
    return scope.isEmpty()
        ? Selectors.pseudoElement(Elements.attribute(rendition, "selector"))
        : scope;
  }
}
