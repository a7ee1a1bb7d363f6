package org.oddpress.schema.internal.validate;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.ExtensionFunction;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.SequenceType;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.sch.Schematron;
import org.oddpress.schema.internal.support.PositionText;
import org.oddpress.schema.internal.support.SchemaContext;

/** Schematron, ready to run. */
public final class Assertions implements Check {
  /** A document on which more constraints than this run away is given up. */
  private static final int MOST_RUNAWAYS = 3;

  private static final Set<String> WARNING_ROLES =
      Set.copyOf(
          Spaces.tokens("warn warning nonfatal caution info information informational hint note"));

  private final Path base;
  private final @Nullable RuleStylesheet rules;
  private final @Nullable XsltExecutable stylesheet;
  private final Set<String> skipped = new HashSet<>();

  /** The constraints that do not compile; no document can be called valid while there are any. */
  private final List<RuleStylesheet.Fault> faults = new ArrayList<>();

  /** What has ended a run early, and at which line of the stylesheet. */
  private record Stop(int line, String reason, boolean ranAway) {}

  /** Takes what {@link SchXslt} has made of the schema in the file {@code base}. */
  public Assertions(SchXslt.Compiled compiled, Path base, SchemaContext context) {
    this.base = base;
    compiled.faults().forEach(fault -> faults.add(new RuleStylesheet.Fault(fault, false)));
    rules = compiled.xslt().isEmpty() ? null : new RuleStylesheet(compiled.xslt(), base, context);
    stylesheet = rules == null ? null : rules.compile(skipped, faults::add);
  }

  /** Whether there is neither a constraint to run nor a faulty one to report. */
  public boolean isEmpty() {
    return stylesheet == null && faults.isEmpty();
  }

  /** The errors of the constraints that no other tool could run either. */
  public List<Diagnostic> unusable() {
    return faults.stream()
        .filter(fault -> !fault.needsExtension())
        .map(RuleStylesheet.Fault::error)
        .toList();
  }

  /** A constraint that stops the run is reported, and the others are run again without it. */
  @Override
  public void check(XdmNode document, Documents documents, Findings findings) {
    faults.forEach(fault -> findings.add(fault.error()));
    if (rules == null || stylesheet == null) {
      return;
    }
    String name = FileNames.of(Elements.file(document));
    Set<String> without = new HashSet<>(skipped);
    int runaways = 0;
    Optional<Stop> stopped = run(stylesheet, document, documents, findings);
    while (stopped.isPresent()) {
      Stop stop = stopped.get();
      runaways += stop.ranAway() ? 1 : 0;
      String reason = ", on " + name + ", " + stop.reason();
      Optional<String> origin = rules.originAt(stop.line());
      if (origin.isEmpty() || !without.add(origin.get()) || runaways > MOST_RUNAWAYS) {
        Position whole = Position.of(FileNames.of(base));
        findings.add(Diagnostic.error(whole, "the Schematron" + reason));
        return;
      }
      findings.add(Diagnostic.error(PositionText.read(origin.get()), "this constraint" + reason));
      XsltExecutable rest = rules.compile(without, fault -> findings.add(fault.error()));
      stopped = run(rest, document, documents, findings);
    }
  }

  private Optional<Stop> run(
      XsltExecutable executable, XdmNode document, Documents documents, Findings findings) {
    Xslt30Transformer transformer = executable.load30();
    documents.serve(transformer, base.toUri());
    transformer.setMessageHandler(unused -> {});
    Map<Integer, String> failedContexts = new LinkedHashMap<>();
    transformer.setErrorReporter(
        error -> {
          if (error.isWarning() && error.getMessage().contains("matching pattern")) {
            failedContexts.putIfAbsent(error.getLocation().getLineNumber(), error.getMessage());
          }
        });
    // All the rules run at once, so their time grows with the length of the text.
    int seconds = Limits.seconds() * (3 + Elements.size(document) / 10_000);
    return Watchdog.guard(
        seconds,
        Position.of(FileNames.of(base)),
        () -> "the Schematron",
        () -> {
          try {
            XdmDestination result = new XdmDestination();
            transformer.setGlobalContextItem(document);
            transformer.applyTemplates(document, result);
            Elements.children(Elements.root(result.getXdmNode()))
                .forEach(
                    node -> {
                      // The TEI's rules on its abstract model repeat what the grammar says of an
                      // element's place.
                      if (Elements.is(node, Schematron.OWN, "failure")
                          || Elements.attribute(node, "label")
                              .startsWith("TEI constraint abstractModel")) {
                        findings.addUnlessExplained(finding(node));
                      } else {
                        findings.add(finding(node));
                      }
                    });
            failedContexts.forEach(
                (line, message) -> findings.add(failedContext(line, message, document)));
            return Optional.empty();
          } catch (SaxonApiException e) {
            String reason = "has failed: " + RuleStylesheet.sentence(e.getMessage());
            return Optional.of(new Stop(e.getLineNumber(), reason + "; correct it", false));
          } catch (Watchdog.Overdue e) {
            return Optional.of(new Stop(e.line, Watchdog.tooLong(seconds), true));
          }
        });
  }

  /** In XSLT a context that fails on a node does not match it, so this is only a warning. */
  private Diagnostic failedContext(int line, String message, XdmNode document) {
    Position origin = PositionText.read(requireNonNull(rules).originAt(line).orElse(""));
    String reason =
        RuleStylesheet.sentence(message).replaceFirst("^.*?matching pattern \\{.*?}: ", "");
    return Diagnostic.warning(
        origin,
        "this rule is skipped for a part of %s, where its context cannot be evaluated: %s; correct the value, or the context"
            .formatted(FileNames.of(Elements.file(document)), reason));
  }

  /** What an element of the stylesheet's result says. */
  private static Diagnostic finding(XdmNode node) {
    Position at = PositionText.read(Elements.attribute(node, "at"));
    String text = Spaces.normalize(node.getStringValue());
    if (Elements.is(node, Schematron.OWN, "failure")) {
      Position origin = PositionText.read(Elements.attribute(node, "origin"));
      return Diagnostic.error(
          at,
          "the constraint at %s cannot be evaluated here: %s; correct the value, or the constraint"
              .formatted(origin, RuleStylesheet.sentence(text)));
    }
    if (text.isEmpty()) {
      text = "this goes against: " + Spaces.normalize(Elements.attribute(node, "test"));
    }
    String label = Elements.attribute(node, "label");
    String message = label.isEmpty() ? text : text + " [" + label + "]";
    return WARNING_ROLES.contains(Elements.attribute(node, "role").toLowerCase(Locale.ROOT))
        ? Diagnostic.warning(at, message)
        : Diagnostic.error(at, message);
  }

  /** The function by which a finding says where it is. */
  public static ExtensionFunction placeFunction() {
    return new ExtensionFunction() {
      @Override
      public QName getName() {
        return new QName(Schematron.OWN, "place");
      }

      @Override
      public SequenceType[] getArgumentTypes() {
        return new SequenceType[] {ItemType.ANY_NODE.one()};
      }

      @Override
      public XdmValue call(XdmValue[] arguments) {
        XdmNode node = (XdmNode) arguments[0].itemAt(0);
        XdmNode element = node.getNodeKind() == XdmNodeKind.ELEMENT ? node : node.getParent();
        if (element == null || element.getNodeKind() == XdmNodeKind.DOCUMENT) {
          element = Elements.root(node.getRoot());
        }
        return new XdmAtomicValue(PositionText.write(Positions.of(element)));
      }
    };
  }
}
