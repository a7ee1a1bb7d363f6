package org.oddpress.schema.internal.sch;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/** The prefixes of one Schematron schema, whose pieces may each have had their own. */
final class Prefixes {
  private static final String SCHXSLT = "https://doi.org/10.5281/zenodo.1495494";
  private static final Pattern LITERAL_OR_PREFIX =
      Pattern.compile("'[^']*'|\"[^\"]*\"|(?<![\\w.-])([\\p{L}_][\\w.-]*):(?=[\\p{L}_*])");

  /** The prefixes that XML and the compiled stylesheet use themselves, with their meanings. */
  private static final Map<String, String> RESERVED =
      Map.of(
          "xml",
          Namespaces.XML,
          "xs",
          XMLConstants.W3C_XML_SCHEMA_NS_URI,
          "xsl",
          Namespaces.XSLT,
          "sch",
          Namespaces.SCHEMATRON,
          "op",
          Schematron.OWN,
          "rdf",
          "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
          "schxslt",
          SCHXSLT,
          "schxslt-api",
          SCHXSLT + "#api",
          "api",
          SCHXSLT + "#api",
          "error",
          SCHXSLT + "#error");

  private final Map<String, String> declared = new LinkedHashMap<>();
  private final Map<String, String> implicit = new LinkedHashMap<>();

  /** The first meaning that a {@code sch:ns} has given to each. */
  private final Map<String, String> written = new HashMap<>();

  Prefixes() {
    implicit.put("tei", Namespaces.TEI);
    implicit.put("xs", XMLConstants.W3C_XML_SCHEMA_NS_URI);
    implicit.put("rng", Namespaces.RELAX_NG);
    implicit.put("teix", Namespaces.EXAMPLES);
  }

  /** Takes the prefixes of a piece; the first meaning of each stands. */
  void declare(XdmNode parent) {
    for (XdmNode node : Elements.descendants(parent)) {
      // A faulty declaration would spoil the whole schema; without it, only its users fail.
      if (Schematron.is(node, "ns") && isSound(node)) {
        String prefix = Elements.attribute(node, "prefix");
        String uri = Elements.attribute(node, "uri");
        bind(prefix, uri, declared);
        // All constraints rely on these two, so another meaning holds only where it is declared.
        if (!Set.of("xml", "xs").contains(prefix) || uri.equals(RESERVED.get(prefix))) {
          written.putIfAbsent(prefix, uri);
        }
      }
      Elements.prefixes(node).forEach((prefix, uri) -> bind(prefix, uri, implicit));
    }
  }

  /** A reserved prefix takes no other meaning; {@link #translated} renames it where it has one. */
  private static void bind(String prefix, String uri, Map<String, String> prefixes) {
    if (RESERVED.getOrDefault(prefix, uri).equals(uri)) {
      prefixes.putIfAbsent(prefix, uri);
    }
  }

  private static boolean isSound(XdmNode declaration) {
    String prefix = Elements.attribute(declaration, "prefix");
    return prefix.matches("(?!xmlns$)[\\p{L}_][\\p{L}\\p{N}_.-]*")
        && !Set.of("", Namespaces.XML).contains(Elements.attribute(declaration, "uri"));
  }

  Map<String, String> all() {
    Map<String, String> all = new LinkedHashMap<>(implicit);
    all.putAll(declared);
    all.remove("xml");
    return all;
  }

  /** A name as an expression writes it. */
  String name(String namespace, String local) {
    return namespace.isEmpty() ? local : prefixOf(namespace) + ":" + local;
  }

  private String prefixOf(String namespace) {
    if (namespace.equals(Namespaces.XML)) {
      return "xml";
    }
    String prefix =
        all().entrySet().stream()
            .filter(entry -> entry.getValue().equals(namespace))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseGet(this::unusedPrefix);
    declared.put(prefix, namespace);
    return prefix;
  }

  private String unusedPrefix() {
    int number = declared.size() + 1;
    while (all().containsKey("ns" + number)) {
      number++;
    }
    return "ns" + number;
  }

  /**
   * An expression of an element, with another prefix for each that means something else in this
   * schema.
   */
  String translated(String expression, XdmNode at) {
    return LITERAL_OR_PREFIX
        .matcher(expression)
        .replaceAll(
            match -> {
              String prefix = match.group(1);
              String meant = prefix == null ? null : meaning(prefix, at);
              return Matcher.quoteReplacement(
                  meant == null || meant.equals(declared.getOrDefault(prefix, implicit.get(prefix)))
                      ? match.group()
                      : prefixOf(meant) + ":");
            });
  }

  /** The nearest {@code sch:ns} counts, then any other, and only then {@code xmlns}. */
  private @Nullable String meaning(String prefix, XdmNode at) {
    for (XdmNode above = at.getParent(); above != null; above = above.getParent()) {
      for (XdmNode declaration : Elements.children(above, Namespaces.SCHEMATRON, "ns")) {
        if (Elements.attribute(declaration, "prefix").equals(prefix) && isSound(declaration)) {
          return Elements.attribute(declaration, "uri");
        }
      }
      if (!above.getNodeKind().equals(XdmNodeKind.ELEMENT)
          || !Elements.namespace(above).equals(Namespaces.SCHEMATRON)) {
        break;
      }
    }
    return written.containsKey(prefix) ? written.get(prefix) : Elements.prefixes(at).get(prefix);
  }
}
