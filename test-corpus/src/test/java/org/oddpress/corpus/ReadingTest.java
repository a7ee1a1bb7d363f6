package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What the built-in ODD makes of small pieces of TEI. The folder {@code reading} has most of them.
 */
class ReadingTest {
  private static final String WITNESSES =
      "<listWit><witness xml:id='A'>One</witness><witness xml:id='B'>Two</witness><witness"
          + " xml:id='C'>Three</witness></listWit>";

  static List<Arguments> samples() throws IOException {
    List<Arguments> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Command.ROOT.resolve("test-corpus/reading"))) {
      for (Path file : files.sorted().toList()) {
        for (String sample : Files.readString(file).split("\n\n")) {
          List<String> lines = sample.lines().toList();
          samples.add(
              Arguments.of(
                  lines.get(0), lines.subList(1, lines.size() - 1), lines.get(lines.size() - 1)));
        }
      }
    }
    return samples;
  }

  /** On one line, and without the rules under headings. */
  private static String words(Command run) {
    return run.text().replaceAll("(?m)^[-=·]+$", "").replaceAll("[\\s\\u00A0]+", " ").strip();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void readsAsExpected(String name, List<String> input, String expected) {
    List<String> options = new ArrayList<>(List.of("-t", "plain"));
    StringJoiner body = new StringJoiner("\n");
    for (String line : input) {
      if (line.startsWith("-p ")) {
        options.addAll(List.of(line.split(" ")));
      } else {
        body.add(line.replace("WITNESSES", WITNESSES));
      }
    }
    Command run = Command.render(body.toString(), options.toArray());
    assertThat(run.err()).as(name).isEmpty();
    if (expected.startsWith("is ")) {
      assertThat(words(run)).as(name).isEqualTo(expected.substring("is ".length()));
    } else {
      assertThat(words(run)).as(name).contains(expected.substring("has ".length()));
    }
  }

  private static String document(String header, String body) {
    return "<TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'><teiHeader>"
        + header
        + "</teiHeader><text><body>"
        + body
        + "</body></text></TEI>";
  }

  private static Element page(String tei, Object... options) {
    return Jsoup.parse(Command.render(tei, options).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<p>a <ref target='#none'>b</ref></p>|this pointer is not linked",
        "<p>a <ref target='#xpath(//none[)'>b</ref></p>|this pointer is not linked",
        "<p>a <ptr cRef='Odes 1'/></p>|no cRefPattern or citeStructure matches",
        "<p>a</p><divGen type='index'/>|yields nothing",
        "<p>a <delSpan spanTo='#none'/>b</p>|the end of this span is not found",
        "<p><anchor xml:id='e'/>a <delSpan spanTo='#e'/>b</p>|is not shown after its start",
        "<p>a</p><p copyOf='#none'/>|its original '#none' is not found",
        "<p xml:id='a'>a <seg copyOf='#a'/></p>|a copy of something that holds it",
        "<p>a <app from='#none'><rdg>b</rdg></app></p>|its lemma is not found",
        "<p>a <formula notation='TeX'>\\nosuch</formula></p>|its TeX is not understood"
      })
  void whatLeadsNowhereIsReportedAndLosesNothing(String body, String warning) {
    Command run = Command.render(body, "-t", "plain");
    assertThat(run.err()).contains(warning).containsPattern(":1:\\d+: warning");
    assertThat(run.status()).isZero();
    assertThat(run.text()).startsWith("a");
  }

  @Test
  void canonicalReferencesFollowPatternsAndCiteStructures() {
    String header =
        "<encodingDesc><refsDecl><cRefPattern matchPattern='Odes (\\d+)'"
            + " replacementPattern='https://example.org/$1'/><citeStructure match='//body/div'"
            + " use='position()'><citeStructure match='p' use='position()'"
            + " delim='.'/></citeStructure></refsDecl></encodingDesc>";
    Element page =
        page(
            document(
                header,
                "<div><p>a</p><p><ref cRef='Odes 3'>b</ref> <ptr"
                    + " cRef='2.2'/></p></div><div><p>c</p><p>d</p></div>"));
    assertThat(page.select(".tei-ref").attr("href")).isEqualTo("https://example.org/3");
    assertThat(page.select(page.select(".tei-ptr").attr("href")).text()).isEqualTo("2 d");
  }

  @Test
  void aSpanLooksLikeTheEditionsOwnElement(@TempDir Path folder) throws IOException {
    Path odd =
        Files.writeString(
            folder.resolve("own.odd"),
            CustomisationTest.odd(
                "",
                "<elementSpec ident='del' mode='change'><model behaviour='inline'"
                    + " cssClass='gone'/></elementSpec>"));
    assertThat(
            page("<p>a <delSpan spanTo='#e'/>b</p><p>c<anchor xml:id='e'/> d</p>", "--odd", odd)
                .select(".gone")
                .eachText())
        .containsExactly("b", "c");
  }

  @Test
  void detailsAreOnTheWebAloneAndAnOddCanChooseThem(@TempDir Path folder) throws IOException {
    String tei =
        document(
            "<fileDesc><titleStmt><title>T</title><editor xml:id='r'>Ann"
                + " Reed</editor></titleStmt></fileDesc>",
            "<p><w lemma='go' n='7' resp='#r'>went</w></p>");
    assertThat(page(tei).select(".tei-w").attr("title"))
        .isEqualTo("Lemma: go · Responsible: Ann Reed");
    assertThat(Command.render(tei, "-t", "plain").text()).doesNotContain("Lemma");
    Path odd =
        Files.writeString(
            folder.resolve("own.odd"),
            "<TEI xmlns='http://www.tei-c.org/ns/1.0'><teiHeader><rendition n='details'"
                + " selector='w'>n -resp</rendition></teiHeader><schemaSpec ident='own'/></TEI>");
    assertThat(page(tei, "--odd", odd).select(".tei-w").attr("title")).isEqualTo("n: 7");
  }

  @Test
  void aDocumentIsNamedByItsOwnTitleAndCreditsEveryone() {
    String tei =
        document(
            "<fileDesc><titleStmt><title level='s'>Letters</title><title level='a'>To"
                + " Ben</title><editor><name>Ann</name><name>Bob</name></editor>"
                + "<respStmt><resp>read</resp><resp>typed</resp><name>Cy</name></respStmt></titleStmt></fileDesc>",
            "<p>a</p>");
    assertThat(page(tei).select("head title").text()).isEqualTo("To Ben");
    assertThat(page(tei).select(".op-about").text()).contains("Ann, Bob", "read, typed: Cy");
  }

  @Test
  void aRecordWithNoTextIsThePage() {
    String header =
        "<fileDesc><publicationStmt><p>Here</p></publicationStmt><sourceDesc><msDesc><msIdentifier><idno>MS"
            + " 12</idno></msIdentifier></msDesc></sourceDesc></fileDesc>";
    assertThat(page(document(header, "<p/>")).select(".tei-msDesc:not(details *)")).hasSize(1);
    assertThat(page(document(header, "<p/>")).select("details .tei-msDesc")).isEmpty();
    assertThat(page(document(header, "<p>a</p>")).select("details .tei-msDesc")).hasSize(1);
  }

  @Test
  void theLanguageIsTheListedOneThatTheTextIsWrittenIn() {
    String tei =
        document(
                "<profileDesc><langUsage><language ident='en'/><language"
                    + " ident='zh'/></langUsage></profileDesc>",
                "<p>山水</p>")
            .replace(" xml:lang='en'", "");
    assertThat(page(tei).select("html").attr("lang")).isEqualTo("zh");
  }

  @Test
  void wordsOfOnesOwnWinAndAMisspeltKeyIsRefused(@TempDir Path folder) throws IOException {
    Path words = Files.writeString(folder.resolve("own.txt"), "date-not-after = før {1}\n");
    assertThat(
            Command.render("<p><date notAfter='1450'/></p>", "-t", "plain", "--words", words)
                .text())
        .isEqualTo("før 1450\n");
    Files.writeString(words, "contnets = Innhold\n");
    assertThat(Command.render("<p>a</p>", "--words", words).err())
        .contains("did you mean 'contents'");
  }

  @Test
  void anUnknownWitnessIsReported() {
    assertThat(
            Command.render(
                    WITNESSES + "<p><app><lem wit='#A'>a</lem><rdg wit='#B'>b</rdg></app></p>",
                    "-p",
                    "witness=Z")
                .err())
        .contains("there is no witness Z", "A, B, C");
  }

  @Test
  void spacesAreKeptWhereTheEncodingAsks() {
    assertThat(
            Command.render("<ab xml:space='preserve'>flour   2\nsalt    1</ab>", "-t", "plain")
                .text())
        .isEqualTo("flour   2\nsalt    1\n");
  }

  @Test
  void printAlternatesQuotationMarksAndSetsTex() throws IOException {
    assertThat(
            Pdf.of(
                    "<p><q>a <q xml:lang='fr'>b</q></q> <formula"
                        + " notation='TeX'>\\alpha</formula></p>")
                .text)
        .contains("“a ‘b’” α");
  }

  @Test
  void checkListsTheAttributesThatNoRuleReads(@TempDir Path folder) throws IOException {
    Path document =
        Files.writeString(
            folder.resolve("d.xml"),
            Command.tei("<p n='2' mood='sad'><w lemma='go'>went</w></p><p mood='glad'>b</p>"));
    Command run = Command.run("check", document, "--strict");
    assertThat(run.text()).contains("p/@mood (2)").doesNotContain("@n", "@lemma");
    assertThat(run.status()).isZero();
  }
}
