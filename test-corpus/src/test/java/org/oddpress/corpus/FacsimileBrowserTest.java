package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oddpress.corpus.SiteReader.DESK;
import static org.oddpress.corpus.SiteReader.PHONE;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Facsimiles and maps in Chromium, from files and from a IIIF server. */
class FacsimileBrowserTest {
  private static final String PANE = "document.querySelector('.op-facsimile-pane')";
  private static final String TILES = "document.querySelector('.leaflet-tile-loaded')";

  @TempDir static Path folder;
  private static SiteReader reader;
  private static ImageServer server;
  private static Path example;
  private static Path remote;

  @BeforeAll
  static void start() throws IOException {
    reader = new SiteReader();
    server = new ImageServer();
    example =
        SiteReader.site(
            SiteReader.EXAMPLE,
            folder.resolve("example"),
            "--tiles",
            server.address + "/map/{z}/{x}/{y}.png");
    String filler = "<p>Words.</p>".repeat(60);
    write(
        "two",
        "<pb n='1' facs='page1'/>"
            + filler
            + "<pb n='2' facs='page2'/><p xml:id='second'>Turned</p>"
            + filler);
    write(
        "three",
        "<pb n='1' facs='"
            + server.address
            + "/iiif/3/page1/full/max/0/default.jpg'/><p>Words.</p>");
    write(
        "broken",
        "<pb n='1' facs='gone'/>"
            + filler
            + "<pb n='2' facs='page2'/><p xml:id='second'>Turned</p>"
            + filler);
    write("labelled", "<pb n='2r'/><p>Words.</p>", "/2/manifest");
    write("unbound", "<p>Words.</p>", "/3/manifest.json");
    BufferedImage noise = new BufferedImage(3000, 600, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 3000, 600, new Random(1).ints(3000 * 600).toArray(), 0, 3000);
    ImageIO.write(noise, "tiff", folder.resolve("in/scan.tif").toFile());
    write("scan", "<pb n='1' facs='" + folder.resolve("in/scan.tif").toUri() + "'/><p>Words.</p>");
    remote =
        SiteReader.site(
            folder.resolve("in"),
            folder.resolve("remote"),
            "--images",
            server.address + "/iiif/2/{name}");
  }

  private static void write(String name, String body, String... manifest) throws IOException {
    String text = SiteTest.letter(name, "1900", body);
    for (String path : manifest) {
      text = text.replace("<text>", "<facsimile source='" + server.address + path + "'/><text>");
    }
    Files.writeString(Files.createDirectories(folder.resolve("in")).resolve(name + ".xml"), text);
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      reader.close();
      server.close();
    }
  }

  private static void show(Path site, String page, int width) {
    reader.arrive(site, "index.html", width);
    server.requests.clear();
    server.refused.clear();
    reader.open(site, page);
    if (width == PHONE) {
      reader.press(".op-facsimile-switch");
    }
  }

  private static void awaitRequest(String path) throws InterruptedException {
    for (int i = 0;
        i < 1500 && server.requests.stream().noneMatch(request -> request.matches(path));
        i++) {
      Thread.sleep(20);
    }
    assertThat(server.requests).anyMatch(request -> request.matches(path));
  }

  @ParameterizedTest
  @CsvSource({"two.html, 1300", "three.html, 1300", "two.html, 390", "three.html, 390"})
  void aServiceIsZoomedDownToItsOwnPixels(String page, int width) throws Exception {
    show(remote, page, width);
    reader.await(TILES);
    for (int i = 0; i < 4; i++) {
      reader.press("[aria-label='Zoom in']");
      reader.run("return new Promise((done) => setTimeout(done, 350))");
    }
    awaitRequest(".*/page1/\\d+,\\d+,512,512/512,(512)?/0/default.jpg");
    assertThat(server.refused).allMatch(path -> path.contains("/full/"));
    assertThat(reader.scrollsSideways()).isFalse();
    assertThat(reader.violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void thePictureFollowsTheTextAndTheTextThePicture(int width) throws Exception {
    show(remote, "two.html", width);
    reader.await(TILES);
    reader.press("[aria-label=Next]");
    awaitRequest("/iiif/2/page2/info.json");
    reader.await("Math.abs(document.getElementById('second').getBoundingClientRect().top) < 200");
    reader.run("scrollTo(0, 0)");
    reader.await(PANE + ".querySelector('p').textContent === '1'");
  }

  @Test
  void aPhoneLoadsTheViewerOnlyWhenItIsAskedFor() throws Exception {
    reader.arrive(remote, "two.html", PHONE);
    assertThat(
            reader.run(
                "return [...document.scripts].map((script) => script.src.replace(/.*\\//, ''))"))
        .isEqualTo(List.of("site.js"));
    reader.browser.findElement(By.linkText("1")).click();
    reader.await(TILES);
    reader.press("[aria-label=Close]");
    assertThat(reader.find(".op-facsimile-pane").isDisplayed()).isFalse();
  }

  @Test
  void anImageThatFailsGivesTheTextTheWholeWindow() throws Exception {
    show(remote, "broken.html", DESK);
    reader.await(PANE + ".hidden");
    assertThat(reader.find("main").getRect().getX()).isGreaterThan(300);
    reader.run("document.getElementById('second').scrollIntoView()");
    reader.await("!" + PANE + ".hidden && " + TILES);
  }

  @Test
  void aManifestGivesTheCanvasOfAPageOrAllItsCanvases() throws Exception {
    show(remote, "labelled.html", DESK);
    awaitRequest("/iiif/2/page2/.*default.jpg");
    show(remote, "unbound.html", DESK);
    awaitRequest("/iiif/3/page1/.*default.jpg");
    reader.press("[aria-label=Next]");
    reader.await(PANE + ".querySelector('p').textContent === '<b>2r'");
  }

  @Test
  void aTiffIsConvertedAndItsPreviewGivesWayWhenZoomed() throws Exception {
    show(remote, "scan.html", DESK);
    String width = "document.querySelector('.leaflet-image-layer').naturalWidth";
    reader.await(width + " === 1600");
    for (int i = 0; i < 2; i++) {
      reader.press("[aria-label='Zoom in']");
      reader.run("return new Promise((done) => setTimeout(done, 350))");
    }
    reader.await(width + " === 3000");
  }

  @ParameterizedTest
  @CsvSource({
    "letters/1.html, 1300",
    "letters/1.view-diplomatic.html, 1300",
    "letters/1.html, 390"
  })
  void zonesAndLinesLightEachOtherUp(String page, int width) throws Exception {
    show(example, page, width);
    reader.await("document.querySelectorAll('.op-zone-outline').length === 4");
    reader.run("document.querySelector('.op-zone-outline').focus()");
    reader.browser.switchTo().activeElement().sendKeys(Keys.TAB);
    reader.await(
        "/^\\s*The lamp went out twice.*and"
            + " I\\s*$/s.test([...CSS.highlights.get('op-zone')].join())");
    List<?> point =
        (List<?>)
            reader.run(
                "const word = document.querySelector('.tei-w'); word.scrollIntoView({block:"
                    + " 'nearest'}); const box = word.getBoundingClientRect(); return [box.left +"
                    + " 5, box.top + 8]");
    reader.pointAt(((Number) point.get(0)).intValue(), ((Number) point.get(1)).intValue());
    if (width == PHONE) {
      reader.find(".tei-w").click();
    }
    reader.await("document.querySelector('.op-lit-zone').ariaLabel.startsWith('climbed up')");
    assertThat(reader.violations()).isEmpty();
  }

  @Test
  void theDiplomaticTextHasItsZonesWhereThePageHasThem() {
    show(example, "log.view-diplomatic.html", DESK);
    List<org.openqa.selenium.Rectangle> zones =
        reader.browser.findElements(By.className("op-zone")).stream()
            .map(WebElement::getRect)
            .toList();
    assertThat(zones.get(1).getY()).isEqualTo(zones.get(0).getY());
    assertThat(zones.get(1).getX())
        .isGreaterThanOrEqualTo(zones.get(0).getX() + zones.get(0).getWidth());
    assertThat(zones.get(2).getY()).isGreaterThan(zones.get(1).getY());
    assertThat(zones.get(2).getX()).isGreaterThan(zones.get(1).getX());
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void aPlaceOnTheMapLeadsToItsEntry(int width) throws Exception {
    reader.arrive(example, "oddpress/places.html", width);
    reader.await(TILES + " && document.querySelectorAll('.op-map path').length === 2");
    assertThat(reader.violations()).isEmpty();
    reader.find(".op-map path").click();
    reader.await("document.querySelector('.leaflet-popup-content a').textContent === 'Northfield'");
    reader.press(".leaflet-popup-content a");
    reader.await("document.querySelectorAll('.op-map path').length === 1");
  }
}
