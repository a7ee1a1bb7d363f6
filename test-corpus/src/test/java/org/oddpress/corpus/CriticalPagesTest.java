package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers of notes, parallel texts, columns and floats. */
class CriticalPagesTest {
  private static final String EXAMPLE = "examples/edition.xml";
  private static final String APP = "<app><lem>%s</lem><rdg wit='#A'>%s</rdg></app>";

  @TempDir Path folder;

  private static String words(String stem, int count) {
    return PrintPagesTest.words(stem, count);
  }

  private static Pdf example(Object... options) throws IOException {
    return new Pdf(
        Command.run(
            Stream.concat(Stream.of("render", EXAMPLE, "-t", "print"), Stream.of(options))
                .toArray()));
  }

  @Test
  void eachSeriesIsALayerAndTheSiglaComeFirst() throws IOException {
    assertThat(example().text)
        .containsSubsequence(
            "Witnesses",
            "The copy kept",
            "Custos",
            "Compare the harbour",
            "ascendat] A",
            "No such book",
            "That is, the hour")
        .containsOnlyOnce("The copy kept");
    assertThat(Command.run("render", EXAMPLE, "-t", "plain").text())
        .containsSubsequence(
            "Sources\n",
            "[i] Compare",
            "Apparatus\n",
            "[a] ascendat]",
            "Commentary\n",
            "[A] No such",
            "Notes\n",
            "[1] That is");
    assertThat(
            org.jsoup.Jsoup.parse(Command.run("render", EXAMPLE).text())
                .select(".op-notes-title")
                .eachText())
        .containsExactly("Sources", "Commentary", "Notes");
    assertThat(Epub.bodies(Command.run("render", EXAMPLE, "-t", "epub").out()))
        .containsSubsequence(">Sources<", ">Apparatus<", ">Commentary<");
  }

  @Test
  void anOddNamesASeriesOfItsOwn() throws IOException {
    Path odd =
        Files.writeString(
            folder.resolve("own.odd"),
            Command.tei(
                """
                <schemaSpec ident='own'><elementSpec ident='note' mode='change'><model behaviour='note'>
                <param name='series' value='@type'/><param name='place' value='@place'/><param name='layout' value="'columns'"/>
                <param name='numbering' value="'α'"/><param name='key' value="if (@place) then 'line' else 'call'"/>
                </model></elementSpec></schemaSpec>\
                """));
    Pdf pdf =
        Pdf.of(
            "<p>a<note type='gloss'>left</note> b<note type='gloss'>right</note></p><p>c<note"
                + " type='echoes' place='end'>late</note></p>",
            "--odd",
            odd);
    assertThat(pdf.text).contains("aα bβ\nc\n", "Echoes\n1.2 late");
    assertThat(pdf.word("right").y()).isEqualTo(pdf.word("left").y());
    assertThat(pdf.word("right").left()).isGreaterThan(200);
  }

  @Test
  void shortNotesCanRunIn() throws IOException {
    assertThat(Pdf.of("<p>a<note>one</note> b<note>two</note></p>", "-p", "notes=run-in").text)
        .contains("1 one\u20032 two");
  }

  @ParameterizedTest
  @CsvSource({"And salt %s oil and wine, and2]", "%s salt and oil, and1]", "sand %s oil, and]"})
  void aRepeatedWordGetsItsIndex(String line, String lemma) throws IOException {
    assertThat(Pdf.of("<p>" + line.formatted(APP.formatted("and", "or")) + "</p>").text)
        .contains("1 " + lemma + " or");
  }

  @Test
  void transposedLinesAreCitedAsTheyStand() throws IOException {
    String lines =
        Stream.of(7, 8, 3, 4).map(n -> "<l n='" + n + "'>v" + n + "</l>").collect(joining());
    assertThat(Pdf.of("<lg>" + APP.formatted(lines, "x") + "</lg>").text).contains("7–8, 3–4 v7");
  }

  @ParameterizedTest
  @CsvSource({"section, 2", "throughout, 62", "page, 2"})
  void linesAreNumberedAsAsked(String restart, String number) throws IOException {
    Pdf pdf =
        Pdf.of(
            "<div><head>A</head>"
                + "<p>a</p>".repeat(60)
                + "</div><div><head>B</head><p>b</p><p>"
                + APP.formatted("word", "ward")
                + "</p></div>",
            "-p",
            "lines=" + restart);
    assertThat(pdf.text).contains("\n" + number + " word] ward");
    assertThat(pdf.all("55")).hasSize(restart.equals("page") ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <ab><lb n='41v1'/>a</ab><p>b</p><p>%s</p> | 3
          <lg><l n='a'>a</l><l n='b'>b</l></lg><lg><l n='a'>%s</l></lg> | 3
          <lg><l n='40'>a</l><l>%s</l></lg> | 41
          <p>a</p><p>b<listApp type='parallels'><app><note>word] ward</note></app></listApp></p> | 2
          """)
  void onlyAnEditionsLinesAreCountedOnFromItsNumbers(String body, String number)
      throws IOException {
    assertThat(Pdf.of(body.formatted(APP.formatted("word", "ward"))).text)
        .contains("\n" + number + " word] ward");
  }

  @Test
  void aParallelTextThatIsNotFoundGetsAWarning() throws IOException {
    assertThat(Pdf.of("<p>a</p>", "-p", "parallel=facing").messages)
        .contains("no versions of the text");
  }

  @Test
  void aPassageOverThePagesEndIsCitedWhereItBegins() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>a</p>".repeat(29) + "<p>" + APP.formatted(words("w", 120), "other") + "</p>",
            "-p",
            "lines=page");
    assertThat(pdf.word("other").page()).isEqualTo(1);
    int onSecond =
        (int)
            pdf.words.stream()
                .filter(word -> word.page() == 2 && word.text().startsWith("w"))
                .map(Pdf.Word::y)
                .distinct()
                .count();
    assertThat(pdf.text).contains("30–2." + onSecond + " w0 … w119]");
  }

  @Test
  void theRunningHeadGivesThePassage() throws IOException {
    String sections =
        IntStream.rangeClosed(1, 9)
            .mapToObj(
                n ->
                    "<div type='section' n='"
                        + n
                        + "'><p>"
                        + words("s" + n + "x", 100)
                        + APP.formatted("a", "b")
                        + "</p></div>")
            .collect(joining());
    Pdf pdf = Pdf.of("<div type='book' n='12'>" + sections + "</div>");
    List<Character> onSecond =
        pdf.words.stream()
            .filter(word -> word.page() == 2 && word.text().matches("s\\dx.*"))
            .map(word -> word.text().charAt(1))
            .toList();
    assertThat(pdf.text)
        .contains("--\n12." + onSecond.get(0) + "–12." + onSecond.get(onSecond.size() - 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"facing", "columns"})
  void aTranslationStandsLevelWithItsOwnLinesAndNotes(String how) throws IOException {
    Pdf pdf = example("-p", "parallel=" + how, "--paper", "A4");
    for (List<String> pair :
        List.of(List.of("Regula", "rule"), List.of("Si", "If"), List.of("Orto", "When"))) {
      Pdf.Word text = pdf.word(pair.get(0));
      Pdf.Word translation = pdf.word(pair.get(1));
      assertThat(translation.y()).isCloseTo(text.y(), within(0.5f));
      assertThat(translation.page() - text.page()).isEqualTo(how.equals("facing") ? 1 : 0);
    }
    Function<String, Object> side =
        word -> how.equals("facing") ? pdf.word(word).page() % 2 : pdf.word(word).left() < 280;
    assertThat(side.apply("accedat"))
        .isEqualTo(side.apply("Custos"))
        .isNotEqualTo(side.apply("glass."));
    pdf.assertNothingOverprinted();
  }

  @Test
  void aDictionaryHasTwoBalancedColumnsAndGuideWords() throws IOException {
    Pdf pdf =
        Pdf.of(
            IntStream.range(0, 180)
                .mapToObj(
                    i -> "<entry><form><orth>w" + i + "</orth></form><def>d" + i + "</def></entry>")
                .collect(joining()));
    Function<Integer, List<Pdf.Word>> on =
        page ->
            pdf.words.stream()
                .filter(word -> word.page() == page && word.text().startsWith("d"))
                .toList();
    List<Pdf.Word> second = on.apply(2);
    assertThat(pdf.text)
        .contains(
            "--\n"
                + (second.get(0).text() + " – " + second.get(second.size() - 1).text())
                    .replace('d', 'w'));
    Map<Boolean, Long> last =
        on.apply(pdf.pages()).stream()
            .collect(Collectors.partitioningBy(word -> word.left() < 210, Collectors.counting()));
    assertThat(last.get(true) - last.get(false)).isBetween(0L, 1L);
  }

  @Test
  void aFigureFloatsToTheNextPageAndLeavesNoHole() throws IOException {
    String figure =
        "<figure><svg xmlns='http://www.w3.org/2000/svg' width='100'"
            + " height='400'/><head>Tower</head></figure>";
    Pdf pdf = Pdf.of("<p>" + words("a", 300) + "</p>" + figure + "<p>" + words("b", 600) + "</p>");
    assertThat(List.of(pdf.word("b0").page(), pdf.word("Tower").page())).containsExactly(1, 2);
    assertThat(
            pdf.words.stream()
                .filter(word -> word.page() == 1)
                .map(Pdf.Word::y)
                .max(Float::compare)
                .orElseThrow())
        .isGreaterThan(510);
    assertThat(pdf.words.stream().filter(word -> word.page() == 2 && word.text().startsWith("b")))
        .isNotEmpty()
        .allMatch(word -> word.y() > pdf.word("Tower").y());
  }

  @Test
  void pagesThatFaceEachOtherEndLevel() throws IOException {
    Random random = new Random(3);
    Pdf pdf =
        Pdf.of(
            IntStream.range(0, 70)
                .mapToObj(i -> "<p>" + words("w", 25 + random.nextInt(90)) + "</p>")
                .collect(joining()));
    Map<Integer, Float> ends =
        pdf.words.stream()
            .filter(word -> word.text().startsWith("w"))
            .collect(Collectors.toMap(Pdf.Word::page, Pdf.Word::y, Math::max));
    assertThat(ends.values().stream().map(Math::round).distinct().count())
        .as("some page is short")
        .isGreaterThan(2);
    // One pair in this text cannot be mended by two lines.
    assertThat(
            IntStream.iterate(2, page -> page + 1 < pdf.pages(), page -> page + 2)
                .filter(page -> Math.abs(ends.get(page) - ends.get(page + 1)) > 1))
        .hasSizeLessThan(2);
  }

  @Test
  void aPlayCanRunItsSpeakersIn() throws IOException {
    assertThat(Pdf.of("<sp><speaker>Ann</speaker><p>Who?</p></sp>", "-p", "speakers=run-in").text)
        .startsWith("Ann\u2002Who?");
  }

  @Test
  void linesInALemmaKeepTheEdgeOfTheirPoem() throws IOException {
    Pdf pdf = Pdf.of("<ab><l>alpha</l>" + APP.formatted("<l>bravo</l>", "x") + "</ab>");
    assertThat(pdf.all("bravo").get(0).left()).isEqualTo(pdf.word("alpha").left());
  }
}
