package org.oddpress.schema.internal.sch;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/** The prefixes of one Schematron schema, whose pieces may each have had their own. */
final class Prefixes {
  private static final Pattern LITERAL_OR_PREFIX =
      Pattern.compile("'[^']*'|\"[^\"]*\"|(?<![\\w.-])([\\p{L}_][\\w.-]*):(?=[\\p{L}_*])");

  private final Map<String, String> declared = new LinkedHashMap<>();
  private final Map<String, String> implicit = new LinkedHashMap<>();

  /** Those that a {@code sch:ns} declares. */
  private final Set<String> written = new HashSet<>();

  Prefixes() {
    implicit.put("tei", Namespaces.TEI);
    implicit.put("xs", "http://www.w3.org/2001/XMLSchema");
    implicit.put("rng", Namespaces.RELAX_NG);
    implicit.put("teix", Namespaces.EXAMPLES);
  }

  /** Takes the prefixes of a piece; the first meaning of each stands. */
  void declare(XdmNode parent) {
    for (XdmNode node : Elements.descendants(parent)) {
      // A faulty declaration would spoil the whole schema; without it, only its users fail.
      if (Schematron.is(node, "ns") && isSound(node)) {
        written.add(Elements.attribute(node, "prefix"));
        declared.putIfAbsent(Elements.attribute(node, "prefix"), Elements.attribute(node, "uri"));
      }
      Elements.prefixes(node).forEach(implicit::putIfAbsent);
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
            .orElse("ns" + (declared.size() + 1));
    declared.put(prefix, namespace);
    return prefix;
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
    return written.contains(prefix) ? null : Elements.prefixes(at).get(prefix);
  }
}
