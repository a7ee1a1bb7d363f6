package org.oddpress.schema.internal.rng;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.vocabulary.Declaration;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** The patterns for {@code anyElement}: one for each set of names. */
final class Wildcards {
  private final Declaration schemaSpec;
  private final PatternNames names;
  private final Map<List<Object>, String> known = new HashMap<>();
  private final List<SaplingElement> definitions = new ArrayList<>();

  Wildcards(Vocabulary vocabulary, PatternNames names) {
    this.schemaSpec = vocabulary.schemaSpec();
    this.names = names;
  }

  List<SaplingElement> definitions() {
    return definitions;
  }

  SaplingElement of(XdmNode anyElement) {
    List<String> required = Elements.tokens(anyElement, "require");
    List<QName> excepted =
        anyElement.attribute("except") != null
            ? names(anyElement, "except")
            : schemaSpec.layers().stream()
                .filter(spec -> spec.attribute("defaultExceptions") != null)
                .reduce((unused, later) -> later)
                .map(spec -> names(spec, "defaultExceptions"))
                .orElse(
                    List.of(
                        new QName(Namespaces.TEI, "*"), new QName(Namespaces.EXAMPLES, "egXML")));
    return Rng.ref(
        known.computeIfAbsent(List.of(required, excepted), unused -> define(required, excepted)));
  }

  private String define(List<String> required, List<QName> excepted) {
    String name = names.anyElement(definitions.size() + 1);
    SaplingElement element =
        Rng.of(
            "element",
            nameClass(required, excepted),
            Rng.of("zeroOrMore", Rng.of("attribute", Rng.of("anyName"))),
            Rng.of("zeroOrMore", Rng.of("choice", Rng.TEXT, Rng.ref(name))));
    definitions.add(Rng.of("define", element).withAttr("name", name));
    return name;
  }

  private static SaplingElement nameClass(List<String> required, List<QName> excepted) {
    if (!required.isEmpty()) {
      return Rng.of(
          "choice", required.stream().map(namespace -> nameClass(namespace, "*")).toList());
    }
    List<SaplingElement> exceptions =
        excepted.stream().map(name -> nameClass(name.getNamespace(), name.getLocalName())).toList();
    return exceptions.isEmpty()
        ? Rng.of("anyName")
        : Rng.of("anyName", Rng.of("except", exceptions));
  }

  private static SaplingElement nameClass(String namespace, String local) {
    SaplingElement name = local.equals("*") ? Rng.of("nsName") : Rng.of("name").withText(local);
    return name.withAttr("ns", namespace);
  }

  /** Each word is a prefixed name or a namespace, for which the local name is a star. */
  private static List<QName> names(XdmNode node, String attribute) {
    Map<String, String> prefixes =
        new HashMap<>(Map.of("tei", Namespaces.TEI, "teix", Namespaces.EXAMPLES));
    prefixes.putAll(Elements.prefixes(node));
    List<QName> names = new ArrayList<>();
    for (String word : Elements.tokens(node, attribute)) {
      String[] parts = word.split(":", -1);
      String namespace = parts.length == 2 && !word.contains("/") ? prefixes.get(parts[0]) : null;
      names.add(namespace == null ? new QName(word, "*") : new QName(namespace, parts[1]));
    }
    return names;
  }
}
