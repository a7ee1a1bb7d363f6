package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Word files that a copy editor can work in. */
class DocxTest {
  static final Path AWKWARD = Command.ROOT.resolve("test-corpus/press/awkward.xml");

  @TempDir Path folder;

  @Test
  void whatIsHardIsValidAndTheSameEachTime() throws IOException {
    Command run = Command.run("render", AWKWARD, "-t", "docx");
    Docx docx = new Docx(run);
    assertThat(run.err()).isEmpty();
    assertThat(docx.faults()).isEmpty();
    assertThat(Command.run("render", AWKWARD, "-t", "docx").out()).isEqualTo(run.out());
    assertThat(
            docx.part("docProps/core.xml").select("dc|title, dc|creator, dc|language").eachText())
        .containsExactly("Oil & wick: 100% of #1 {\\input x}", "A_B ~ C^D", "en");
    assertThat(docx.part("docProps/custom.xml").select("[name=publisher]").text())
        .isEqualTo("Tower Press");
    assertThat(docx.part("document").select("wp|docPr").eachAttr("descr"))
        .containsExactly("A page of the log", "seal.svg", "A lamp");
    assertThat(docx.files.keySet())
        .filteredOn(name -> name.matches("word/media/.*\\.png"))
        .hasSize(3);
    assertThat(docx.part("document").select("m|f > m|num, m|rad > m|deg, w|rt").eachText())
        .containsExactly("a", "3", "とうだい");
  }

  @Test
  void theCheckOfTheSchemasFindsAFault() throws IOException {
    Docx docx = Docx.of("<p>lamp</p>");
    docx.files.compute(
        "word/document.xml",
        (name, bytes) -> new String(bytes, UTF_8).replace("w:pStyle", "w:look").getBytes(UTF_8));
    assertThat(docx.faults()).singleElement().asString().contains("look");
  }

  @Test
  void everyLookIsANamedStyle() throws IOException {
    Docx docx =
        Docx.of(
            "<div><head>Night</head><p>A <hi rend='italic'>lamp <hi"
                + " rend='bold'>burns</hi></hi></p><div><head>Late</head><sp><speaker>Keeper</speaker><l"
                + " n='5'>Go</l></sp><stage>He goes</stage></div></div>");
    assertThat(docx.paragraphs("document"))
        .containsSubsequence(
            "heading 1: Night",
            "Body Text: A [Italic|lamp ][Italic + Bold|burns]",
            "heading 2: Late",
            "Speaker: Keeper",
            "Verse Line: Go\t[Number of Line|5]",
            "Stage After Gap: He goes");
    assertThat(docx.part("document").select("w|rPr > *, w|pPr > *"))
        .extracting(Element::tagName)
        .containsOnly("w:pStyle", "w:rStyle");
    assertThat(docx.style("Stage").select("w|i")).hasSize(1);
    assertThat(docx.style("Italic + Bold").select("w|basedOn").attr("w:val")).isEqualTo("Italic");
  }

  @Test
  void italicsWithinAnItalicParagraphAreNotSwitchedOff() throws IOException {
    Docx docx = Docx.of("<p rend='italic'>a <hi rend='italic'>b</hi> <hi rend='roman'>c</hi></p>");
    assertThat(docx.paragraphs("document")).containsExactly("Paragraph Italic: a b [Upright|c]");
    assertThat(docx.part("document").select("w|i").attr("w:val")).isEqualTo("0");
  }

  @Test
  void wordCountsOrdinaryNotesAndEachOtherSeriesKeepsItsMarks() throws IOException {
    Docx docx =
        Docx.of(
            "<p>a<note>one<note>two</note></note> <app><lem>b</lem><rdg>c</rdg></app> d<note"
                + " n='*'>star</note> e<note>three</note></p>");
    assertThat(docx.paragraphs("footnotes"))
        .containsExactly(
            "footnote text: [footnote reference|#] one[Superscript|2]",
            "footnote text: [footnote reference|#] two",
            "Apparatus Note: [Apparatus Note Reference|a] b] c",
            "footnote text: [footnote reference|*] star",
            "footnote text: [footnote reference|#] three");
    assertThat(Docx.of("<p>a<note place='end'>last</note></p>").paragraphs("endnotes"))
        .containsExactly("endnote text: [endnote reference|#] last");
  }

  @Test
  void eachNumberedListIsCountedByItself() throws IOException {
    String list =
        "<list"
            + " rend='numbered'><item>a<list><item>b</item></list></item><item><p>c</p><p>d</p></item></list>";
    Docx docx = Docx.of(list + list);
    assertThat(docx.paragraphs("document"))
        .startsWith("List Number: a", "List Bullet 2: b", "List Number: c", "List Continue: d");
    assertThat(docx.part("document").select("w|numId").eachAttr("w:val"))
        .containsExactly("2", "1", "2", "3", "1", "3");
    Docx lettered = Docx.of("<list style='list-style-type: lower-roman'><item>a</item></list>");
    assertThat(lettered.part("numbering").select("w|lvlOverride w|numFmt").attr("w:val"))
        .isEqualTo("lowerRoman");
  }

  @Test
  void cellsKeepTheirSpans() throws IOException {
    Docx docx =
        Docx.of(
            "<table><row role='label'><cell>a</cell><cell cols='2'>b</cell></row><row><cell"
                + " rows='2'>c</cell><cell>d</cell><cell>e</cell></row><row><cell>f</cell></row></table>");
    assertThat(docx.part("document").select("w|tc"))
        .extracting(cell -> cell.text() + cell.select("w|gridSpan, w|vMerge").eachAttr("w:val"))
        .containsExactly("a[]", "b[2]", "c[restart]", "d[]", "e[]", "[continue]", "f[]", "[]");
    assertThat(docx.part("document").select("w|tr:has(w|tblHeader)").eachText())
        .containsExactly("a b");
  }

  @Test
  void eachRunHasItsLanguageAndDirection() throws IOException {
    Docx docx =
        Docx.of(
            "<p>a אור גדול b <foreign xml:lang='de'>Licht</foreign></p><p xml:lang='ar'>نور"
                + " Bell</p>");
    assertThat(docx.part("document").select("w|r:has(w|rtl)").eachText())
        .containsExactly("אור גדול", "نور");
    assertThat(docx.part("document").select("w|p:has(w|bidi)").eachText())
        .containsExactly("نور Bell");
    assertThat(docx.part("document").select("w|lang"))
        .extracting(own -> own.attr("w:val") + own.attr("w:bidi"))
        .containsExactly("de-DE", "ar-SA");
    assertThat(docx.part("styles").select("w|lang").attr("w:val")).isEqualTo("en-GB");
  }

  @Test
  void aBookHasContentsIndexesAndNotesThatAreCountedAnew() throws IOException {
    Docx docx = new Docx(Command.run("render", "--book", BookTest.letters(folder), "-t", "docx"));
    assertThat(docx.faults()).isEmpty();
    assertThat(docx.paragraphs("document"))
        .containsSubsequence(
            "Title: Letters from the Light",
            "toc 1: {TOC \\o \"1-2\" \\h \\z}Early",
            "heading 1: Early",
            "Body Text: cart[footnote reference|#] {XE \"Zeller, Ann\" \\f \"a\"}Ann see",
            "heading 1: Persons",
            "index 1: {INDEX \\f \"a\"}Ölmann, Zoe");
    assertThat(docx.part("footnotes").select("w|footnoteRef")).hasSize(2);
    assertThat(docx.part("document").select("w|numRestart").eachAttr("w:val"))
        .containsSubsequence("eachSect", "eachSect")
        .endsWith("continuous", "eachSect");
    assertThat(docx.part("settings").select("w|updateFields")).hasSize(1);
  }

  @Test
  void parallelTextsStandInATable() throws IOException {
    Docx docx =
        new Docx(
            Command.run(
                "render",
                Command.ROOT.resolve("test-corpus/examples/edition.xml"),
                "-p",
                "parallel=facing",
                "-t",
                "docx"));
    assertThat(docx.faults()).isEmpty();
    assertThat(docx.part("document").selectFirst("w|tr").select("w|tc").eachText())
        .containsExactly("Regula luminis", "The rule of the light");
  }

  @Test
  void aReferenceDocumentGivesItsStylesAndItsPage() throws IOException {
    Docx template = Docx.of("<p>old words <hi rend='italic'>here</hi></p>", "--paper", "A5");
    // As a German Word saves it: other ids, but the same names.
    change(template, "word/styles.xml", "\"Heading1\"", "\"berschrift1\"");
    change(template, "word/styles.xml", "<w:i/>", "<w:color w:val=\"AA0000\"/>");
    change(template, "word/styles.xml", "w:val=\"Unlisted Heading\"", "w:val=\"Of the Press\"");
    change(template, "word/footer.xml", "<w:t>1</w:t>", "<w:t>Tower Press</w:t>");
    Path file = folder.resolve("press.dotx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> part : template.files.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    Docx docx =
        Docx.of(
            "<div><head>New</head><list><item><hi rend='italic'>a</hi></item></list></div>",
            "--reference-doc",
            file);
    assertThat(docx.part("document").select("w|pStyle").eachAttr("w:val")).contains("berschrift1");
    assertThat(docx.style("Italic").select("w|color, w|i"))
        .extracting(Element::tagName)
        .containsExactly("w:color");
    assertThat(docx.style("Unlisted Heading").attr("w:styleId")).isEqualTo("UnlistedHeading-2");
    assertThat(docx.part("document").select("w|pgSz").attr("w:w")).isEqualTo("8391");
    assertThat(docx.part("footer").text()).contains("Tower Press");
    assertThat(docx.part("numbering").select("w|abstractNum").eachAttr("w:abstractNumId"))
        .containsExactly("1", "2", "3", "4");
    assertThat(docx.text()).doesNotContain("old words");
  }

  private static void change(Docx docx, String part, String old, String replacement) {
    String text = new String(docx.files.get(part), UTF_8);
    assertThat(text).contains(old);
    docx.files.put(part, text.replace(old, replacement).getBytes(UTF_8));
  }

  @Test
  void aReferenceDocumentOfAnotherKindIsRefused() {
    Command run = Command.render("<p>a</p>", "-t", "docx", "--reference-doc", AWKWARD);
    assertThat(run.status()).isNotZero();
    assertThat(run.err())
        .contains("awkward.xml", "is no Word file; save it from Word or LibreOffice");
    assertThat(Command.render("<p>a</p>", "-t", "docx", "--reference-doc", "none.docx").err())
        .contains("none.docx", "was not found");
  }

  @Test
  void anEntryCitesTheEditionsLinesAndAnUnknownRenditionGetsAStyle() throws IOException {
    Docx docx =
        Docx.of(
            "<lg><app><lem><l n='3'>a</l><l n='4'><hi"
                + " rend='latintype'>b</hi></l></lem><rdg>c</rdg></app></lg>");
    assertThat(docx.paragraphs("footnotes"))
        .containsExactly("Apparatus Note: [Apparatus Note Reference|a] [Cited Line|3–4 ]a b] c");
    assertThat(docx.paragraphs("document").get(1)).startsWith("Verse Line: [Latintype|b]");
  }

  @Test
  void codeKeepsItsIndents() throws IOException {
    assertThat(
            Docx.of("<eg xml:space='preserve'>a\n  <hi rend='bold'>b</hi>\n</eg>")
                .paragraphs("document"))
        .singleElement()
        .asString()
        .endsWith("a\n[Bold|  b]");
  }
}
