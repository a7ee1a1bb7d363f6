package org.oddpress.schema.internal.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.schema.internal.reference.Reference;
import org.oddpress.schema.internal.releases.Releases;
import org.oddpress.schema.internal.rng.RelaxNg;
import org.oddpress.schema.internal.sch.Constraints;
import org.oddpress.schema.internal.sch.Schematron;
import org.oddpress.schema.internal.support.SchemaContext;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.validate.Assertions;
import org.oddpress.schema.internal.validate.Check;
import org.oddpress.schema.internal.validate.Checks;
import org.oddpress.schema.internal.validate.Grammar;
import org.oddpress.schema.internal.validate.SchXslt;
import org.oddpress.schema.internal.vocabulary.Sources;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Makes the schemas of an ODD, or takes them from the cache. For one thread at a time. */
public final class Generator {
  private static final Pattern DEFINE =
      Pattern.compile("<(?:\\w+:)?define\\b[^>]*\\bname=\"([^\"]+)\"");

  private final SchemaSettings settings;
  private final SchemaContext context;
  private final SchXslt schxslt;
  private final Sources sources;
  private final Map<Path, String> filesRead = new ConcurrentHashMap<>();
  private @Nullable Vocabulary vocabulary;
  private @Nullable RelaxNg relaxNg;

  public Generator(SchemaSettings settings, SchemaContext context, SchXslt schxslt) {
    this.settings = settings;
    FileGate gate =
        context.gate().observedBy(file -> filesRead.computeIfAbsent(file, Fingerprints::of));
    this.context = new SchemaContext(context.processor(), gate, context.oddPath(), new Report());
    this.schxslt = schxslt;
    this.sources = new Sources(this.context, settings.releases());
  }

  public List<Diagnostic> warnings() {
    List<Diagnostic> all = new ArrayList<>();
    sources.used().forEach(source -> all.addAll(source.warnings()));
    all.addAll(warningsOfOdd());
    return all;
  }

  private List<Diagnostic> warningsOfOdd() {
    return context.report().warnings().stream()
        .map(warning -> Diagnostic.warning(warning.position(), warning.message()))
        .toList();
  }

  /** Reads the ODD and its sources, and names the TEI source if the user has not chosen it. */
  public String credit() {
    vocabulary();
    return sources.used().stream()
        .map(Releases.Found::credit)
        .filter(credit -> !credit.isEmpty())
        .collect(joining(" and "));
  }

  private Vocabulary vocabulary() {
    if (vocabulary == null) {

      Input odd = settings.odd();
      vocabulary = odd == null ? sources.release("") : sources.merge(odd);
    }
    return vocabulary;
  }

  /** The ODD's file; for the whole TEI, a name in the working folder. */
  private Path oddFile() {
    Input odd = settings.odd();
    return odd == null ? Path.of("tei").toAbsolutePath() : odd.path();
  }

  private Position position() {
    if (!vocabulary().schemaSpec().layers().isEmpty()) {
      return vocabulary().schemaSpec().position();
    }
    return settings.odd() == null ? Position.NOWHERE : Position.of(FileNames.of(oddFile()));
  }

  public Checks checks() {
    Input odd = settings.odd();
    boolean isCacheable = odd == null || isOnDisk(odd);
    Path entry = cacheEntry();
    if (isCacheable && !settings.releases().fetches()) {
      Optional<CachedSchema> kept = CachedSchema.load(entry, context.gate()::note);
      if (kept.isPresent()) {
        SchXslt.Compiled xslt = new SchXslt.Compiled(kept.get().assertions(), List.of());
        return checks(kept.get(), inBackground(() -> assertions(xslt)), kept.get().warnings());
      }
    }
    schxslt.loadAhead();
    Schematron schematron = Constraints.of(vocabulary(), context);
    CompletableFuture<SchXslt.Compiled> xslt =
        inBackground(() -> schxslt.compile(schematron, oddFile()));
    CompletableFuture<Assertions> assertions = inBackground(() -> assertions(joined(xslt)));
    CachedSchema generated =
        new CachedSchema(grammarForValidation(), joined(xslt).xslt(), credit(), warningsOfOdd());
    Checks checks = checks(generated, assertions, warnings());
    if (isCacheable && !checks.checks().isEmpty() && joined(xslt).faults().isEmpty()) {
      generated.store(entry, filesRead);
    }
    return checks;
  }

  private Path cacheEntry() {
    List<Object> key =
        List.of(
            Path.of("").toAbsolutePath(),
            oddFile(),
            settings.releases().fingerprint(),
            settings.oddPath(),
            settings.allowed(),
            settings.catalogs(),
            new TreeMap<>(settings.mappings()));
    return settings.cache().resolve("schemas").resolve(Fingerprints.of(key.toString()));
  }

  private Checks checks(
      CachedSchema generated, CompletableFuture<Assertions> assertions, List<Diagnostic> warnings) {
    List<Check> checks = new ArrayList<>();
    if (!generated.grammar().isEmpty()) {
      checks.add(compile(generated.grammar()));
    }
    if (!joined(assertions).isEmpty()) {
      checks.add(joined(assertions));
    }
    String name = settings.odd() == null ? "the whole TEI" : FileNames.of(oddFile());
    String credit = generated.credit().isEmpty() ? "" : " (with " + generated.credit() + ")";
    return new Checks(checks, name + credit, !generated.grammar().isEmpty(), warnings);
  }

  private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        work, task -> Threads.deep("schematron").newThread(task).start());
  }

  private static boolean isOnDisk(Input odd) {
    try (InputStream in = odd.open()) {
      return Fingerprints.of(in.readAllBytes()).equals(Fingerprints.of(odd.path()));
    } catch (IOException e) {
      return false;
    }
  }

  private static <T> T joined(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private Assertions assertions(SchXslt.Compiled xslt) {
    return new Assertions(xslt, oddFile(), context.fresh());
  }

  /**
   * Warns of the constraints that would spoil the whole schema for another tool, and gives their
   * places.
   */
  private Set<Position> unusable(Schematron schematron) {
    Set<Position> places = new HashSet<>();
    for (Diagnostic fault : assertions(schxslt.compile(schematron, oddFile())).unusable()) {
      places.add(fault.position());
      context
          .report()
          .warn(fault, fault.position(), "left out, because " + fault.message(), Position.NOWHERE);
    }
    return places;
  }

  private String grammarForValidation() {
    Optional<SaplingElement> grammar = grammar(false);
    if (grammar.isEmpty()) {
      context.report().warn(position(), "the grammar was not checked: " + whyNoGrammar());
    }
    return grammar.map(root -> Trees.serialize(root, context.processor(), true)).orElse("");
  }

  private Optional<SaplingElement> grammar(boolean documented) {
    if (!vocabulary().isComplete()) {
      return Optional.empty();
    }
    relaxNg = new RelaxNg(vocabulary(), context, documented);
    return relaxNg.grammar();
  }

  private String whyNoGrammar() {
    return vocabulary().isComplete()
        ? "the ODD specifies no element for a document to begin with ("
            + String.join(", ", vocabulary().start())
            + "); select its module, or name another in schemaSpec/@start"
        : "it needs the TEI source (tei:"
            + vocabulary().missingRelease()
            + "); add --fetch to download that once, or name a p5subset.xml with --p5";
  }

  /** A fault is reported at the specification that the faulty pattern was made from. */
  private Grammar compile(String grammar) {
    try {
      return new Grammar(grammar.getBytes(UTF_8), oddFile().toUri(), context.gate());
    } catch (InputException e) {
      String above = grammar.lines().limit(e.diagnostic().position().line()).collect(joining("\n"));
      Optional<String> pattern =
          DEFINE
              .matcher(above)
              .results()
              .map(match -> match.group(1))
              .reduce((unused, later) -> later);

      throw new InputException(
          pattern
              .flatMap(name -> relaxNg == null ? Optional.empty() : relaxNg.origin(name))
              .orElseGet(this::position),
          e.diagnostic().message()
              + pattern
                  .map(name -> "; correct the content model or the attributes of '" + name + "'")
                  .orElse(""));
    }
  }

  /** The grammar, with descriptions and the Schematron in it, as XML editors expect. */
  public String relaxNg() {
    schxslt.loadAhead();
    SaplingElement grammar =
        grammar(true)
            .orElseThrow(
                () -> new InputException(position(), "there can be no grammar: " + whyNoGrammar()));
    Schematron schematron = Constraints.of(vocabulary(), context);
    Set<Position> without = unusable(schematron);
    if (!schematron.assembly().isEmpty()) {
      grammar =
          grammar.withChild(schematron.assembly().embedded(without).toArray(SaplingNode[]::new));
    }
    String text = Trees.serialize(grammar, context.processor(), true);
    compile(text);
    return text;
  }

  public String schematron() {
    schxslt.loadAhead();
    warnIfPartial("the TEI's own constraints are left out: ");
    Schematron schematron = Constraints.of(vocabulary(), context);
    return Trees.serialize(
        schematron.assembly().exported(unusable(schematron)), context.processor(), true);
  }

  /** The reference documentation, as a TEI document. */
  public Input reference() {
    warnIfPartial("only what the ODD itself specifies is documented: ");
    SaplingElement document = new Reference(vocabulary()).document();
    return Input.of(
        Trees.serialize(document, context.processor(), false).getBytes(UTF_8), oddFile());
  }

  private void warnIfPartial(String consequence) {
    if (!vocabulary().isComplete()) {
      context
          .report()
          .warn(position(), consequence + whyNoGrammar().replaceFirst("^it", "the rest"));
    }
  }
}
