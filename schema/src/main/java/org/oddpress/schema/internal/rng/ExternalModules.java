package org.oddpress.schema.internal.rng;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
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
  private final SchemaContext schemaContext;
  private final Set<String> foreign = new HashSet<>();
  private final Set<String> inOdd = new HashSet<>();
  private final Map<XdmNode, SaplingElement> modules = new LinkedHashMap<>();
  private final Deque<URI> open = new ArrayDeque<>();

  /**
   * Where a copy is being made.
   *
   * @param overridden the definitions that an {@code include} replaces; the start is the empty name
   * @param nested whether this is a grammar of its own, inside ours
   */
  private record Context(XmlReader reader, String prefix, Set<String> overridden, boolean nested) {}

  ExternalModules(Vocabulary vocabulary, SchemaContext schemaContext) {
    this.schemaContext = schemaContext;
    for (XdmNode reference : vocabulary.externalModules()) {
      Context context =
          new Context(
              reader(reference), Elements.attribute(reference, "prefix"), Set.of(""), false);
      modules.put(reference, included(reference, "url", context).withAttr("ns", ""));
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
    return copy(node, new Context(reader(node), "", Set.of(""), false)).get(0);
  }

  private XmlReader reader(XdmNode near) {
    return schemaContext.around(Path.of(Elements.file(near))).reader();
  }

  private SaplingElement included(XdmNode reference, String attribute, Context context) {
    String href = Elements.attribute(reference, attribute);
    URI location = Uris.resolve(Elements.file(reference), href);
    String problem =
        href.endsWith(".rnc")
            ? "is in the compact syntax; convert it to .rng, as Trang does"
            : open.contains(location) ? "includes itself; remove one of the includes" : "";
    try {
      if (problem.isEmpty()) {
        open.push(location);
        XdmNode root = Elements.root(context.reader().read(location));
        boolean pattern = Elements.name(reference).equals("externalRef");
        if (pattern || Elements.is(root, Namespaces.RELAX_NG, "grammar")) {
          SaplingElement copy =
              pattern
                  ? Rng.of("group", copy(root, context))
                  : Rng.of("div", withContent(renamed(root, "div"), root, context));
          open.pop();
          return copy.withAttr("datatypeLibrary", "");
        }
        problem = "is not a RELAX NG grammar; name the .rng file of the vocabulary";
      }
    } catch (IOException e) {
      problem = String.valueOf(e.getMessage());
    }
    throw new InputException(Positions.of(reference), "the schema '" + href + "' " + problem);
  }

  private List<SaplingElement> copy(XdmNode node, Context context) {
    if (!node.getNodeName().getNamespace().equals(Namespaces.RELAX_NG)) {
      return List.of(Trees.copy(node));
    }
    String name = Elements.attribute(node, "name");
    SaplingElement copy = Trees.shallowCopy(node, unused -> true);
    switch (Elements.name(node)) {
      case "include" -> {
        Set<String> overridden = new HashSet<>(context.overridden());
        Elements.descendants(node).stream()
            .filter(part -> Set.of("define", "start").contains(Elements.name(part)))
            .forEach(part -> overridden.add(Elements.attribute(part, "name")));
        SaplingElement module =
            included(
                node,
                "href",
                new Context(context.reader(), context.prefix(), overridden, context.nested()));
        return List.of(withContent(renamed(node, "div").withChild(module), node, context));
      }
      case "externalRef" -> {
        return List.of(renamed(node, "group").withChild(included(node, "href", context)));
      }
      case "grammar" -> {
        return List.of(
            withContent(
                copy, node, new Context(context.reader(), context.prefix(), Set.of(), true)));
      }
      case "start", "define" -> {
        if (context.overridden().contains(name)) {
          return List.of();
        }
        if (!context.nested()) {
          foreign.add(context.prefix() + name);
        }
      }
      default -> {}
    }
    boolean named = Set.of("define", "ref", "parentRef").contains(Elements.name(node));
    return List.of(
        withContent(named ? copy.withAttr("name", context.prefix() + name) : copy, node, context));
  }

  private SaplingElement withContent(SaplingElement copy, XdmNode node, Context context) {
    return copy.withChild(Trees.content(node, child -> copy(child, context)));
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
