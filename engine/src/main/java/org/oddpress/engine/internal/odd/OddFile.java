package org.oddpress.engine.internal.odd;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;

/** One ODD of a chain: finds the specifications that count in it. */
public final class OddFile {
  /** The base ODD of TEI Publisher, and the one that its first releases came with. */
  private static final Pattern PUBLISHER_BASE =
      Pattern.compile("(.*/)?(teipublisher|teisimple)\\.odd");

  private static final Set<String> DECLARATIONS =
      Set.of(
          "elementSpec",
          "classSpec",
          "macroSpec",
          "dataSpec",
          "moduleSpec",
          "constraintSpec",
          "moduleRef",
          "elementRef",
          "classRef",
          "macroRef",
          "dataRef");

  private final XdmNode document;
  final URI uri;
  private final @Nullable XdmNode schemaSpec;
  private final XmlReader reader;
  private final Report report;
  private final List<XdmNode> declarations = new ArrayList<>();
  final List<BuiltInModule> modules = new ArrayList<>();
  private final Map<URI, XdmNode> others = new HashMap<>();

  public OddFile(XdmNode document, XmlReader reader, Report report) {
    this.document = document;
    this.uri = Elements.file(document);
    this.reader = reader;
    this.report = report;
    this.schemaSpec = real(Namespaces.TEI, "schemaSpec").stream().findFirst().orElse(null);
    if (schemaSpec != null) {
      collect(schemaSpec, new ArrayDeque<>());
    } else {
      collect(document, new ArrayDeque<>());
      if (declarations.stream()
          .noneMatch(node -> node.getNodeName().getLocalName().endsWith("Spec"))) {
        throw new InputException(
            Positions.of(Elements.root(document)),
            "this is not an ODD: it has no <schemaSpec> or <elementSpec> in the TEI namespace; were"
                + " the ODD and the document swapped?");
      }
    }
  }

  /** The elements of a name that are not examples. */
  public List<XdmNode> real(String namespace, String name) {
    return Elements.descendants(document, namespace, name).stream()
        .filter(element -> element.select(Steps.ancestor("egXML")).findAny().isEmpty())
        .toList();
  }

  public List<XdmNode> elementSpecs() {
    List<XdmNode> all = new ArrayList<>(specsOutsideModules());
    modules.forEach(module -> all.addAll(module.specs().values()));
    return all;
  }

  List<XdmNode> specsOutsideModules() {
    return declarations.stream().filter(node -> Elements.is(node, "elementSpec")).toList();
  }

  /** What the schema consists of: specifications, and references to those of its source. */
  public List<XdmNode> declarations() {
    return declarations;
  }

  public Optional<XdmNode> schemaSpec() {
    return Optional.ofNullable(schemaSpec);
  }

  public XdmNode document() {
    return document;
  }

  public String source() {
    return schemaSpec == null ? "" : Elements.attribute(schemaSpec, "source");
  }

  public Position position() {
    return Positions.of(schemaSpec == null ? Elements.root(document) : schemaSpec);
  }

  /** The namespace of the elements specified, if the ODD says; it may say that there is none. */
  public Optional<String> namespace() {
    return Optional.ofNullable(schemaSpec).map(spec -> spec.attribute("ns")).map(String::strip);
  }

  boolean hasDocumentModel() {
    return elementSpecs().stream()
        .flatMap(spec -> Elements.descendants(spec, "model").stream())
        .anyMatch(model -> Elements.attribute(model, "behaviour").equals("document"));
  }

  boolean isForPublisher() {
    return PUBLISHER_BASE.matcher(uri.getPath()).matches()
        || PUBLISHER_BASE.matcher(source()).matches()
        || document
            .select(Steps.descendant(Predicates.isElement()))
            .anyMatch(element -> Elements.declares(element, Namespaces.PUBLISHER));
  }

  private void collect(XdmNode group, Deque<XdmNode> open) {
    open.push(group);
    for (XdmNode child : Elements.children(group)) {
      if (!child.getNodeName().getNamespace().equals(Namespaces.TEI) && schemaSpec != null) {
        continue;
      }
      if (isDeclaration(child)) {
        declarations.add(child);
      } else if (isBuiltIn() && Elements.is(child, "specGrpRef")) {
        String target = Elements.attribute(child, "target");
        URI file = uri.resolve(target.substring(0, target.indexOf('#')));
        modules.add(new BuiltInModule(file, Aspect.of(Elements.tokens(child, "n")), reader));
      } else if (schemaSpec != null && Elements.is(child, "specGrpRef")) {
        target(child)
            .ifPresent(
                target -> {
                  if (open.contains(target)) {
                    throw new InputException(
                        Positions.of(child),
                        "the specGrp '"
                            + Elements.attribute(child, "target")
                            + "' refers to itself, directly or through others; remove one of the"
                            + " specGrpRef elements");
                  }
                  if (isDeclaration(target)) {
                    declarations.add(target);
                  } else {
                    collect(target, open);
                  }
                });
      } else if (!child.getNodeName().getLocalName().endsWith("Spec")
          && !child.getNodeName().getLocalName().equals("egXML")) {
        collect(child, open);
      }
    }
    open.pop();
  }

  private static boolean isDeclaration(XdmNode element) {
    return Elements.namespace(element).equals(Namespaces.TEI)
        && DECLARATIONS.contains(Elements.name(element));
  }

  private Optional<XdmNode> target(XdmNode reference) {
    String target = Elements.attribute(reference, "target");
    int hash = target.indexOf('#');
    String problem = "names no specGrp";
    try {
      Optional<XdmNode> found = hash < 0 ? Elements.byId(reference, target) : Optional.empty();
      if (found.isEmpty() && !target.isEmpty()) {
        String file = hash < 0 ? target : target.substring(0, hash);
        XdmNode home =
            file.isEmpty() ? reference : other(Uris.resolve(Elements.base(reference), file));
        found =
            hash < 0
                ? Optional.of(Elements.root(home))
                : Elements.byId(home, Uris.unescape(target.substring(hash + 1)));
      }
      if (found.isPresent()) {
        return found;
      }
    } catch (IOException e) {
      problem = "names a file that " + e.getMessage();
    }
    report.warn(
        Positions.of(reference),
        "the specGrpRef to '"
            + target
            + "' "
            + problem
            + ", and is skipped; correct its target or remove it");
    return Optional.empty();
  }

  /** Reads each file once, so that a cycle through several files comes back to the same nodes. */
  private XdmNode other(URI location) throws IOException {
    XdmNode known = others.get(location);
    if (known == null) {
      known = reader.read(location);
      others.put(location, known);
    }
    return known;
  }

  public boolean isBuiltIn() {
    return FileGate.BUILT_IN.equals(uri.getScheme());
  }
}
