package org.oddpress.schema.internal.rng;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;
import org.oddpress.schema.internal.support.SchemaContext;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Copies the RELAX NG files that an ODD names into its grammar, which so needs no other file. */
final class ExternalModules {
  private final SchemaContext context;
  private final Set<String> foreign = new HashSet<>();
  private final Set<String> inOdd = new HashSet<>();
  private final Map<XdmNode, SaplingElement> modules = new LinkedHashMap<>();
  private final Deque<URI> open = new ArrayDeque<>();

  /**
   * What holds where a copy is being made.
   *
   * @param overridden the definitions that an {@code include} replaces; the start is the empty name
   * @param nested whether this is a grammar of its own, inside ours
   */
  private record Scope(XmlReader reader, String prefix, Set<String> overridden, boolean nested) {}

  ExternalModules(Vocabulary vocabulary, SchemaContext context) {
    this.context = context;
    for (XdmNode reference : vocabulary.externalModules()) {
      Scope scope =
          new Scope(
              context.readerNear(reference),
              Elements.attribute(reference, "prefix"),
              Set.of(""),
              false);
      modules.put(reference, included(reference, "url", scope).withAttr("ns", ""));
      Elements.descendants(reference, Namespaces.RELAX_NG, "define")
          .forEach(define -> inOdd.add(Elements.attribute(define, "name")));
    }
  }

  /** What each {@code moduleRef} brings. */
  Map<XdmNode, SaplingElement> modules() {
    return modules;
  }

  boolean isForeign(String name) {
    return foreign.contains(name);
  }

  boolean defines(String name) {
    return foreign.contains(name) || inOdd.contains(name);
  }

  /** RELAX NG in the ODD itself that leads to another file or grammar. */
  SaplingElement copy(XdmNode node) {
    return copy(node, new Scope(context.readerNear(node), "", Set.of(""), false)).get(0);
  }

  private SaplingElement included(XdmNode reference, String attribute, Scope scope) {
    String href = Elements.attribute(reference, attribute);
    URI location = Uris.resolve(Elements.file(reference), href);
    try {
      if (href.endsWith(".rnc")) {
        throw new IOException("is in the compact syntax; convert it to .rng, as Trang does");
      }
      if (open.contains(location)) {
        throw new IOException("includes itself; remove one of the includes");
      }
      XdmNode root = Elements.root(scope.reader().read(location));
      boolean pattern = Elements.name(reference).equals("externalRef");
      if (!pattern && !Elements.is(root, Namespaces.RELAX_NG, "grammar")) {
        throw new IOException("is not a RELAX NG grammar; name the .rng file of the vocabulary");
      }
      open.push(location);
      SaplingElement copy =
          pattern
              ? Rng.of("group", copy(root, scope))
              : Rng.of("div", withContent(renamed(root, "div"), root, scope));
      open.pop();
      return copy.withAttr("datatypeLibrary", "");
    } catch (IOException e) {
      throw new InputException(
          Positions.of(reference), "the schema '" + href + "' " + e.getMessage());
    }
  }

  private List<SaplingElement> copy(XdmNode node, Scope scope) {
    if (!Elements.namespace(node).equals(Namespaces.RELAX_NG)) {
      return List.of(Trees.copy(node));
    }
    String name = Elements.attribute(node, "name");
    SaplingElement copy = Trees.shallowCopy(node, unused -> true);
    switch (Elements.name(node)) {
      case "include" -> {
        Set<String> overridden = new HashSet<>(scope.overridden());
        Elements.descendants(node).stream()
            .filter(part -> Set.of("define", "start").contains(Elements.name(part)))
            .forEach(part -> overridden.add(Elements.attribute(part, "name")));
        Scope inner = new Scope(scope.reader(), scope.prefix(), overridden, scope.nested());
        SaplingElement module = included(node, "href", inner);
        return List.of(withContent(renamed(node, "div").withChild(module), node, scope));
      }
      case "externalRef" -> {
        return List.of(renamed(node, "group").withChild(included(node, "href", scope)));
      }
      case "grammar" -> {
        Scope inner = new Scope(scope.reader(), scope.prefix(), Set.of(), true);
        return List.of(withContent(copy, node, inner));
      }
      case "start", "define" -> {
        if (scope.overridden().contains(name)) {
          return List.of();
        }
        if (!scope.nested()) {
          foreign.add(scope.prefix() + name);
        }
      }
      default -> {}
    }
    boolean named = Set.of("define", "ref", "parentRef").contains(Elements.name(node));
    return List.of(
        withContent(named ? copy.withAttr("name", scope.prefix() + name) : copy, node, scope));
  }

  private SaplingElement withContent(SaplingElement copy, XdmNode node, Scope scope) {
    return copy.withChild(Trees.content(node, child -> copy(child, scope)));
  }

  private static SaplingElement renamed(XdmNode node, String name) {
    SaplingElement copy = Rng.of(name);
    for (String inherited : List.of("ns", "datatypeLibrary")) {
      String value = node.attribute(inherited);
      copy = value == null ? copy : copy.withAttr(inherited, value);
    }
    return copy;
  }
}
