package org.oddpress.engine.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.text.PointerLists;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Resolves the URIs in a document: {@code prefixDef}, {@code xml:base}, included files. */
public final class Pointers {

  private static final Pattern INTO_TEXT =
      Pattern.compile("[#(,]\\s*(left|right|match|string-index|string-range)\\(");

  private final XdmNode document;
  private final URI home;
  private final Documents documents;
  private final PrefixDefs prefixes;
  private final Map<XdmNode, Map<String, XdmNode>> idsByMember = new HashMap<>();

  private final Map<String, Map<XdmNode, List<XdmNode>>> referrers = new HashMap<>();

  private final Map<XdmNode, URI> bases = new HashMap<>();
  private final Map<URI, Map<String, String>> resolved = new HashMap<>();
  private final Map<URI, String> folders = new HashMap<>();
  private final TextPoints points = new TextPoints();
  private @Nullable PointerSchemes schemes;

  public Pointers(XdmNode document, Documents documents, Report report) {
    this.document = document;
    this.home = Elements.file(document);
    this.documents = documents;
    this.prefixes = new PrefixDefs(document, "prefixDef", report);
  }

  /** The URI as it would be written at the root of the main document. */
  public String resolve(String written, XdmNode at) {
    String uri = prefixes.expand(written.strip(), at);
    if (uri.startsWith("#")) {
      return Uris.unescape(uri);
    }
    if (uri.isEmpty() || Uris.isAbsolute(uri)) {
      return uri;
    }
    URI base = Positions.of(at).file().isEmpty() ? home : baseOf(at);
    return resolved
        .computeIfAbsent(base, unused -> new HashMap<>())
        .computeIfAbsent(uri, unused -> fromRoot(uri, base));
  }

  private URI baseOf(XdmNode node) {
    return bases.computeIfAbsent(Elements.sourceOfBase(node), Elements::base);
  }

  private String fromRoot(String uri, URI base) {
    boolean isPlain = Uris.isPlainPath(uri);
    if (isPlain && base.equals(home)) {
      return uri;
    }
    if (isPlain && "https".equals(base.getScheme()) && base.getRawAuthority() != null) {
      return folders.computeIfAbsent(base, unused -> Uris.resolve(base, ".").toString()) + uri;
    }
    URI absolute = Uris.resolve(base, uri);
    if (absolute.getRawFragment() != null && Uris.path(absolute).equals(Uris.path(home))) {
      return "#" + Uris.unescape(absolute.getRawFragment());
    }
    boolean unchanged = base.equals(home) || (uri.startsWith("/") && Uris.path(base).isPresent());
    return unchanged ? uri : Uris.from(requireNonNull(Path.of(home).getParent()), absolute);
  }

  Optional<XdmNode> follow(String pointer, XdmNode at) {
    List<XdmNode> elements = elements(pointer, at);
    return elements.isEmpty() ? Optional.empty() : Optional.of(elements.get(0));
  }

  /** The one element that a pointer names, or for a range those at its ends. */
  List<XdmNode> elements(String pointer, XdmNode at) {
    String uri = resolve(pointer, at);
    int hash = uri.indexOf('#');
    // TEI P4 writes an id with no '#'.
    String fragment = uri.substring(hash + 1);
    XdmNode tree = document;
    if (hash > 0) {
      try {
        tree = documents.get(Uris.resolve(home, uri.substring(0, hash)));
      } catch (IOException e) {
        return List.of();
      }
      fragment = Uris.unescape(fragment);
    }
    if (PointerSchemes.isScheme(fragment)) {
      if (schemes == null) {
        schemes = new PointerSchemes(document.getProcessor(), points);
      }
      return schemes.elements(fragment, tree, Positions.of(at));
    }
    Optional<XdmNode> found = hash > 0 ? Optional.empty() : nearest(fragment, at);
    if (found.isEmpty()) {
      found = Elements.byId(tree, fragment);
    }
    return found.isPresent() ? List.of(found.get()) : List.of();
  }

  TextPoints points() {
    return points;
  }

  /**
   * Finds the points inside texts beforehand, since a text may be rendered before what points into
   * it.
   */
  void findPoints() {
    for (String value : Elements.valuesEndingInBrackets(document)) {
      if (INTO_TEXT.matcher(value).find()) {
        PointerLists.pointers(value).stream()
            .filter(pointer -> pointer.startsWith("#"))
            .forEach(pointer -> elements(pointer, document));
      }
    }
  }

  /** Whether an address is on the web, or names a file that is there. */
  boolean isAvailable(String uri) {
    return Uris.isOnWeb(uri) || documents.exists(Uris.resolve(home, uri));
  }

  List<XdmNode> referrers(XdmNode element, String attribute) {
    return referrers.computeIfAbsent(attribute, this::index).getOrDefault(element, List.of());
  }

  private Map<XdmNode, List<XdmNode>> index(String attribute) {
    Map<XdmNode, List<XdmNode>> index = new HashMap<>();
    document
        .select(Steps.descendant(Predicates.hasAttribute(attribute)))
        .forEach(
            from ->
                PointerLists.pointers(Elements.attribute(from, attribute)).stream()
                    .filter(pointer -> pointer.lastIndexOf('#') <= 0)
                    .flatMap(pointer -> follow(pointer, from).stream())
                    .forEach(
                        to -> index.computeIfAbsent(to, unused -> new ArrayList<>()).add(from)));
    return index;
  }

  /** The members of a corpus are often files of their own, which use the same ids. */
  private Optional<XdmNode> nearest(String id, XdmNode at) {
    Optional<XdmNode> first = Elements.byId(at, id);
    if (first.isEmpty() || !Elements.hasRepeatedIds(at)) {
      return first;
    }
    return Members.around(at).stream()
        .map(member -> idsByMember.computeIfAbsent(member, Pointers::ids).get(id))
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> first);
  }

  private static Map<String, XdmNode> ids(XdmNode member) {
    Map<String, XdmNode> ids = new HashMap<>();
    for (XdmNode element : Elements.descendants(member)) {
      String id = Elements.attribute(element, Elements.XML_ID);
      if (!id.isEmpty() && Members.of(element).equals(member)) {
        ids.putIfAbsent(id, element);
      }
    }
    return ids;
  }
}
