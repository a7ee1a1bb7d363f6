package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** A reader of sites that are opened from the disk, at a desk or on a phone. */
final class SiteReader implements AutoCloseable {
  static final int DESK = 1300;
  static final int PHONE = 390;
  static final Path EXAMPLE = Command.ROOT.resolve("test-corpus/examples/edition");

  final ChromeDriver browser = Chromium.start();

  /** Makes a site, which must give no warning. */
  static Path site(Path in, Path out, Object... options) {
    Command run =
        Command.run(
            "site",
            in,
            "-o",
            out,
            "--cache",
            out.resolveSibling("cache"),
            "--strict",
            List.of(options));
    assertThat(run.status()).as(run.err()).isZero();
    return out;
  }

  /** Opens a page as a reader who has not been on the site. */
  void arrive(Path site, String address, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width == PHONE));
    open(site, "oddpress/search.html");
    run("localStorage.clear()");
    open(site, address);
  }

  void open(Path site, String address) {
    browser.get(site.toUri() + address);
  }

  Object run(String script) {
    return browser.executeScript(script);
  }

  void await(String expression) throws InterruptedException {
    Chromium.await(browser, expression);
  }

  WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  /** Presses Enter on something, as one does who has no mouse. */
  void press(String selector) {
    find(selector).sendKeys(Keys.ENTER);
  }

  /** Chooses among the values of the first filter. */
  void choose(String option) {
    find(".op-filters select").findElement(By.xpath("option[. = '" + option + "']")).click();
  }

  void pointAt(int x, int y) {
    new Actions(browser).moveToLocation(x, y).perform();
  }

  List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  boolean scrollsSideways() {
    return (Boolean)
        run("return document.documentElement.scrollWidth > document.documentElement.clientWidth");
  }

  /** What axe-core finds on the page. */
  List<?> violations() throws IOException {
    try (InputStream axe = SiteReader.class.getResourceAsStream("/axe.min.js")) {
      run(new String(axe.readAllBytes(), UTF_8));
    }
    return (List<?>)
        browser.executeAsyncScript(
            "axe.run({preload: false}).then((found) => arguments[0](found.violations.map((one) =>"
                + " one.id + ' ' + one.nodes[0].html + one.nodes[0].failureSummary)))");
  }

  @Override
  public void close() {
    browser.quit();
  }
}
