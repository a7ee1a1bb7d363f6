package org.oddpress.corpus;

import java.nio.file.Path;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A headless browser for the tests. */
final class Chromium {
  private Chromium() {}

  static ChromeDriver start() {
    Optional<Path> chromium = Command.onPath("chromium");
    Optional<Path> driver = Command.onPath("chromedriver");
    Command.need(
        chromium.isPresent() && driver.isPresent(),
        "the Debian packages chromium and chromium-driver");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow().toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1,"
                    + " EXCLUDE [::1]",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(driver.orElseThrow().toFile())
            .build(),
        options);
  }

  /** Waits, for as long as a busy machine could need, until a script gives something true. */
  static void await(ChromeDriver browser, String expression) throws InterruptedException {
    for (int i = 0; i < 3000; i++) {
      if (Boolean.TRUE.equals(
          browser.executeScript("try { return !!(" + expression + ") } catch { return false }"))) {
        return;
      }
      Thread.sleep(20);
    }
    throw new AssertionError(
        "never true: "
            + expression
            + "\non the page: "
            + browser.executeScript("return document.body.innerText.slice(-1500)"));
  }
}
