package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.oddpress.corpus.PreviewServerTest.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** An editor at work, with the real server and headless Chromium. */
class PreviewBrowserTest {
  private static ChromeDriver browser;

  @TempDir Path folder;
  private Path letter;
  private Path odd;
  private Preview preview;

  @BeforeAll
  static void start() {
    browser = Chromium.start();
    browser.manage().window().setSize(new org.openqa.selenium.Dimension(1300, 900));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void open() throws Exception {
    Command.run("init", folder);
    letter = folder.resolve("letter.xml");
    odd = folder.resolve("edition.odd");
    edit(
        letter,
        "<closer>",
        IntStream.range(0, 200)
                .mapToObj(i -> "<p xml:id='p" + i + "'>Line " + i + ".</p>\n")
                .collect(joining())
            + "<closer>");
    Files.writeString(folder.resolve("other.xml"), Command.tei("<p>Another document</p>"));
    preview = new Preview(folder, "--cache", folder.resolve(".cache"));
    browser.get(preview.address.toString());
    browser.findElement(By.linkText("letter.xml")).click();
    await("document.documentElement.dataset.opVersion");
    browser.executeScript("window.neverReloaded = true");
  }

  @AfterEach
  void close() throws Exception {
    browser.get("about:blank");
    preview.close();
  }

  private static void await(String expression) throws InterruptedException {
    Chromium.await(browser, expression);
  }

  private static void awaitText(String selector, String text) throws InterruptedException {
    await("document.querySelector(`" + selector + "`).innerText.includes(`" + text + "`)");
  }

  private static void awaitInView(String id) throws InterruptedException {
    await(
        "(top => top > 0 && top < innerHeight)(document.getElementById('"
            + id
            + "').getBoundingClientRect().top)");
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static int lineOf(Path file, String text) throws IOException {
    return (int) Files.readAllLines(file).stream().takeWhile(line -> !line.contains(text)).count()
        + 1;
  }

  @Test
  void aSaveChangesThePageInPlaceAndGoesToThePassage() throws Exception {
    browser.executeScript("document.getElementById('p3').kept = true");
    edit(
        letter,
        "Line 150.",
        "Line 150, <hi>changed</hi>.</p><p>And a new one.<note>With a note.</note>");
    awaitText(".op-margin", "With a note.");
    awaitInView("p150");
    assertThat(browser.executeScript("return neverReloaded && document.getElementById('p3').kept"))
        .isEqualTo(true);

    for (int i = 0; i < 30; i++) {
      Path draft =
          Files.writeString(
              folder.resolve("letter.xml~"),
              Files.readString(letter).replaceFirst("Line 151[^<]*", "Line 151, save " + i));
      Files.delete(letter);
      Files.move(draft, letter);
    }
    awaitText("#p151", "save 29");
    assertThat(find(".op-fault").isDisplayed()).isFalse();
    String patched = find(".op-page").getText();
    browser.navigate().refresh();
    await("document.documentElement.dataset.opVersion");
    assertThat(find(".op-page").getText()).isEqualTo(patched);
  }

  @Test
  void theLastGoodPageStaysUnderAFaultUntilItIsMended() throws Exception {
    for (Path file : List.of(letter, odd)) {
      edit(file, "<text>", "<text> & ");
      awaitText(
          ".op-fault", file.getFileName() + ":" + lineOf(file, "<text>") + " not well-formed");
      assertThat(find(".op-fault pre").getText()).contains("</teiHeader>", "<text> &", "<body>");
      assertThat(find(".op-page").getText()).contains("Petrel");
      edit(file, "<text> & ", "<text>");
      await("document.querySelector('.op-fault').hidden");
    }
  }

  @Test
  void aChangeOfTheOddKeepsTheScrollPosition() throws Exception {
    browser.executeScript("scrollTo(0, 2000)");
    edit(
        odd,
        "cssClass=\"person\"/>",
        "cssClass=\"somebody\"><outputRendition>color: rgb(1, 2, 3)</outputRendition></model>");
    await("getComputedStyle(document.querySelector('.somebody')).color === 'rgb(1, 2, 3)'");
    assertThat(((Number) browser.executeScript("return scrollY")).doubleValue())
        .isCloseTo(2000, org.assertj.core.api.Assertions.within(3.0));
  }

  @Test
  void findingsAreListedAndMarkedOnTheirPassage() throws Exception {
    edit(letter, " when=\"1852-03-04\"", "");
    awaitText("[data-panel=findings]", "1 error");
    await("document.querySelector('[data-op-finding=error]').innerText === '4 March 1852'");
    find("[data-panel=findings]").click();
    assertThat(find("[data-name=findings]").getText())
        .contains(
            "letter.xml:" + lineOf(letter, "<dateline>") + " The date of a letter needs @when.");
    edit(odd, "test=\"@when\"", "test=\"text()\"");
    await("!document.querySelector('[data-op-finding=error]')");
  }

  @Test
  void theInspectorNamesTheElementItsRuleAndThoseBeforeIt() throws Exception {
    edit(letter, "<body>", "<body>\n\n");
    edit(letter, "<name type=\"ship\">Petrel", "<name type=\"boat\">Puffin");
    awaitText(".op-page", "Puffin");
    find("[data-panel=inspector]").click();
    new Actions(browser).moveToElement(find(".tei-name")).perform();
    awaitText(
        "[data-name=inspector]", "<name type=\"boat\"> letter.xml:" + lineOf(letter, "Puffin"));
    int first = lineOf(odd, "@type = 'ship'");
    assertThat(find(".op-no-match").getText())
        .contains("edition.odd:" + first, "inline if @type = 'ship'");
    assertThat(find(".op-fired a").getDomAttribute("href"))
        .startsWith("vscode://file" + odd + ":" + (first + 3) + ":");
    assertThat(find(".op-tag + a").getDomAttribute("href"))
        .startsWith("vscode://file" + letter + ":" + lineOf(letter, "Puffin") + ":");
  }

  @Test
  void theInspectorTellsTheElementsOfOneEntityApart() throws Exception {
    edit(
        letter,
        "<TEI ",
        "<!DOCTYPE TEI [<!ENTITY both '<emph>Tern</emph> <term>Skua</term>'>]><TEI ");
    edit(letter, "<name type=\"ship\">", "&both; <name type=\"ship\">");
    awaitText(".op-page", "Skua");
    find("[data-panel=inspector]").click();
    new Actions(browser).moveToElement(find(".tei-term")).perform();
    awaitText("[data-name=inspector]", "<term> letter.xml:");
    new Actions(browser).moveToElement(find(".tei-emph")).perform();
    awaitText("[data-name=inspector]", "<emph> letter.xml:");
  }

  @Test
  void gotoScrollsThePageAndChangesTheDocument() throws Exception {
    assertThat(preview.get("/goto?file=letter.xml&line=" + lineOf(letter, "Line 120.")))
        .startsWith("HTTP/1.1 200");
    awaitInView("p120");
    preview.get("/goto?line=1&file=" + folder.resolve("other.xml"));
    awaitText(".op-page", "Another document");
    await("document.documentElement.dataset.opVersion");
    preview.get("/goto?file=letter.xml&line=" + lineOf(letter, "Line 190."));
    awaitInView("p190");
  }

  @Test
  void viewsAndParametersCanBeSwitched() throws Exception {
    find("[data-panel=parameters]").click();
    find("select[name=view]").sendKeys("diplomatic");
    awaitText(".op-page", "freash");
    find("[data-view=plain]").click();
    awaitText(".op-plain", "freash");
    edit(letter, "Petrel", "Puffin");
    awaitText(".op-plain", "Puffin");
    find("[data-view=print]").click();
    await("document.querySelector('.op-sheet canvas')");
    assertThat(preview.get(find(".op-file").getDomAttribute("href"))).contains("%PDF");
  }

  @Test
  void thePdfKeepsItsPageAndFollowsEditsAndTheCursor() throws Exception {
    edit(letter, "Line 180.", "Gannets dive beyond the reef all morning.");
    find("[data-view=print]").click();
    await("document.querySelector('.op-sheet canvas')");
    preview.get("/goto?file=letter.xml&line=" + lineOf(letter, "Gannets"));
    await("document.querySelector('.op-band').parentElement.dataset.page > 3 && scrollY > 1000");
    double place = scrolled();

    String version = "document.documentElement.dataset.opVersion";
    Object before = browser.executeScript("return " + version);
    edit(odd, "italic", "oblique");
    await(version + " !== '" + before + "'");
    assertThat(scrolled()).isEqualTo(place);

    edit(letter, "brought your parcel", "carried your parcel");
    await(
        "document.querySelector('.op-band').parentElement.dataset.page === '1' && scrollY < 1000");
  }

  @Test
  void changedWordsAreShownAtOnceAndThenAsTheRulesHaveThem() throws Exception {
    edit(
        odd,
        "<model behaviour=\"inline\" cssClass=\"person\"/>",
        "<model behaviour='inline' cssClass='ruled'><param name='content' value=\"replace(.,"
            + " 'Aunt', 'AUNT')\"/></model>");
    await("document.querySelector('.ruled')");
    browser.executeScript(
        "window.seen = []; new MutationObserver(() =>"
            + " seen.push(document.querySelector('.ruled').textContent)).observe(document.querySelector('.op-page'),"
            + " { childList: true, subtree: true })");
    edit(letter, "Mother", "Aunt May");
    awaitText(".ruled", "AUNT May");
    await("seen.includes('Aunt May')");
  }

  @Test
  void theTextFollowsEditsAndTheCursor() throws Exception {
    find("[data-view=plain]").click();
    awaitText(".op-plain", "Line 199");
    edit(letter, "Line 180.", "Gannets dive.");
    String inView =
        "[...document.querySelectorAll('.op-plain span')].some(line =>"
            + " line.textContent.includes('%s') && (top => top > 0 && top <"
            + " innerHeight)(line.getBoundingClientRect().top))";
    await(inView.formatted("Gannets"));
    preview.get("/goto?file=letter.xml&line=" + lineOf(letter, "Petrel"));
    await(inView.formatted("Petrel"));
  }

  @Test
  void theFolderIsShownAsItsSite() throws Exception {
    browser.findElement(By.linkText("Site")).click();
    await("location.pathname === '/site/letter.html'");
    browser.get(preview.address + "site/");
    await("document.querySelector('main a[href$=\"letter.html\"]')");
    await("(fetch('/goto?file=letter.xml&line=1'), location.pathname === '/site/letter.html')");
    awaitText("main", "Petrel");
    edit(letter, "Petrel", "Puffin");
    awaitText("main", "Puffin");
    edit(letter, "</closer>", "</closr>");
    awaitText(".op-fault", "letter.xml");
    assertThat(preview.get("/site/.oddpress-files")).startsWith("HTTP/1.1 404");
  }

  @Test
  void afterManyChangesThePageIsTheOneThatWouldBeLoaded() throws Exception {
    List<String> changes =
        List.of(
            "Line %d and more.",
            "Line <hi>%d</hi>.",
            "Line %d.</p><p>Next",
            "Line %d.<note>Noted</note>",
            "<list><item>Line %d.</item></list>",
            "<table><row><cell>Line %d.</cell></row></table>");
    for (int i = 0; i < 2 * changes.size(); i++) {
      int line = 190 - 13 * i;
      edit(letter, "Line " + line + ".", changes.get(i % changes.size()).formatted(line));
      Thread.sleep(40);
    }
    edit(letter, "<signed>", "<signed><hi>At last</hi>");
    awaitText(".op-page", "At last");
    String html =
        "const page = document.querySelector('.op-page'); page.dispatchEvent(new"
            + " Event('op-changing')); return page.innerHTML.replace(/"
            + " (data-op-finding|title)=\"[^\"]*\"/g, '')";
    Object patched = browser.executeScript(html);
    browser.navigate().refresh();
    await("document.documentElement.dataset.opVersion");
    assertThat(patched).isEqualTo(browser.executeScript(html));
  }

  private static double scrolled() {
    return ((Number) browser.executeScript("return scrollY")).doubleValue();
  }

  @Test
  void addingOrRemovingAParagraphOrEditingANoteKeepsToThePassage() throws Exception {
    String added = "<p xml:id='new'>New.<note>Said once.</note></p>\n";
    edit(letter, "<p xml:id='p150'>", added + "<p xml:id='p150'>");
    awaitInView("new");
    double place = scrolled();
    edit(letter, "Said once", "Said twice");
    awaitText(".op-margin", "Said twice");
    assertThat(scrolled()).isEqualTo(place);
    edit(letter, added.replace("once", "twice"), "");
    await("!document.getElementById('new')");
    awaitInView("p150");
  }

  @Test
  void anEditOrGotoFindsItsLineInALongParagraph() throws Exception {
    Object first = browser.executeScript("return document.documentElement.dataset.opVersion");
    edit(
        letter,
        "Line 0.",
        IntStream.range(0, 400)
            .mapToObj(i -> "This is source line " + i + " of a paragraph that goes on.\n")
            .collect(joining()));
    awaitText("#p0", "line 399");
    await("document.documentElement.dataset.opVersion !== '" + first + "'");
    String inView =
        "(text => { const range = new Range(); range.setStart(text, text.data.indexOf('line %d '));"
            + " const top = range.getBoundingClientRect().top; return top > 0 && top < innerHeight"
            + " })(document.getElementById('p0').firstChild)";
    edit(letter, "line 350 of", "line 350 in");
    await(inView.formatted(350));
    preview.get("/goto?file=letter.xml&line=" + lineOf(letter, "line 150 "));
    await(inView.formatted(150));
  }

  @Test
  void slipsInTheOddAndItsStylesheetAreFindings() throws Exception {
    find("[data-panel=findings]").click();
    edit(odd, "predicate=", "predicat=");
    awaitText("[data-name=findings]", "did you mean @predicate");
    Files.writeString(folder.resolve("edition.css"), "p { color: red");
    awaitText("[data-name=findings]", "edition.css:1");
    edit(letter, "</closer>", "");
    awaitText("[data-name=findings]", "Not checked while a file is broken.");
    awaitText(".op-fault", "It begins at line " + lineOf(letter, "<closer>") + ".");
  }

  @Test
  void newFilesAreNoticed() throws Exception {
    Files.move(folder.resolve("other.xml"), folder.resolve("renamed.xml"));
    await(
        "[...document.querySelector('.op-documents').options].map(option => option.value).join()"
            + " === 'letter.xml,renamed.xml'");
    find("[data-panel=findings]").click();
    edit(letter, "edition.odd", "new.odd");
    awaitText("[data-name=findings]", "'new.odd' was not found");
    Files.copy(odd, folder.resolve("new.odd"));
    await("document.querySelector('.person')");
  }

  @Test
  void gotoAnIncludedFileOpensTheDocumentThatShowsIt() throws Exception {
    Files.writeString(
        folder.resolve("part.xml"),
        "<p xmlns='http://www.tei-c.org/ns/1.0' xml:id='part'>Part</p>");
    edit(
        letter,
        "<closer>",
        "<include xmlns='http://www.w3.org/2001/XInclude' href='part.xml'/><closer>");
    awaitText(".op-page", "Part");
    preview.get("/goto?line=1&file=other.xml");
    awaitText(".op-page", "Another document");
    await("document.documentElement.dataset.opVersion");
    preview.get("/goto?line=1&file=part.xml");
    awaitText(".op-page", "Petrel");
    awaitInView("part");
  }

  @Test
  void aNotesNumberIsInspectedAsTheNote() throws Exception {
    find("[data-panel=inspector]").click();
    new Actions(browser).moveToElement(find(".op-call")).perform();
    awaitText(".op-tag", "<note>");
  }
}
