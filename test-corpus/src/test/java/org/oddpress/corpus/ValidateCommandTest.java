package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands validate and schema, and where the TEI source comes from. */
class ValidateCommandTest {
  private static final Path CASE = Path.of("validation");
  private static final Path ODD = CASE.resolve("apparatus.odd");
  private static final Path VALID = CASE.resolve("valid.xml");
  private static final Path INVALID = CASE.resolve("invalid.xml");
  private static final List<Object> P5 = List.of("--p5", CustomisationTest.SOURCE);

  @TempDir Path folder;

  private Command validate(Object... words) {
    return Command.run(
        Stream.concat(Stream.of("validate", "--cache", folder.resolve("cache")), Stream.of(words))
            .toArray());
  }

  @Test
  void everyFaultIsReportedWithItsRemedy() throws IOException {
    Command run = validate(P5, VALID, INVALID);
    CasesTest.expect(CASE.resolve("messages.txt"), run.err() + run.text());
    assertThat(run.status()).isEqualTo(1);
    assertThat(validate(P5, VALID).status()).isZero();
  }

  @Test
  void anInstalledSourceIsUsedAndNamed() throws Exception {
    Path installed = folder.resolve("Oxygen XML Editor 27/frameworks/tei/xml/tei/odd/p5subset.xml");
    Files.createDirectories(installed.getParent());
    Files.writeString(
        installed,
        Files.readString(CustomisationTest.SOURCE)
            .replaceFirst("<text>", "<!-- <edition>P5 Version 99.1.0.</edition> --><text>"));
    Files.writeString(folder.resolve("d.xml"), Command.tei("<p/>"));
    for (String source : List.of("tei:current", "tei:99.1.0", "tei:99.0.0")) {
      Command run =
          Command.external(
              folder,
              "env",
              "HOME=" + folder,
              Command.ROOT.resolve("oddpress"),
              "validate",
              "--cache",
              "cache",
              "--odd",
              oddOn(source),
              "d.xml");
      assertThat(run.text())
          .contains(
              source.equals("tei:99.0.0")
                  ? "it needs the TEI source"
                  : "(with the TEI source 99.1.0 installed at " + installed);
    }
  }

  @Test
  void theLastLineSaysThatACheckWasPartial() {
    assertThat(validate(VALID).text().lines())
        .last()
        .asString()
        .contains("only partly checked", "--strict");
    assertThat(validate(VALID, INVALID).text().lines())
        .last()
        .asString()
        .contains("2 documents", "1 only partly checked", "--strict");
  }

  @Test
  void aRealLetterIsValidAgainstTheNewestSource() throws IOException {
    Path corpus = RealEditionsTest.corpus();
    String published =
        Files.readString(corpus.resolveSibling("collections/letters-with-registers/L00601.xml"));
    // tei_all has no place for this attribute, which is the letter's one fault.
    Path letter =
        Files.writeString(
            folder.resolve("letter.xml"),
            published.replaceFirst("xsi:schemaLocation=\"[^\"]*\"", ""));
    Command run =
        validate(
            "--p5",
            corpus.resolve("schemas/4.12.0a/p5subset.xml"),
            "--odd",
            corpus.resolve("schemas/exemplars/tei_all.odd"),
            letter);
    assertThat(run.err()).doesNotContain("error", "constraint");
    assertThat(run.text()).contains(": valid against");
    assertThat(Command.run("render", letter, "-t", "plain").text()).contains("Schnitzler");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p5subset.xml", "4.12.0a/p5subset.xml"})
  void theSameCaseHoldsOnTheRealSource(String source) {
    Command run =
        validate(
            "--p5", RealEditionsTest.corpus().resolve("schemas").resolve(source), VALID, INVALID);
    assertThat(run.text()).contains("valid.xml: valid against", "invalid.xml: invalid");
    assertThat(run.err())
        .contains(
            "<lem> must come before it",
            "<app> is incomplete; it needs <rdg>",
            "<lem> is one too many in <app>",
            "Line 4 cannot follow line 2.");
  }

  @Test
  void jsonHasOneObjectALine() {
    Command run = validate(P5, "--json", INVALID);
    assertThat(run.err().lines())
        .isNotEmpty()
        .allMatch(
            line ->
                line.matches(
                    "\\{\"file\":\"validation/invalid.xml\",\"line\":\\d+,\"column\":\\d+,\"severity\":\"error\".*}"));
    assertThat(run.text()).contains("\"verdict\":\"invalid\"");
  }

  @Test
  void withoutTheSourceTheOddsOwnConstraintsAreChecked() {
    Command run = validate(INVALID);
    assertThat(run.err())
        .containsOnlyOnce("the grammar was not checked")
        .contains("--fetch", "--p5", "Line 4 cannot follow line 2.")
        .doesNotContain("<lem>");
    Command clean = validate(VALID);
    assertThat(clean.status()).isZero();
    assertThat(clean.text()).contains("only partly checked");
    assertThat(validate("--strict", VALID).status()).isEqualTo(1);
    assertThat(validate(P5, INVALID).err()).contains("<lem>");
  }

  @Test
  void withNothingToCheckAgainstNothingIsValid() throws IOException {
    Path document =
        Files.writeString(
            folder.resolve("d.xml"),
            "<?xml-model href='https://example.invalid/a.rng'?>" + Command.tei("<p/>"));
    Command run = validate(document);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.text()).endsWith("d.xml: not checked\n");
    assertThat(run.err())
        .contains("nothing to check this against", "reads nothing from the network");
    assertThat(validate(P5, document).text())
        .contains("only partly checked: no error found with the whole TEI");
    assertThat(validate(P5, Files.writeString(document, Command.tei("<p/>"))).text())
        .contains("valid against the whole TEI");
  }

  @Test
  void aDocumentThatIsNotWellFormedOrLacksItsNamespaceIsInvalid() throws IOException {
    Files.writeString(folder.resolve("a.xml"), "<body><l></body>");
    Files.writeString(folder.resolve("b.xml"), "<body><l/></body>");
    Command run = validate(P5, "--odd", ODD, folder);
    assertThat(run.err()).contains("not well-formed", "<body> is in no namespace; write xmlns=");
    assertThat(run.text()).contains("2 documents: 0 passed");
  }

  @Test
  void writtenSchemasServeDocumentsThatNameThem() throws IOException {
    for (String ending : List.of("rng", "sch")) {
      assertThat(
              Command.run("schema", P5, "--odd", ODD, "-o", folder.resolve("my." + ending)).err())
          .isEmpty();
    }
    String sch = "schematypens='http://purl.oclc.org/dsdl/schematron'";
    assertThat(naming("href='my.rng'").err())
        .contains("<lem> must come before it")
        .doesNotContain("cannot follow");
    assertThat(naming("href='my.rng' " + sch).err())
        .contains("cannot follow")
        .doesNotContain("<lem>");
    assertThat(naming("href='my.sch'").err()).contains("cannot follow");
    Files.writeString(
        folder.resolve("my.rnc"),
        "default namespace = 'http://www.tei-c.org/ns/1.0' element body { element p { text } }");
    assertThat(naming("href='my.rnc'").err()).contains("<l> is not an element of this schema");
    Files.writeString(
        folder.resolve("my.xsd"),
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'"
            + " targetNamespace='http://www.tei-c.org/ns/1.0'><element name='body'"
            + " type='string'/></schema>");
    assertThat(naming("href='my.xsd'").err())
        .contains("d.xml:3:", "must have no element information item");
  }

  private Command naming(String schema) throws IOException {
    return validate(
        Files.writeString(
            folder.resolve("d.xml"),
            Files.readString(INVALID).replaceFirst("href=.*\\?>", schema + "?>")));
  }

  @Test
  void theReferenceHasProseAndLinkedEntries() throws IOException {
    Command run = Command.run("schema", P5, "--odd", ODD, "--to", "html");
    assertThat(run.err()).isEmpty();
    assertThat(Html.errors(run.out())).isEmpty();
    org.jsoup.nodes.Document page = Jsoup.parse(run.text());
    assertThat(page.select("p:contains(Lines are numbered) a").eachAttr("href"))
        .containsExactly("#ref-app", "#ref-lem");
    assertThat(page.getElementById("ref-app").text())
        .contains("Content model (lem, rdg+)", "if lem, inline, content = lem");
    assertThat(page.getElementById("ref-l").text())
        .contains("numbering", "number(@n) = number($before) + 1");
    assertThat(page.getElementById("ref-p").text())
        .contains(
            "is a paragraph",
            "att.typed: @type, @subtype",
            "<p>An example.</p>",
            "Contained by textstructure: body May contain",
            "character data",
            "From the built-in ODD")
        .doesNotContain("Absatz");
  }

  @Test
  void schemasAreMadeAgainOnlyWhenTheOddOrItsSourceChanges() throws IOException {
    Path source = Files.copy(CustomisationTest.SOURCE, folder.resolve("base.xml"));
    Path odd =
        Files.writeString(
            folder.resolve("my.odd"),
            CustomisationTest.odd("source='base.xml'", CustomisationTest.MODULES));
    Path document =
        Files.writeString(folder.resolve("d.xml"), Command.tei("<p><hi rend='bold'/></p>"));
    assertThat(validate("--odd", odd, document).status()).isZero();
    Path entry;
    try (Stream<Path> entries = Files.list(folder.resolve("cache/schemas"))) {
      entry = entries.findFirst().orElseThrow();
    }
    Files.setLastModifiedTime(entry, FileTime.fromMillis(0));
    assertThat(validate("--odd", odd, document).status()).isZero();
    assertThat(Files.getLastModifiedTime(entry).toMillis()).isZero();

    Files.writeString(entry, Files.readString(entry).substring(0, 900));
    assertThat(validate("--odd", odd, document).status()).isZero();
    Files.writeString(source, Files.readString(source).replace("\"bold\"", "\"bald\""));
    assertThat(validate("--odd", odd, document).err()).contains("cannot be 'bold'");
    Files.writeString(odd, Files.readString(odd).replace("'core'", "'core' except='hi'"));
    assertThat(validate("--odd", odd, document).err()).contains("<hi> is not an element");
  }

  @Test
  void fetchFillsTheCacheAndNothingElseAsksTheServer() throws IOException {
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          asked.add(path);
          byte[] body =
              path.contains("1.0.0")
                  ? "<html>Moved</html>".getBytes(UTF_8)
                  : Files.readAllBytes(CustomisationTest.SOURCE);
          exchange.sendResponseHeaders(path.contains("9.9.9") ? 404 : 200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      List<Object> vault =
          List.of("--vault", "http://127.0.0.1:" + server.getAddress().getPort() + "/P5");
      Path document = Files.writeString(folder.resolve("d.xml"), Command.tei("<p/>"));
      List<Object> numbered = List.of("--odd", oddOn("tei:4.6.0"), document);
      assertThat(validate(vault, numbered).err()).contains("(tei:4.6.0)");
      assertThat(asked).isEmpty();
      assertThat(validate(vault, "--fetch", numbered).text()).contains("valid against");
      assertThat(validate(vault, "--fetch", numbered).status()).isZero();
      assertThat(validate(vault, numbered).text()).contains("valid against");
      assertThat(validate(vault, "--fetch").status()).isZero();
      assertThat(asked)
          .containsExactly(
              "/P5/4.6.0/xml/tei/odd/p5subset.xml", "/P5/current/xml/tei/odd/p5subset.xml");
      assertThat(validate(vault, "--odd", oddOn("tei:current"), document).status()).isZero();

      assertThat(validate(vault, "--fetch", "--odd", oddOn("tei:9.9.9"), document).err())
          .contains("the server answered 404", "--p5");
      assertThat(validate(vault, "--fetch", "--odd", oddOn("tei:1.0.0"), document).err())
          .contains("not a whole TEI source");
      assertThat(folder.resolve("cache/tei/1.0.0/p5subset.xml")).doesNotExist();

      List<Object> broken = List.of("--fetch", "--vault", vault.get(1) + "/9.9.9");
      Command outage = validate(broken, document);
      assertThat(outage.err()).contains("warning", "the copy in the cache is used");
      assertThat(outage.text()).contains("valid against the whole TEI");
      assertThat(validate(document).err()).isEmpty();
    } finally {
      server.stop(0);
    }
  }

  private Path oddOn(String source) throws IOException {
    return Files.writeString(
        folder.resolve(source.substring(4) + ".odd"),
        CustomisationTest.odd("source='" + source + "'", CustomisationTest.MODULES));
  }
}
