package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two formats that are read back by other people's parsers. */
class EpubAndMarkdownTest {
  private static org.jsoup.nodes.Element markdown(String body) {
    return Markdown.parse(Command.render(body, "-t", "markdown").text());
  }

  @Test
  void markdownHasTheStructureOfTheText() {
    org.jsoup.nodes.Element page =
        markdown(
            "<div xml:id='d'><head>One</head><p>In <hi>italic</hi>, mid<hi rend='bold'>word</hi>,"
                + " <hi>(bracketed)</hi>x, x<hi"
                + " rend='sup'>2</hi><note>First.<note>Inner.</note></note><note><p>Two</p><p>paragraphs.</p></note>"
                + " <ref target='#d'>up</ref> <graphic url='a (1).png'><desc>A"
                + " [cat]</desc></graphic></p><lg><l>Roses</l><l>are"
                + " red</l></lg><quote><p>Said.</p></quote><list><item>a<list"
                + " rend='numbered'><item>b</item></list></item></list><list><item>c</item></list><table><row"
                + " role='label'><cell>H</cell><cell>I</cell></row><row><cell"
                + " cols='2'><p>x|y</p><p>z</p></cell></row></table><eg>a\n"
                + "  ```b</eg></div>");
    assertThat(page.select("h2:has(a#d)").text()).isEqualTo("One");
    assertThat(page.select("p > em").eachText()).containsExactly("italic", "(bracketed)");
    assertThat(page.select("p > strong").text()).isEqualTo("word");
    assertThat(page.select("sup:not(.footnote-ref)").text()).isEqualTo("2");
    assertThat(page.select(".footnote-ref")).hasSize(3);
    assertThat(page.select(".footnotes li:contains(Two) p")).hasSize(2);
    assertThat(page.select("a[href=#d]").text()).isEqualTo("up");
    assertThat(page.select("img").attr("src") + page.select("img").attr("alt"))
        .isEqualTo("a%20%281%29.pngA [cat]");
    assertThat(page.select("p:has(br)").text()).isEqualTo("Roses are red");
    assertThat(page.select("blockquote").text()).contains("Said.");
    assertThat(page.select("> ul")).hasSize(2);
    assertThat(page.select("ul ol li").text()).isEqualTo("b");
    assertThat(page.select("th").eachText()).containsExactly("H", "I");
    assertThat(page.select("td").first().html()).containsIgnoringWhitespaces("x|y<br>z");
    assertThat(page.select("pre").text()).contains("```b");
  }

  @Test
  void emphasisIsWrittenWithStarsWhereTheyCannotBeMisread() {
    assertThat(
            Command.render(
                    "<p><hi rend='bold italic'>Rom.</hi> <hi>Exeunt.</hi>, a<hi>(b)</hi>"
                        + " <hi>c</hi><hi rend='bold'>d</hi></p>",
                    "-t",
                    "markdown")
                .text())
        .contains("***Rom.*** *Exeunt.*, a<em>(b)</em> <em>c</em>**d**");
  }

  @Test
  void anyEmphasisIsReadBackOnTheSameCharacters() {
    Random random = new Random(5);
    List<String> signs =
        List.of("a", "b", " ", ".", "(", "*", "_", "\\", "“", "!", "\u00A0", "€", "[", "1");
    StringBuilder body = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      StringBuilder marked = new StringBuilder();
      body.append("<p>");
      for (int run = 0; run < 4; run++) {
        int style = random.nextInt(4);
        String text =
            signs.get(random.nextInt(signs.size()))
                + signs.get(random.nextInt(signs.size()))
                + (run == 0 ? "x" : "");
        body.append(
            style == 0
                ? text
                : "<hi rend='"
                    + List.of("italic", "bold", "bold italic").get(style - 1)
                    + "'>"
                    + text
                    + "</hi>");
        marked.append(styled(text, style));
      }
      body.append("</p>");
      expected.add(marked.toString());
    }
    assertThat(markdown(body.toString()).select("> p"))
        .map(
            p ->
                p.nodeStream(TextNode.class)
                    .map(
                        text -> {
                          org.jsoup.nodes.Element parent = text.parent();
                          return styled(
                              text.getWholeText(),
                              (parent.closest("em") == null ? 0 : 1)
                                  + (parent.closest("strong") == null ? 0 : 2));
                        })
                    .collect(joining()))
        .containsExactlyElementsOf(expected);
  }

  private static String styled(String text, int style) {
    return text.replaceAll("[ \u00A0]", "").replaceAll("(?s).", "$0" + style);
  }

  @Test
  void aLinkStaysOneAroundANoteOrAnotherLink() {
    org.jsoup.nodes.Element page =
        markdown(
            "<p><ref target='http://a.test'>one<note>N</note> <ref"
                + " target='http://b.test'>two</ref></ref> on</p>");
    assertThat(page.select("> p").text()).isEqualTo("one two1 on");
    assertThat(page.select("a[href=http://a.test]").text()).isEqualTo("one two");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a",
        "1. a",
        "12) a",
        "- a",
        "+ a",
        "> a",
        "---",
        "===",
        "*a* _b_ `c` ~~d~~",
        "[a](b) ![c](d) [^1]",
        "[a]: b",
        "<script>a</script>",
        "&amp; &#65;",
        "a\\",
        "| a | b |",
        "<http://a.b>"
      })
  void inMarkdownTextStaysText(String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    org.jsoup.nodes.Element page =
        markdown(
            "<p>"
                + escaped
                + "</p><lg><l>x</l><l>"
                + escaped
                + "</l></lg><p>y!<note>"
                + escaped
                + "</note>(z)</p>");
    assertThat(page.select("> p").eachText()).containsExactly(text, "x " + text, "y!1(z)");
    assertThat(page.select(".footnotes p").text()).startsWith(text);
    assertThat(markdown("<p><ref target='javascript:alert(1)'>a</ref></p>").select("a")).isEmpty();
  }

  @Test
  void aBookHasNavigationNotesPagesImagesAndMetadata(@TempDir Path folder) throws IOException {
    ImageIO.write(
        new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("a.png").toFile());
    String chapter =
        "<div xml:id='c%1$d'><head>Chapter %1$d</head><pb n='%1$d'/><p>Text<note>Note %1$d</note>"
            + " <ref target='#c1'>first</ref> <ref target='#gone'>gone</ref> <ref"
            + " target='other.xml'>other</ref><graphic url='a.png'/><graphic"
            + " url='https://example.invalid/b.png'/></p>"
            + "<p>Many words, to make it a long chapter.</p>".repeat(400)
            + "</div>";
    Path document =
        Files.writeString(
            folder.resolve("d.xml"),
            "<TEI xmlns='http://www.tei-c.org/ns/1.0'"
                + " xml:lang='en'><teiHeader><fileDesc><titleStmt><title>A &amp;"
                + " B</title><author>Ann</author></titleStmt><publicationStmt><publisher><email>a@b.test</email><orgName>A"
                + " press</orgName><address><addrLine>Here</addrLine></address></publisher></publicationStmt></fileDesc></teiHeader><text><body>"
                + chapter.formatted(1)
                + chapter.formatted(2)
                + chapter.formatted(3)
                + "</body></text></TEI>");
    assertThat(Command.run("render", document, "-o", folder.resolve("d.epub")).err())
        .contains("this pointer is not linked", "(3 times)")
        .hasLineCount(1);
    byte[] book = Files.readAllBytes(folder.resolve("d.epub"));
    assertThat(Epub.errors(book)).isEmpty();
    assertThat(Command.run("render", document, "-t", "epub").out()).isEqualTo(book);
    Map<String, String> files = Epub.files(book);
    assertThat(files.get("package.opf"))
        .contains(
            "<dc:title>A &amp; B<",
            "<dc:creator>Ann<",
            "<dc:language>en<",
            "<dc:publisher>A press<",
            "image/png");
    assertThat(files.get("nav.xhtml"))
        .contains(
            "href=\"text-3.xhtml#heading-2\">Chapter 2<",
            "page-list",
            "href=\"text-4.xhtml#op-page-3\">3<");
    assertThat(files.get("text-3.xhtml"))
        .contains(
            "epub:type=\"noteref\"", "epub:type=\"footnote\"", "Note 2", "href=\"text-2.xhtml#c1\"")
        .doesNotContain("Note 1");

    byte[] broken =
        new String(book, StandardCharsets.ISO_8859_1)
            .replace("EPUB/style.css", "EPUB/other.css")
            .getBytes(StandardCharsets.ISO_8859_1);
    assertThat(Epub.errors(broken)).as("the checker at work").isNotEmpty();
    assertThat(Epub.errors(Command.run("render", "examples/sampler.xml", "-t", "epub").out()))
        .isEmpty();
  }
}
