package org.oddpress.schema.internal.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.DocumentCache;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.saxon.Xslt;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.schema.Validation;
import org.oddpress.schema.Validation.Verdict;
import org.oddpress.schema.internal.edition.EditionIds;
import org.oddpress.schema.internal.releases.Releases;
import org.oddpress.schema.internal.support.SchemaContext;
import org.oddpress.schema.internal.validate.Assertions;
import org.oddpress.schema.internal.validate.Checks;
import org.oddpress.schema.internal.validate.Finding;
import org.oddpress.schema.internal.validate.Findings;
import org.oddpress.schema.internal.validate.Grammar;
import org.oddpress.schema.internal.validate.IdCheck;
import org.oddpress.schema.internal.validate.NamedSchemas;
import org.oddpress.schema.internal.validate.PointerCheck;
import org.oddpress.schema.internal.validate.SchXslt;

/** Validates documents, from any number of threads. */
public final class Validator {
  private final SchemaSettings settings;
  private final SchemaContext context;
  private final Generator generator;
  private final NamedSchemas named;
  private final DocumentCache documents = new DocumentCache();
  private final EditionIds edition;

  /** For each release of the TEI that a document has asked for as a whole. */
  private final Map<String, Generator> releases = new ConcurrentHashMap<>();

  /**
   * What came of checking a document.
   *
   * @param findings those in the document, each at its own place
   * @param ofSchema the warnings about what it was checked against
   */
  public record Examination(
      Verdict verdict, String against, List<Finding> findings, List<Diagnostic> ofSchema) {}

  /** The observer is told of every file that a schema is made from. */
  public Validator(SchemaSettings settings, EditionIds edition, Consumer<Path> observer) {
    this.edition = edition;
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
    this.generator = new Generator(settings, Releases.CURRENT, context, schxslt);
    releases.put(Releases.CURRENT, generator);
    this.named =
        new NamedSchemas(
            context,
            schxslt,
            release ->
                releases
                    .computeIfAbsent(
                        release, unused -> new Generator(settings, release, context, schxslt))
                    .checks());
  }

  public SchemaFiles files() {
    return new SchemaFiles(generator, settings, context.fresh());
  }

  /**
   * Names the TEI source if the user has not chosen it, or if it is not the one asked for; else
   * empty.
   */
  public String credit() {
    return generator.credit();
  }

  /** Reads the ODD and fetches its source, if that is wanted, and returns the warnings. */
  public List<Diagnostic> fetch() {
    generator.credit();
    return generator.warnings();
  }

  /** Compiles the ODD, if there is one. A fault in that is no verdict on any document. */
  public void prepare() {
    if (settings.odd() != null) {
      generator.checks();
    }
  }

  public Validation validate(Input input) {
    Examination result = examine(input, unused -> {}, unused -> {});
    Map<Object, Diagnostic> findings = new LinkedHashMap<>();
    for (Finding finding : result.findings()) {
      Diagnostic diagnostic = finding.diagnostic();
      // A pointer that leads nowhere is one slip, however often it is used.
      boolean isPointer =
          finding.part() == Finding.Part.VALUE
              && diagnostic.severity() == Diagnostic.Severity.WARNING;
      findings.merge(
          isPointer ? diagnostic.message() : findings.size(), diagnostic, Diagnostic::plus);
    }
    return new Validation(
        result.verdict(),
        result.against(),
        Stream.concat(result.ofSchema().stream(), findings.values().stream()).toList());
  }

  /**
   * Checks a document.
   *
   * @param observer told of the files that the document leads to, but not of those of its schema
   * @param early told of all findings but the constraints', which can take far longer
   */
  public Examination examine(Input input, Consumer<Path> observer, Consumer<List<Finding>> early) {
    prepare();
    SchemaContext near = context.observedOnlyBy(observer).around(input.path());
    XdmNode document;
    try {
      document = near.fresh().reader().asWritten().read(input);
    } catch (InputException e) {
      return new Examination(
          canBeOpened(input) ? Verdict.INVALID : Verdict.UNCHECKED,
          "",
          List.of(Finding.of(e.diagnostic())),
          List.of());
    }
    Checks checks = checksOf(document);

    Supplier<Documents> others =
        () -> new Documents(document, near.fresh().reader(), near.gate(), documents);
    Findings findings =
        checks.run(
            document,
            others.get(),
            ofGrammar -> {
              IdCheck.run(document, ofGrammar);
              new PointerCheck(document, others.get(), near.gate(), edition).run(ofGrammar);
              early.accept(ofGrammar.sorted());
            });
    List<Finding> found = new ArrayList<>(findings.sorted());
    if (checks.checks().isEmpty()) {
      found.add(
          Finding.of(
              Diagnostic.error(Position.of(FileNames.of(input.path())), whyUnchecked(document))));
      return new Examination(Verdict.UNCHECKED, "", found, checks.warnings());
    }
    boolean faulty =
        found.stream()
            .anyMatch(finding -> finding.diagnostic().severity() == Diagnostic.Severity.ERROR);
    Verdict ifSound = checks.whole() ? Verdict.VALID : Verdict.PARTLY_CHECKED;
    return new Examination(
        faulty ? Verdict.INVALID : ifSound, checks.name(), found, checks.warnings());
  }

  /**
   * What is amiss in the ODD's grammar and constraints. Without the TEI source, little can be said.
   */
  public List<Diagnostic> faultsOfOdd() {
    Checks checks = generator.checks();
    List<Diagnostic> faults = new ArrayList<>(checks.whole() ? checks.warnings() : List.of());
    checks.checks().stream()
        .filter(Assertions.class::isInstance)
        .forEach(rules -> faults.addAll(((Assertions) rules).unusable()));
    return faults;
  }

  /** The grammar of a document, of which the prolog and the root are enough. */
  public Optional<Grammar> grammarOf(Input input) {
    XdmNode document =
        context.observedOnlyBy(unused -> {}).around(input.path()).reader().asWritten().read(input);
    return checksOf(document).checks().stream()
        .filter(Grammar.class::isInstance)
        .map(Grammar.class::cast)
        .findFirst();
  }

  private Checks checksOf(XdmNode document) {
    return settings.odd() != null ? generator.checks() : withoutOdd(document);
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
    if (!own.checks().isEmpty() || !isTei(document) || generator.checks().checks().isEmpty()) {
      return own;
    }
    List<Diagnostic> warnings = new ArrayList<>(own.warnings());
    warnings.addAll(generator.checks().warnings());
    return new Checks(
        generator.checks().checks(),
        generator.checks().name(),
        generator.checks().whole() && own.whole(),
        warnings);
  }

  private static boolean isTei(XdmNode document) {
    return Elements.name(Elements.root(document)).toLowerCase(Locale.ROOT).startsWith("tei");
  }
}
