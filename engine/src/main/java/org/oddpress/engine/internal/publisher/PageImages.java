package org.oddpress.engine.internal.publisher;

import static java.util.stream.Collectors.toSet;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.query.QueryException;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** The facsimiles that Publisher's components name, as the facts that a site goes by. */
final class PageImages {
  private static final String OF_MANIFEST = "$iiifc:IMAGE_API_BASE || '/' || iiifc:milestone-id(.)";

  private static final Set<Fact.Kind> WITH_IMAGES =
      Set.of(Fact.Kind.PAGE, Fact.Kind.IMAGE, Fact.Kind.ZONE);

  private final Walk walk;
  private final Scope scope;
  private final Page.Viewer viewer;
  private final Settings iiif;
  private final UnaryOperator<String> ofFile;
  private final String pattern;

  /** The pattern is that of {@code --images}, and may be empty. */
  PageImages(
      Walk walk,
      Scope scope,
      Page.Viewer viewer,
      Settings iiif,
      UnaryOperator<String> ofFile,
      String pattern) {
    this.walk = walk;
    this.scope = scope;
    this.viewer = viewer;
    this.iiif = iiif;
    this.ofFile = ofFile;
    this.pattern = pattern;
  }

  /** The given facts, with the application's images in the place of those that they name. */
  List<Fact> over(List<Fact> facts, List<Node> content) {
    List<Node> links = new ArrayList<>();
    Nodes.forEach(
        content,
        node -> {
          if (node instanceof Markup markup
              && markup.name().equals("pb-facs-link")
              && !attribute(node, "facs").isEmpty()) {
            links.add(node);
          }
        });
    Map<Long, String> images = viewer.byManifest() ? ofManifest() : new HashMap<>();
    Set<Long> pages =
        facts.stream()
            .filter(fact -> fact.kind() == Fact.Kind.PAGE)
            .map(Fact::element)
            .collect(toSet());
    List<Fact> more = new ArrayList<>();
    for (Node link : viewer.byManifest() && !images.isEmpty() ? List.<Node>of() : links) {
      long element = link.traits().element().id();
      String image = address(attribute(link, "facs"));
      List<String> corners = corners(attribute(link, "coordinates"));
      if (pages.contains(element) && !images.containsKey(element)) {
        images.put(element, image);
      } else if (corners.isEmpty()) {
        more.add(
            fact(
                Fact.Kind.IMAGE,
                link,
                Map.of("value", List.of(image), "label", List.of(attribute(link, "label")))));
      } else {
        more.add(fact(Fact.Kind.ZONE, link, Map.of("value", List.of(image), "points", corners)));
      }
    }
    if (images.isEmpty() && more.isEmpty()) {
      return facts.stream().map(this::atBase).toList();
    }
    List<Fact> all = new ArrayList<>();
    for (Fact fact : facts) {
      if (fact.kind() == Fact.Kind.PAGE) {
        all.add(fact.with("value", Stream.ofNullable(images.get(fact.element())).toList()));
      } else if (!WITH_IMAGES.contains(fact.kind()) && fact.kind() != Fact.Kind.MANIFEST) {
        all.add(fact);
      }
    }
    all.addAll(more);
    return all;
  }

  /** Where the ODD names no image, the viewer's base still says where the encoding's are. */
  private Fact atBase(Fact fact) {
    if (!WITH_IMAGES.contains(fact.kind())) {
      return fact;
    }
    return fact.with(
        "value",
        fact.all("value").stream()
            .map(name -> Uris.isAbsolute(name) || !pattern.isEmpty() ? name : address(name))
            .toList());
  }

  /** A page that has no viewer does not miss an image, so only those that can be had count. */
  static Fact withImagesAtHand(Fact fact, Path document) {
    Predicate<String> isAtHand =
        name ->
            Uris.isOnWeb(name)
                || Uris.path(Uris.resolve(document.toUri(), name))
                    .filter(Files::exists)
                    .isPresent();
    return WITH_IMAGES.contains(fact.kind())
        ? fact.with("value", fact.all("value").stream().filter(isAtHand).toList())
        : fact;
  }

  private static String attribute(Node node, String name) {
    return node.traits().attributes().getOrDefault(name, "").strip();
  }

  private static Fact fact(Fact.Kind kind, Node link, Map<String, List<String>> parameters) {
    long element = link.traits().element().id();
    return new Fact(kind, element, link.traits().source(), parameters, List.of(element), List::of);
  }

  /** From Publisher's left, top, width and height. */
  private static List<String> corners(String coordinates) {
    List<Long> box =
        Pattern.compile("(\\d{1,9})(\\.\\d+)?")
            .matcher(coordinates)
            .results()
            .map(number -> Long.valueOf(number.group(1)))
            .toList();
    if (box.size() != 4) {
      return List.of();
    }
    long left = box.get(0);
    long top = box.get(1);
    long right = left + box.get(2);
    long bottom = top + box.get(3);
    return Stream.of(left, top, right, top, right, bottom, left, bottom)
        .map(String::valueOf)
        .toList();
  }

  private String address(String name) {
    if (!pattern.isEmpty()) {
      String file = Uris.isOnWeb(name) ? name.substring(name.lastIndexOf('/') + 1) : name;
      return pattern.replace("{name}", file).replace("{stem}", file.replaceFirst("\\.[^./]*$", ""));
    }
    String address = Uris.isOnWeb(name) ? name : viewer.base() + name;
    if (!Uris.isOnWeb(address)) {
      return ofFile.apply(address);
    }
    boolean isService = viewer.isIiif() && !address.matches("(?s).*(\\.json|/default\\.\\w+)");
    return isService ? address + "/info.json" : address;
  }

  /** The image of each page break, as the manifest that the server would make has it. */
  private Map<Long, String> ofManifest() {
    XdmNode document = walk.source.document();
    Map<Long, String> images = new HashMap<>();
    for (XdmNode page : Elements.descendants(document, "pb")) {
      if (!Elements.attribute(page, "facs").isEmpty()) {
        imageOf(page).ifPresent(image -> images.put(Positions.identify(page).id(), address(image)));
      }
    }
    return images;
  }

  private Optional<String> imageOf(XdmNode page) {
    URI base = Elements.file(page).resolve("view");
    for (String expression :
        List.of(
            OF_MANIFEST, "$parameters?base || replace(@facs, $parameters?from, $parameters?to)")) {
      Scope own =
          scope.with(
              Map.of(
                  "base",
                  iiif.text("base_uri"),
                  "from",
                  iiif.text("replace_facs/regex"),
                  "to",
                  iiif.text("replace_facs/replace")));
      try {
        String image =
            walk.queries
                .evaluateOrThrow(
                    new Expression(expression, Position.NOWHERE, Map.of(), "", base), page, own)
                .itemAt(0)
                .getStringValue();
        return Optional.of(image).filter(Uris::isOnWeb);
      } catch (QueryException e) {
        // An application has either the module or the settings.
      }
    }
    return Optional.empty();
  }
}
