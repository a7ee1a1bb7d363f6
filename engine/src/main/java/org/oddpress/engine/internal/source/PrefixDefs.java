package org.oddpress.engine.internal.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.saxon.XPathRegex;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/**
 * Expands private URIs by {@code prefixDef} elements, or canonical references by {@code
 * cRefPattern} elements.
 */
final class PrefixDefs {
  /** A group, an escaped sign, or a sign that XPath would want escaped. */
  private static final Pattern IN_REPLACEMENT = Pattern.compile("\\$(\\d)|\\\\?([$\\\\])");

  private static final Pattern ESCAPE = Pattern.compile("\\\\\\p{Punct}");

  private final XdmNode document;
  private final String kind;
  private final Report report;
  private final Set<XdmNode> treesRead = new HashSet<>();
  private final Map<XdmNode, List<Definition>> byMember = new LinkedHashMap<>();

  private record Definition(
      XdmNode declaration, Position position, String prefix, XPathRegex match, String replacement) {
    Optional<String> expand(String rest) {

      try {
        return Watchdog.guard(
            Limits.seconds(),
            position,
            () -> "this matchPattern",
            () -> match.replace(rest, replacement));
      } catch (SaxonApiException e) {
        throw new InputException(
            position,
            "this matchPattern has reached the limit on backtracking for '"
                + rest
                + "'; simplify it");
      }
    }
  }

  PrefixDefs(XdmNode document, String kind, Report report) {
    this.kind = kind;
    this.document = document;
    this.report = report;
    read(document);
  }

  private void read(XdmNode root) {
    if (!treesRead.add(root)) {
      return;
    }
    for (XdmNode element : Elements.descendants(root, kind)) {
      try {
        Definition definition =
            new Definition(
                requireNonNull(element.getParent()),
                Positions.of(element),
                kind.equals("prefixDef") ? Elements.attribute(element, "ident") + ":" : "",
                pattern(element),
                replacement(element));
        byMember.computeIfAbsent(Members.of(element), unused -> new ArrayList<>()).add(definition);
      } catch (IllegalArgumentException e) {
        report.warn(
            Positions.of(element),
            "this "
                + kind
                + " is skipped, because its matchPattern is no regular expression of XPath:"
                + " "
                + e.getMessage());
      }
    }
  }

  /** The pattern has to match all that follows the prefix. */
  private XPathRegex pattern(XdmNode definition) {
    String pattern =
        ESCAPE
            .matcher(Elements.attribute(definition, "matchPattern"))
            .replaceAll(
                escape -> Matcher.quoteReplacement(withoutNeedlessBackslash(escape.group())));
    // It is compiled alone first, so that an error speaks of what the editor has written.
    XPathRegex unused = new XPathRegex(pattern, document.getProcessor());
    return new XPathRegex("^(?:" + pattern + ")$", document.getProcessor());
  }

  /** XPath refuses {@code \_} or {@code \/}, which other languages read as the sign itself. */
  private static String withoutNeedlessBackslash(String escape) {
    String sign = escape.substring(1);
    return "\\|.-^?*+{}()[]$".contains(sign) ? escape : sign;
  }

  private static String replacement(XdmNode definition) {
    return IN_REPLACEMENT
        .matcher(Elements.attribute(definition, "replacementPattern"))
        .replaceAll(
            sign ->
                Matcher.quoteReplacement(
                    sign.group(1) == null ? "\\" + sign.group(2) : sign.group()));
  }

  /** The URI as it is, if no definition that holds at this node matches it. */
  String expand(String uri, XdmNode at) {
    if (uri.indexOf(':') < 1) {
      return uri;
    }
    Definition tried = null;
    for (Definition definition : inScope(at)) {
      if (uri.startsWith(definition.prefix())) {
        Optional<String> expanded = definition.expand(uri.substring(definition.prefix().length()));
        if (expanded.isPresent()) {
          return expanded.get();
        }
        tried = definition;
      }
    }
    if (tried != null) {
      report.warn(
          tried.position(),
          tried.position(),
          "'"
              + uri
              + "' is left as it is, because no matchPattern of its prefix matches it; correct the"
              + " one or the other",
          Positions.of(at));
    }
    return uri;
  }

  /**
   * What the first pattern that matches makes of a canonical reference. Those of the chosen
   * declarations come first.
   */
  Optional<String> firstMatch(String reference, XdmNode at, List<XdmNode> chosen) {
    return inScope(at).stream()
        .sorted(Comparator.comparing(definition -> !chosen.contains(definition.declaration())))
        .flatMap(definition -> definition.expand(reference).stream())
        .findFirst();
  }

  /** Those of the nearest header first. */
  private List<Definition> inScope(XdmNode at) {
    XdmNode root = at.getRoot();
    read(root);
    if (byMember.isEmpty()) {
      return List.of();
    }
    List<XdmNode> members = Members.around(at);
    // A node of another file, or a bare string, may lean on any of the document's own.
    if (!root.equals(document) || at.equals(document)) {
      byMember.keySet().stream()
          .filter(member -> member.getRoot().equals(document))
          .forEach(members::add);
    }
    return members.stream()
        .flatMap(member -> byMember.getOrDefault(member, List.of()).stream())
        .toList();
  }
}
