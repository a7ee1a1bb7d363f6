package org.oddpress.schema.internal.sch;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;

/** Reads the Schematron of a file of its own, or that which a RELAX NG grammar embeds. */
public final class SchematronFile {
  private final Includes includes;
  private final List<XdmNode> pieces = new ArrayList<>();
  private final Set<URI> seen = new HashSet<>();

  private SchematronFile(XmlReader reader) {
    this.includes = new Includes(unused -> reader);
  }

  public static Schematron read(XdmNode root, String phase, XmlReader reader) {
    SchematronFile file = new SchematronFile(reader);
    file.gather(root);
    String wanted =
        phase.isEmpty() || phase.equals("#DEFAULT")
            ? Elements.attribute(root, "defaultPhase")
            : phase;
    Optional<XdmNode> chosen =
        file.pieces.stream()
            .filter(
                piece ->
                    Schematron.is(piece, "phase") && Elements.attribute(piece, "id").equals(wanted))
            .findFirst();
    if (chosen.isPresent()) {
      List<String> active =
          Elements.children(chosen.get()).stream()
              .map(child -> Elements.attribute(child, "pattern"))
              .toList();
      file.pieces.removeIf(
          piece ->
              Schematron.is(piece, "pattern")
                  && piece.attribute("abstract") == null
                  && !active.contains(Elements.attribute(piece, "id")));
      file.pieces.addAll(Elements.children(chosen.get(), Namespaces.SCHEMATRON, "let"));
    }
    Schematron schematron = new Schematron(file.includes);
    file.pieces.stream().map(XdmNode::getRoot).distinct().forEach(schematron.prefixes::declare);
    for (XdmNode piece : file.pieces) {
      Position position = Positions.of(piece);
      schematron.add(List.of(piece), "pattern", "", position.file() + ":" + position.line());
    }
    return schematron;
  }

  private void gatherTarget(XdmNode reference) {
    XdmNode target;
    try {
      target = includes.target(reference);
    } catch (InputException e) {
      if (!Schematron.is(reference, "include")) {
        throw e;
      }
      // Schematron.add meets the same fault, reports it and goes on with the other pieces.
      pieces.add(reference);
      return;
    }
    gather(target);
  }

  private void gather(XdmNode node) {
    String namespace = Elements.namespace(node);
    if (Set.of("include", "externalRef").contains(Elements.name(node))
        && !namespace.equals(Namespaces.XSLT)) {
      URI location = Uris.resolve(Elements.file(node), Elements.attribute(node, "href"));
      if (seen.add(location)) {
        gatherTarget(node);
      }
      if (namespace.equals(Namespaces.SCHEMATRON)) {
        return;
      }
    }
    if (namespace.equals(Namespaces.RELAX_NG) || Schematron.is(node, "schema")) {
      for (XdmNode child : Elements.children(node)) {
        gather(child);
      }
    } else {
      pieces.add(node);
    }
  }
}
