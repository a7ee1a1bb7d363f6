package org.oddpress.engine.internal.publisher;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.query.QueryException;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Finds the parts of a document that views show. */
final class Selections {
  private final Walk walk;
  private final XdmNode document;
  private final Scope scope;
  private final String view;
  private final Report report;

  /** A text beside the main one, and the points of the two that correspond. */
  record Beside(List<XdmNode> nodes, List<List<XdmNode>> pairs) {}

  Selections(Walk walk, Scope scope, String view, Report report) {
    this.walk = walk;
    this.document = walk.source.document();
    this.scope = scope;
    this.view = view;
    this.report = report;
  }

  /** A template may not suit every document, and then the text is still shown. */
  List<XdmNode> ofMain(View main) {
    List<XdmNode> selected = of(main);
    return selected.isEmpty() ? text(main) : selected;
  }

  List<XdmNode> of(View one) {
    if (one.xpath().isEmpty()) {
      return text(one);
    }
    return outermost(nodes("." + one.xpath(), document, scope, one));
  }

  private List<XdmNode> text(View one) {
    List<XdmNode> texts = Elements.children(Elements.root(document), "text");
    boolean isWhole = (one.view().isEmpty() ? view : one.view()).equals("single");
    boolean hasWords = texts.stream().anyMatch(text -> !Spaces.isBlank(text.getStringValue()));
    return isWhole || !hasWords ? List.of(document) : texts;
  }

  private static List<XdmNode> outermost(List<XdmNode> nodes) {
    Set<XdmNode> all = new HashSet<>(nodes);
    return nodes.stream()
        .distinct()
        .filter(node -> node.select(Steps.ancestor()).noneMatch(all::contains))
        .toList();
  }

  private List<XdmNode> nodes(String path, XdmNode context, Scope own, View one) {
    XdmNode top = Elements.root(document);
    // With this base, the documents of one folder share the compiled expression.
    URI base = Elements.file(document).resolve("view");
    try {
      return walk
          .queries
          .evaluateOrThrow(
              new Expression(path, one.position(), Map.of(), Elements.namespace(top), base),
              context,
              own)
          .stream()
          .filter(XdmItem::isNode)
          .map(XdmNode.class::cast)
          .toList();
    } catch (QueryException e) {
      String message =
          "this view is left out, since what it selects cannot be worked out: " + e.getMessage();
      report.warn(List.of(one.position(), path), one.position(), message, Positions.of(top));
      return List.of();
    }
  }

  boolean isInHeader(View one) {
    List<XdmNode> selected = one.xpath().isEmpty() ? List.of() : of(one);
    return !selected.isEmpty()
        && selected.stream()
            .allMatch(node -> node.select(Steps.ancestorOrSelf("teiHeader")).findAny().isPresent());
  }

  static List<XdmNode> pageBreaks(List<XdmNode> nodes) {
    return nodes.stream().flatMap(node -> Elements.descendants(node, "pb").stream()).toList();
  }

  /** The parts that Publisher shows one at a time. */
  private List<XdmNode> parts(List<XdmNode> nodes) {
    return switch (view) {
      case "page" -> pageBreaks(nodes);
      case "div" ->
          nodes.stream().flatMap(node -> Elements.descendants(node, "div").stream()).toList();
      default -> List.of();
    };
  }

  Beside beside(View other, List<XdmNode> main) {
    List<XdmNode> selected = of(other);
    if (!other.map().isEmpty()) {
      // The function may be written for another view than this document has.
      return Stream.of(parts(main), selected, pageBreaks(main))
          .map(starts -> mapped(other, starts, main))
          .filter(found -> !found.nodes().isEmpty())
          .findFirst()
          .orElse(new Beside(List.of(), List.of()));
    }
    if (selected.equals(main)) {
      Stream<XdmNode> passages =
          main.stream()
              .flatMap(node -> Elements.descendants(node).stream())
              .filter(node -> Set.of("div", "p", "lg", "sp").contains(Elements.name(node)));
      return new Beside(
          selected, Stream.concat(passages, parts(main).stream()).map(List::of).toList());
    }
    boolean partsDiffer = parts(main).size() != parts(selected).size();
    List<XdmNode> firsts = partsDiffer ? outermost(parts(main)) : parts(main);
    List<XdmNode> seconds = partsDiffer ? outermost(parts(selected)) : parts(selected);
    List<List<XdmNode>> pairs = new ArrayList<>();
    for (int i = 0; i < firsts.size() && firsts.size() == seconds.size(); i++) {
      pairs.add(List.of(firsts.get(i), seconds.get(i)));
    }
    return new Beside(selected, pairs);
  }

  /**
   * The application's function leads from each part to its counterpart. The text to show is all
   * that lies around the counterparts and apart from the main text.
   */
  private Beside mapped(View other, List<XdmNode> starts, List<XdmNode> main) {
    if (!other.map().matches("[\\w.-]+")) {
      return new Beside(List.of(), List.of());
    }
    Scope own = scope.with(other.parameters());
    Set<XdmNode> aroundMain = new HashSet<>();
    main.forEach(node -> node.select(Steps.ancestorOrSelf()).forEach(aroundMain::add));
    List<XdmNode> texts = new ArrayList<>();
    List<List<XdmNode>> pairs = new ArrayList<>();
    for (XdmNode part : starts) {
      XdmNode start = part.equals(document) ? Elements.root(document) : part;
      for (XdmNode result :
          nodes("mapping:" + other.map() + "(., $parameters)", start, own, other)) {
        Optional<XdmNode> counterpart = original(result, aroundMain);
        counterpart.ifPresent(node -> pairs.add(List.of(part, node)));
        counterpart.flatMap(node -> textAround(node, aroundMain)).ifPresent(texts::add);
      }
    }
    return new Beside(outermost(texts), pairs);
  }

  /** A function may give a copy, which its ids lead back from. */
  private Optional<XdmNode> original(XdmNode result, Set<XdmNode> aroundMain) {
    if (result.getRoot().getNodeKind() == XdmNodeKind.DOCUMENT) {
      return Optional.of(result);
    }
    return result
        .select(Steps.descendantOrSelf().where(node -> node.getNodeKind() == XdmNodeKind.ELEMENT))
        .flatMap(
            copy -> Elements.byId(document, Elements.attribute(copy, Elements.XML_ID)).stream())
        .filter(node -> !aroundMain.contains(node))
        .findFirst();
  }

  private Optional<XdmNode> textAround(XdmNode node, Set<XdmNode> aroundMain) {
    if (!node.getRoot().equals(document)) {
      List<XdmNode> texts = Elements.children(Elements.root(node.getRoot()), "text");
      return Optional.of(texts.isEmpty() ? node : texts.get(0));
    }
    XdmNode outermost = null;
    for (XdmNode at = node; at != null && !aroundMain.contains(at); at = at.getParent()) {
      outermost = at;
    }
    // One that lies in the main text has no text of its own.
    return Optional.ofNullable(outermost)
        .filter(
            found ->
                aroundMain.stream().anyMatch(inner -> found.getParent().equals(inner.getParent())));
  }
}
