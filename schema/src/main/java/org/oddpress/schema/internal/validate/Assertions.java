package org.oddpress.schema.internal.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import net.sf.saxon.s9api.ExtensionFunction;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.Limits;
import org.oddpress.engine.internal.Watchdog;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Spaces;
import org.oddpress.engine.internal.xml.Uris;
import org.oddpress.engine.internal.xml.XmlReader;
import org.oddpress.schema.internal.Place;
import org.oddpress.schema.internal.Workbench;
import org.oddpress.schema.internal.sch.Schematron;

/** Schematron, ready to run. */
public final class Assertions implements Check {
  private static final QName ORIGIN = new QName(Schematron.OWN, "origin");
  private static final Set<String> MILD_ROLES =
      Set.of(
          "warn",
          "warning",
          "nonfatal",
          "caution",
          "info",
          "information",
          "informational",
          "hint",
          "note");

  private final XsltExecutable stylesheet;
  private final URI base;

  /** The constraints that do not compile; no document can be called valid while there are any. */
  private final List<Diagnostic> faults = new ArrayList<>();

  /** Takes what {@link SchXslt} has made of the schema in the file {@code base}. */
  public Assertions(String xslt, Path base, Workbench bench) {
    this.base = base.toUri();
    XdmNode tree = bench.readerAround(base).read(Input.of(xslt.getBytes(UTF_8), base));
    Set<String> skipped = new HashSet<>();
    XsltExecutable compiled = null;
    while (compiled == null) {
      compiled = compile(tree, skipped, bench.around(base));
    }
    stylesheet = compiled;
  }

  /**
   * Null if there are faults, and then the constraints that have them are added to those skipped.
   */
  private @Nullable XsltExecutable compile(XdmNode tree, Set<String> skipped, Workbench bench) {
    XsltCompiler compiler = bench.processor().newXsltCompiler();
    List<XmlProcessingError> errors = new ArrayList<>();
    compiler.setErrorReporter(errors::add);
    compiler.setResourceResolver(
        request -> {
          try {
            return new XmlReader(bench.processor(), bench.folders(), bench.report())
                .read(Uris.parse(request.uri))
                .asSource();
          } catch (IOException e) {
            throw new XPathException("'" + request.uri + "' " + e.getMessage());
          }
        });
    compiler.setParameter(new QName(Schematron.OWN, "skipped"), XdmValue.makeSequence(skipped));
    try {
      return compiler.compile(tree.asSource());
    } catch (SaxonApiException e) {
      int before = skipped.size();
      errors.removeIf(XmlProcessingError::isWarning);
      for (XmlProcessingError error : errors) {
        String origin =
            Elements.children(Elements.root(tree)).stream()
                .filter(
                    declaration ->
                        declaration.getLineNumber() <= error.getLocation().getLineNumber())
                .reduce((unused, later) -> later)
                .map(declaration -> Elements.attribute(declaration, ORIGIN))
                .orElse("");
        if (!origin.isEmpty() && skipped.add(origin)) {
          faults.add(
              Diagnostic.error(
                  Place.read(origin),
                  "this constraint cannot be run: "
                      + sentence(error.getMessage())
                      + "; correct its expressions, and declare each prefix with sch:ns"));
        }
      }
      if (skipped.size() == before) {
        throw new InputException(
            Position.of(Positions.name(base)),
            "the Schematron is faulty: "
                + (errors.isEmpty() ? e.getMessage() : errors.get(0).getMessage()));
      }
      return null;
    }
  }

  @Override
  public void check(XdmNode document, Documents documents, Consumer<Diagnostic> findings) {
    faults.forEach(findings);
    Xslt30Transformer transformer = stylesheet.load30();
    documents.serve(transformer.getUnderlyingController(), base);
    transformer.setMessageHandler(unused -> {});
    XdmDestination result = new XdmDestination();
    try {
      transformer.setGlobalContextItem(document);
      // All the rules run at once, so they get more time than one expression, and more for a long
      // text.
      Watchdog.guard(
          Limits.seconds() * (3 + Elements.size(document) / 10_000),
          Position.of(Positions.name(base)),
          () -> "the Schematron",
          () -> {
            transformer.applyTemplates(document, result);
            return result;
          });
    } catch (SaxonApiException e) {
      findings.accept(
          Diagnostic.error(
              Position.of(Positions.name(base)),
              "the Schematron failed on "
                  + Positions.name(Elements.file(document))
                  + ": "
                  + sentence(e.getMessage())
                  + "; correct its variables"));
      return;
    }
    for (XdmNode node : Elements.children(Elements.root(result.getXdmNode()))) {
      Position at = Place.read(Elements.attribute(node, "at"));
      String text = Spaces.normalize(node.getStringValue());
      if (Elements.is(node, Schematron.OWN, "failure")) {
        findings.accept(
            Diagnostic.error(
                at,
                "the constraint at "
                    + Place.read(Elements.attribute(node, "origin"))
                    + " cannot be evaluated here: "
                    + sentence(text)
                    + "; correct the value, or the constraint"));
      } else {
        String label = Elements.attribute(node, "label");
        String message =
            (text.isEmpty()
                    ? "this goes against: " + Spaces.normalize(Elements.attribute(node, "test"))
                    : text)
                + (label.isEmpty() ? "" : " [" + label + "]");
        findings.accept(
            MILD_ROLES.contains(Elements.attribute(node, "role").toLowerCase(Locale.ROOT))
                ? Diagnostic.warning(at, message)
                : Diagnostic.error(at, message));
      }
    }
  }

  private static String sentence(@Nullable String message) {
    return Spaces.normalize(String.valueOf(message)).replaceFirst("\\.$", "");
  }

  /** The function by which a finding says where it is. */
  public static ExtensionFunction placeFunction() {
    return new ExtensionFunction() {
      @Override
      public QName getName() {
        return new QName(Schematron.OWN, "place");
      }

      @Override
      public net.sf.saxon.s9api.SequenceType[] getArgumentTypes() {
        return new net.sf.saxon.s9api.SequenceType[] {ItemType.ANY_NODE.one()};
      }

      @Override
      public XdmValue call(XdmValue[] arguments) {
        XdmNode node = (XdmNode) arguments[0].itemAt(0);
        XdmNode element =
            switch (node.getNodeKind()) {
              case ELEMENT -> node;
              case DOCUMENT -> Elements.root(node);
              default ->
                  node.getParent() == null || node.getParent().getNodeKind() == XdmNodeKind.DOCUMENT
                      ? Elements.root(node.getRoot())
                      : node.getParent();
            };
        return new XdmAtomicValue(Place.write(Positions.of(element)));
      }
    };
  }
}
