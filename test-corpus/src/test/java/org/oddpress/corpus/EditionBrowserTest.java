package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oddpress.corpus.SiteReader.DESK;
import static org.oddpress.corpus.SiteReader.PHONE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A scholar at work on the example edition, in Chromium: switches, lists, search and citations. */
class EditionBrowserTest {
  @TempDir static Path folder;
  private static SiteReader reader;
  private static Path example;
  private static Path book;

  @BeforeAll
  static void start() throws IOException {
    reader = new SiteReader();
    example =
        SiteReader.site(
            SiteReader.EXAMPLE,
            folder.resolve("example"),
            "--home",
            SiteReader.EXAMPLE.resolve("home.xml"),
            "--downloads",
            "xml");
    StringBuilder books = new StringBuilder();
    for (int number = 1; number <= 2; number++) {
      books.append("<div type='book' n='").append(number).append("'>");
      for (int chapter = 1; chapter <= 30; chapter++) {
        books.append("<div type='chapter' n='").append(chapter).append("'>");
        for (int section : List.of(1, 3, 5)) {
          books
              .append("<p n='")
              .append(section)
              .append("'>")
              .append("Some <lb/>words. ".repeat(20))
              .append("</p>");
        }
        books.append("</div>");
      }
      books.append("</div>");
    }
    Files.writeString(
        Files.createDirectory(folder.resolve("in")).resolve("war.xml"),
        SiteTest.letter("War", "1900", books.toString()));
    String hostile = "&lt;/script>&lt;img src='x' onerror='window.harmed=1'/>\"\\u000a";
    Files.writeString(
        folder.resolve("in/hostile.xml"),
        SiteTest.letter(
            hostile,
            "1901",
            "<entry><form><orth>"
                + hostile
                + "</orth></form></entry><p>odd <persName>odd "
                + hostile
                + "</persName> data-mention=\"0\"</p><p>last</p>"));
    book =
        SiteReader.site(
            folder.resolve("in"),
            folder.resolve("book"),
            "--base-url",
            "https://example.org/war",
            "--depth",
            "1");
  }

  @AfterAll
  static void stop() {
    if (reader != null) {
      reader.close();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void everyKindOfPageIsAccessibleAndFitsTheWindow(int width) throws Exception {
    for (String page :
        List.of(
            "index.html",
            "letters/3.html",
            "log.view-diplomatic.html",
            "song.beside-song-de.html",
            "rules.html",
            "glossary.html",
            "lists.html",
            "oddpress/documents.html?from=1800",
            "oddpress/persons.html",
            "oddpress/persons/ada.html",
            "oddpress/headwords.html",
            "oddpress/search.html?q=reed")) {
      reader.arrive(example, page, width);
      reader.await(
          "!document.querySelector('.op-results:not([data-done])') &&"
              + " (!document.querySelector('.op-documents') ||"
              + " document.querySelector('.op-count'))");
      reader.run("document.querySelector('.op-cite')?.setAttribute('open', '')");
      assertThat(reader.violations()).as(page).isEmpty();
      assertThat(reader.scrollsSideways()).as(page).isFalse();
    }
    reader.arrive(book, "war.p3.html", width);
    assertThat(reader.violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void aSwitchKeepsThePlaceAndIsRemembered(int width) throws Exception {
    reader.arrive(book, "war.p3.html", width);
    reader.run("document.getElementById('2.20.3').scrollIntoView()");
    reader.run(
        "document.querySelector('.op-versions').open = true;"
            + " document.querySelector('[data-version=view-diplomatic]').click()");
    reader.await(
        "location.pathname.endsWith('war.p3.view-diplomatic.html') && document.readyState ==="
            + " 'complete'");
    reader.await("Math.abs(document.getElementById('2.20.3').getBoundingClientRect().top) < 250");
    reader.open(book, "war.html");
    reader.await("location.pathname.endsWith('war.view-diplomatic.html')");
    reader.press(".op-versions summary");
    reader.press("a[data-version='']");
    reader.await("location.pathname.endsWith('war.html')");
    reader.open(book, "war.p3.html");
    assertThat(reader.browser.getCurrentUrl()).endsWith("war.p3.html");
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void aWitnessIsChosenAndNamesAreUnmarked(int width) throws Exception {
    reader.arrive(example, "song.html", width);
    reader.press(".op-versions summary");
    reader.press("[data-version=witness-C]");
    reader.await("document.querySelector('main').innerText.includes('I climb the steps')");
    reader.open(example, "letters/2.html");
    String marking =
        "return getComputedStyle(document.querySelector('p .op-mention')).textDecorationLine";
    assertThat(reader.run(marking)).isEqualTo("underline");
    reader.press(".op-names-switch");
    assertThat(reader.run(marking)).isEqualTo("none");
    reader.open(example, "letters/3.html");
    assertThat(reader.run(marking)).isEqualTo("none");
    assertThat(reader.browser.getCurrentUrl()).endsWith("?names=off");
  }

  @Test
  void thePlaceIsKeptWhereTheVersionsHaveOtherPages() throws Exception {
    Path site =
        SiteReader.site(
            SiteReader.EXAMPLE.resolve("rules.xml"), folder.resolve("rules"), "--depth", "1");
    reader.arrive(site, "rules.parallel-none.html#r2", DESK);
    reader.await(
        "document.querySelector(':target').textContent.includes('Vitrum') &&"
            + " !document.querySelector('.op-parallel')");
    reader.open(site, "rules.p3.html#r3");
    reader.await("document.querySelector('.op-parallel :target').textContent.includes('Naves')");
  }

  @Test
  void aTranslationStandsBesideItsTextOrOnAPhoneUnderEachPassage() {
    String boxes =
        "const [a, b] = [...document.querySelectorAll('main p')].filter((p) =>"
            + " /Vitrum|wipe/.test(p.textContent)).map((p) => p.getBoundingClientRect());";
    reader.arrive(example, "rules.html", DESK);
    assertThat(reader.run(boxes + "return Math.abs(a.top - b.top) < 2 && a.right < b.left"))
        .isEqualTo(true);
    reader.arrive(example, "rules.html", PHONE);
    assertThat(reader.run(boxes + "return b.top >= a.bottom && b.top < a.bottom + 30"))
        .isEqualTo(true);
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void theListIsFilteredAndItsAddressKeepsTheChoice(int width) throws Exception {
    reader.arrive(example, "oddpress/documents.html", width);
    reader.await("document.querySelector('.op-filters')");
    reader.press(".op-filters summary");
    reader.choose("Åkerlund, Ben (2)");
    assertThat(reader.texts("td:last-child")).containsExactly("2 February 1871", "1873–1875");
    reader.find("[name=from]").sendKeys("1874");
    assertThat(reader.texts("td:last-child")).containsExactly("1873–1875");
    reader.browser.navigate().refresh();
    reader.await("document.querySelector('.op-count').textContent === 'Documents: 1 / 8'");
    reader.press(".op-reset");
    reader.press("th:last-child button");
    assertThat(reader.texts("td:last-child"))
        .startsWith("2 February 1871", "9 May 1872", "1873–1875");
  }

  private static void search(Path site, String query, int width) throws InterruptedException {
    reader.arrive(site, "oddpress/search.html?q=" + query, width);
    reader.await("document.querySelector('.op-results[data-done]')");
  }

  @ParameterizedTest
  @CsvSource({
    "nigth, night, night",
    "steps, stair, stair",
    "harbour, Harbour, Harbour",
    "five, four, four",
    "%22climb%22%20oil, climbed, 'oil,climbed'"
  })
  void theSearchFindsWhatTheTextOnlyStandsFor(String query, String marked, String onItsPage)
      throws Exception {
    search(example, query, DESK);
    reader
        .browser
        .findElement(
            By.xpath("//section[not(contains(h2, 'Persons'))]//a[mark = '" + marked + "']"))
        .sendKeys(Keys.ENTER);
    reader.await("[...CSS.highlights.get('op-found')].join().endsWith('" + onItsPage + "')");
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void theSearchCountsRanksAndFilters(int width) throws Exception {
    search(example, "lamp", width);
    assertThat(reader.texts(".op-count")).containsExactly("Passages: 5 · Documents: 5");
    reader.press(".op-filters summary");
    reader.choose("Cora Zorn (1)");
    reader.await(
        "document.querySelector('.op-count').textContent === 'Passages: 1 · Documents: 1'");
    search(example, "zorn", width);
    assertThat(reader.texts(".op-site-found h2 a"))
        .startsWith("Cora Zorn to Ada Reed, 9 May 1872")
        .hasSizeGreaterThan(1);
    assertThat(reader.texts(".op-shortcuts a")).containsExactly("Cora Zorn");
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void aNumberOrAHeadwordLeadsToItsPassage(int width) throws Exception {
    String target = "document.querySelector(':target').dataset.passage";
    reader.arrive(book, "war.html#2.14.3", width);
    reader.await(target + " === '2.14.3'");
    reader.find(".op-go-to input").sendKeys("1, 7, 4", Keys.ENTER);
    reader.await(target + " === '1.7.3'");
    reader.find(".op-go-to input").sendKeys("9.9", Keys.ENTER);
    reader.await(
        "document.querySelector('.op-go-to input').validationMessage === 'Nothing was found.'");
    search(book, "2.14.5", width);
    reader.press(".op-shortcuts a");
    reader.await(target + " === '2.14.5'");
    reader.arrive(example, "glossary.html", width);
    reader.find(".op-go-to input").sendKeys("Lant", Keys.ENTER);
    reader.await(target + " === 'lantern'");
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void theCitationNamesThePassage(int width) throws Exception {
    reader.arrive(book, "war.p3.html#2.14.3", width);
    reader.press(".op-cite summary");
    reader.await("document.querySelector('.op-cited-passage').textContent");
    assertThat(reader.find(".op-cited").getText())
        .startsWith("Ann: War, 2.14.3. ")
        .contains("https://example.org/war/war.html#2.14.3 (");
    reader.find(".op-cite summary").sendKeys(Keys.ESCAPE);
    assertThat(reader.find(".op-cited").isDisplayed()).isFalse();
  }

  @Test
  void aDocumentsTextStaysTextInTheDataOfTheScripts() throws Exception {
    search(book, "odd", DESK);
    assertThat(reader.texts(".op-result, .op-shortcuts a, .op-site-found h2"))
        .hasSize(3)
        .allMatch(text -> text.contains("</script><img"));
    assertThat(reader.run("return window.harmed")).isNull();
    search(book, "last", DESK);
    assertThat(reader.texts(".op-result")).containsExactly("last");
    reader.open(book, "index.html");
    reader.await("document.querySelector('.op-count')");
    assertThat(reader.run("return document.images.length")).isEqualTo(0L);
    reader.open(book, "hostile.html");
    assertThat(reader.find("main").getText()).contains("data-mention=\"0\"");
  }

  @Test
  void theSwitchesAndHighlightsOfAPublisherPageWork() throws IOException {
    Path site = SiteReader.site(PublisherApplicationTest.EXAMPLE, folder.resolve("publisher"));
    reader.arrive(site, "letters/1.html", SiteReader.DESK);
    assertThat(reader.find(".spelling").isDisplayed()).isTrue();
    reader.press("button.op-feature");
    assertThat(reader.find(".spelling").isDisplayed()).isFalse();
    assertThat(reader.browser.getCurrentUrl()).contains("show-plain=1");
    reader.run(
        "document.querySelector('pb-highlight[key=a]').dispatchEvent(new Event('pointerover',"
            + " {bubbles: true}))");
    assertThat(reader.texts(".op-lit"))
        .containsExactly("Das Schiff liegt im Nebel.", "The ship lies in the fog.");
    assertThat(reader.violations()).isEmpty();
  }
}
