package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oddpress.corpus.PrintPagesTest.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the documents of a folder become a book: its title, its credits, their order and pages. */
class BindingTest {
  @TempDir Path folder;

  /** Takes what the header has after its title statement. */
  private void write(String name, String titleStatement, String description, String text)
      throws IOException {
    write(name, titleStatement, description, "", text);
  }

  private void write(
      String name, String titleStatement, String description, String profile, String text)
      throws IOException {
    Path file = folder.resolve("papers").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        """
        <TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'><teiHeader>
        <fileDesc><titleStmt>%s</titleStmt>%s</fileDesc>%s</teiHeader>%s</TEI>
        """
            .formatted(titleStatement, description, profile, text));
  }

  private static String title(String words) {
    return "<title>" + words + "</title>";
  }

  private static String body(String content) {
    return "<text><body>" + content + "</body></text>";
  }

  private static String says(String words) {
    return body("<p>" + words + "</p>");
  }

  private static String made(String year) {
    return "<profileDesc><creation><date when='" + year + "'/></creation></profileDesc>";
  }

  private Command bind(Object... options) {
    return Command.run(
        "render", "--book", folder.resolve("papers"), "-t", "print", List.of(options));
  }

  private Pdf book() throws IOException {
    return new Pdf(bind());
  }

  private static String page(Pdf pdf, int number) {
    return pdf.text.split("-- end of page --\n", -1)[number - 1];
  }

  /** Without the dots and the page numbers. */
  private static List<String> contents(Pdf pdf) {
    return page(pdf, 3)
        .lines()
        .filter(line -> line.matches(".* \\d+"))
        .map(line -> line.replaceFirst("[ .]+\\d+$", ""))
        .toList();
  }

  @Test
  void theTitleIsThatOfTheEdition() throws IOException {
    String edition = "<editionStmt><edition><title>The Log</title></edition></editionStmt>";
    write("a.xml", title("Ebb"), edition, says("one"));
    write("b.xml", title("Flood"), edition, says("two"));
    write("c.xml", title("Slack"), "", says("three"));
    Pdf pdf = book();
    assertThat(page(pdf, 1).strip()).isEqualTo("The Log");
    assertThat(pdf.messages).doesNotContain("--title");
  }

  @Test
  void withNoSharedTitleItIsTheFolderOfAllAndTheSummarySaysSo() throws IOException {
    write("north/a.xml", title("Ebb"), "", says("one"));
    write("south/b.xml", title("Flood"), "", says("two"));
    Pdf pdf = new Pdf(bind("--strict"));
    assertThat(page(pdf, 1).strip()).isEqualTo("papers");
    assertThat(pdf.messages).containsOnlyOnce("the book is called 'papers'; name it with --title");
    assertThat(bind("--title", "Tides").err()).doesNotContain("--title");
  }

  @Test
  void documentsOfOneTitleGiveItToTheBookAndAreToldApart() throws IOException {
    write("1.xml", title("Log"), "", made("1850"), says("one"));
    write("2.xml", title("Log"), "", made("1851"), says("two"));
    write(
        "3.xml",
        title("Log"),
        "",
        made("1851"),
        "<text><body xml:lang='de'><p>drei</p></body></text>");
    write("4.xml", title("Chart"), "", says("four"));
    write("5.xml", title("Chart"), "", says("five"));
    Pdf pdf = book();
    assertThat(page(pdf, 1).strip()).isEqualTo("Log");
    assertThat(contents(pdf))
        .containsExactly(
            "Log (1850)", "Log (1851, English)", "Log (1851, German)", "Chart (4)", "Chart (5)");
  }

  @Test
  void editorsWhoDifferAreNamedOnTheTitlePageAndUnderTheirDocuments() throws IOException {
    String ann = "<editor><persName>Ann Ames</persName><orgName>Tower College</orgName></editor>";
    write("a.xml", title("Ebb") + ann, "", says("one"));
    write("b.xml", title("Flood") + ann + "<editor>Bo Berg</editor>", "", says("two"));
    Pdf pdf = book();
    assertThat(page(pdf, 1)).isEqualTo("papers\nEdited by Ann Ames, Bo Berg\n");
    assertThat(page(pdf, pdf.word("one").page())).startsWith("Ebb\nEdited by Ann Ames\none");
    assertThat(page(pdf, pdf.word("two").page())).startsWith("Flood\ntwo");
  }

  @Test
  void anAuthorWithOneKeyIsNamedOnceAndNotAgainUnderEachTitle() throws IOException {
    String author = "<author><persName key='h'>%s</persName></author>";
    write("a.xml", title("Ebb") + author.formatted("Horatius"), "", says("one"));
    write("b.xml", title("Flood") + author.formatted("Horace"), "", says("two"));
    Pdf pdf = book();
    assertThat(page(pdf, 1)).isEqualTo("papers\nHoratius\n");
    assertThat(pdf.text).containsOnlyOnce("Horatius").doesNotContain("Horace");
  }

  @Test
  void authorsWhoShareOnlyALocalIdAreTwoAndStayUnderTheirTitles() throws IOException {
    write("a.xml", title("Ebb") + "<author ref='#a'>Horace</author>", "", says("one"));
    write("b.xml", title("Flood") + "<author ref='#a'>Ovid</author>", "", says("two"));
    assertThat(book().text).contains("papers\nHorace, Ovid\n", "Ebb\nHorace\n", "Flood\nOvid\n");
  }

  @Test
  void aBookIsNotCreditedToTheAuthorOfHalfOfIt() throws IOException {
    write("a.xml", title("Ebb") + "<author>Horace</author>", "", says("one"));
    write("b.xml", title("Flood"), "", says("two"));
    Pdf pdf = book();
    assertThat(page(pdf, 1)).isEqualTo("papers\n");
    assertThat(pdf.text).contains("Ebb\nHorace\n");
  }

  @Test
  void whatOnlySomeHeadersSayStandsWithTheirDocuments() throws IOException {
    String licence =
        "<publicationStmt><publisher>Mill"
            + " Press</publisher><availability><licence>%s</licence></availability></publicationStmt>";
    String editor = "<respStmt><resp>Editor</resp><name>%s</name></respStmt>";
    List<String> editors = List.of("Ann", "Bea", "Cy", "Dot");
    for (int i = 0; i < editors.size(); i++) {
      write(
          i + ".xml",
          title("Tide" + i) + editor.formatted(editors.get(i)),
          licence.formatted(i == 2 ? "Closed" : "Open"),
          says("text" + i));
    }
    Pdf pdf = book();
    for (int i = 0; i < editors.size(); i++) {
      assertThat(page(pdf, pdf.word("text" + i).page())).contains(editors.get(i));
    }
    assertThat(page(pdf, pdf.word("text2").page())).contains("Closed");
    assertThat(pdf.text)
        .containsOnlyOnce("Open")
        .containsOnlyOnce("Closed")
        .containsOnlyOnce("Ann");
    assertThat(pdf.text.indexOf("Open")).isGreaterThan(pdf.text.indexOf("About this edition"));
  }

  @Test
  void numberedFilesGoByTheirNamesWhateverTheirDates() throws IOException {
    write("ms-10.xml", title("Alpha"), "", made("1200"), says("one"));
    write("ms-9.xml", title("Beta"), "", made("1300"), says("two"));
    assertThat(contents(book())).containsExactly("Beta", "Alpha");
  }

  @Test
  void otherFilesGoByTitleAndATranslationFollowsItsOriginal() throws IOException {
    String part = "<div type='%s' n='urn:cts:latinLit:a.b.%s'><p>words</p></div>";
    write("x.xml", title("Voyage"), "", made("1100"), says("one"));
    write("y.xml", title("Mare"), "", made("1200"), body(part.formatted("edition", "lat")));
    write("z.xml", title("Brine"), "", body(part.formatted("translation", "eng")));
    write("zz.xml", title("Harbour"), "", made("1300"), says("two"));
    assertThat(contents(book())).containsExactly("Harbour", "Mare", "Brine", "Voyage");
  }

  @Test
  void aFileIsNoChapterIfItOnlyHoldsWhatOthersInclude() throws IOException {
    String include = "<include xmlns='http://www.w3.org/2001/XInclude' href='%s' xpointer='%s'/>";
    String signs =
        "<encodingDesc><charDecl xml:id='all'><char xml:id='c'/></charDecl></encodingDesc>";
    write("signs.xml", title("Signs"), "", signs, body("<div/>"));
    write("a.xml", title("Ebb"), "", body("<p xml:id='verse'>one</p>"));
    write(
        "b.xml",
        title("Flood"),
        "",
        "<encodingDesc>" + include.formatted("signs.xml", "all") + "</encodingDesc>",
        body(include.formatted("a.xml", "verse")));
    assertThat(contents(book())).containsExactly("Ebb", "Flood");
  }

  @ParameterizedTest
  @CsvSource({"'',true", "<note>windy</note>,false"})
  void veryShortDocumentsShareAPageUnlessThereAreNotes(String note, boolean share)
      throws IOException {
    for (int day = 1; day <= 9; day++) {
      write(day + ".xml", title("Day" + day), "", says("calm" + day + " sea" + note));
    }
    Pdf pdf = book();
    assertThat(pdf.word("calm1").page() == pdf.word("calm2").page()).isEqualTo(share);
    for (int day = 1; day <= 9; day++) {
      assertThat(pdf.text).contains("Day" + day + "\ncalm" + day);
    }
  }

  @Test
  void theDivisionsOfALongDocumentBeginPagesButForTheFirst() throws IOException {
    String division = "<div><head>%s</head><p>%s</p></div>";
    write(
        "a.xml",
        title("Play"),
        "",
        "<text><front>"
            + division.formatted("Preface", words("a", 4000) + " errata")
            + "</front><body>"
            + division.formatted("Persons", "cast")
            + division.formatted("Act", "enter")
            + "</body></text>");
    write(
        "b.xml",
        title("Skit"),
        "",
        body(division.formatted("I", "ebb") + division.formatted("II", "flood")));
    Pdf pdf = book();
    assertThat(page(pdf, pdf.word("a1").page())).startsWith("Play\nPreface");
    assertThat(pdf.word("cast").page()).isEqualTo(pdf.word("errata").page() + 1);
    assertThat(pdf.word("enter").page()).isEqualTo(pdf.word("cast").page() + 1);
    assertThat(pdf.word("flood").page()).isEqualTo(pdf.word("ebb").page());
  }

  @Test
  void theDateOverATextIsNeverTheLastLineOfAPage() throws IOException {
    StringBuilder charters = new StringBuilder();
    for (int i = 1; i <= 40; i++) {
      charters.append(
          "<text><front><docDate>date%d</docDate><head>Grant</head></front>".formatted(i)
              + "<body><p>first%d %s</p></body></text>".formatted(i, words("a", 7 * i % 45)));
    }
    write("a.xml", title("Charters"), "", "<text><group>" + charters + "</group></text>");
    Pdf pdf = book();
    for (int i = 1; i <= 40; i++) {
      assertThat(pdf.word("date" + i).page()).isEqualTo(pdf.word("first" + i).page());
    }
  }

  @Test
  void aWarningThatManyFilesRaiseIsShownOnce() throws IOException {
    for (int i = 1; i <= 4; i++) {
      write(
          i + ".xml",
          title("Leaf"),
          "",
          "<facsimile><graphic url='no.png'/></facsimile>" + says("one"));
    }
    assertThat(bind().err())
        .containsOnlyOnce("warning")
        .contains("1.xml", "are not found", "also in 3 more files");
    assertThat(bind("--json").err().lines()).hasSize(4);
  }

  @Test
  void onlyARealXmlCatalogIsPassedOver() throws IOException {
    write("catalog.xml", title("Sale"), "", says("one"));
    write("more/b.xml", title("Stock"), "", says("two"));
    Files.writeString(
        folder.resolve("papers/more/catalog.xml"),
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'/>");
    assertThat(contents(book())).containsExactly("Sale", "Stock");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "notes=column|0|notes cannot be 'column'; choose paragraphs, run-in, columns",
        "indexes=place,people|0|indexes cannot be 'people'; choose person, place, org, work, term,"
            + " none",
        "lines=all|1|lines cannot be 'all'; choose section, page, throughout",
        "parallel=beside|1|parallel cannot be 'beside'; choose none, columns, facing"
      })
  void aBadChoiceForPrintIsReported(String parameter, int status, String message)
      throws IOException {
    write("a.xml", title("Ebb"), "", says("one"));
    write("b.xml", title("Flood"), "", says("two"));
    Command run = bind("-p", parameter);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aNameForSeveralUnknownPeopleIsOneHeadingOfTheIndex() throws IOException {
    write("a.xml", title("Ebb"), "", says("<persName ref='#x #y'>Reeds</persName>"));
    write("b.xml", title("Flood"), "", says("<persName ref='#y'>Reeds</persName>"));
    assertThat(book().text.lines().filter(line -> line.startsWith("Reeds,")))
        .singleElement()
        .asString()
        .matches("Reeds, \\d+[,–] ?\\d+");
  }
}
