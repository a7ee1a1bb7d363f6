package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the built-in ODD decides for a site or a book, which plain text cannot show. */
class BuiltInFactsTest {
  private static final String ARCHIVE =
      "<sourceDesc><msDesc><msIdentifier><settlement key='york'>York</settlement><idno>MS"
          + " 12</idno><msName>Mill Book</msName></msIdentifier><history><origin><origDate"
          + " notBefore='0400' notAfter='0500'>Fifth century</origDate></origin></history></msDesc>"
          + "</sourceDesc>";
  private static final String PREFACE_AND_TEXT =
      "<div type='praefatio'><div n='1'><p>Preface <ref target='#A'>A</ref></p></div></div>"
          + "<div type='edition'><div n='1'><p>unus</p></div><div n='2'><p>duo</p></div></div>";

  @TempDir Path folder;

  private static String document(String title, String source, String body) {
    return "<TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'><teiHeader><fileDesc><titleStmt>"
        + title
        + "</titleStmt>"
        + source
        + "</fileDesc></teiHeader><text><body>"
        + body
        + "</body></text></TEI>";
  }

  private Path write(String name, String document) throws IOException {
    return Files.writeString(folder.resolve(name), document);
  }

  private Command site(String document) throws IOException {
    Command run = Command.run("site", write("a.xml", document), "-o", folder.resolve("site"));
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private Document page(String path) throws IOException {
    return Jsoup.parse(folder.resolve("site").resolve(path));
  }

  private List<String> register(String name) throws IOException {
    return page("oddpress/" + name + ".html").select("dt").eachText();
  }

  @Test
  void eachMentionIsEnteredOnceAndTheArchiveIsNone() throws IOException {
    site(
        document(
            "<title>T</title>",
            ARCHIVE,
            "<p><rs type='person'><persName>Ann</persName> the miller</rs> <rs type='person'"
                + " key='b'>Old <persName>Bo</persName></rs> <rs type='work' ref='1 Kings 3,"
                + " 16'>the verse</rs> <placeName>Ware</placeName></p>"));
    assertThat(register("persons")).containsExactlyInAnyOrder("Ann", "Old Bo");
    assertThat(register("works")).containsExactly("1 Kings 3, 16");
    assertThat(register("places")).containsExactly("Ware");
  }

  @Test
  void aRecordIsListedByItsShelfmarkAndItsOwnDating() throws IOException {
    site(document("<title>Catalogue</title>", ARCHIVE, "<p/>"));
    assertThat(page("index.html").text()).contains("MS 12, Mill Book", "Fifth century");
    assertThat(register("places")).containsExactly("York");
  }

  @Test
  void aTitleCanDateItsDocument() throws IOException {
    site(
        document("<title>Diary</title><title type='date' when-iso='1897-01-16'/>", "", "<p>a</p>"));
    assertThat(page("index.html").text()).contains("16 January 1897");
  }

  @Test
  void aFileThatOnlyDeclaresCharactersIsNotListed() throws IOException {
    Path letter = write("a.xml", document("<title>Letter</title>", "", "<p>a</p>"));
    String declared = "</fileDesc><encodingDesc><charDecl><char/></charDecl></encodingDesc>";
    Path signs =
        write("b.xml", document("<title>Signs</title>", "", "").replace("</fileDesc>", declared));
    Command.run("site", letter, signs, "-o", folder.resolve("site"));
    assertThat(page("index.html").select("table").text())
        .contains("Letter")
        .doesNotContain("Signs");
  }

  @Test
  void aZoneThatNothingTranscribesIsNoFault() throws IOException {
    String facsimile =
        "<facsimile><surface><zone ulx='0' uly='0' lrx='9' lry='9'/></surface></facsimile>";
    String tei = document("<title>T</title>", "", "<p>a</p>");
    assertThat(site(tei.replace("<text>", facsimile + "<text>")).err()).doesNotContain("warning");
  }

  @Test
  void aTranslationStandsBesideTheTextAndNotItsPreface() throws IOException {
    write(
        "text.xml",
        document(
            "<title>T</title>",
            "<sourceDesc><bibl xml:id='A'>Reed</bibl></sourceDesc>",
            PREFACE_AND_TEXT));
    Path translation =
        write(
            "translation.xml",
            Command.tei(
                "<div><head>Title</head><div n='1'><p>one</p></div><div"
                    + " n='2'><p>two</p></div></div>"));
    Command run = Command.run("render", translation, "-p", "beside=text.xml", "-o", "-");
    assertThat(run.err()).doesNotContain("warning");
    assertThat(Jsoup.parse(run.text()).select(".op-parallel").eachText())
        .anySatisfy(row -> assertThat(row).contains("one", "unus").doesNotContain("Preface"))
        .noneMatch(row -> row.contains("Preface") && row.contains("Title"));
  }

  @Test
  void onlyTheHeadwordIsBold() {
    String entry =
        "<entry><form type='lemma'><orth>mill</orth></form><form><orth>miln</orth></form></entry>";
    assertThat(Command.render(entry, "-t", "markdown").text()).contains("**mill**, miln");
  }

  @Test
  void aPrefaceHasNoLineNumbers() throws IOException {
    String lines = "<l>line</l>".repeat(6);
    String body =
        "<div type='praefatio'>" + lines + "</div><div type='edition'>" + lines + "</div>";
    assertThat(Pdf.of(body, "--line-numbers").text).containsOnlyOnce("5").doesNotContain("10");
  }

  @Test
  void aNoteSaysThatItsWordsAreDeleted() throws IOException {
    assertThat(Pdf.of("<p>a <del>mill</del> b</p>").text).contains("mill deleted");
  }

  @Test
  void inABookSiglaStandBeforeTheirTextAndHandsAreParted() throws IOException {
    String source =
        "<sourceDesc><listWit><listWit><witness xml:id='A'>York</witness><witness"
            + " xml:id='B'>Ware</witness></listWit></listWit><msDesc><physDesc><handDesc>"
            + "<handNote>Ann</handNote><handNote>Bo</handNote></handDesc></physDesc></msDesc>"
            + "</sourceDesc>";
    String body = "<p>harbour <app><lem wit='#A'>a</lem><rdg wit='#B'>b</rdg></app></p>";
    assertThat(Pdf.of(document("<title>T</title>", source, body), "-p", "op-book=yes").text)
        .containsSubsequence("York", "Ware", "harbour", "Ann · Bo")
        .containsOnlyOnce("York");
  }

  @Test
  void aRecordIsCalledByItsShelfmarkUnlessItsTitleHasThat() {
    String source =
        "<sourceDesc><msDesc><msIdentifier><idno>MS Ware 12</idno><msName>Tide"
            + " Book</msName></msIdentifier>"
            + "<msContents><msItem><title>Tables</title></msItem></msContents></msDesc></sourceDesc>";
    assertThat(pageTitle(document("<title>Description</title>", source, "<p/>")))
        .isEqualTo("MS Ware 12, Tide Book");
    assertThat(pageTitle(document("<title>On MS Ware 12</title>", source, "<p/>")))
        .isEqualTo("On MS Ware 12");
    assertThat(
            Command.render(document("<title>Description</title>", source, "<p/>"), "-t", "markdown")
                .text())
        .contains("# MS Ware 12, Tide Book");
  }

  @Test
  void anEditorsInstitutionIsNoFurtherEditor() throws IOException {
    String title =
        "<title>T</title><editor><persName>Ann Reed</persName><orgName>Ware"
            + " College</orgName></editor>";
    assertThat(Pdf.of(document(title, "", "<p>a</p>")).text)
        .contains("Edited by Ann Reed")
        .doesNotContainPattern("Edited by Ann Reed. Ware");
  }

  @Test
  void printGivesTheEndsOfALongRowOfFacsimiles() throws IOException {
    String images =
        IntStream.rangeClosed(1, 30)
            .mapToObj(
                i ->
                    "<surface n='"
                        + i
                        + "r'><graphic url='https://example.org/"
                        + i
                        + ".jpg'/></surface>")
            .collect(Collectors.joining());
    String tei =
        document("<title>T</title>", "", "<p>a</p>")
            .replace("<text>", "<facsimile>" + images + "</facsimile><text>");
    assertThat(Pdf.of(tei).text).contains("1r – 30r").doesNotContain("15r");
    assertThat(Command.render(tei).text()).contains("15r");
  }

  @Test
  void aBookSaysIfItKnowsNoLanguage() throws IOException {
    Path silent =
        write("a.xml", document("<title>T</title>", "", "<p>a</p>").replace(" xml:lang='en'", ""));
    List<Object> words = List.of("render", "--book", silent, "-o", folder.resolve("a.epub"));
    assertThat(Command.run(words).err()).contains("No language is stated");
    assertThat(Command.run(words, "-p", "language=de").err())
        .contains("Bound 1")
        .doesNotContain("language");
  }

  @Test
  void theHeadOfALetterSaysWhoIsWrittenToAndWhatComesNext() {
    String letter =
        document("<title>T</title>", "", "<p>a</p>")
            .replace(
                "</teiHeader>",
                "<profileDesc><correspDesc><correspAction type='sent'><persName"
                    + " type='addressee'>Ann</persName><persName"
                    + " type='sender'>Bob</persName></correspAction><correspContext><ref"
                    + " type='previous' target='B1'/><ref type='next' target='B3'/><ref"
                    + " type='next-in-series'"
                    + " target='B3'/></correspContext></correspDesc></profileDesc></teiHeader>");
    assertThat(Command.render(letter, "-t", "plain").text().replaceAll("\\s+", " "))
        .contains("From Bob To Ann", "Previous: B1 · Next: B3")
        .containsOnlyOnce("B3");
  }

  @Test
  void parallelsInsideASentenceDoNotEndIt() {
    String body =
        "<p>one two<listApp type='parallels'><app><lem>two</lem><note>Reed</note></app></listApp>"
            + " three</p>";
    assertThat(Command.render(body, "-t", "plain").text())
        .containsPattern("one two\\S* three")
        .contains("Reed");
  }

  @Test
  void aTermIsEnteredUnderItsHeadwordOrElseUnderItsOwnWords() throws IOException {
    site(
        document(
            "<title>T</title>",
            "",
            "<p><term ref='#a'>safaris</term> <term ref='#b'>ague</term></p>"
                + "<entry xml:id='a'><form><orth>Safari</orth></form><def>Journey</def></entry>"
                + "<entry xml:id='b'><form><orth/></form><def>An ailment.</def></entry>"));
    assertThat(register("terms")).containsExactly("ague", "Safari");
  }

  @Test
  void aNameWithNoKeyIsTakenForTheEntryThatIsFiledAlike() throws IOException {
    String text =
        document(
            "<title>T</title>",
            "<sourceDesc><listPerson><person xml:id='k'><persName>Reed, Ann</persName></person>"
                + "</listPerson></sourceDesc>",
            "<p><persName ref='#k'>Reed</persName> and <persName>Ann Reed</persName></p>");
    site(text);
    assertThat(register("persons")).containsExactly("Reed, Ann");
    Pdf book =
        new Pdf(
            Command.run(
                "render",
                "--book",
                folder.resolve("a.xml"),
                "-t",
                "print",
                "-p",
                "indexes=person"));
    assertThat(book.text).containsOnlyOnce("Reed, Ann, 1");
  }

  @Test
  void theFirstOfJanuaryIsNotListedWhereTheEditorShowsOnlyAYear() throws IOException {
    String source = "<sourceDesc><bibl><date when='1859-01-01'>%s</date></bibl></sourceDesc>";
    write("b.xml", document("<title>B</title>", source.formatted("1859"), "<p>b</p>"));
    write("c.xml", document("<title>C</title>", source.formatted("[s.a.]"), "<p>c</p>"));
    write("d.xml", document("<title>D</title>", source.formatted("1.1.59"), "<p>d</p>"));
    Command.run("site", folder, "-o", folder.resolve("site"));
    assertThat(page("index.html").text()).contains("[s.a.]").containsOnlyOnce("1 January 1859");
  }

  @Test
  void aRendThatJoinsTwoLooksHasBothAndSignaturesGetNoBlankLines() {
    String body =
        "<p>1<hi rend='superscript-double-underlined'>o</hi></p>"
            + "<closer><signed>Ann</signed><lb/><signed>Tom</signed> yours<lb/>ever</closer>";
    Document page = Jsoup.parse(Command.render(document("<title>T</title>", "", body)).text());
    assertThat(page.select(".superscript.double-underline").text()).isEqualTo("o");
    assertThat(page.select(".tei-closer br")).hasSize(1);
  }

  @Test
  void theDayOfFindingOrCataloguingIsNotThatOfTheObject() throws IOException {
    String source =
        "<sourceDesc><msDesc><msIdentifier/><history>%s<provenance>Found in"
            + " <date>1976</date></provenance></history><additional><adminInfo><recordHist><source><date"
            + " when='2020-07-10'/></source></recordHist></adminInfo></additional></msDesc></sourceDesc>";
    String origin = "<origin notBefore='1518' notAfter='1518'>Made at [Ely] in year 9</origin>";
    write("b.xml", document("<title>B</title>", source.formatted(origin), "<p>b</p>"));
    write("c.xml", document("<title>C</title>", source.formatted(""), "<p>c</p>"));
    Command.run("site", folder, "-o", folder.resolve("site"));
    assertThat(page("index.html").select("tbody tr").eachText()).containsExactly("B 1518", "C");
  }

  @Test
  void aBareLemmaIsBoldAndQuotedReferencesStandApart() {
    String body =
        "<entry><form type='lemma'>ebb</form><def>low tide</def></entry>"
            + "<quote><bibl>A, 1694.</bibl> <bibl>B, 1690.</bibl></quote>";
    assertThat(Command.render(body, "-t", "markdown").text()).contains("**ebb**", "\n> B, 1690.");
  }

  @Test
  void aPageBreakJustBeforeADivisionOpensThatOnesPage() throws IOException {
    String division = "<div><head>%s</head><p>words</p></div>";
    String body =
        division.formatted("Ebb") + "<pb n='269'/><fw>Tides</fw>" + division.formatted("Flood");
    Path file = write("a.xml", document("<title>T</title>", "", body));
    Command.run("site", file, "-o", folder.resolve("site"), "--depth", "1");
    assertThat(page("a.p2.html").select(".op-page-break").text()).isEmpty();
    assertThat(page("a.p3.html").select(".op-page-break").text()).contains("269");
  }

  @Test
  void aBlankSpaceIsNoLineOfTheText() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>One</p><space dim='vertical'/><p>Two"
                + " <app><lem>ebb</lem><rdg>flood</rdg></app></p>");
    assertThat(pdf.text).containsPattern("2\\sebb]");
  }

  @Test
  void theOnlyWitnessHasNoNumber() {
    String source = "<sourceDesc><listWit><witness n='1'>Letter</witness>%s</listWit></sourceDesc>";
    String one = document("<title>T</title>", source.formatted(""), "<p>a</p>");
    String two =
        document("<title>T</title>", source.formatted("<witness n='2'>Copy</witness>"), "<p>a</p>");
    assertThat(Jsoup.parse(Command.render(one).text()).select(".tei-witness").eachText())
        .containsExactly("Letter");
    assertThat(Jsoup.parse(Command.render(two).text()).select(".tei-witness .op-siglum").eachText())
        .containsExactly("1", "2");
  }

  @Test
  void aSelectorThatSeemsMeantAsALimitIsReported() {
    String header =
        "<encodingDesc><tagsDecl><rendition xml:id='r' selector='p'>color:"
            + " red</rendition></tagsDecl></encodingDesc></teiHeader>";
    String pointing =
        document("<title>T</title>", "", "<ab rendition='#r'>a</ab><p rendition='#r'>b</p>");
    assertThat(Command.render(pointing.replace("</teiHeader>", header)).err())
        .contains("remove @selector");
    String plain = document("<title>T</title>", "", "<p>a</p><ab rendition='#r'>b</ab>");
    assertThat(Command.render(plain.replace("</teiHeader>", header)).err()).isEmpty();
  }

  @Test
  void aBookIndexesAPlaceOnceWithOrWithoutItsKey() throws IOException {
    write(
        "a.xml",
        document(
            "<title>A</title>",
            "",
            "<p><placeName>Ely</placeName> <placeName key='ely'>the isle</placeName></p>"));
    write(
        "places.xml",
        document(
            "<title>P</title>",
            "",
            "<listPlace><place xml:id='ely'><placeName>Ely</placeName></place></listPlace>"));
    assertThat(new Pdf(Command.run("render", "--book", folder, "-t", "print")).text)
        .containsOnlyOnce("Ely, 1");
  }

  private static String pageTitle(String document) {
    return Jsoup.parse(Command.render(document).text()).title();
  }
}
