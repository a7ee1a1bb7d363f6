package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests on other people's editions, which lie beside the checkout if they are there at all. */
class RealEditionsTest {
  private static final Path SHARED = Command.ROOT.resolveSibling("shared");

  /**
   * The reference shows each label of a list twice, once among the list's children and once before
   * its item. oddpress shows it once, and so has fewer of that class.
   */
  private static final String LABELS_SHOWN_TWICE = "FAIL tei_simplePrint--testsimple4";

  /** Whether the slowest checks run on all documents, and not only on the shorter ones. */
  static final boolean THOROUGH = Boolean.getBoolean("oddpress.thorough");

  /**
   * In bytes, of a document. Its PDF takes minutes to judge or to read back if it is a long book.
   */
  private static final long LONGEST_IN_PRINT = THOROUGH ? Long.MAX_VALUE : 200_000;

  static Path corpus() {
    assumeTrue(
        Files.isDirectory(SHARED.resolve("corpus")), "there is no corpus beside the checkout");
    return SHARED.resolve("corpus");
  }

  private static List<Path> shortDocuments() throws IOException {
    try (Stream<Path> files = Files.list(corpus().resolve("documents"))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toFile().length() <= LONGEST_IN_PRINT)
          .sorted()
          .toList();
    }
  }

  private static Command tool(String name, String... arguments)
      throws IOException, InterruptedException {
    corpus();
    Command.need(
        Command.onPath("python3").isPresent() && Command.onPath("pdftotext").isPresent(),
        "python3 and poppler-utils");
    return Command.external(
        Command.ROOT,
        Stream.concat(
                Stream.of("python3", SHARED.resolve("tools").resolve(name)), Stream.of(arguments))
            .toArray());
  }

  @Test
  void pagesAgreeWithTeiPublishers() throws IOException, InterruptedException {
    String report = tool("agree").text();
    System.out.print(report);
    assertThat(
            report.lines().filter(line -> line.startsWith("FAIL")).map(line -> line.split(":")[0]))
        .containsExactly(LABELS_SHOWN_TWICE);
    assertThat(report).contains("missing models [('tei-label1', 13)]", "28 of 29 pairs agree");
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "print"})
  void documentsKeepTheirText(String format) throws IOException, InterruptedException {
    Stream<Path> documents =
        format.equals("print") && !THOROUGH ? shortDocuments().stream() : Stream.empty();
    Command kept =
        tool(
            "kept",
            Stream.concat(Stream.of(format), documents.map(Path::toString)).toArray(String[]::new));
    System.out.print(kept.text());
    assertThat(kept.status()).as(kept.text()).isZero();
  }

  @TestFactory
  Stream<DynamicTest> everyPairRendersInEveryOutput(@TempDir Path pdfs) throws IOException {
    Path corpus = corpus();
    List<String> pairs = new ArrayList<>(Files.readAllLines(corpus.resolve("pairs.tsv")));
    pairs.set(0, "editions/edep/edep-output.odd\teditions/edep/docs/E0000031.xml\tedep-output\t");
    Stream<DynamicTest> rendered =
        pairs.stream()
            .map(line -> line.split("\t", -1))
            .map(
                pair ->
                    dynamicTest(
                        pair[2],
                        () -> {
                          List<Object> words =
                              new ArrayList<>(
                                  List.of(
                                      "render",
                                      "--odd",
                                      corpus.resolve(pair[0]),
                                      corpus.resolve(pair[1])));
                          Arrays.stream(pair[3].split(" "))
                              .filter(word -> !word.isEmpty())
                              .forEach(word -> words.add(word.replace("=", "=" + corpus + "/")));
                          Html.assertReadsBack(Command.run(words, "--fragment").text());
                          Command plain = Command.run(words, "-t", "plain");
                          assertThat(plain.status()).as(plain.err()).isZero();
                          assertThat(plain.text()).containsPattern("\\p{L}{4}");
                          if (Files.size(corpus.resolve(pair[1])) <= LONGEST_IN_PRINT) {
                            Command print = Command.run(words, "-t", "print");
                            assertThat(new Pdf(print, 3).text).containsPattern("\\p{L}{4}");
                            assertThat(new Docx(Command.run(words, "-t", "docx")).faults())
                                .isEmpty();
                            assertThat(Latex.of(Command.run(words, "-t", "latex")).faults())
                                .isEmpty();
                            Files.write(
                                pdfs.resolve(Path.of(pair[2]).getFileName() + ".pdf"), print.out());
                          }
                        }));
    return Stream.concat(rendered, Stream.of(dynamicTest("veraPDF", () -> assertArchival(pdfs))));
  }

  /** Judges the PDFs of the pairs, and those of the documents that have no ODD. */
  private static void assertArchival(Path pdfs) throws IOException, InterruptedException {
    Command run =
        Command.run(
            "render",
            THOROUGH ? corpus().resolve("documents") : shortDocuments(),
            "-t",
            "print",
            "-o",
            pdfs);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(VeraPdf.faults(pdfs)).isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> everyPageOfTheBuiltInOddIsValid() throws IOException {
    List<Path> documents = new ArrayList<>();
    try (Stream<Path> files = Files.walk(corpus())) {
      for (Path file :
          files
              .filter(name -> name.toString().endsWith(".xml") && !name.endsWith("p5subset.xml"))
              .sorted()
              .toList()) {
        if (Pattern.compile("<(TEI|teiCorpus)[\\s>.]")
            .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
            .find()) {
          documents.add(file);
        }
      }
    }
    return documents.stream()
        .map(
            document ->
                dynamicTest(
                    SHARED.relativize(document).toString(),
                    () -> {
                      Command page = Command.run("render", "--odd", "oddpress", document);
                      assertThat(page.status()).as(page.err()).isZero();
                      assertThat(page.err())
                          .as("faults of the built-in ODD")
                          .doesNotContain("oddpress:/");
                      assertThat(Html.errors(page.out())).isEmpty();
                    }));
  }

  @TestFactory
  Stream<DynamicTest> everyDocumentMakesASoundEpubAndSoundMarkdown() throws IOException {
    try (Stream<Path> files = Files.walk(corpus().resolve("documents"))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream()
          .map(
              document ->
                  dynamicTest(
                      document.getFileName().toString(),
                      () -> {
                        assertThat(Epub.errors(Command.run("render", document, "-t", "epub").out()))
                            .isEmpty();
                        String markdown = Command.run("render", document, "-t", "markdown").text();
                        // Whatever the parser leaves of Markdown's own signs must have been in the
                        // text.
                        String source = Files.readString(document, StandardCharsets.ISO_8859_1);
                        assertThat(Markdown.parse(markdown).text())
                            .doesNotContain(
                                Stream.of("[^", "](#", "](http", "**", "\\", "<em>", "| ---")
                                    .filter(sign -> !source.contains(sign))
                                    .toArray(String[]::new));
                      }));
    }
  }

  @TestFactory
  Stream<DynamicTest> everyDocumentKeepsItsTextInWordAndLatex() throws IOException {
    try (Stream<Path> files = Files.list(corpus().resolve("documents"))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream()
          .map(
              document ->
                  dynamicTest(
                      document.getFileName().toString(), () -> assertFitForPresses(document)));
    }
  }

  private static void assertFitForPresses(Path document) throws IOException {
    Docx docx = new Docx(Command.run("render", document, "-t", "docx"));
    Latex latex = Latex.of(Command.run("render", document, "-t", "latex"));
    assertThat(docx.faults()).isEmpty();
    assertThat(latex.faults()).isEmpty();
    double[] kept = {KeptText.share(document, docx.text()), KeptText.share(document, latex.text())};
    System.out.printf(
        "%s: Word keeps %.4f, LaTeX %.4f%n", document.getFileName(), kept[0], kept[1]);
    assertThat(Math.min(kept[0], kept[1])).isGreaterThanOrEqualTo(0.999);
  }

  @Test
  void aSiteOfAllDocumentsHasNoBrokenLink(@TempDir Path site) throws IOException {
    Command run =
        Command.run(
            "site",
            corpus().resolve("documents"),
            corpus().resolve("editions/publisher/data/kant.xml"),
            "-o",
            site);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(SiteTest.soundLinks(site)).isGreaterThan(10_000);
    assertThat(site.resolve("kant.p20.html")).exists();
  }
}
