package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where things stand on the printed page. */
class PrintPagesTest {
  private static final float MM = 72 / 25.4f;

  @TempDir Path folder;

  /** Words that are each unique: w0, w1 and so on. */
  static String words(String stem, int count) {
    return IntStream.range(0, count).mapToObj(i -> stem + i).collect(joining(" "));
  }

  @Test
  void aLongFootnoteStartsUnderItsCallAndGoesOn() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>"
                + words("a", 200)
                + " call<note>"
                + words("n", 1200)
                + "</note> "
                + words("b", 600)
                + "</p>");
    assertThat(pdf.word("n0").page()).isEqualTo(pdf.word("call").page());
    assertThat(pdf.word("n0").y()).isGreaterThan(pdf.word("call").y());
    assertThat(pdf.word("n1199").page()).isGreaterThan(pdf.word("call").page());
    pdf.assertNothingOverprinted();
  }

  @Test
  void endNotesComeAfterTheText() throws IOException {
    Pdf pdf = Pdf.of("<p>call<note place='end'>late</note> " + words("a", 700) + "</p>");
    assertThat(pdf.word("late").page()).isEqualTo(pdf.word("a699").page()).isGreaterThan(1);
  }

  @Test
  void theOuterMarginHoldsNotesAndSourcePagesAndTheMarginsMirror() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>start <pb n='7r'/>x<note place='margin'>"
                + words("m", 9)
                + "</note><note place='margin'>next</note> "
                + words("a", 520)
                + " <pb n='7v'/>turn</p>");
    List<Pdf.Word> recto = pdf.lineOf(pdf.word("a100"));
    List<Pdf.Word> verso = pdf.lineOf(pdf.word("a500"));
    assertThat(verso.get(0).page()).isEqualTo(2);
    assertThat(pdf.word("7r").left()).isGreaterThan(recto.get(recto.size() - 1).right());
    assertThat(pdf.word("next").y()).isGreaterThan(pdf.word("m8").y());
    assertThat(pdf.word("7v").right()).isLessThan(verso.get(0).left());
    assertThat(148 * MM - verso.get(verso.size() - 1).right())
        .isCloseTo(recto.get(0).left(), within(0.5f));
    pdf.assertNothingOverprinted();
  }

  @Test
  void theApparatusIsKeyedByLineAboveTheFootnotes() throws IOException {
    String lines =
        IntStream.rangeClosed(1, 15)
            .mapToObj(
                n ->
                    "<l>v"
                        + n
                        + (n == 3
                            ? " " + words("long", 20)
                            : n == 12
                                ? " <app><lem>arma</lem><rdg wit='#B"
                                    + " #C'>arua</rdg></app><note>remark</note>"
                                : "")
                        + "</l>")
            .collect(joining());
    Pdf pdf = Pdf.of("<div><head>Title</head><lg>" + lines + "</lg></div>");
    assertThat(pdf.text).contains("12 arma] arua B C");
    assertThat(pdf.word("arua").y()).isBetween(pdf.word("v15").y(), pdf.word("remark").y());
    assertThat(List.of(pdf.word("5").y(), pdf.word("10").y()))
        .containsExactly(pdf.word("v5").y(), pdf.word("v10").y());
    assertThat(pdf.word("5").right()).isLessThan(pdf.word("v5").left());
  }

  @Test
  void proseIsNumberedByItsPrintedLines() throws IOException {
    Pdf pdf = Pdf.of("<p>" + words("a", 250) + "</p>", "--line-numbers");
    List<Float> baselines =
        pdf.words.stream()
            .filter(word -> word.text().startsWith("a"))
            .map(Pdf.Word::y)
            .distinct()
            .toList();
    assertThat(List.of(pdf.word("5").y(), pdf.word("10").y()))
        .containsExactly(baselines.get(4), baselines.get(9));
    assertThat(Pdf.of("<p>" + words("a", 150) + "</p>").all("5")).isEmpty();
  }

  @Test
  void theBookHasItsTitlePageMetadataBookmarksAndLinks() throws IOException {
    Pdf pdf = new Pdf(Command.run("render", "examples/sampler.xml", "-t", "print"));
    assertThat(pdf.text)
        .startsWith("The Keeper of Skerry Light\n")
        .contains("Anonymous\noddpress\n-- end of page --");
    assertThat(
            List.of(
                pdf.file.getDocumentInformation().getTitle(),
                pdf.file.getDocumentInformation().getAuthor(),
                pdf.file.getDocumentCatalog().getLanguage()))
        .containsExactly("The Keeper of Skerry Light", "Anonymous", "en");
    var relief =
        pdf.file.getDocumentCatalog().getDocumentOutline().getFirstChild().getNextSibling();
    assertThat(relief.getTitle()).isEqualTo("The Relief");
    assertThat(pdf.file.getPages().indexOf(relief.findDestinationPage(pdf.file)) + 1)
        .isEqualTo(pdf.word("landing,").page());
    PDAnnotationLink first = (PDAnnotationLink) pdf.file.getPage(2).getAnnotations().get(0);
    assertThat(
            ((PDPageDestination) ((PDActionGoTo) first.getAction()).getDestination())
                    .retrievePageNumber()
                + 1)
        .isEqualTo(pdf.word("ninety").page());
  }

  @Test
  void aLinkToTheWebIsLive() throws IOException {
    PDAnnotationLink link =
        (PDAnnotationLink)
            Pdf.of("<p><ref target='https://example.org/x'>site</ref></p>")
                .file
                .getPage(0)
                .getAnnotations()
                .get(0);
    assertThat(((PDActionURI) link.getAction()).getURI()).isEqualTo("https://example.org/x");
  }

  @Test
  void anAddressThatNamesNothingIsNoLink() throws IOException {
    assertThat(Pdf.of("<p><ref target='letter10'>a</ref></p>").file.getPage(0).getAnnotations())
        .isEmpty();
  }

  @Test
  void aRightHandPageIsHeadedByItsChapter() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<div><head>Alpha</head><p>"
                + words("a", 1400)
                + "</p></div><div><head>Beta</head><p>b</p></div>");
    assertThat(pdf.all("Alpha")).extracting(Pdf.Word::page).containsExactly(1, 3);
  }

  @Test
  void aTableRepeatsItsHead() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<table><row role='label'><cell>Name</cell><cell>Sum</cell></row>"
                + IntStream.range(0, 90)
                    .mapToObj(
                        i ->
                            "<row><cell>r"
                                + i
                                + "</cell><cell>"
                                + words("c" + i + "x", i % 7 == 0 ? 25 : 1)
                                + "</cell></row>")
                    .collect(joining())
                + "</table>");
    assertThat(pdf.pages()).isGreaterThan(2);
    assertThat(pdf.all("Name"))
        .extracting(Pdf.Word::page)
        .containsExactlyElementsOf(IntStream.rangeClosed(1, pdf.pages()).boxed().toList());
    IntStream.range(0, 13)
        .forEach(
            i ->
                assertThat(pdf.word("c" + i * 7 + "x24").page())
                    .isEqualTo(pdf.word("r" + i * 7).page()));
    pdf.assertNothingOverprinted();
  }

  @Test
  void aWideTableIsSetSmallerBeforeItsWordsAreBroken() throws IOException {
    IntFunction<String> table =
        columns ->
            "<table><row>"
                + IntStream.range(0, columns)
                    .mapToObj(i -> "<cell>Baptisms" + i + "</cell>")
                    .collect(joining())
                + "</row></table>";
    Pdf fitting = Pdf.of(table.apply(9));
    assertThat(fitting.messages).isEmpty();
    assertThat(fitting.word("Baptisms8").right()).isLessThan(148 * MM * 0.86f);
    Pdf crowded = Pdf.of(table.apply(25));
    assertThat(crowded.messages).contains("too many columns");
    crowded.assertNothingOverprinted();
  }

  @Test
  void marginNotesStayOnThePageOfTheirLines() throws IOException {
    Pdf pdf =
        Pdf.of(
            IntStream.range(0, 20)
                .mapToObj(
                    i ->
                        "<p>call"
                            + i
                            + "<note place='margin'>"
                            + words("m" + i + "x", 24)
                            + "</note></p>")
                .collect(joining()));
    IntStream.range(0, 20)
        .forEach(
            i ->
                assertThat(pdf.word("m" + i + "x23").page())
                    .isEqualTo(pdf.word("call" + i).page()));
  }

  @Test
  void imagesTakeTheirSizeAndFitThePage() throws IOException {
    ImageIO.write(
        new BufferedImage(4000, 1000, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("wide.png").toFile());
    ImageIO.write(
        new BufferedImage(500, 5000, BufferedImage.TYPE_INT_RGB),
        "jpg",
        folder.resolve("tall.jpg").toFile());
    Files.writeString(
        folder.resolve("bar.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 10'><rect width='20'"
            + " height='10'/></svg>");
    String figures =
        Stream.of(
                "wide.png'",
                "wide.png' width='50%'",
                "wide.png' width='80px'",
                "bar.svg' width='30mm'",
                "wide.png' height='20px'",
                "tall.jpg'",
                "lost.png'")
            .map(rest -> "<figure><graphic url='" + rest + "/></figure>")
            .collect(joining());
    Pdf pdf =
        new Pdf(
            Command.run(
                "render",
                Files.writeString(folder.resolve("in.xml"), Command.tei(figures)),
                "-t",
                "print"));
    float column = 148 * MM * (1 - 0.125f - 0.15f);
    assertThat(pdf.pictures.subList(0, 5))
        .extracting(picture -> Math.round(picture.width()))
        .containsExactly(Math.round(column), Math.round(column / 2), 60, Math.round(30 * MM), 60);
    assertThat(pdf.pictures.get(5).height()).isBetween(350f, 170 * MM);
    assertThat(pdf.text).contains("Image: lost.png");
    assertThat(pdf.messages)
        .contains("warning: the image 'lost.png' does not exist")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "A4, 595, 842",
    "a5, 420, 595",
    "letter, 612, 792",
    "100x200, 283, 567",
    "6x9in, 432, 648"
  })
  void thePaperCanBeChosen(String paper, int width, int height) throws IOException {
    var box = Pdf.of("<p>x</p>", "--paper", paper).file.getPage(0).getMediaBox();
    assertThat(List.of(Math.round(box.getWidth()), Math.round(box.getHeight())))
        .containsExactly(width, height);
  }

  @Test
  void cssCountersCount(@TempDir Path folder) throws IOException {
    Path css =
        Files.writeString(
            folder.resolve("count.css"),
            ".tei-body { counter-reset: k } .tei-p { counter-increment: k; margin-left: 1rem }"
                + " .tei-p::before { content: counter(k) '. ' }");
    Pdf pdf = Pdf.of("<p>a</p><p>b</p>", "--css", css);
    assertThat(pdf.text).startsWith("1. a\n2. b\n");
    assertThat(pdf.messages).isEmpty();
  }

  @Test
  void pageRulesApplyAndOtherCssIsIgnoredWithOneWarning() throws IOException {
    Path css =
        Files.writeString(
            folder.resolve("own.css"),
            """
            :root { --big: 20pt }
            @page { size: 300pt 400pt; margin: 50pt; @top-right { content: "leaf" counter(page) "of" counter(pages) } }
            p { font-size: var(--big); float: left; display: grid; filter: blur(1px) } p:not(.x) { color: red }\
            """);
    Pdf pdf = Pdf.of("<p>word</p>", "--css", css);
    assertThat(List.of(pdf.word("word").left(), pdf.word("word").size())).containsExactly(50f, 20f);
    assertThat(pdf.word("leaf1of1").right()).isCloseTo(250, within(0.5f));
    assertThat(pdf.messages).hasLineCount(1).contains("filter, float, p:not(.x)");
  }
}
