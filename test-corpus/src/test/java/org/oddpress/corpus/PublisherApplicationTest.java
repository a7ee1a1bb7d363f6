package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the example of a TEI Publisher application, and from variations of it, to an edition. */
class PublisherApplicationTest {
  static final Path EXAMPLE = Command.ROOT.resolve("test-corpus/examples/publisher");

  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void copyExample() throws IOException {
    root = folder.resolve("my app");
    try (Stream<Path> files = Files.walk(EXAMPLE)) {
      for (Path file : files.toList()) {
        Files.copy(file, root.resolve(EXAMPLE.relativize(file).toString()));
      }
    }
  }

  private Command site(Object... options) {
    return Command.in(
        root,
        "",
        "site",
        "-o",
        folder.resolve("out"),
        "--cache",
        folder.resolve("cache"),
        List.of(options));
  }

  private Document page(String name) throws IOException {
    return Jsoup.parse(folder.resolve("out").resolve(name));
  }

  private void change(String file, String from, String to) throws IOException {
    String text = Files.readString(root.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(root.resolve(file), text.replace(from, to));
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  @Test
  void aBareCommandGivesTheEdition() throws IOException {
    Command run = site("--strict");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err())
        .contains("application: The Harbour Letters", "ODD: harbour.odd; view: page")
        .contains("2 texts, 3 further views, 2 switches, facsimiles");
    Document list = page("index.html");
    assertThat(list.select("h1").text()).isEqualTo("The Harbour Letters");
    assertThat(list.select("td a").eachText())
        .containsExactly("The pilot to the owner", "The owner to the pilot");
    assertThat(list.select(".op-listing").eachText())
        .containsExactly("The ship is late.", "He will not pay.");
    assertThat(folder.resolve("out/letters/3.html")).doesNotExist();
    assertThat(page("oddpress/persons/p1.html").text())
        .contains("Master of the tug", "The pilot to the owner");
    assertThat(SiteTest.soundLinks(folder.resolve("out"))).isPositive();
  }

  @Test
  void theViewsOfTheTemplateStandAroundAndBesideTheText() throws IOException {
    site();
    Document first = page("letters/1.html");
    assertThat(first.select("h1").text()).isEqualTo("The pilot to the owner");
    assertThat(first.select(".op-panel-title").text()).isEqualTo("The ship is late.");
    assertThat(first.select("details.op-panel").text())
        .isEqualTo("About this letter Sent from the outer mole");
    assertThat(first.select(".op-parallel").last().children().eachText())
        .containsExactly("Er verlangt zwölf (Taler).", "He asks for twelve.");
    assertThat(first.select("[data-facsimile]").eachAttr("data-facsimile"))
        .containsExactly("https://example.org/iiif/h1-1.tif/info.json");
    Document second = page("letters/1.p2.html");
    assertThat(second.select(".op-parallel").text())
        .contains("Grüße", "Greetings")
        .doesNotContain("twelve");
    assertThat(second.select("main img").attr("src")).startsWith("data:image/svg");
    assertThat(second.select("main").text()).containsOnlyOnce("The fog lasted a week.");
    assertThat(first.select("main br")).isEmpty();
    assertThat(page("letters/1.view-line-endings.html").select("main br")).hasSize(1);
  }

  @Test
  void routesLeadToPagesAndTheOthersAreCounted() throws IOException {
    change(
        "data/letters/2.xml",
        "</p>\n      </div>",
        "<ref target='api/chart'>a</ref><ref target='map.html?x=1'>b</ref></p></div>");
    assertThat(site().err())
        .containsOnlyOnce("warning")
        .contains("2 links lead to no page", "api/chart");
    assertThat(page("letters/2.html").select("a.tei-ref").eachAttr("href"))
        .containsExactly("../letters/1.p2.html#en-2", "../registers/persons.html#P1");
    assertThat(page("letters/1.p2.html").select("pb-link a").attr("href"))
        .isEqualTo("../letters/2.html");
  }

  @Test
  void aDocumentWinsOverTheApplicationAndAnOptionOverBoth() throws IOException {
    change("data/letters/1.xml", "<TEI ", "<?teipublisher view='body'?><TEI ");
    site();
    assertThat(page("letters/1.html").text()).contains("Greetings");
    site("--split", "page", "--title", "Fog", "--images", "https://example.org/scans/{stem}.jpg");
    assertThat(page("letters/1.html").text()).doesNotContain("Greetings");
    assertThat(page("letters/1.html").select("[data-facsimile]").attr("data-facsimile"))
        .isEqualTo("https://example.org/scans/h1-1.jpg");
    assertThat(page("index.html").select("h1").text()).isEqualTo("Fog");
  }

  @Test
  void aChangeToTheTemplateOrTheConfigurationReachesAnEarlierSite() throws IOException {
    site();
    assertThat(site().err()).contains("0 rendered");
    change("templates/pages/letter.html", "About this letter", "Whence");
    site();
    assertThat(page("letters/2.html").select("summary").text()).contains("Whence");
    change("modules/config.xqm", "\"draft\"", "\"withdrawn\"");
    site();
    assertThat(page("letters/3.html").text()).contains("not for readers yet");
  }

  @Test
  void renderKnowsTheApplicationAndPrintsAPopUpOnce() {
    Command run = Command.run("render", root.resolve("data/letters/1.xml"), "-t", "plain");
    assertThat(run.err()).isEmpty();
    assertThat(run.text())
        .contains("Jansen[a] wartet", "von Jansen. ", "zwölf (Taler)")
        .containsOnlyOnce("Master of the tug");
    assertThat(Command.run("render", root.resolve("data/letters/1.xml")).text())
        .contains("class=\"op-parallel\"");
  }

  @Test
  void theViewsAreToldApartByWhatTheyShow() throws IOException {
    write(
        "templates/pages/letter.html",
        """
        <body>
          <pb-tabs><paper-tab slot="tab">Source</paper-tab><div slot="page"><pb-view xpath="//creation"/></div></pb-tabs>
          <pb-view xpath="//body" view="single" map="same"/>
          <aside><pb-view view="single" emit="x"><pb-param name="mode" value="other"/></pb-view></aside>
          <aside><pb-view xpath="//standOff/note"/></aside>
          <pb-toggle-feature name="odd" on="short" off="harbour" default="off">Short</pb-toggle-feature>
        </body>
        """);
    write(
        "resources/odd/short.odd",
        Command.tei(
            "<schemaSpec ident='short'><elementSpec ident='pb' mode='change'><model"
                + " behaviour='omit'/></elementSpec><elementSpec ident='seg' mode='change'><model"
                + " behaviour='omit'/></elementSpec></schemaSpec>"));
    change("data/letters/1.xml", "<note>The fog", "<note><seg n='z'>1</seg> The fog");
    change("data/letters/1.xml", "Grüße", "Grüße<seg n='z'>*</seg>");
    assertThat(site().err()).doesNotContain("warning");
    Document page = page("letters/1.html");
    assertThat(page.select(".op-parallel")).isEmpty();
    assertThat(page.select("details.op-panel").first().text())
        .isEqualTo("Source Composition the outer mole");
    assertThat(page.select("main").text()).containsOnlyOnce("The ship lies");
    assertThat(page.select("[key=z] .altcontent").text()).isEqualTo("1 The fog lasted a week.");
    assertThat(page("letters/1.view-short.html").text())
        .contains("Greetings")
        .doesNotContain("The ship lies");
  }

  @Test
  void aPageThatLosesItsTextSaysSo() throws IOException {
    change(
        "data/letters/2.xml",
        "</div>",
        "</div><div><p>" + "Many words. ".repeat(200) + "</p></div>");
    assertThat(site().err()).contains("letter.html:13", "shows almost none of it");
  }

  @Test
  void aLinkIsNotMatchedByChance() throws IOException {
    change(
        "data/letters/2.xml",
        "people/P1\">",
        "people/1\">a</ref><ref target='missing/1.xml'>b</ref><ref target=''>");
    assertThat(site().err()).contains("2 links lead to no page");
    assertThat(page("letters/2.html").select("a.tei-ref").last().attr("href"))
        .isEqualTo("../index.html");
  }

  @Test
  void aFaultInTheApplicationIsNamed() throws IOException {
    change("modules/config.xqm", "letter.html", "gone.html");
    assertThat(site().err()).contains("config.xqm:16", "'gone.html' is not found");
    change("modules/config.xqm", "module namespace config", "modul namespace config");
    Command run = site();
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("config.xqm: error");
  }

  @Test
  void documentsInAnotherPackageAreAskedFor() throws IOException {
    Files.move(root.resolve("data"), folder.resolve("texts"));
    change("modules/config.xqm", "$config:app-root || \"/data\"", "\"/db/apps/harbour-data\"");
    Command run = site();
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("config.xqm:12", "--map /db/apps/harbour-data=FOLDER");
    assertThat(
            site("--strict", "--map", "/db/apps/harbour-data=" + folder.resolve("texts")).status())
        .isZero();
    assertThat(page("letters/1.html").text()).contains("Master of the tug");
    assertThat(site("--strict", "--var", "config:data-root=" + folder.resolve("texts")).status())
        .isZero();
    assertThat(folder.resolve("out/letters/3.html")).doesNotExist();
  }

  @Test
  void aProfileOfJinksBuildsOnThoseBesideIt() throws IOException {
    Files.delete(root.resolve("expath-pkg.xml"));
    Files.delete(root.resolve("modules/config.xqm"));
    write(
        "config.json",
        "{\"label\": \"A profile\", \"depends\": [\"base10\"], \"defaults\": {\"odd\":"
            + " \"harbour.odd\"}}");
    write(
        "../base10/config.json",
        "{\"defaults\": {\"template\": \"basic.html\"}, \"features\": {\"facts\": true}}");
    write(
        "../base10/templates/pages/basic.html",
        """
        <template>
        ---json
        {"features": {"facts": false, "notes": true}}
        ---
        <pb-view xpath="//div[@type='original']">[[ page:content($context) ]]</pb-view>
        [% if $features?facts %]<pb-view xpath="//teiHeader"><pb-param name="mode" value="facts"/></pb-view>
        [% elif $context?features?notes %]<pb-view><pb-param name="mode" value="notes"/></pb-view>[% endif %]
        </template>
        """);
    Command run = site("--strict");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(page("letters/1.html").text())
        .contains("A profile", "Master of the tug", "The fog lasted")
        .doesNotContain("outer mole", "The ship lies");
  }

  @Test
  void nothingIsSaidOfAStockOddOrOfOtherOutputs() throws IOException {
    write(
        "resources/odd/teipublisher.odd",
        Command.tei(
            "<schemaSpec ident='stock'><specGrpRef target='#none'/><elementSpec ident='p'><model"
                + " predicate='ft:query(., 1)' behaviour='omit'/><model behaviour='paragraph'/>"
                + "</elementSpec></schemaSpec>"));
    change("resources/odd/harbour.odd", "start=\"TEI\">", "source='teipublisher.odd'>");
    change(
        "resources/odd/harbour.odd",
        "<model behaviour=\"metadata\"/>",
        "<model output='latex' behaviour='block'/><model behaviour='metadata'/>");
    assertThat(site().err()).doesNotContain("warning");
    assertThat(Command.in(root, "", "check").err())
        .contains("never fired")
        .doesNotContain("teipublisher.odd", "latex");
  }

  @Test
  void theSettingsCanNameTheInput() throws IOException {
    Path project = Files.createDirectories(folder.resolve("project/texts")).getParent();
    Files.writeString(
        project.resolve("texts/a.xml"), SiteTest.letter("First", "1850", "<p>Words</p>"));
    Files.writeString(project.resolve("oddpress.properties"), "input = texts\n");
    Command run =
        Command.in(
            project, "", "site", "-o", folder.resolve("out"), "--cache", folder.resolve("cache"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(page("a.html").text()).contains("Words");
  }

  @Test
  void theListHasTheDateOfTheWorkAndTheSenderOfALetter() throws IOException {
    change(
        "data/letters/1.xml",
        "</sourceDesc>",
        "<bibl type='digitalSource'><date>2018</date></bibl><bibl><date"
            + " calendar='hebrew'>5431</date><date when='1670'/></bibl></sourceDesc>");
    for (String letter : List.of("data/letters/1.xml", "data/letters/2.xml")) {
      change(letter, "</titleStmt>", "<author>The compiler</author></titleStmt>");
      change(
          letter,
          "</profileDesc>",
          "<correspDesc><correspAction"
              + " type='sent'><persName>Ada</persName></correspAction><correspAction"
              + " type='received'><persName>Ben</persName></correspAction></correspDesc></profileDesc>");
    }
    site();
    assertThat(page("index.html").select("table").text())
        .contains("1670", "Ada")
        .doesNotContain("2018", "5431", "The compiler");
  }
}
