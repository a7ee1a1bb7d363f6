package org.oddpress.schema.internal.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.odd.AltIdents;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/**
 * Anything with an {@code @ident}, as the element that declares it followed by those that change
 * it. Nothing is copied or rewritten, so every part still knows its file and line.
 */
public record Declaration(List<XdmNode> layers) {
  static Declaration of(XdmNode node) {
    return new Declaration(List.of(node));
  }

  Declaration changedBy(XdmNode change) {
    return new Declaration(Stream.concat(layers.stream(), Stream.of(change)).toList());
  }

  /** Applies a declaration to those of its kind that are known, by its mode. */
  static void apply(XdmNode node, Map<String, Declaration> known) {
    String ident = Elements.attribute(node, "ident");
    switch (Mode.of(node)) {
      case DELETE -> known.remove(ident);
      case CHANGE -> known.merge(ident, of(node), (old, unused) -> old.changedBy(node));
      case ADD, REPLACE -> known.put(ident, of(node));
    }
  }

  public XdmNode first() {
    return layers.get(0);
  }

  public XdmNode latest() {
    return layers.get(layers.size() - 1);
  }

  public Position position() {
    return Positions.of(latest());
  }

  public String ident() {
    return Elements.attribute(first(), "ident");
  }

  /** The name that documents use: the {@code altIdent} if there is one. */
  public String name() {
    return AltIdents.names(parts("altIdent")).stream().findFirst().orElseGet(this::ident);
  }

  /** The value of an attribute where it was given last; empty if it never was. */
  public String property(String name) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      String value = layers.get(i).attribute(name);
      if (value != null) {
        return value.strip();
      }
    }
    return "";
  }

  /** Children that a change replaces as a whole, such as {@code content}. */
  public List<XdmNode> parts(String name) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      List<XdmNode> parts = Elements.children(layers.get(i), name);
      if (!parts.isEmpty()) {
        return parts.stream().filter(part -> Mode.of(part) != Mode.DELETE).toList();
      }
    }
    return List.of();
  }

  /** The children of a name in all layers, for those that combine by their modes. */
  List<XdmNode> all(String name) {
    List<XdmNode> all = new ArrayList<>();
    layers.forEach(layer -> all.addAll(Elements.children(layer, name)));
    return all;
  }

  /** Documentation in a language, else in English or in no named language, else in any. */
  public List<XdmNode> prose(String name, String language) {
    List<XdmNode> parts =
        parts(name).stream()
            .filter(part -> !Elements.attribute(part, "type").equals("deprecationInfo"))
            .toList();
    for (List<String> wanted : List.of(List.of(language), List.of("en", "", "und", "mul"))) {
      List<XdmNode> found =
          parts.stream()
              .filter(part -> wanted.contains(Elements.attribute(part, Elements.XML_LANG)))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return parts;
  }

  /** The gloss and the description, as plain text. */
  public String summary(String language) {
    String gloss = firstText("gloss", language);
    return Spaces.normalize(
        (gloss.isBlank() ? "" : "(" + gloss + ") ") + firstText("desc", language));
  }

  private String firstText(String part, String language) {
    List<XdmNode> found = prose(part, language);
    return found.isEmpty() ? "" : found.get(0).getStringValue();
  }

  /** An element's processing models: of each aspect, those of the last layer that has any. */
  public List<XdmNode> rules() {
    Map<Aspect, List<XdmNode>> rules = new EnumMap<>(Aspect.class);
    for (XdmNode layer : layers) {
      rules.putAll(
          Elements.children(layer).stream()
              .filter(child -> Elements.name(child).startsWith("model"))
              .collect(Collectors.groupingBy(rule -> Aspect.of(Elements.tokens(rule, "output")))));
    }
    return rules.values().stream().flatMap(List::stream).toList();
  }

  public Collection<Declaration> constraints() {
    Map<String, Declaration> constraints = new LinkedHashMap<>();
    all("constraintSpec").forEach(node -> apply(node, constraints));
    return constraints.values();
  }
}
