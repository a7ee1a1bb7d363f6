package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.Pause;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;

/** The page as a reader meets it, in headless Chromium. */
class BrowserTest {
  private static final int WIDE = 1300;
  private static final int PHONE = 360;

  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() {
    browser = Chromium.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void reset() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
    new Actions(browser).moveToLocation(0, 0).perform();
  }

  private static void open(int width, Object... options) throws IOException {
    Path page = Files.createTempFile(folder, "page", ".html");
    assertThat(Command.run("render", "examples/sampler.xml", "-o", page, List.of(options)).err())
        .isEmpty();
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser.get(page.toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> shown(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .filter(WebElement::isDisplayed)
        .map(WebElement::getText)
        .toList();
  }

  private static void tap(WebElement element) {
    List<?> point =
        (List<?>)
            browser.executeScript(
                "arguments[0].scrollIntoView({block: 'center'}); const r ="
                    + " arguments[0].getBoundingClientRect(); return [r.x + r.width / 2, r.y +"
                    + " r.height / 2]",
                element);
    PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
    browser.perform(
        List.of(
            new Sequence(finger, 0)
                .addAction(
                    finger.createPointerMove(
                        Duration.ZERO,
                        PointerInput.Origin.viewport(),
                        ((Number) point.get(0)).intValue(),
                        ((Number) point.get(1)).intValue()))
                .addAction(finger.createPointerDown(0))
                .addAction(finger.createPointerUp(0))
                .addAction(new Pause(finger, Duration.ofMillis(400)))));
  }

  @Test
  void notesStandInTheMarginBesideTheirCallsAndClearOfEachOther() throws IOException {
    open(WIDE);
    List<WebElement> notes = browser.findElements(By.cssSelector(".op-sidenote"));
    assertThat(notes).hasSize(4);
    assertThat(notes.get(0).getText()).contains("eighty-seven");
    assertThat(notes.get(0).getRect().getY())
        .isCloseTo(find(".op-call").getRect().getY(), within(25));
    assertThat(notes.get(0).getRect().getX())
        .isGreaterThan(find(".tei-lg").getRect().getX() + find(".tei-lg").getRect().getWidth());
    assertThat(notes.get(1).getRect().getY())
        .isGreaterThanOrEqualTo(notes.get(0).getRect().getY() + notes.get(0).getRect().getHeight());
  }

  @Test
  void onAPhoneANotePopsUpWithinTheScreen() throws IOException {
    open(PHONE);
    assertThat(shown(".op-sidenote, .op-popup")).isEmpty();
    tap(find(".op-call"));
    assertThat(shown(".op-popup")).singleElement().asString().contains("eighty-seven");
    assertThat(find(".op-popup").getRect().getX() + find(".op-popup").getRect().getWidth())
        .isBetween(100, PHONE);
    assertThat(
            (Boolean)
                browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isTrue();
  }

  @Test
  void aHangingIndentFollowsItsOwnDirection() throws IOException {
    Path page =
        Files.write(
            folder.resolve("mixed.html"),
            Command.render(
                    "<entry"
                        + " xml:lang='ar'><form>كلمة</form></entry><entry><form>word</form></entry>")
                .out());
    browser.get(page.toUri().toString());
    Rectangle column = find(".tei-body").getRect();
    Rectangle arabic = find("[lang=ar] .tei-form").getRect();
    assertThat(arabic.getX() + arabic.getWidth())
        .isCloseTo(column.getX() + column.getWidth(), within(2));
    assertThat(find(".op-entry + .op-entry .tei-form").getRect().getX())
        .isCloseTo(column.getX(), within(2));
  }

  @Test
  void detailsOpenByTouchAndByKeyboard(@TempDir Path own) throws IOException {
    Path page =
        Files.writeString(
            own.resolve("details.html"),
            Command.render("<p><w lemma='go'>went</w> <w lemma='house'>home</w></p>").text());
    open(PHONE);
    browser.get(page.toUri().toString());
    assertThat(shown(".op-popup")).isEmpty();
    new Actions(browser).sendKeys(Keys.TAB).perform();
    assertThat(shown(".op-popup")).containsExactly("Lemma: go");
    new Actions(browser).sendKeys(Keys.ARROW_RIGHT).perform();
    assertThat(shown(".op-popup")).containsExactly("Lemma: house");
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
    assertThat(shown(".op-popup")).isEmpty();
    tap(find(".tei-w"));
    assertThat(shown(".op-popup")).containsExactly("Lemma: go");
  }

  @Test
  void aVariantOpensByMouse() throws IOException {
    open(WIDE);
    assertThat(shown(".altcontent")).isEmpty();
    new Actions(browser).moveToElement(find(".alternate")).perform();
    assertThat(shown(".altcontent")).containsExactly("dusk] six B");
  }

  @Test
  void aVariantOpensAndClosesByTouch() throws IOException {
    open(PHONE);
    tap(find(".alternate"));
    assertThat(shown(".altcontent")).containsExactly("dusk] six B");
    tap(find("#poem h2"));
    assertThat(shown(".altcontent")).isEmpty();
  }

  @Test
  void aVariantOpensAndClosesByKeyboard() throws IOException {
    open(PHONE);
    for (int i = 0; i < 10 && shown(".altcontent").isEmpty(); i++) {
      new Actions(browser).sendKeys(Keys.TAB).perform();
    }
    assertThat(shown(".altcontent")).containsExactly("dusk] six B");
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
    assertThat(shown(".altcontent")).isEmpty();
  }

  @Test
  void withoutScriptNotesLinkBothWaysAndVariantsOpen() throws IOException {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    open(WIDE);
    assertThat(shown(".op-sidenote")).isEmpty();
    find(".alternate").click();
    assertThat(shown(".altcontent")).containsExactly("dusk] six B");
    find(".op-call").click();
    assertThat(find(":target").getText()).contains("eighty-seven");
    find(":target .op-note-label").click();
    assertThat(find(":target")).isEqualTo(find(".op-call"));
  }

  @Test
  void thePageFollowsTheReadersColourScheme() throws IOException {
    open(WIDE);
    assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(253, 251, 247, 1)");
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(27, 26, 24, 1)");
  }

  @Test
  void theEditionsCssWinsHoweverGeneralItIs() throws IOException {
    open(
        WIDE,
        "--css",
        Files.writeString(
            folder.resolve("own.css"), "h1 { font-size: 11px } a { color: rgb(1, 2, 3) }"));
    assertThat(find(".op-title").getCssValue("font-size")).isEqualTo("11px");
    assertThat(find(".op-contents a").getCssValue("color")).isEqualTo("rgba(1, 2, 3, 1)");
  }

  @Test
  void thePageLoadsNothingElse() throws IOException {
    open(WIDE);
    assertThat(
            (List<?>)
                browser.executeScript(
                    "return performance.getEntriesByType('resource').map(entry => entry.name)"))
        .isEmpty();
  }

  @Test
  void aPageNumberHasBracketsBetweenTheLinesOfASpeech() throws IOException {
    open(WIDE);
    for (Map.Entry<String, String> text :
        Map.of(
                "<sp><l n='5'>a</l><pb n='2'/><l>b</l></sp>",
                "\"[\"",
                "<p>a<pb n='2'/>b</p>",
                "none")
            .entrySet()) {
      Path page =
          Files.write(
              Files.createTempFile(folder, "page", ".html"), Command.render(text.getKey()).out());
      browser.get(page.toUri().toString());
      assertThat(
              browser.executeScript(
                  "return getComputedStyle(document.querySelector('.op-folio'),"
                      + " '::before').content"))
          .isEqualTo(text.getValue());
    }
  }
}
