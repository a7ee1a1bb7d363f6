package org.oddpress.schema.internal.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.DocumentCache;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.saxon.Xslt;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;
import org.oddpress.schema.Validation;
import org.oddpress.schema.Validation.Verdict;
import org.oddpress.schema.internal.support.SchemaContext;
import org.oddpress.schema.internal.validate.Assertions;
import org.oddpress.schema.internal.validate.Checks;
import org.oddpress.schema.internal.validate.NamedSchemas;
import org.oddpress.schema.internal.validate.SchXslt;

/** Validates documents, from any number of threads. */
public final class Validator {
  private final SchemaSettings settings;
  private final SchemaContext context;
  private final Generator generator;
  private final NamedSchemas named;
  private final DocumentCache documents = new DocumentCache();
  private @Nullable Checks ofOdd;

  /** The observer is told of every file that is read. */
  public Validator(SchemaSettings settings, Consumer<Path> observer) {
    Processor processor = Xslt.newProcessor();
    processor.registerExtensionFunction(Assertions.placeFunction());
    FileGate gate =
        FileGate.of(settings.mappings())
            .with(settings.allowed())
            .with(settings.oddPath())
            .withCatalogs(settings.catalogs())
            .observedBy(observer);
    Input odd = settings.odd();
    this.settings = settings;
    this.context =
        new SchemaContext(
            processor,
            odd == null ? gate : gate.aroundOdd(odd, List.of(odd.path())),
            settings.oddPath(),
            new Report());
    SchXslt schxslt = new SchXslt(processor);
    this.generator = new Generator(settings, context, schxslt);
    this.named = new NamedSchemas(context, schxslt);
  }

  public List<Diagnostic> writeRelaxNg(OutputStream out) throws IOException {
    return write(Generator::relaxNg, out);
  }

  public List<Diagnostic> writeSchematron(OutputStream out) throws IOException {
    return write(Generator::schematron, out);
  }

  private List<Diagnostic> write(Function<Generator, String> schema, OutputStream out)
      throws IOException {

    synchronized (generator) {
      out.write(schema.apply(generator).getBytes(UTF_8));
      return generator.warnings();
    }
  }

  public List<Diagnostic> writeReference(Output output, RenderOptions options, OutputStream out)
      throws IOException {
    synchronized (generator) {
      Input reference = generator.reference();
      List<Diagnostic> warnings = new ArrayList<>(generator.warnings());
      for (Diagnostic warning : ProcessingModel.builtIn().render(reference, output, options, out)) {
        // The line would be one of a document that the user never sees.
        warnings.add(Diagnostic.warning(Position.of(warning.position().file()), warning.message()));
      }
      return warnings;
    }
  }

  private Checks ofOdd() {
    synchronized (generator) {
      if (ofOdd == null) {
        ofOdd = generator.checks();
      }
      return ofOdd;
    }
  }

  /** Names the TEI source if the user has not chosen it; else empty. */
  public String credit() {
    synchronized (generator) {
      return generator.credit();
    }
  }

  /** Reads the ODD and fetches its source, if that is wanted, and returns the warnings. */
  public List<Diagnostic> fetch() {
    synchronized (generator) {
      generator.credit();
      return generator.warnings();
    }
  }

  /** Compiles the ODD, if there is one. A fault in that is no verdict on any document. */
  public void prepare() {
    if (settings.odd() != null) {
      ofOdd();
    }
  }

  public Validation validate(Input input) {
    prepare();
    SchemaContext near = context.fresh().around(input.path());
    XmlReader reader = near.reader();
    XdmNode document;
    try {
      document = near.fresh().reader().asWritten().read(input);
    } catch (InputException e) {
      return new Validation(
          canBeOpened(input) ? Verdict.INVALID : Verdict.UNCHECKED, "", List.of(e.diagnostic()));
    }
    Checks checks = settings.odd() != null ? ofOdd() : withoutOdd(document);
    List<Diagnostic> findings = new ArrayList<>();
    repeatedIds(document, findings);
    Documents others = new Documents(document, reader, near.gate(), documents);
    checks.checks().forEach(check -> check.check(document, others, findings::add));
    findings.sort(
        Comparator.comparing((Diagnostic finding) -> finding.position().file())
            .thenComparing(finding -> finding.position().line())
            .thenComparing(finding -> finding.position().column()));
    boolean faulty =
        findings.stream().anyMatch(finding -> finding.severity() == Diagnostic.Severity.ERROR);
    findings.addAll(0, checks.warnings());
    if (checks.checks().isEmpty()) {
      findings.add(
          Diagnostic.error(Position.of(FileNames.of(input.path())), whyUnchecked(document)));
      return new Validation(Verdict.UNCHECKED, "", findings);
    }
    Verdict ifSound = checks.whole() ? Verdict.VALID : Verdict.PARTLY_CHECKED;
    return new Validation(faulty ? Verdict.INVALID : ifSound, checks.name(), findings);
  }

  private String whyUnchecked(XdmNode document) {
    if (settings.odd() != null) {
      return "there is nothing to check this against: the ODD has no constraints of its own, and"
          + " its grammar cannot be made";
    }
    return "there is nothing to check this against; name an ODD with --odd"
        + (isTei(document) ? ", or for the whole TEI add --fetch or --p5" : "");
  }

  private static boolean canBeOpened(Input input) {
    try {
      input.open().close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private Checks withoutOdd(XdmNode document) {
    Checks own = named.of(document);
    if (!own.checks().isEmpty() || !isTei(document) || ofOdd().checks().isEmpty()) {
      return own;
    }
    List<Diagnostic> warnings = new ArrayList<>(own.warnings());
    warnings.addAll(ofOdd().warnings());
    return new Checks(ofOdd().checks(), ofOdd().name(), ofOdd().whole() && own.whole(), warnings);
  }

  /** Jing's own check of ids cannot be used with a grammar that has {@code anyElement}. */
  private static void repeatedIds(XdmNode document, List<Diagnostic> findings) {
    Map<String, XdmNode> first = new HashMap<>();
    for (XdmNode element : Elements.descendants(document)) {
      String id = Elements.attribute(element, Elements.XML_ID);
      XdmNode earlier =
          id.isEmpty() || Elements.namespace(element).equals(Namespaces.EXAMPLES)
              ? null
              : first.putIfAbsent(id, element);
      if (earlier != null) {
        String message = "the xml:id '" + id + "' is already used at " + Positions.of(earlier);
        findings.add(
            Diagnostic.error(
                Positions.of(element), message + "; give each element an id of its own"));
      }
    }
  }

  private static boolean isTei(XdmNode document) {
    return Elements.name(Elements.root(document)).toLowerCase(Locale.ROOT).startsWith("tei");
  }
}
