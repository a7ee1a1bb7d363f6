package org.oddpress.engine.internal.source;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.DocumentPaths;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** The units that a document's {@code citeStructure} elements declare, with their references. */
final class CiteStructures {
  private final Map<XdmNode, String> numbers = new HashMap<>();
  private final Map<String, XdmNode> byReference = new HashMap<>();
  private final DocumentPaths paths;
  private final Report report;

  CiteStructures(XdmNode document, Report report) {
    this.paths = DocumentPaths.ofTei(document.getProcessor());
    this.report = report;
    for (XdmNode declaration : Elements.descendants(document, "refsDecl")) {
      Elements.children(declaration, "citeStructure")
          .forEach(structure -> read(structure, document, ""));
    }
  }

  private void read(XdmNode structure, XdmNode context, String above) {
    String match = "(" + Elements.attribute(structure, "match") + ")";
    String use = Elements.attribute(structure, "use");
    String delimiter = requireNonNullElse(structure.attribute("delim"), "");
    XdmValue pairs;
    try {
      pairs =
          paths.evaluate(
              match + "[. instance of element()] ! (., string-join((" + use + ")[1]))",
              context,
              Positions.of(structure));
    } catch (SaxonApiException e) {
      report.warn(
          Positions.of(structure),
          "this citeStructure is skipped; correct its match or its use: " + e.getMessage());
      return;
    }
    for (int i = 0; i + 1 < pairs.size(); i += 2) {
      if (pairs.itemAt(i) instanceof XdmNode unit) {
        String number = Spaces.normalize(pairs.itemAt(i + 1).getStringValue());
        String reference = above.isEmpty() ? number : above + delimiter + number;
        numbers.putIfAbsent(unit, number);
        byReference.putIfAbsent(reference, unit);
        Elements.children(structure, "citeStructure")
            .forEach(inner -> read(inner, unit, reference));
      }
    }
  }

  /** An element's own part of its reference. */
  Optional<String> numberOf(XdmNode element) {
    return Optional.ofNullable(numbers.get(element));
  }

  Optional<XdmNode> unit(String reference) {
    return Optional.ofNullable(byReference.get(reference));
  }
}
