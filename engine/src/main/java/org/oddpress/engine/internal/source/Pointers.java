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
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Resolves the URIs in a document: {@code prefixDef}, {@code xml:base}, included files. */
final class Pointers {

  private final XdmNode document;
  private final URI home;
  private final Documents documents;
  private final PrefixDefs prefixes;
  private final Map<XdmNode, Map<String, XdmNode>> idsByMember = new HashMap<>();

  private final Map<String, Map<XdmNode, List<XdmNode>>> referrers = new HashMap<>();

  Pointers(XdmNode document, Documents documents, Report report) {
    this.document = document;
    this.home = Elements.file(document);
    this.documents = documents;
    this.prefixes = new PrefixDefs(document, report);
  }

  /** The URI as it would be written at the root of the main document. */
  String resolve(String written, XdmNode at) {
    String uri = prefixes.expand(written.strip(), at);
    if (uri.startsWith("#")) {
      return Uris.unescape(uri);
    }
    if (uri.isEmpty() || Uris.isAbsolute(uri)) {
      return uri;
    }
    URI base = Positions.of(at).file().isEmpty() ? home : Elements.base(at);
    URI absolute = Uris.resolve(base, uri);
    if (absolute.getRawFragment() != null && Uris.path(absolute).equals(Uris.path(home))) {
      return "#" + Uris.unescape(absolute.getRawFragment());
    }
    boolean unchanged = base.equals(home) || (uri.startsWith("/") && Uris.path(base).isPresent());
    return unchanged ? uri : Uris.from(requireNonNull(Path.of(home).getParent()), absolute);
  }

  Optional<XdmNode> follow(String pointer, XdmNode at) {
    String uri = resolve(pointer, at);
    int hash = uri.indexOf('#');
    String id = uri.substring(hash + 1);
    if (hash <= 0) {
      // TEI P4 writes an id with no '#'.
      return nearest(id, at).or(() -> Elements.byId(document, id));
    }
    try {
      return Elements.byId(
          documents.get(Uris.resolve(home, uri.substring(0, hash))), Uris.unescape(id));
    } catch (IOException e) {
      return Optional.empty();
    }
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
                Spaces.tokens(Elements.attribute(from, attribute)).stream()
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
