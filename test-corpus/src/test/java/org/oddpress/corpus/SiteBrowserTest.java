package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** A reader on a site that is opened from the disk, in headless Chromium. */
class SiteBrowserTest {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() throws IOException {
    browser = Chromium.start();
    browser.manage().window().setSize(new org.openqa.selenium.Dimension(1300, 900));
    SiteTest.writeEdition(folder.resolve("in"));
    Files.writeString(
        folder.resolve("in/words.xml"),
        SiteTest.letter(
            "Words",
            "1900",
            new Random(1)
                .ints(30_000, 0, Integer.MAX_VALUE)
                .mapToObj(n -> Integer.toString(n, 36))
                .collect(
                    joining(
                        " ",
                        "<pb n='i' facs='page1.png'/><p>cœur किताब</p><pb n='ii'"
                            + " facs='page2.png'/><p>",
                        "</p>"))));
    assertThat(Command.run("site", folder.resolve("in"), "-o", folder.resolve("my site")).status())
        .isZero();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void open() {
    browser.get(folder.resolve("my site/index.html").toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private List<String> search(String query) throws InterruptedException {
    open();
    browser.executeScript("document.querySelector('input').value = arguments[0]", query);
    find("input").sendKeys(Keys.ENTER);
    Chromium.await(browser, "document.querySelector('.op-results[data-done]')");
    return texts(".op-result mark");
  }

  @Test
  void searchFindsTheTextAsItIsShown() throws InterruptedException {
    assertThat(search("WASSERFALL")).containsExactly("Waſſerfall");
    assertThat(search("cafe")).containsExactly("café");
    assertThat(search("coeur")).containsExactly("cœur");
    assertThat(search("किताब")).containsExactly("किताब");
    assertThat(search("कुतुब")).isEmpty();
    assertThat(search("koln")).containsExactly("Köln");
    assertThat(search("example")).singleElement().asString().matches("ex.amp.le");
    assertThat(search("東京")).containsExactly("東京");
    assertThat(search("\"the reply\" köl")).containsExactly("Köln", "the reply");
    assertThat(search("\"reply the\"")).isEmpty();
    assertThat(search("runninghead")).isEmpty();
    assertThat(search("\"the rep\"")).isEmpty();
    assertThat(search("\"w asserfall\"")).isEmpty();
    assertThat(search("chapter")).hasSize(20);
    find(".op-more-hits").click();
    Chromium.await(browser, "document.querySelectorAll('.op-result').length === 40");
  }

  @Test
  void aResultLeadsToItsPassageAndLoadsLittle() throws Exception {
    assertThat(search("zebra")).containsExactly("zebra");
    try (Stream<Path> parts = Files.list(folder.resolve("my site/oddpress/search"))) {
      assertThat(parts.count()).isGreaterThan(5);
    }
    assertThat(browser.findElements(By.cssSelector("script[src*='/search/']")))
        .as("the list of texts, one part of the words and of the names, one text")
        .hasSize(4);
    find(".op-result a").click();
    Chromium.await(
        browser,
        "document.querySelector(':target').innerText.includes('A zebra') &&"
            + " [...CSS.highlights.get('op-found')].join() === 'zebra'");
  }

  @Test
  void aPhraseMayCrossLinesOfVerse() throws InterruptedException {
    assertThat(search("\"red violets\"")).containsExactly("red, / violets");
    find(".op-result a").click();
    Chromium.await(browser, "/^red,\\s*violets$/.test([...CSS.highlights.get('op-found')].join())");
  }

  @Test
  void theFirstFacsimileShowsAndAClickTurnsIt() throws InterruptedException {
    browser.get(folder.resolve("my site/words.html").toUri().toString());
    Chromium.await(browser, "document.querySelector('.op-facsimile-pane img').naturalWidth === 30");
    browser.findElement(By.linkText("ii")).click();
    Chromium.await(browser, "document.querySelector('.op-facsimile-pane img').naturalWidth === 60");
    assertThat(find(".op-facsimile-pane p").getText()).isEqualTo("ii");
  }

  @Test
  void navigationSortingAndTheFacsimile() throws InterruptedException {
    Chromium.await(browser, "document.querySelector('th button')");
    find("th:last-child button").click();
    assertThat(texts("td:last-child")).containsExactly("1849", "1850", "1851", "1900");
    browser.findElement(By.linkText("A book")).click();
    find("[rel=next]").click();
    Chromium.await(browser, "document.querySelector('.op-facsimile-pane img').naturalWidth === 30");
    assertThat(find(".op-facsimile-pane").getRect().getX())
        .isGreaterThan(find("main p").getRect().getX() + find("main p").getRect().getWidth());
    browser.executeScript(
        "document.body.style.paddingBottom = '100vh';"
            + " document.getElementById('turn').scrollIntoView()");
    Chromium.await(browser, "document.querySelector('.op-facsimile-pane img').naturalWidth === 60");
    find(".op-site-contents summary").sendKeys(Keys.ENTER);
    browser.findElement(By.linkText("Three")).click();
    assertThat(find("main").getText()).contains("Last", "Note three");
    browser.findElement(By.linkText("Persons")).click();
    browser.findElement(By.linkText("Letter 9")).click();
    assertThat(find(":target").getText()).isEqualTo("B.");
  }

  @Test
  void aSearchGoesThroughAllSegmentsOfALargeIndex() throws Exception {
    Path in = Files.createDirectories(folder.resolve("large"));
    String filler = ("<p>" + "Many words fill a page. ".repeat(50) + "</p>").repeat(150);
    for (int i = 1; i <= 8; i++) {
      Files.writeString(
          in.resolve(i + ".xml"),
          SiteTest.letter("Log " + i, "1900", filler + "<p>Puffin number " + i + "</p>"));
    }
    Path site = folder.resolve("large site");
    assertThat(Command.run("site", in, "-o", site, "--depth", "0").status()).isZero();
    assertThat(site.resolve("oddpress/search/words-1-0.js")).exists();
    browser.get(site.resolve("oddpress/search.html").toUri() + "?q=puffin");
    Chromium.await(browser, "document.querySelector('.op-results[data-done]')");
    assertThat(texts(".op-result"))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, 8).mapToObj(i -> "Puffin number " + i).toList());
  }
}
