package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an archive, a screen reader and a printer need of a PDF. */
class PrintStandardsTest {
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20'><rect width='9' height='9'"
          + " opacity='.5'/></svg>";

  private static final List<String> AWKWARD =
      List.of(
          "<div><div><div><head>deep</head><p>a</p></div></div></div><div><head>top</head></div>",
          "<table><row><cell rows='5'>a</cell><cell cols='3'"
              + " role='label'>b</cell></row><row/><row><cell/></row></table>",
          "<list><head>h</head><item><list><item>a</item></list></item><label>l</label><item><p>b<note>c<note>d</note></note></p></item></list>",
          "<p>&#xE000; &#x10FFFD; <ref target='#none'>lost</ref> <ref"
              + " target='https://example.org/ü'>ü<hi>b</hi></ref></p>",
          "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body><p"
              + " xml:lang='not_a_tag'>x</p><figure>"
              + SVG
              + "</figure></body></text></TEI>",
          "<p>بِسْمِ اللَّهِ किमिदम् <ruby><rb>山</rb><rt>やま</rt><rt"
              + " place='below'>サン</rt></ruby></p>");

  @TempDir Path folder;

  @Test
  void everyCaseAndExampleMeetsPdfAAndPdfUa() throws IOException, InterruptedException {
    try (Stream<Path> cases = Files.list(Path.of("cases"))) {
      for (Path own :
          cases
              .filter(
                  one ->
                      Files.exists(one.resolve("print.txt"))
                          && !Files.exists(one.resolve("options")))
              .toList()) {
        List<Object> words =
            new ArrayList<>(List.of("render", own.resolve("document.xml"), "-t", "print"));
        words.addAll(
            Files.exists(own.resolve("case.odd"))
                ? List.of("--odd", own.resolve("case.odd"))
                : List.of());
        Files.write(folder.resolve(own.getFileName() + ".pdf"), Command.run(words.toArray()).out());
      }
    }
    Path marks =
        Files.writeString(folder.resolve("marks.css"), "@page { bleed: 3mm; marks: crop cross }");
    Files.write(
        folder.resolve("sampler.pdf"),
        Command.run("render", "examples/sampler.xml", "-t", "print", "--css", marks).out());
    for (String how : List.of("facing", "columns")) {
      Files.write(
          folder.resolve(how + ".pdf"),
          Command.run(
                  "render",
                  "examples/edition.xml",
                  "-t",
                  "print",
                  "-p",
                  "parallel=" + how,
                  "-p",
                  "notes=run-in")
              .out());
    }
    Files.write(
        folder.resolve("book.pdf"),
        Command.run(
                "render", "--book", "examples/sampler.xml", "examples/edition.xml", "-t", "print")
            .out());
    for (String body : AWKWARD) {
      Files.write(
          folder.resolve(AWKWARD.indexOf(body) + ".pdf"),
          Command.render(body, "-t", "print").out());
    }
    // One file is spoiled, to show that the judge can fail it.
    try (PDDocument spoiled = Loader.loadPDF(folder.resolve("0.pdf").toFile())) {
      spoiled.getDocumentCatalog().getCOSObject().removeItem(COSName.MARK_INFO);
      spoiled.save(folder.resolve("spoiled.pdf").toFile());
    }
    assertThat(VeraPdf.faults(folder))
        .filteredOn(fault -> fault.contains(" is not "))
        .containsExactly("spoiled.pdf is not 2a", "spoiled.pdf is not ua1");
  }

  @Test
  void theSameInputGivesTheSameBytes() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("in.xml"),
            Command.tei(String.join("", AWKWARD.subList(0, 4)) + "<figure>" + SVG + "</figure>"));
    byte[] first = Command.run("render", file, "-t", "print").out();
    assertThat(Command.run("render", file, "-t", "print").out())
        .isEqualTo(first)
        .hasSizeGreaterThan(1000);
  }

  /** The structure as nested names, with each element's language and description. */
  private static String outline(PDStructureNode node) {
    StringBuilder text = new StringBuilder();
    for (Object kid : node.getKids()) {
      if (kid instanceof PDStructureElement element) {
        text.append(' ').append(element.getStructureType());
        text.append(element.getLanguage() == null ? "" : "@" + element.getLanguage());
        text.append(
            element.getAlternateDescription() == null
                ? ""
                : "='" + element.getAlternateDescription() + "'");
        String inner = outline(element);
        text.append(inner.isEmpty() ? "" : "(" + inner + ")");
      }
    }
    return text.toString().strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <div><head>a</head><div><div><head>b</head></div></div></div> | Sect(H1 Sect(Sect(H2)))
          <p>a<note>b</note></p><p>c</p> | P(Reference(Link)) Note(Lbl(Link) P) P
          <p>a <foreign xml:lang='la'>b</foreign></p><p xml:lang='de'>c</p> | P(Span@la) P@de
          <list rend='bulleted'><item>a</item></list> | L(LI(Lbl LBody(P)))
          <table><row role='label'><cell>a</cell><cell/></row><row><cell>b</cell></row></table> | Table(TR(TH(P) TH) TR(TD(P) TD))
          <figure><graphic url='a.svg'/><figDesc>A tower</figDesc></figure> | Div(P(Figure='A tower'))
          <figure><graphic url='a.svg'/><head>The light</head></figure> | Div(P(Figure='The light') Caption(P))
          <p><ruby><rb>a</rb><rt>b</rt></ruby></p> | P(Ruby(RB RT))
          <p><formula notation='TeX'>x^2</formula></p> | P(Formula='x^2')
          """)
  void thePartsAreTaggedInReadingOrder(String body, String expected) throws IOException {
    Files.writeString(folder.resolve("a.svg"), SVG);
    Pdf pdf =
        new Pdf(
            Command.run(
                "render",
                Files.writeString(folder.resolve("in.xml"), Command.tei(body)),
                "-t",
                "print"));
    assertThat(outline(pdf.file.getDocumentCatalog().getStructureTreeRoot()))
        .isEqualTo("Document(" + expected + ")");
  }

  @Test
  void theHeaderGivesTheMetadata() throws IOException {
    Pdf pdf =
        Pdf.of(
            """
            <TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='de'><teiHeader><fileDesc>
            <titleStmt><title>Öl &amp; Docht</title><author>A. Wärter</author></titleStmt>
            <publicationStmt><publisher>Turm</publisher><availability><licence>CC BY</licence></availability></publicationStmt>
            </fileDesc></teiHeader><text><body><p>a</p></body></text></TEI>\
            """);
    assertThat(new String(pdf.file.getDocumentCatalog().getMetadata().toByteArray(), UTF_8))
        .contains(">Öl &amp; Docht<", ">A. Wärter<", ">Turm<", ">CC BY<", ">de<");
  }

  private Pdf withCss(String css) throws IOException {
    return Pdf.of("<p>word</p>", "--css", Files.writeString(folder.resolve("own.css"), css));
  }

  @Test
  void bleedAndMarksLieAroundTheTrimmedPage() throws IOException {
    Pdf pdf = withCss("@page { size: 300pt 400pt; margin: 50pt; bleed: 9pt; marks: crop }");
    var page = pdf.file.getPage(0);
    assertThat(List.of(page.getMediaBox(), page.getBleedBox(), page.getTrimBox()))
        .extracting(Object::toString)
        .containsExactly(
            "[0.0,0.0,366.0,466.0]", "[24.0,24.0,342.0,442.0]", "[33.0,33.0,333.0,433.0]");
    assertThat(pdf.word("word").left()).isEqualTo(83);
    assertThat(pdf.messages).isEmpty();
  }

  @Test
  void pagesAreLabelledAsTheyAreNumbered() throws IOException {
    Pdf pdf = withCss("@page { @bottom-center { content: counter(page, lower-roman) } }");
    assertThat(pdf.text).startsWith("word\ni\n");
    assertThat(pdf.file.getDocumentCatalog().getPageLabels().getLabelsByPageIndices())
        .containsExactly("i");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @page { background: red } | background: red in @page
          @page chapter { margin: 1cm } | @page chapter
          @page { @left-top { content: "x" } } | @left-top
          @page { @top-left { border: 1pt solid } } | border in @top-left
          @page { @top-left { content: element(head) } } | element(head) in @top-left
          @page { @top-left { content: counter(page, hebrew) } } | counter(page, hebrew) in @top-left
          @supports (color: red) { p { color: red } } | @supports (color: red)
          h1 { string-set: chapter content() } | string-set
          p { font-variant-numeric: roman } | font-variant-numeric: roman
          p { text-decoration: underline red } | the colour or thickness in text-decoration
          """)
  void whatIsIgnoredIsNamed(String css, String named) throws IOException {
    assertThat(withCss(css).messages).contains("ignores: " + named + ";");
  }
}
