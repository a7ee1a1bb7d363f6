package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the files of a site hold, with no script: the list, registers, versions and metadata. */
class EditionTest {
  @TempDir static Path shared;
  private static Path example;
  @TempDir Path top;

  @BeforeAll
  static void build() {
    example =
        SiteReader.site(
            SiteReader.EXAMPLE,
            shared.resolve("site"),
            "--home",
            SiteReader.EXAMPLE.resolve("home.xml"),
            "--base-url",
            "https://example.org/skerry",
            "--downloads",
            "xml,pdf,epub");
  }

  private static Document page(String name) throws IOException {
    return Jsoup.parse(example.resolve(name));
  }

  private void write(String name, String text) throws IOException {
    Path file = top.resolve("in").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private void letter(String name, String body) throws IOException {
    write(name + ".xml", SiteTest.letter(name, "1900", body));
  }

  private Command site(Object... options) {
    return Command.run(
        "site",
        top.resolve("in"),
        "-o",
        top.resolve("out"),
        "--cache",
        top.resolve("cache"),
        List.of(options));
  }

  private Document own(String name) throws IOException {
    return Jsoup.parse(top.resolve("out").resolve(name));
  }

  @Test
  void allPagesAreValidAndTheirLinksSound() throws Exception {
    assertThat(SiteTest.soundLinks(example)).isGreaterThan(400);
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.filter(name -> name.toString().endsWith(".html")).toList()) {
        assertThat(Html.errors(Files.readAllBytes(file))).as("%s", file).isEmpty();
      }
    }
  }

  @Test
  void aTextPageLoadsLittle() throws IOException {
    long bytes = 0;
    for (Element link : page("letters/1.html").select("link[rel=stylesheet], script[src]")) {
      bytes += Files.size(example.resolve("letters").resolve(link.attr("href") + link.attr("src")));
    }
    assertThat(bytes).isBetween(20_000L, 150_000L);
  }

  @Test
  void theFrontPageNamesTheSiteAndTheListMoves() throws IOException {
    assertThat(page("index.html").select(".op-site-bar a").eachText())
        .containsExactly(
            "The Skerry Light Papers",
            "Documents",
            "A to Z",
            "Persons",
            "Places",
            "Organisations",
            "Works",
            "Terms");
    assertThat(page("oddpress/documents.html").select("td a").eachText())
        .hasSize(8)
        .doesNotContain("Persons, places and things");
  }

  @Test
  void aLetterLeadsOnWithinItsCorrespondence() throws IOException {
    assertThat(page("letters/1.html").select("[aria-label=Correspondence] .op-next").attr("href"))
        .isEqualTo("../letters/3.html");
    assertThat(page("letters/2.html").select("[aria-label=Correspondence]")).isEmpty();
  }

  @Test
  void anEntryHasItsDataItsAuthoritiesAndItsMentionsInContext() throws IOException {
    assertThat(page("letters/2.html").select("p a[data-mention]").attr("href"))
        .isEqualTo("../oddpress/persons/ada.html");
    Document ada = page("oddpress/persons/ada.html");
    assertThat(ada.select(".op-site-data").text()).contains("1838", "Keeper of the light");
    assertThat(ada.select(".op-site-authorities a").eachAttr("href"))
        .containsExactly("https://example.org/authority/ada", "../../lists.html#ada");
    assertThat(ada.select(".op-site-found li").eachText())
        .contains("Keep the book, dear Ada. Does the lamp still smoke?");
    assertThat(page("oddpress/persons.html").select("dt").eachText())
        .containsExactly("Åkerlund, Ben", "Reed, Ada", "Cora Zorn");
    assertThat(page("oddpress/places.html").select(".op-map")).isEmpty();
  }

  @Test
  void pagesCanBeCitedFoundAndDownloaded() throws IOException {
    Document song = page("song.witness-C.html");
    assertThat(song.select("link[rel=canonical]").attr("href"))
        .isEqualTo("https://example.org/skerry/song.html");
    assertThat(
            song.select(
                    "meta[name=citation_title], meta[name=citation_author], meta[name=DC.rights]")
                .eachAttr("content"))
        .containsExactly(
            "The keeper’s song", "Ada Reed", "https://opensource.org/license/bsd-2-clause");
    assertThat(song.select(".op-licence").text()).isEqualTo("Licence: BSD 2-Clause");
    assertThat(example.resolve("sitemap.xml"))
        .content(UTF_8)
        .contains(
            "<loc>https://example.org/skerry/letters/1.html</loc>", "/oddpress/persons/ada.html")
        .doesNotContain("witness");
    assertThat(song.select(".op-downloads a").eachText()).containsExactly("TEI XML", "PDF", "EPUB");
    assertThat(example.resolve("oddpress/downloads/song.xml"))
        .hasSameBinaryContentAs(SiteReader.EXAMPLE.resolve("song.xml"));
    assertThat(example.resolve("oddpress/downloads/song.pdf"))
        .content(ISO_8859_1)
        .startsWith("%PDF");
    assertThat(example.resolve("oddpress/downloads/song.epub"))
        .content(ISO_8859_1)
        .contains("application/epub+zip");
  }

  @Test
  void theNameOfAFolderIsNotCited() throws IOException {
    letter("a", "<p>Text</p>");
    site();
    assertThat(own("index.html").title()).isEqualTo("a");
    letter("b", "<p>Text</p>");
    site();
    assertThat(own("index.html").title()).isEqualTo("in");
    assertThat(own("a.html").select(".op-cited").text()).isEqualTo("Ann: a.");
  }

  @Test
  void theAlphabetIsThatOfTheLanguage() throws IOException {
    String names =
        Stream.of("Östen", "Zorn", "Åberg", "Adam", "Émile", "Fred")
            .map(name -> "<persName>" + name + "</persName> ")
            .collect(joining());
    write("a.xml", SiteTest.letter("A", "1900", "<p>" + names + "</p>").replace("'en'", "'sv'"));
    site();
    assertThat(own("oddpress/persons.html").select("dt").eachText())
        .containsExactly("Adam", "Émile", "Fred", "Zorn", "Åberg", "Östen");
  }

  @Test
  void partsDataAndHiddenFoldersGetNoPageAndCauseNoError() throws IOException {
    String tei = " xmlns='http://www.tei-c.org/ns/1.0'";
    letter("book", "<include xmlns='http://www.w3.org/2001/XInclude' href='parts/one.xml'/>");
    write("parts/one.xml", "<div" + tei + "><p>Included</p></div>");
    write("classes.xml", "<classDecl" + tei + "><taxonomy/></classDecl>");
    write("build.xml", "<project>Ant</project>");
    write(".trash/old.xml", "<TEI");
    for (String expected : List.of("1 rendered", "1 unchanged")) {
      Command run = site("--downloads", "xml", "--strict");
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err()).contains(expected, "No page was made for 3 files");
    }
    assertThat(own("index.html").select("td a").eachText()).containsExactly("book");
    assertThat(top.resolve("out/parts")).doesNotExist();
    assertThat(top.resolve("out/oddpress/downloads/book.xml")).content(UTF_8).contains("Included");
    letter("book", "<p>Alone</p>");
    site();
    assertThat(own("parts/one.html").text()).contains("Included");
  }

  @Test
  void aSiteInsideItsDocumentsFolderDoesNotReadItself() throws IOException {
    letter("a", "<p>Text</p>");
    for (int i = 0; i < 2; i++) {
      Command run =
          Command.run(
              "site",
              top.resolve("in"),
              "-o",
              top.resolve("in/site"),
              "--cache",
              top.resolve("cache"),
              "--downloads",
              "xml");
      assertThat(run.err()).startsWith("The site of 1 document");
    }
  }

  @Test
  void aNewDocumentChangesTheSurroundingsOfOthersWithoutRenderingThem() throws IOException {
    letter("a", "<p><rs ref='#x'>He</rs></p>");
    site("--title", "T");
    assertThat(own("a.html").select("a[data-mention][href], .op-neighbours")).isEmpty();
    letter(
        "b",
        "<p>Text</p><listPerson><person"
            + " xml:id='x'><persName>Xavier</persName></person></listPerson>");
    assertThat(site("--title", "T").err()).contains("1 rendered, 1 unchanged");
    assertThat(
            own("a.html")
                .select("a[data-mention], .op-neighbours a, .op-site-bar nav a")
                .eachAttr("href"))
        .containsExactly("oddpress/persons.html", "oddpress/persons/x.html", "b.html");
    assertThat(site("--title", "T").err()).contains("0 rendered");
  }

  @Test
  void longRegistersAndEntriesAreDividedIntoPages() throws IOException {
    letter(
        "a",
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    "<p>%s <placeName key='home'>Home</placeName> <w><placeName key='p%d'>%s</placeName></w></p>"
                        .formatted(
                            "word ".repeat(14), i % 1500, "Long name ".repeat(30) + i % 1500))
            .collect(joining())
            .replace("Long name Long", "Łęczyca–Żółć"));
    site();
    assertThat(own("oddpress/places/home.p2.html").select(".op-pager a").attr("href"))
        .endsWith("places/home.html");
    assertThat(own("oddpress/places.p2.html").select(".op-site-initials a").attr("href"))
        .contains("places.html#op-initial-");
    try (Stream<Path> files = Files.walk(top.resolve("out/oddpress"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".html")))
          .allMatch(file -> file.toFile().length() < 1_000_000);
    }
  }

  @Test
  void aCorpusOfWholeFilesIsNotListedBesideThem() throws IOException {
    letter("a", "<p><placeName>Leith</placeName> <ref target='second'>b</ref></p>");
    write(
        "more/b.xml",
        SiteTest.letter("b", "1900", "<p>Text</p>").replace("<TEI ", "<TEI xml:id='second' "));
    write(
        "all.xml",
        "<teiCorpus xmlns='http://www.tei-c.org/ns/1.0'><include"
            + " xmlns='http://www.w3.org/2001/XInclude' href='a.xml'/></teiCorpus>");
    site();
    assertThat(own("index.html").select("td a").eachText()).containsExactly("a", "b");
    assertThat(own("oddpress/places.html").select("dd").eachText()).containsExactly("a");
    assertThat(own("a.html").select("p a").eachAttr("href")).contains("more/b.html");
    assertThat(own("all.html").text()).contains("Leith");
  }

  @Test
  void namesFindTheirEntriesAndNamesakesKeepTheirAddress() throws IOException {
    letter(
        "a",
        "<p><persName key='Heer Oswald'>Heer</persName> <placeName key='x'>Arona</placeName>"
            + " <placeName xml:id='p' next='#q'>Aro-</placeName><placeName xml:id='q'"
            + " prev='#p'>na</placeName> <placeName key='Köln'>K</placeName> <placeName"
            + " key='Koln'>C</placeName></p>");
    letter(
        "list",
        "<listPerson><person xml:id='h' n='Heer Oswald'><persName>Oswald Heer</persName><note>See"
            + " <ref target='a.xml'>this</ref></note></person><person"
            + " xml:id='u'><persName>Unnamed</persName></person></listPerson>");
    site();
    assertThat(own("oddpress/persons.html").select("dt").eachText())
        .containsExactly("Oswald Heer", "Unnamed");
    assertThat(own("oddpress/persons/h.html").select(".op-site-data a").attr("href"))
        .isEqualTo("../../a.html");
    assertThat(own("oddpress/places.html").select("dt, dd").eachText()).startsWith("Arona", "a 2×");
    assertThat(own("oddpress/places/koln.html").select("main li").eachText())
        .containsExactly("K", "C");
  }

  @Test
  void linesBetweenNumberedOnesAreCounted() throws IOException {
    letter(
        "a",
        "<div n='1'><l>a</l><l n='2'>b</l><l>c</l><l n='4'>d</l><l>lost?</l><l"
            + " n='9'>e</l></div><div n='2'><l>f</l></div>");
    site();
    assertThat(own("a.html").select("[data-passage]").eachAttr("id"))
        .containsExactly("1", "1.1", "1.2", "1.3", "1.4", "1.9", "2");
  }

  @Test
  void theViewAndTheWitnessCombine() throws IOException {
    letter(
        "a",
        "<listWit><witness xml:id='B'>Copy</witness></listWit><p><app><lem>one</lem><rdg"
            + " wit='#B'><choice><sic>tow</sic><corr>two</corr></choice></rdg></app> <lb/>end</p>");
    site();
    assertThat(own("a.witness-B.html").select(".op-versions a").eachAttr("href"))
        .containsExactly(
            "a.witness-B.html", "a.witness-B.view-diplomatic.html", "a.html", "a.witness-B.html");
    Document both = own("a.witness-B.view-diplomatic.html");
    both.select("[hidden]").remove();
    assertThat(both.select("main p").text()).isEqualTo("tow end");
  }

  @Test
  void parallelTextsAreOfferedUnderAnOddOfOnesOwnAndTheirPagesStillLeadOn() throws IOException {
    letter("a", "<div type='edition'><p>A</p></div><div type='translation'><p>a</p></div>");
    letter("a.p2", "<p>Not a page of the other</p>");
    site("--depth", "1");
    assertThat(own("a.p3.html").select("h1 a").attr("href")).isEqualTo("a.html");
    assertThat(own("a-p2.html").text()).contains("Not a page of the other");
    Path odd =
        Files.writeString(
            top.resolve("my.odd"),
            CustomisationTest.odd(
                "",
                "<elementSpec ident='TEI' mode='change'><model"
                    + " behaviour='document'/></elementSpec><elementSpec ident='div'"
                    + " mode='change'><model behaviour='section'/></elementSpec>"));
    site("--odd", odd);
    assertThat(own("a.html").select(".op-parallel")).isEmpty();
    assertThat(own("a.parallel-columns.html").select(".op-parallel").last().text())
        .isEqualTo("A a");
  }

  @Test
  void faultyCoordinatesAreReported() throws IOException {
    write(
        "a.xml",
        SiteTest.letter(
                "a",
                "1900",
                "<p facs='#z'>A</p><listPlace><place"
                    + " xml:id='p'><placeName>P</placeName><geo>north</geo></place></listPlace>")
            .replace(
                "<text>",
                "<facsimile><surface><graphic url='https://example.org/a.jpg'/><zone xml:id='z'"
                    + " points='1,2 3'/></surface></facsimile><text>"));
    assertThat(site("--tiles", "https://example.org/{z}/{x}/{y}").err())
        .contains("its coordinates are faulty", "its position is not understood");
  }

  @Test
  void anOddAddsAColumnAndAFilter() throws IOException {
    letter("a", "<p><stamp>Red</stamp></p>");
    letter("b", "<p><stamp>Blue</stamp></p>");
    String parameters =
        "<param name='name' value=\"'Stamp'\"/><param name='value' value='.'/></model>";
    Path odd =
        Files.writeString(
            top.resolve("my.odd"),
            CustomisationTest.odd(
                "",
                "<elementSpec ident='stamp' mode='change'><modelSequence output='facts'><model"
                    + " behaviour='column'>"
                    + parameters
                    + "<model behaviour='filter'>"
                    + parameters
                    + "</modelSequence></elementSpec>"));
    site("--odd", odd);
    assertThat(own("index.html").select("tr").eachText())
        .containsExactly("Title Author Stamp Date", "a Ann Red 1900", "b Ann Blue 1900");
    assertThat(top.resolve("out/oddpress/documents.js"))
        .content(UTF_8)
        .contains("\"label\":\"Stamp\",\"values\":[\"Blue\",\"Red\"]");
  }

  @Test
  void aThirdFileMayAlignTwoTexts() throws IOException {
    letter("a", "<p xml:id='a1'>One</p><p>More</p><p xml:id='a2'>Two</p>");
    letter("b", "<p xml:id='b1'>Eins</p><p xml:id='b2'>Zwei</p>");
    letter(
        "links",
        "<linkGrp><link target='a.xml#a1 b.xml#b1'/><link target='a.xml#a2 b.xml#b2'/></linkGrp>");
    assertThat(site("--strict").status()).isZero();
    assertThat(own("a.beside-b.html").select(".op-parallel").eachText())
        .containsExactly("One More Eins", "Two Zwei");
  }

  @Test
  void imagesAreFoundByAPatternAndThoseMissingGiveOneWarning() throws IOException {
    letter("a", "<p><pb facs='dir/one.tif'/>A<pb facs='two'/>B<pb facs='three'/></p>");
    ImageIO.write(
        new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
        "png",
        Files.createDirectory(top.resolve("my scans")).resolve("one.png").toFile());
    assertThat(
            site("--images", top.resolve("my scans") + "/{stem}.png")
                .err()
                .lines()
                .filter(line -> line.contains("warning")))
        .singleElement()
        .asString()
        .contains("two.png' is not found, nor are 1 more", "--images");
    assertThat(own("a.html").select(".op-facsimile-pane img").attr("src")).endsWith(".png");
    assertThat(
            Command.render("<p><pb n='1' facs='f1'/>A</p>", "--images", "https://example.org/iiif")
                .text())
        .contains("href=\"https://example.org/iiif/f1/full/max/0/default.jpg\"");
  }

  @ParameterizedTest
  @CsvSource({
    "--base-url, example.org, takes the site's address",
    "--downloads, docx, and not 'docx'",
    "--tiles, https://example.org/, {z}/{x}/{y}",
    "--home, gone.xml, there is no file",
    "--images, gone/{name}, there is no folder"
  })
  void aWrongOptionSaysWhatItTakes(String option, String value, String message) throws IOException {
    letter("a", "<p>Text</p>");
    assertThat(site(option, value).err()).contains(option, message);
  }

  @Test
  void aTemplateWithoutTheNewerSlotsStillGetsTheTools() throws IOException {
    letter("a", "<p>One <lb/>two</p>");
    Path template =
        Files.writeString(
            top.resolve("frame.html"),
            "{{head}}<a"
                + " href='{{root}}oddpress/places.html'>{{places}}</a>{{contents}}{{body}}{{scripts}}");
    assertThat(site("--template", template, "--strict").status()).isZero();
    assertThat(own("a.html").select(".op-versions a").eachAttr("href"))
        .containsExactly("a.html", "a.view-diplomatic.html");
    SiteTest.soundLinks(top.resolve("out"));
  }
}
