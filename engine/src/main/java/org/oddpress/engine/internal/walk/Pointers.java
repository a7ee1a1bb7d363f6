package org.oddpress.engine.internal.walk;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.Limits;
import org.oddpress.engine.internal.Report;
import org.oddpress.engine.internal.Watchdog;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Spaces;
import org.oddpress.engine.internal.xml.Uris;

/** Resolves the URIs in a document: {@code prefixDef}, {@code xml:base}, included files. */
final class Pointers {
  private static final Pattern GROUP = Pattern.compile("\\$(\\d)|[$\\\\]");

  private final XdmNode document;
  private final URI home;
  private final Documents documents;
  private final List<PrefixDef> prefixes = new ArrayList<>();

  private final Map<String, Map<XdmNode, List<XdmNode>>> referrers = new HashMap<>();

  private record PrefixDef(Position position, String prefix, Pattern match, String replacement) {}

  Pointers(XdmNode document, Documents documents, Report report) {
    this.document = document;
    this.home = Elements.file(document);
    this.documents = documents;
    for (XdmNode definition : Elements.descendants(document, "prefixDef")) {
      try {
        Pattern match =
            Pattern.compile(
                Elements.attribute(definition, "matchPattern"), Pattern.UNICODE_CHARACTER_CLASS);
        int groups = match.matcher("").groupCount();
        // As in XPath, a group that the pattern lacks stands for nothing.
        String replacement =
            GROUP
                .matcher(Elements.attribute(definition, "replacementPattern"))
                .replaceAll(
                    m ->
                        Matcher.quoteReplacement(
                            m.group(1) == null
                                ? "\\" + m.group()
                                : Integer.parseInt(m.group(1)) <= groups ? m.group() : ""));
        prefixes.add(
            new PrefixDef(
                Positions.of(definition),
                Elements.attribute(definition, "ident") + ":",
                match,
                replacement));
      } catch (PatternSyntaxException e) {
        report.warn(
            Positions.of(definition),
            "this prefixDef is skipped, because its matchPattern is no regular expression: "
                + e.getDescription());
      }
    }
  }

  /** The URI as it would be written at the root of the main document. */
  String resolve(String written, XdmNode at) {
    String uri = expand(written.strip());
    if (uri.isEmpty() || uri.startsWith("#") || Uris.isAbsolute(uri)) {
      return uri;
    }
    URI base = base(at);
    URI absolute = Uris.resolve(base, uri);
    if (absolute.getRawFragment() != null && Uris.path(absolute).equals(Uris.path(home))) {
      return "#" + absolute.getFragment();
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
      return Elements.byId(at, id).or(() -> Elements.byId(document, id));
    }
    try {
      return Elements.byId(documents.get(Uris.resolve(home, uri.substring(0, hash))), id);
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

  private String expand(String uri) {
    for (PrefixDef definition : prefixes) {
      if (uri.startsWith(definition.prefix())) {
        Matcher matcher = definition.match().matcher(uri.substring(definition.prefix().length()));
        if (Watchdog.guard(
            Limits.seconds(), definition.position(), () -> "this matchPattern", matcher::matches)) {
          StringBuilder expanded = new StringBuilder();
          matcher.appendReplacement(expanded, definition.replacement());
          return expanded.toString();
        }
      }
    }
    return uri;
  }

  private URI base(XdmNode node) {
    if (Positions.of(node).file().isEmpty()) {
      return home;
    }
    XdmNode parent = node.getParent();
    boolean sameFile =
        parent != null
            && Objects.equals(
                Positions.systemId(parent.getUnderlyingNode()),
                Positions.systemId(node.getUnderlyingNode()));
    URI above = sameFile ? base(requireNonNull(parent)) : Elements.file(node);
    String own = Elements.attribute(node, Elements.XML_BASE);
    return own.isEmpty() ? above : Uris.resolve(above, own);
  }
}
