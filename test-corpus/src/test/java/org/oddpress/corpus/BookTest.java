package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One book from many files, with its front and back matter. */
class BookTest {
  @TempDir Path folder;

  private static String letter(String title, String date, String body) {
    return """
    <TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'><teiHeader><fileDesc>
    <titleStmt><title>%s</title><title level='s'>Letters from the Light</title><editor>Edda Example</editor></titleStmt>
    <publicationStmt><publisher>Tower Press</publisher><availability><licence>Free to copy</licence></availability></publicationStmt>
    <sourceDesc><p>Box%s</p></sourceDesc></fileDesc>
    <profileDesc><correspDesc><correspAction type='sent'><name>Keeper</name><date when='%s'/></correspAction></correspDesc></profileDesc>
    <revisionDesc><change>Corrected</change></revisionDesc></teiHeader>
    <text><body>%s</body><back><listPerson><person xml:id='z'><persName><forename>Ann</forename> <surname>Zeller</surname></persName></person>
    <person xml:id='o'><persName><forename>Zoe</forename> <surname>Ölmann</surname></persName></person></listPerson></back></text></TEI>\
    """
        .formatted(title, title, date, body);
  }

  private static final List<String> LETTERS =
      List.of(
          letter(
              "Late",
              "1890",
              "<p>horse<anchor xml:id='a'/> <persName ref='#z'>she</persName></p><note"
                  + " target='#a'>mare <persName ref='#o'>Zoe</persName></note>"),
          letter(
              "Early",
              "1850",
              "<p>cart<anchor xml:id='a'/> <persName ref='#z'>Ann</persName> <ref"
                  + " target='0.xml#a'>see</ref></p><note target='#a'>hay</note>"),
          letter(
              "Middle",
              "1870",
              "<p><persName ref='#z'>Zeller</persName> at <placeName>Arbroath</placeName></p>"));

  static Path letters(Path folder) throws IOException {
    Path letters = Files.createDirectories(folder.resolve("letters"));
    for (int i = 0; i < LETTERS.size(); i++) {
      Files.writeString(letters.resolve(i + ".xml"), LETTERS.get(i));
    }
    return letters;
  }

  private static String page(Pdf pdf, int number) {
    return pdf.text.split("-- end of page --\n", -1)[number - 1];
  }

  @Test
  void aFolderIsBoundByDateWithFrontMatterIndexesAndOneColophon() throws IOException {
    Pdf pdf = new Pdf(Command.run("render", "--book", letters(folder), "-t", "print"));
    assertThat(pdf.file.getDocumentCatalog().getPageLabels().getLabelsByPageIndices())
        .startsWith("i", "ii", "iii", "iv", "1", "2", "3");
    assertThat(page(pdf, 1))
        .contains("Letters from the Light", "Edited by Edda Example", "Tower Press");
    assertThat(page(pdf, 2)).contains("Free to copy");
    assertThat(page(pdf, 3).replace(". ", "").replace(".", ""))
        .contains("Early 1\nMiddle 2\nLate 3\nPersons 4\nPlaces 5");
    assertThat(page(pdf, 5)).contains("cart1", "1 hay", "BoxEarly");
    assertThat(page(pdf, 7)).contains("horse1", "1 mare");
    assertThat(page(pdf, 8)).containsSubsequence("Ölmann, Zoe, 3n", "Zeller, Ann, 1–3");
    assertThat(pdf.text).containsOnlyOnce("About this edition").doesNotContain("Corrected");
    assertThat(pdf.file.getPage(4).getAnnotations())
        .extracting(
            link ->
                ((PDPageDestination)
                            ((PDActionGoTo) ((PDAnnotationLink) link).getAction()).getDestination())
                        .retrievePageNumber()
                    + 1)
        .contains(7);
  }

  @Test
  void filesKeepTheOrderOfTheCommandLineAndTheirOwnStyles() throws IOException {
    String styled =
        "<TEI xmlns='http://www.tei-c.org/ns/1.0'"
            + " xml:lang='en'><teiHeader><fileDesc><titleStmt><title>T</title></titleStmt></fileDesc><encodingDesc><tagsDecl><rendition"
            + " xml:id='r'>font-size:"
            + " %dpt</rendition></tagsDecl></encodingDesc></teiHeader><text><body><p><hi"
            + " rendition='#r'>%s</hi></p></body></text></TEI>";
    Path a = Files.writeString(folder.resolve("a.xml"), styled.formatted(20, "large"));
    Path b = Files.writeString(folder.resolve("b.xml"), styled.formatted(8, "small"));
    Pdf pdf = new Pdf(Command.run("render", "--book", b, a, "--title", "Both", "-t", "print"));
    assertThat(pdf.text).containsSubsequence("Both", "small", "large");
    assertThat(List.of(pdf.word("small").size(), pdf.word("large").size()))
        .containsExactly(8f, 20f);
  }

  @Test
  void anEpubHasTheSameAndIsSound() throws IOException {
    Command run = Command.run("render", "--book", letters(folder), "-t", "epub");
    assertThat(Epub.errors(run.out())).isEmpty();
    assertThat(org.jsoup.Jsoup.parse(Epub.bodies(run.out())).text())
        .containsSubsequence("Early", "Middle", "Late", "Zeller, Ann, 1, 2, 3")
        .containsOnlyOnce("About this edition");
  }

  @Test
  void aCorpusGivesTheSameThoughItsMembersShareIds() throws IOException {
    Path corpus =
        Files.writeString(
            folder.resolve("corpus.xml"),
            "<teiCorpus xmlns='http://www.tei-c.org/ns/1.0'"
                + " xml:lang='en'><teiHeader><fileDesc><titleStmt><title>All</title></titleStmt>"
                + "<publicationStmt><p>Ours</p></publicationStmt></fileDesc></teiHeader>"
                + String.join("", LETTERS)
                + "</teiCorpus>");
    Pdf pdf = new Pdf(Command.run("render", corpus, "-t", "print"));
    assertThat(pdf.text)
        .containsSubsequence(
            "horse1", "1 mare", "cart1", "1 hay", "Ölmann, Zoe, 1n", "Zeller, Ann, 1–3")
        .containsOnlyOnce("About this edition");
    assertThat(pdf.messages).doesNotContain("twice");
  }

  @Test
  void aFaultyDocumentStopsTheBook() throws IOException {
    Files.writeString(letters(folder).resolve("bad.xml"), "<TEI");
    Command run =
        Command.run("render", "--book", folder.resolve("letters"), "-o", folder.resolve("out.pdf"));
    assertThat(run.err()).contains("bad.xml:1", "the book is not written");
    assertThat(folder.resolve("out.pdf")).doesNotExist();
    assertThat(Command.run("render", "--book", folder, "-o", "out.html").err())
        .contains("a book is one PDF");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<div><head>Index</head><divGen type='index'/></div>"})
  void indexEntriesGiveTheirPagesWhereverTheIndexStands(String before) throws IOException {
    String oil = "<index><term>Oil</term><index><term>colza</term></index></index>";
    Pdf pdf =
        Pdf.of(
            before
                + "<div><head>A</head><p>first"
                + oil
                + "</p></div><div><head>B</head><p>second"
                + oil
                + "<note>x<index><term>Lamp</term></index></note></p></div>");
    assertThat(pdf.text)
        .contains(
            "Lamp, " + pdf.word("second").page() + "n",
            "colza, " + pdf.word("first").page() + "–" + pdf.word("second").page());
  }

  @Test
  void aPointerGivesThePageOfItsTarget() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>see <ptr target='#w'/> and <ptr target='#d'/></p><p>"
                + PrintPagesTest.words("a", 900)
                + " <seg xml:id='w'>well</seg></p><div xml:id='d'><head>Ladders</head></div>");
    assertThat(pdf.text.replace('\u00A0', ' '))
        .startsWith(
            "see p. %d and “Ladders” (p. %d)"
                .formatted(
                    pdf.word("well").page(),
                    pdf.all("Ladders").stream()
                        .filter(word -> word.y() > 50)
                        .findFirst()
                        .orElseThrow()
                        .page()));
  }

  @Test
  void chaptersOpenOnTheRightAndTheirRunningHeadsEndWithThem() throws IOException {
    Pdf pdf =
        Pdf.of(
            letter(
                "Book",
                "1850",
                "<div><head>Alpha</head><p>one</p></div><div><head>Beta</head><p>two</p></div><div><p>"
                    + PrintPagesTest.words("a", 1500)
                    + "</p></div>"));
    assertThat(List.of(pdf.word("one").page(), pdf.word("two").page()))
        .allMatch(page -> page % 2 == 1);
    assertThat(page(pdf, pdf.word("one").page() + 1)).isBlank();
    assertThat(page(pdf, pdf.word("two").page() + 2)).startsWith("Book");
  }

  @Test
  void aRightToLeftBookIsBoundOnTheRightAndSoRunItsTables() throws IOException {
    String body = "<p>x</p><table><row><cell>first</cell><cell>second</cell></row></table>";
    Pdf hebrew = Pdf.of(Command.tei(body).replace("'en'", "'he'"));
    assertThat(hebrew.word("first").left()).isGreaterThan(hebrew.word("second").left());
    assertThat(hebrew.file.getPage(0).getMediaBox().getWidth() - hebrew.word("x").right())
        .isCloseTo(Pdf.of(body).word("x").left(), within(0.5f));
    assertThat(hebrew.file.getDocumentCatalog().getViewerPreferences().getReadingDirection())
        .isEqualTo("R2L");
  }

  @Test
  void anIndexHasEachSurnameOnce() throws IOException {
    String names =
        "<p><persName>Jacob Balde</persName> and <persName>Isaak von <surname>Gerning</surname> the"
            + " younger</persName></p>";
    assertThat(Docx.of(names, "-p", "indexes=person").paragraphs("document"))
        .endsWith(
            "index 1: {INDEX \\f \"a\"}Balde, Jacob", "index 1: Gerning, Isaak von the younger");
  }
}
