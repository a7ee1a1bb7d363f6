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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
import org.oddpress.schema.internal.glossary.Glossary;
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

/**
 * Makes the schemas of an ODD, or takes them from the cache. It may be used from several threads.
 */
final class Generator {
  private static final Pattern DEFINE =
      Pattern.compile("<(?:\\w+:)?define\\b[^>]*\\bname=\"([^\"]+)\"");

  private final SchemaSettings settings;
  private final String release;
  private final SchemaContext context;
  private final SchXslt schxslt;
  private final Sources sources;
  private final Map<Path, String> filesRead = new ConcurrentHashMap<>();
  private @Nullable Vocabulary vocabulary;
  private @Nullable RelaxNg relaxNg;
  private @Nullable Checks checks;

  /** The release counts only if the settings have no ODD. */
  Generator(SchemaSettings settings, String release, SchemaContext context, SchXslt schxslt) {
    this.release = release;
    this.settings = settings;
    FileGate gate =
        context.gate().observedBy(file -> filesRead.computeIfAbsent(file, Fingerprints::of));
    this.context = new SchemaContext(context.processor(), gate, context.oddPath(), new Report());
    this.schxslt = schxslt;
    this.sources = new Sources(this.context, settings.releases());
  }

  synchronized List<Diagnostic> warnings() {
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
  synchronized String credit() {
    vocabulary();
    return sources.used().stream()
        .map(Releases.Found::credit)
        .filter(credit -> !credit.isEmpty())
        .collect(joining(" and "));
  }

  private Vocabulary vocabulary() {
    if (vocabulary == null) {

      Input odd = settings.odd();
      vocabulary = odd == null ? sources.release("tei:" + release) : sources.merge(odd);
    }
    return vocabulary;
  }

  /** The ODD's file; for the whole TEI, a name in the working folder. */
  Path oddFile() {
    Input odd = settings.odd();
    return odd == null ? Path.of("tei").toAbsolutePath() : odd.path();
  }

  private Position position() {
    if (!vocabulary().schemaSpec().layers().isEmpty()) {
      return vocabulary().schemaSpec().position();
    }
    return settings.odd() == null ? Position.NOWHERE : Position.of(FileNames.of(oddFile()));
  }

  synchronized Checks checks() {
    if (checks == null) {
      checks = makeChecks();
    }
    return checks;
  }

  private synchronized Glossary glossary() {
    return Glossary.of(vocabulary());
  }

  private Checks makeChecks() {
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
    CompletableFuture<Assertions> assertions = inBackground(() -> assertions(Threads.joined(xslt)));
    CachedSchema generated =
        new CachedSchema(
            grammarForValidation(), Threads.joined(xslt).xslt(), credit(), warningsOfOdd());
    Checks made = checks(generated, assertions, warnings());
    if (isCacheable && !made.checks().isEmpty() && Threads.joined(xslt).faults().isEmpty()) {
      generated.store(entry, filesRead);
    }
    return made;
  }

  private Path cacheEntry() {
    List<Object> key =
        List.of(
            Path.of("").toAbsolutePath(),
            oddFile(),
            release,
            settings.releases().fingerprint(),
            settings.oddPath(),
            settings.allowed(),
            settings.catalogs(),
            new TreeMap<>(settings.mappings()));
    return settings.cache().resolve("schemas").resolve(Fingerprints.of(key.toString()));
  }

  private Checks checks(
      CachedSchema generated, CompletableFuture<Assertions> assertions, List<Diagnostic> warnings) {
    List<Check> all = new ArrayList<>();
    if (!generated.grammar().isEmpty()) {
      all.add(compile(generated.grammar()));
    }
    if (!Threads.joined(assertions).isEmpty()) {
      all.add(Threads.joined(assertions));
    }
    String name = settings.odd() == null ? "the whole TEI" : FileNames.of(oddFile());
    String credit = generated.credit().isEmpty() ? "" : " (with " + generated.credit() + ")";
    return new Checks(all, name + credit, !generated.grammar().isEmpty(), warnings);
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
            + "); select its module, or name another in schemaSpec/@start. If it builds on another"
            + " source than the TEI, name that with --p5"
        : "it needs the TEI source (tei:"
            + vocabulary().missingRelease()
            + "); add --fetch to download that once, or name a p5subset.xml with --p5";
  }

  /** A fault is reported at the specification that the faulty pattern was made from. */
  private Grammar compile(String grammar) {
    try {
      return new Grammar(
          grammar.getBytes(UTF_8), oddFile().toUri(), context.gate(), this::glossary);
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

  /** The grammar with its descriptions. */
  synchronized String relaxNg(boolean withSchematron) {
    if (withSchematron) {
      schxslt.loadAhead();
    }
    SaplingElement grammar =
        grammar(true)
            .orElseThrow(
                () -> new InputException(position(), "there can be no grammar: " + whyNoGrammar()));
    if (withSchematron) {
      Schematron schematron = Constraints.of(vocabulary(), context);
      Set<Position> without = unusable(schematron);
      if (!schematron.assembly().isEmpty()) {
        grammar =
            grammar.withChild(schematron.assembly().embedded(without).toArray(SaplingNode[]::new));
      }
    }
    String text = Trees.serialize(grammar, provenance(), context.processor(), true);
    compile(text);
    return text;
  }

  synchronized String schematron() {
    schxslt.loadAhead();
    warnIfPartial("the TEI's own constraints are left out: ");
    Schematron schematron = Constraints.of(vocabulary(), context);
    return Trees.serialize(
        schematron.assembly().exported(unusable(schematron)),
        provenance(),
        context.processor(),
        true);
  }

  /** Says what a generated file was made from. It has no date, so that a rerun changes nothing. */
  synchronized String provenance() {
    String tei = vocabulary().release().isEmpty() ? "" : "TEI P5 " + vocabulary().release();
    String odd = settings.odd() == null ? "" : String.valueOf(oddFile().getFileName());
    String from = Stream.of(odd, tei).filter(name -> !name.isEmpty()).collect(joining(" and "));
    return "Made by oddpress from "
        + (from.isEmpty() ? "the TEI source" : from)
        + ". Change the ODD, and not this file.";
  }

  /** The vocabulary; without the TEI source, an error that begins with the consequence. */
  synchronized Vocabulary wholeVocabulary(String consequence) {
    if (!vocabulary().isComplete()) {
      throw new InputException(position(), consequence + whyNoGrammar());
    }
    return vocabulary();
  }

  /** The vocabulary; without the TEI source, a warning that begins with the consequence. */
  synchronized Vocabulary anyVocabulary(String consequence) {
    warnIfPartial(consequence);
    return vocabulary();
  }

  private void warnIfPartial(String consequence) {
    if (!vocabulary().isComplete()) {
      context
          .report()
          .warn(position(), consequence + whyNoGrammar().replaceFirst("^it", "the rest"));
    }
  }
}
