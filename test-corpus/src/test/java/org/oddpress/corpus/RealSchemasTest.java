package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.schema.Schema;
import org.oddpress.schema.Validation;

/** Our verdicts against those of the schemas that the TEI's own tools make of the same ODDs. */
class RealSchemasTest {
  private static final String OLDER = "p5subset.xml";
  private static final String NEWER = "4.12.0a/p5subset.xml";

  /** In bytes. The time that its rules take grows faster than the document. */
  private static final int LONGEST_FOR_JTEI = 60_000;

  /** Where a reference departs from its ODD; each pattern is of the one error that only we find. */
  private static final Map<String, Pattern> EXPLAINED =
      Map.of(
          // The reference has lost two closed valLists that have no @mode.
          "jtei/tei_jtei_annotated", Pattern.compile("@type of <(head|num)> cannot be.*"),
          // The reference has lost minOccurs="2".
          "msdesc/msdesc", Pattern.compile("<choice> is incomplete.*"));

  private static Path schemas() {
    return RealEditionsTest.corpus().resolve("schemas");
  }

  private static Schema schema(String odd, String source, Path cache) {
    return Schema.builder()
        .odd(schemas().resolve(odd + ".odd"))
        .p5(schemas().resolve(source))
        .cache(cache)
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"testPure1", "testAttValQuant", "testNonTeiOdd1"})
  void smallInstancesAreJudgedAsTheirNamesSay(String name, @TempDir Path cache) {
    for (String source : List.of(OLDER, NEWER)) {
      Schema schema = schema("small/" + name, source, cache);
      assertThat(
              schema
                  .validate(Input.of(schemas().resolve("small/" + name + "-valid.xml")))
                  .verdict())
          .isEqualTo(Validation.Verdict.VALID);
      assertThat(
              schema
                  .validate(Input.of(schemas().resolve("small/" + name + "-invalid.xml")))
                  .verdict())
          .isEqualTo(Validation.Verdict.INVALID);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exemplars/tei_all",
        "exemplars/tei_bare",
        "exemplars/tei_drama",
        "exemplars/tei_lite",
        "exemplars/tei_simplePrint",
        "msdesc/msdesc",
        "jtei/tei_jtei_annotated"
      })
  void verdictsAreThoseOfTheReference(String name, @TempDir Path cache) throws Exception {
    Path rng = schemas().resolve(name + ".rng");
    ReferenceSchema reference = new ReferenceSchema(rng);
    Schema ours = schema(name, OLDER, cache);
    List<String> differences = new ArrayList<>();
    List<byte[]> seeds = new ArrayList<>();
    // One schema is enough for the longest book, and jTEI's rules take minutes on any book.
    int usual = RealEditionsTest.THOROUGH ? 1_000_000 : 110_000;
    int longest = name.startsWith("jtei") ? LONGEST_FOR_JTEI : usual;
    int limit = name.endsWith("all") ? 10 * usual : longest;
    List<Path> documents =
        documents().stream().filter(file -> file.toFile().length() < limit).toList();
    for (Path file : documents) {
      byte[] document = Files.readAllBytes(file);
      if (compare(file.toString(), document, reference, ours, differences)
          && document.length < 110_000) {
        seeds.add(document);
      }
    }
    // Only a change to a valid document can change the verdict.
    assertThat(seeds).as("valid documents").isNotEmpty();
    Mutations mutations = new Mutations(name.hashCode(), Files.readString(rng));
    // A thorough run has over 2,000 in all.
    int most = RealEditionsTest.THOROUGH ? 340 : 100;
    int count = name.startsWith("jtei") ? 30 : most;
    int valid = 0;
    for (int i = 0; i < count; i++) {
      Mutations.Mutant mutant = mutations.of(seeds.get(i % seeds.size()));
      valid +=
          compare(mutant.what(), mutant.xml().getBytes(UTF_8), reference, ours, differences)
              ? 1
              : 0;
    }
    int all = differences.size();
    differences.removeIf(
        difference ->
            EXPLAINED.containsKey(name)
                && EXPLAINED
                    .get(name)
                    .matcher(difference.replaceFirst(".*only we find: ", ""))
                    .matches());
    System.out.printf(
        "%s: %d documents, %d seeds, %d mutations (%d valid), %d explained differences%n",
        name, documents.size(), seeds.size(), count, valid, all - differences.size());
    assertThat(differences).isEmpty();
    assertThat(valid).as("both verdicts are tried").isBetween(count / 20, count * 9 / 10);
  }

  /** Returns whether both find the document valid. */
  private static boolean compare(
      String what,
      byte[] document,
      ReferenceSchema reference,
      Schema ours,
      List<String> differences)
      throws Exception {
    List<String> theirs = reference.faults(document);
    List<Diagnostic> errors =
        ours.validate(Input.of(document, Path.of("document.xml"))).findings().stream()
            .filter(finding -> finding.severity() == Diagnostic.Severity.ERROR)
            .toList();
    if (errors.isEmpty() && !theirs.isEmpty()) {
      differences.add(what + ": only the reference finds: " + theirs.get(0));
    } else if (theirs.isEmpty()) {
      errors.stream()
          .map(error -> what + ": only we find: " + error.message())
          .distinct()
          .forEach(differences::add);
    }
    return theirs.isEmpty() && errors.isEmpty();
  }

  /**
   * All TEI documents that stand alone, and our own for the schemas that the corpus has none for.
   */
  private static List<Path> documents() throws IOException {
    List<Path> documents = new ArrayList<>();
    for (Path folder :
        List.of(RealEditionsTest.corpus(), Command.ROOT.resolve("test-corpus/examples"))) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file :
            files
                .filter(name -> name.toString().endsWith(".xml") && !name.endsWith("p5subset.xml"))
                .sorted()
                .toList()) {
          String text = Files.readString(file, StandardCharsets.ISO_8859_1);
          if (Pattern.compile("<(TEI|teiCorpus)\\s").matcher(text).find()
              && !text.contains(":include")
              && !text.contains("<!DOCTYPE")) {
            documents.add(file);
          }
        }
      }
    }
    return documents;
  }

  /**
   * The corpus has no reference for the newer source. So Jing and SchXslt judge by the schema that
   * we export, which shows that they can use it and that it says what we check.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exemplars/tei_all",
        "exemplars/tei_bare",
        "exemplars/tei_drama",
        "exemplars/tei_lite",
        "exemplars/tei_simplePrint",
        "msdesc/msdesc",
        "jtei/tei_jtei_annotated"
      })
  void onTheNewerSourceVerdictsAreThoseOfTheExportedSchema(String name, @TempDir Path folder)
      throws Exception {
    Schema ours = schema(name, NEWER, folder);
    Path rng = folder.resolve("exported.rng");
    try (OutputStream out = Files.newOutputStream(rng)) {
      assertThat(ours.writeRelaxNg(out))
          .noneMatch(warning -> warning.message().contains("cannot be run"));
    }
    ReferenceSchema exported = new ReferenceSchema(rng);
    List<String> differences = new ArrayList<>();
    List<byte[]> seeds = new ArrayList<>();
    int longest = name.startsWith("jtei") ? LONGEST_FOR_JTEI : 110_000;
    for (Path file :
        documents().stream().filter(file -> file.toFile().length() < longest).toList()) {
      if (compare(file.toString(), Files.readAllBytes(file), exported, ours, differences)) {
        seeds.add(Files.readAllBytes(file));
      }
    }
    assertThat(seeds).as("valid documents").isNotEmpty();
    Mutations mutations = new Mutations(name.hashCode(), Files.readString(rng));
    for (int i = 0; i < (name.startsWith("jtei") ? 8 : 30); i++) {
      Mutations.Mutant mutant = mutations.of(seeds.get(i % seeds.size()));
      compare(mutant.what(), mutant.xml().getBytes(UTF_8), exported, ours, differences);
    }
    assertThat(differences).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {OLDER, NEWER})
  void theWrittenGrammarServesJingAndTheReferencePageIsSound(String source, @TempDir Path folder)
      throws Exception {
    List<Object> options =
        List.of(
            "--p5",
            schemas().resolve(source),
            "--odd",
            schemas().resolve("exemplars/tei_lite.odd"));
    assertThat(Command.run("schema", options, "-o", folder.resolve("lite.rng")).status()).isZero();
    ReferenceSchema written = new ReferenceSchema(folder.resolve("lite.rng"));
    String bare = Files.readString(Command.ROOT.resolve("test-corpus/examples/bare.xml"));
    assertThat(written.faults(bare.getBytes(UTF_8))).isEmpty();
    assertThat(written.faults(bare.replace("<label>Flour</label>", "<cell/>").getBytes(UTF_8)))
        .isNotEmpty();
    assertThat(written.faults(bare.replace("<list>", "<list type='gloss'>").getBytes(UTF_8)))
        .singleElement()
        .asString()
        .contains("gloss");

    if (source.equals(NEWER)) {
      Path xsd = folder.resolve("all.xsd");
      assertThat(Command.run("schema", "--p5", schemas().resolve(source), "-o", xsd).status())
          .isZero();
      SchemaFactory.newDefaultInstance()
          .newSchema(xsd.toFile())
          .newValidator()
          .validate(
              new StreamSource(Command.ROOT.resolve("test-corpus/examples/bare.xml").toFile()));
    }

    Path compiled = folder.resolve("compiled.odd");
    assertThat(Command.run("schema", options, "-o", compiled).status()).isZero();
    Command ofCompiled =
        Command.run(
            "validate", "--odd", compiled, Command.ROOT.resolve("test-corpus/examples/bare.xml"));
    assertThat(ofCompiled.text()).as(ofCompiled.err()).contains(": valid against");

    Command page = Command.run("schema", options, "--to", "html");
    assertThat(Html.errors(page.out())).isEmpty();
    org.jsoup.nodes.Document html = Jsoup.parse(page.text());
    Set<String> ids = new HashSet<>(html.select("[id]").eachAttr("id"));
    assertThat(html.select("a[href^=#]").eachAttr("href"))
        .hasSizeGreaterThan(5000)
        .allMatch(link -> ids.contains(link.substring(1)));
  }
}
