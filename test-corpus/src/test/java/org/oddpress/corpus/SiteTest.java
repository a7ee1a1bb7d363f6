package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many documents at once: as files of their own, and as a site. */
class SiteTest {
  @TempDir Path top;
  private Path in;
  private Path out;

  static String letter(String title, String date, String body) {
    return "<TEI xmlns='http://www.tei-c.org/ns/1.0'"
        + " xml:lang='en'><teiHeader><fileDesc><titleStmt><title>"
        + title
        + "</title><author>Ann</author></titleStmt>"
        + "<sourceDesc><bibl><date when='"
        + date
        + "'/></bibl></sourceDesc></fileDesc></teiHeader><text><body>"
        + body
        + "</body></text></TEI>";
  }

  /** Two letters, a book of three chapters, a list of persons, and two images. */
  static void writeEdition(Path in) throws IOException {
    Files.createDirectories(in.resolve("letters"));
    for (int i = 1; i <= 2; i++) {
      ImageIO.write(
          new BufferedImage(30 * i, 40, BufferedImage.TYPE_INT_RGB),
          "png",
          in.resolve("page" + i + ".png").toFile());
    }
    Files.writeString(
        in.resolve("letters/a 1.xml"),
        letter(
            "Letter 10",
            "1850",
            "<p>To <persName ref='../persons.xml#bo'>Bo</persName> in <placeName>Köln</placeName>:"
                + " see <ref target='../book.xml#end'>the end</ref>, <ref target='b.xml'>the"
                + " reply</ref>, <ref target='#gone'>this</ref> and <ref"
                + " target='gone.xml'>that</ref>. <graphic url='../page1.png'/><graphic"
                + " url='gone.png'/></p>"));
    Files.writeString(
        in.resolve("letters/b.xml"),
        letter(
            "Letter 9",
            "1851",
            "<p>From <persName key='bo'>B.</persName>: a Waſſerfall, a ca<lb"
                + " break='no'/>fé,<fw>runninghead</fw> an ex<supplied>amp</supplied>le,"
                + " 東京の空.<note>A zebra.</note></p><lg><l>Roses are red,</l><l>violets"
                + " blue</l></lg>"));
    Files.writeString(
        in.resolve("persons.xml"),
        letter(
            "People",
            "2020",
            "<listPerson><person"
                + " xml:id='bo'><persName><forename>Bo</forename><surname>Berg</surname></persName></person></listPerson>"));
    String filler = "<p>Many words, to make it a long chapter.</p>".repeat(400);
    Files.writeString(
        in.resolve("book.xml"),
        letter(
            "A book",
            "1849",
            "<div><head>One</head><pb n='1' facs='page1.png'/><p>First<note>Note one</note> <ref"
                + " target='#end'>on</ref></p>"
                + filler
                + "<pb n='2' facs='page2.png'/><p xml:id='turn'>Turned</p></div>"
                + "<div><head>Two</head><div><head>Two A</head>"
                + filler
                + "</div><div><head>Two B</head><p>Short</p></div></div><div><head>Three</head><p"
                + " xml:id='end'>Last<note>Note three</note></p></div>"));
  }

  @BeforeEach
  void setUp() throws IOException {
    in = top.resolve("edition");
    out = top.resolve("site");
    writeEdition(in);
  }

  private Command site(Object... options) {
    return Command.run("site", in, "-o", out, "--cache", top.resolve("cache"), List.of(options));
  }

  private org.jsoup.nodes.Document page(String name) throws IOException {
    return Jsoup.parse(out.resolve(name));
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    for (Path file : files(folder)) {
      contents.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
    }
    return contents;
  }

  /**
   * Asserts that every relative address leads to a file of the site and an id in it, and counts
   * them.
   */
  static int soundLinks(Path site) throws IOException {
    Map<Path, Set<String>> ids = new HashMap<>();
    List<URI> links = new ArrayList<>();
    for (Path file :
        files(site).stream().filter(name -> name.toString().endsWith(".html")).toList()) {
      org.jsoup.nodes.Document page = Jsoup.parse(file);
      ids.put(file, new HashSet<>(page.select("[id]").eachAttr("id")));
      assertThat(page.select("[id]")).as("the ids of %s", file).hasSize(ids.get(file).size());
      for (String attribute : List.of("href", "src", "action", "data-facsimile")) {
        page.select("[" + attribute + "]").eachAttr(attribute).stream()
            .filter(address -> !address.matches("(?s)([\\w+.-]+:|//).*"))
            .forEach(address -> links.add(file.toUri().resolve(address)));
      }
    }
    assertThat(
            links.stream()
                .filter(
                    link -> {
                      Path file = Path.of(link.getPath());
                      return !file.startsWith(site)
                          || !Files.isRegularFile(file)
                          || (link.getFragment() != null
                              && !ids.get(file).contains(link.getFragment()));
                    })
                .limit(10))
        .as("broken links")
        .isEmpty();
    return links.size();
  }

  @Test
  void aBatchKeepsTheLayoutLinksItsResultsAndOutlivesABadFile() throws IOException {
    Files.writeString(in.resolve("bad.xml"), "<TEI>");
    for (String format : List.of("html", "md", "pdf", "epub", "txt")) {
      Command run = Command.run("render", in, "-o", out, "-t", format);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .contains("bad.xml:1:6: error")
          .endsWith("Rendered 4 of 5 documents into " + out + "; 1 failed.\n");
      assertThat(out.resolve("letters/b." + format)).isNotEmptyFile();
    }
    assertThat(page("letters/a 1.html").select("p a").eachAttr("href"))
        .contains("../book.html#end", "b.html");
    assertThat(out.resolve("letters/a 1.md")).content(UTF_8).contains("[the end](../book.md#end)");
    assertThat(Files.readString(out.resolve("letters/a 1.pdf"), StandardCharsets.ISO_8859_1))
        .doesNotContain("book.xml");
  }

  @Test
  void noFileOfASiteIsAStrangersSvg() throws IOException {
    Files.writeString(
        in.resolve("a.png"), "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>");
    Files.writeString(
        in.resolve("svg.xml"),
        letter(
            "S",
            "1900",
            "<p><pb facs='a.png'/><graphic url='a.png'/><ref target='a.png'>a</ref></p>"));
    assertThat(site().err()).contains("'a.png' is SVG");
    assertThat(page("svg.html").select("img").attr("src")).startsWith("data:image/svg+xml;");
    assertThat(contents(out).values()).noneMatch(content -> content.contains("alert(1)"));
  }

  @Test
  void aRerunFollowsWhatARegisterIncludes() throws IOException {
    Files.writeString(
        in.resolve("register.inc"),
        "<a><include xmlns='http://www.w3.org/2001/XInclude' href='name.txt' parse='text'/></a>");
    Path odd =
        Files.writeString(
            in.resolve("my.odd"),
            CustomisationTest.odd(
                "",
                "<elementSpec ident='persName' mode='change'><model behaviour='text'><param"
                    + " name='content' value=\"doc('register.inc')\"/></model></elementSpec>"));
    for (String name : List.of("Early", "Later")) {
      Files.writeString(in.resolve("name.txt"), name);
      site("--odd", odd);
      assertThat(page("letters/a 1.html").text()).contains("To " + name);
      assertThat(page("letters/b.html").text()).contains("From " + name);
    }
  }

  @Test
  void aSiteListsSplitsAndLinks() throws Exception {
    assertThat(site().status()).isZero();
    assertThat(soundLinks(out)).isGreaterThan(100);
    assertThat(page("index.html").select("tbody tr").eachText())
        .containsExactly("A book Ann 1849", "Letter 9 Ann 1851", "Letter 10 Ann 1850");
    assertThat(page("letters/a 1.html").select("p a").eachAttr("href"))
        .contains("../book.p4.html#end", "../letters/b.html");
    org.jsoup.nodes.Document first = page("book.p2.html");
    assertThat(first.select(".op-notes").text()).contains("Note one").doesNotContain("Note three");
    assertThat(first.select(".op-pager a").eachAttr("href"))
        .containsExactly("book.html", "book.p3.html");
    assertThat(first.select(".op-site-contents li a").eachText())
        .containsExactly("One", "Two", "Two A", "Two B", "Three");
    assertThat(first.select(".op-facsimile-pane img")).hasSize(1);
    org.jsoup.nodes.Document persons = page("oddpress/persons.html");
    assertThat(persons.select("dt a[href=../oddpress/persons/bo.html]").text())
        .isEqualTo("Berg, Bo");
    assertThat(persons.select("dd").eachText()).containsExactly("Letter 10", "Letter 9");
    assertThat(page("oddpress/places.html").select("dt").text()).isEqualTo("Köln");
    for (String name :
        List.of(
            "index.html",
            "book.p2.html",
            "letters/a 1.html",
            "oddpress/persons.html",
            "oddpress/search.html")) {
      assertThat(Html.errors(Files.readAllBytes(out.resolve(name)))).as(name).isEmpty();
    }
  }

  @Test
  void theDepthOrTheSourcesPagesDecideTheCuts() throws IOException {
    site("--depth", "2");
    assertThat(page("book.p3.html").select("main > :not(details) :is(h2, h3)").eachText())
        .containsExactly("Two", "Two A");
    assertThat(page("book.p4.html").title()).isEqualTo("Two B – A book");
    site("--split", "page");
    assertThat(page("book.p3.html").select("main p").first().text()).isEqualTo("Turned");
    assertThat(out.resolve("book.p4.html")).doesNotExist();
    soundLinks(out);
    site("--depth", "0");
    assertThat(page("book.html").text()).contains("First", "Last");
  }

  private void only(String body) throws IOException {
    in = Files.createDirectory(top.resolve("only"));
    Files.writeString(in.resolve("d.xml"), letter("D", "1900", body));
  }

  @Test
  void aRegisterHasOneReadingOfEachName() throws IOException {
    only(
        "<p>"
            + Stream.of(
                    "<app><lem>Ann</lem><rdg>Anna</rdg></app>",
                    "ann,",
                    "<subst><del>Bo</del> <add>Cy</add></subst>",
                    "Jo<choice><sic>nh</sic><corr>hn</corr></choice><note>n</note>",
                    "Mar-<lb break='no'/> tin<lb/>Roe")
                .map(name -> "<persName>" + name + "</persName> ")
                .collect(joining())
            + "</p>");
    site();
    assertThat(page("oddpress/persons.html").select("dt, dd").eachText())
        .containsExactly("Ann", "D 2×", "Cy", "D", "John", "D", "Martin Roe", "D");
  }

  @Test
  void aLongRegisterIsDividedByLetter() throws IOException {
    only(
        IntStream.range(0, 40)
            .mapToObj(i -> "<p><placeName>" + "AÄbZ".charAt(i % 4) + i + "</placeName></p>")
            .collect(joining()));
    site();
    assertThat(page("oddpress/places.html").select(".op-site-initials a").eachText())
        .containsExactly("A", "B", "Z");
    soundLinks(out);
  }

  @Test
  void aLetterIsListedUnderItsSenderAndNotTheDayOfItsEdition() throws IOException {
    only("<p>Text</p>");
    PreviewServerTest.edit(
        in.resolve("d.xml"),
        "<author>Ann</author></titleStmt>",
        "</titleStmt><publicationStmt><date>2020</date></publicationStmt>");
    PreviewServerTest.edit(
        in.resolve("d.xml"),
        "<date when='1900'/></bibl></sourceDesc></fileDesc>",
        "</bibl></sourceDesc></fileDesc><profileDesc><correspDesc><correspAction"
            + " type='sent'><persName>Eve</persName></correspAction></correspDesc></profileDesc>");
    site();
    assertThat(page("index.html").select("tbody tr").text()).isEqualTo("D Eve");
  }

  @Test
  void aLongTextIsCutAlsoWhereTheOddShowsNoDivisions() throws IOException {
    String paragraphs = "<p>Many words, to make it a long chapter.</p>".repeat(1000);
    only(("<div>" + paragraphs + "</div>").repeat(5));
    Path odd =
        Files.writeString(
            top.resolve("my.odd"),
            CustomisationTest.odd(
                "",
                "<elementSpec ident='div' mode='change'><model behaviour='block'/></elementSpec>"));
    site("--odd", odd, "--depth", "1");
    assertThat(page("d.p2.html").select("main p")).hasSize(1000);
    assertThat(
            Epub.files(
                Command.run("render", in.resolve("d.xml"), "--odd", odd, "-t", "epub").out()))
        .containsKey("text-3.xhtml");

    Files.writeString(in.resolve("d.xml"), letter("D", "1900", paragraphs.repeat(5)));
    site();
    assertThat(out.resolve("d.p2.html")).exists();
    Files.writeString(
        in.resolve("d.xml"), letter("D", "1900", "<div><head>All</head>" + paragraphs + "</div>"));
    site();
    assertThat(out.resolve("d.p2.html")).as("a page for the title alone").doesNotExist();
  }

  @Test
  void aPageOpensOnTheFacsimileOfItsFirstWords() throws IOException {
    site();
    assertThat(page("book.p2.html").select(".op-facsimile-pane p").text()).isEqualTo("1");
    assertThat(page("book.p3.html").select(".op-facsimile-pane p").text()).isEqualTo("2");
    only("<p><pb facs='https://example.org/a.tif'/>One<pb facs='img:2'/>Two<pb facs='img:3'/></p>");
    assertThat(site().err())
        .contains("cannot show a TIFF", "what 'img:' stands for; declare it with a prefixDef");
  }

  @Test
  void slipsInATemplateAreNamed() throws IOException {
    Path template =
        Files.writeString(
            top.resolve("frame.html"), Command.run("site", "--print-template").text());
    assertThat(site("--template", template).err()).doesNotContain("frame.html");
    Files.writeString(template, "{{head}}\n{{titel}}{{body}}");
    assertThat(site("--template", template).err())
        .contains(
            "frame.html:2:1: warning: there is no slot {{titel}}",
            "did you mean 'title'",
            "without {{scripts}}");
  }

  @Test
  void theFrameIsATemplate() throws IOException {
    Path template =
        Files.writeString(
            top.resolve("frame.html"),
            "<title>{{title}}</title>{{head}}<h6>{{ site }}</h6>{{body}}");
    site("--template", template, "--title", "<Ours>");
    assertThat(page("letters/b.html").select("h6").text()).isEqualTo("<Ours>");
    assertThat(site("--template", Files.writeString(template, "<p>")).err())
        .contains("has no {{body}}");
  }

  @Test
  void aRerunRebuildsOnlyWhatChangedAndRemovesOnlyItsOwn() throws IOException {
    Path odd = Files.writeString(in.resolve("my.odd"), CustomisationTest.odd("", ""));
    Path part = Files.writeString(in.resolve("letters/part.txt"), "included");
    PreviewServerTest.edit(
        in.resolve("letters/b.xml"),
        "<TEI ",
        "<?xml-model href='../my.odd' type='application/tei+xml'?><TEI ");
    PreviewServerTest.edit(
        in.resolve("letters/b.xml"),
        "From",
        "<include xmlns='http://www.w3.org/2001/XInclude' href='part.txt' parse='text'/>");
    assertThat(site().err()).contains("4 rendered, 0 unchanged");
    for (Path file : files(out)) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    assertThat(site().err()).contains("0 rendered, 4 unchanged", "gone.png");
    assertThat(files(out)).allMatch(file -> file.toFile().lastModified() == 0);

    Files.writeString(part, "changed");
    assertThat(site().err()).contains("1 rendered, 3 unchanged");
    assertThat(out.resolve("book.html").toFile().lastModified()).isZero();
    Files.writeString(
        odd,
        CustomisationTest.odd(
            "", "<elementSpec ident='note' mode='change'><model behaviour='omit'/></elementSpec>"));
    assertThat(site().err()).contains("1 rendered, 3 unchanged");
    assertThat(page("letters/b.html").text()).contains("changed").doesNotContain("zebra");

    // The passage that a letter links to moves to another page.
    PreviewServerTest.edit(
        in.resolve("book.xml"),
        "<div><head>Three",
        "<div><head>New</head><p>Text</p></div><div><head>Three");
    Files.delete(in.resolve("persons.xml"));
    Path mine = Files.writeString(out.resolve("mine.html"), "<p>mine</p>");
    site();
    assertThat(page("letters/a 1.html").select("p a").eachAttr("href"))
        .contains("../book.p5.html#end");
    assertThat(out.resolve("persons.html")).doesNotExist();
    soundLinks(out);
    Files.delete(mine);
    Command.run("site", in, "-o", top.resolve("again"), "--cache", top.resolve("no cache"));
    assertThat(contents(out)).isEqualTo(contents(top.resolve("again")));
  }

  @Test
  void aFileOfTheUsersIsNotOverwrittenAndABrokenDocumentKeepsItsPages() throws IOException {
    Path own = Files.writeString(Files.createDirectory(out).resolve("index.html"), "mine");
    assertThat(site().err()).contains("did not make this file");
    assertThat(own).hasContent("mine");
    Files.delete(own);
    assertThat(site().status()).isZero();
    PreviewServerTest.edit(in.resolve("book.xml"), "</body>", "");
    assertThat(site().status()).isEqualTo(1);
    assertThat(out.resolve("book.p2.html")).exists();
    soundLinks(out);
  }

  @Test
  void theSiteIsCalledWhatMostDocumentsCallTheirEdition() throws IOException {
    for (String name : List.of("book.xml", "letters/b.xml", "letters/a 1.xml")) {
      String edition =
          "<editionStmt><edition><title>Reed Papers</title></edition></editionStmt><sourceDesc>";
      Files.writeString(
          in.resolve(name), Files.readString(in.resolve(name)).replace("<sourceDesc>", edition));
    }
    site();
    assertThat(page("index.html").select("h1").text()).isEqualTo("Reed Papers");
  }

  @Test
  void onlyTheGlossaryOfABookHasItsLetters() throws IOException {
    String entries =
        "abcdefghijkl"
            .chars()
            .mapToObj("<entry><form><orth>%cx</orth></form></entry>"::formatted)
            .collect(joining());
    only(
        "<div><head>Act</head><p>Words</p></div>".repeat(3)
            + "<div><head>Glossary</head>"
            + entries
            + "</div>");
    site("--depth", "1");
    List<Path> withLetters = new ArrayList<>();
    for (Path file : files(out)) {
      if (file.getParent().equals(out)
          && !Jsoup.parse(file).select(".op-site-initials").isEmpty()) {
        withLetters.add(file);
      }
    }
    assertThat(withLetters)
        .singleElement()
        .satisfies(file -> assertThat(file).content(UTF_8).contains(">kx<"));
  }

  @Test
  void aLinkToANeighbourOnTheWebStaysOnTheWebIfTheSiteLacksIt() throws IOException {
    String links =
        "<p><ref target='https://example.org/e/book'>here</ref> <ref"
            + " target='https://example.org/e/diary'>there</ref></p>";
    Files.writeString(
        in.resolve("c.xml"),
        letter("C", "1850", links).replace("<TEI ", "<TEI xml:base='https://example.org/e/' "));
    assertThat(site().err()).doesNotContain("diary");
    assertThat(page("c.html").select("main p a").eachAttr("href"))
        .containsExactly("book.html", "https://example.org/e/diary");
  }

  @Test
  void rowsThatReadAlikeAreToldApartAndABareNumberIsNoWork() throws IOException {
    only("<p>Words</p>");
    for (String name : List.of("alpha.xml", "beta.xml")) {
      Files.writeString(
          in.resolve(name),
          letter(
              "Title", "1850", "<p><title ref='#w'>111</title> <title ref='#v'>Tides</title></p>"));
    }
    site();
    assertThat(page("index.html").select("td a").eachText())
        .contains("Title (alpha)", "Title (beta)");
    assertThat(page("oddpress/works.html").select("dt").eachText()).containsExactly("Tides");
  }

  @Test
  void copticLettersFromDemoticComeLast() throws IOException {
    only(
        "<p><persName>ϥⲓ</persName> <persName>ⲱⲛ</persName> <persName>Ϣⲁ</persName>"
            + " <persName>Ⲃⲁ</persName> <persName>ⲁⲛ</persName></p>");
    site();
    assertThat(page("oddpress/persons.html").select("dt").eachText())
        .containsExactly("ⲁⲛ", "Ⲃⲁ", "ⲱⲛ", "Ϣⲁ", "ϥⲓ");
  }
}
