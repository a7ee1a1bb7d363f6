package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever XHTML, SVG and MathML a document holds, the page runs nothing and asks no server. */
class HostileMarkupTest {
  private static final String HOST = "stranger.example";
  private static final List<String> PREFIXES = List.of("h:", "h:", "s:", "s:", "s:", "m:", "");
  private static final List<String> NAMES =
      words(
          "script SCRIPT base BASE link meta iframe frame frameset object embed applet form input"
              + " button select textarea video audio source track img image feImage use a style"
              + " style title desc foreignObject foreignObject svg svg math mtext mi mglyph"
              + " annotation-xml maction set animate animateTransform g p div table td noscript"
              + " template xmp plaintext body font picture x-y seg note graphic");
  private static final List<String> ATTRIBUTES =
      words(
          "href l:href HREF src srcset poster background data action formaction ping srcdoc style"
              + " style fill filter mask cursor onload ONCLICK onbegin attributeName to values url"
              + " rendition altimg xml:base data-facsimile encoding");
  private static final List<String> ADDRESSES =
      List.of(
          "https://@/a",
          "HTTP://@/a",
          "//@/a",
          "\\\\@/a",
          "/\\@/a",
          " https://@/a",
          "ht&#9;tps://@/a",
          "https:@/a",
          "ftp://@/a",
          "file://@/a",
          "javascript:alert(1)",
          "java&#10;script:alert(1)",
          "data:text/html,a",
          "#a",
          "a.png");
  private static final List<String> LOADS =
      List.of(
          "url(%s)",
          "URL( '%s' )",
          "u\\72l(%s)",
          "u/**/rl(%s)",
          "image-set('%s' 1x)",
          "-webkit-image-set(var(--a) 1x); --a: '%s'",
          "red; content: 'a\\'; b: url(%s)");
  private static final List<String> SHEETS =
      List.of(
          "@import '%s';",
          "@\\69mport url(%s);",
          "@media all { * { background: url(%s) } }",
          "@font-face { font-family: a; src: url(%s) }",
          "a { b: 'c&#10;} d { e: 'url(%s)' }",
          "&lt;/style>&lt;img src='%s' onerror='alert(1)'>");

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String address(Random random) {
    return pick(ADDRESSES, random).replace("@", HOST);
  }

  private static String element(Random random, int depth) {
    String local = pick(NAMES, random);
    String name = pick(PREFIXES, random) + local;
    StringBuilder xml = new StringBuilder("<" + name);
    for (String attribute :
        new TreeSet<>(
            List.of(
                pick(ATTRIBUTES, random), pick(ATTRIBUTES, random), pick(ATTRIBUTES, random)))) {
      String load = pick(LOADS, random).formatted(address(random));
      String value =
          switch (attribute) {
            case "style" -> "background: " + load;
            case "fill", "filter", "mask", "cursor" -> load;
            case "rendition" -> "#r";
            default -> address(random);
          };
      xml.append(' ').append(attribute).append("=\"").append(value).append('"');
    }
    xml.append('>')
        .append(local.equals("style") ? pick(SHEETS, random).formatted(address(random)) : "w");
    for (int i = depth == 0 ? 0 : random.nextInt(4); i > 0; i--) {
      xml.append(element(random, depth - 1));
    }
    return xml.append("</").append(name).append('>').toString();
  }

  private static String document(String rendition, String body) {
    return "<TEI xmlns='http://www.tei-c.org/ns/1.0' xmlns:h='http://www.w3.org/1999/xhtml'"
        + " xmlns:s='http://www.w3.org/2000/svg'"
        + " xmlns:m='http://www.w3.org/1998/Math/MathML'"
        + " xmlns:l='http://www.w3.org/1999/xlink'><teiHeader><encodingDesc><tagsDecl><rendition"
        + " xml:id='r'>"
        + rendition
        + "</rendition></tagsDecl></encodingDesc></teiHeader><text><body><p>Text</p>"
        + body
        + "</body></text></TEI>";
  }

  @Test
  void nothingRunsAndNothingLoads() {
    int drawings = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      StringBuilder body = new StringBuilder();
      for (int i = 0; i < 30; i++) {
        body.append(
            pick(
                    List.of(
                        "%s",
                        "<s:svg>%s</s:svg>",
                        "<s:svg><s:foreignObject>%s</s:foreignObject></s:svg>",
                        "<m:math><m:mtext>%s</m:mtext></m:math>"),
                    random)
                .formatted(element(random, 3)));
      }
      String rendition = "background: " + pick(LOADS, random).formatted(address(random));
      Command run = Command.render(document(rendition, body.toString()));
      assertThat(run.status()).as("seed %d: %s", seed, run.err()).isZero();
      org.jsoup.nodes.Document page = Jsoup.parse(run.text());
      assertThat(page.select("script")).as("seed %d", seed).hasSize(1);
      assertThat(
              page.body()
                  .select(
                      "base, link, meta, iframe, frame, frameset, object, embed, applet, form,"
                          + " input, button, select, textarea, set, animate"))
          .as("seed %d", seed)
          .isEmpty();
      for (Element element : page.getAllElements()) {
        assertHarmless(element, seed);
      }
      drawings += page.select("svg > *").size();
    }
    assertThat(drawings).as("harmless markup is kept").isGreaterThan(100);
  }

  private static void assertHarmless(Element element, int seed) {
    if (element.normalName().equals("style")) {
      // An address inside a string loads nothing.
      assertThat((element.data() + element.text()).replaceAll(": '[^']*'", ""))
          .as("seed %d", seed)
          .doesNotContain("@import")
          .doesNotContainPattern(loadFromHost());
    }
    for (Attribute attribute : element.attributes()) {
      String name = attribute.getKey().toLowerCase(Locale.ROOT);
      String written = attribute.getValue().replaceAll("\\s", "");
      // In CSS a backslash escapes what follows; in an address it is a slash.
      String value =
          (written.contains("(") ? written.replaceAll("\\\\(.)", "$1") : written)
              .replace('\\', '/');
      String where = "seed " + seed + ": " + element.shallowClone();
      assertThat(name).as(where).doesNotMatch("on.*|srcset|srcdoc|ping|data-facsimile");
      if (name.endsWith("href") || name.equals("src")) {
        assertThat(value).as(where).doesNotMatch("(?i)(javascript:|data:text/html).*");
      }
      boolean isLink = element.normalName().equals("a") && name.endsWith("href");
      if (!isLink && !Set.of("alt", "to", "values", "attributename", "encoding").contains(name)) {
        assertThat(value)
            .as(where)
            .doesNotMatch("(?i)(https?:|ftp:|file:)?/*" + HOST + ".*")
            .doesNotContainPattern(loadFromHost());
      }
    }
  }

  private static String loadFromHost() {
    return "(?i)image-set|l\\(\\s*'?\\s*(\\w+:|//)/*" + HOST;
  }

  @Test
  void imagesComeFromTheWebOnlyWhenAsked() {
    String image = "https://" + HOST + "/a.png";
    String document =
        document(
            "",
            "<p style='color: red; background: url(%1$s)'><h:img src='%1$s' alt='A seal'/><s:svg><s:image href='%1$s'/></s:svg></p>"
                .formatted(image));
    Command closed = Command.render(document, "--fragment");
    assertThat(closed.text())
        .contains(
            "style=\"color: red;\"", "href=\"" + image + "\">Image: A seal</a>", "<svg></svg>");
    assertThat(closed.err()).contains("-p images=remote");
    Command open = Command.render(document, "--fragment", "-p", "images=remote");
    assertThat(open.text())
        .contains("url(" + image + ")", "src=\"" + image, "<image href=\"" + image);
    assertThat(open.err()).isEmpty();
  }

  @Test
  void aTemplateCannotSlipHtmlIntoADrawing(@TempDir Path folder) throws IOException {
    Path odd =
        Files.writeString(
            folder.resolve("t.odd"),
            CustomisationTest.odd(
                "xmlns:pb='http://teipublisher.com/1.0'",
                "<elementSpec ident='seg' mode='change'><model behaviour='inline'><pb:template><svg"
                    + " xmlns='' data-facsimile='javascript:alert(1)'><desc><base"
                    + " href='https://stranger.example/'/><image"
                    + " src='https://stranger.example/'/></desc></svg></pb:template></model></elementSpec>"));
    Command.run(
        "site",
        "--odd",
        odd,
        Files.writeString(folder.resolve("d.xml"), Command.tei("<p>Text<seg/></p>")),
        "-o",
        folder.resolve("site"));
    assertThat(folder.resolve("site/d.html"))
        .content(UTF_8)
        .contains("<desc></desc>")
        .doesNotContain(HOST, "alert");
  }

  @Test
  void eachDrawingKeepsItsOwnIdsAndStyles() {
    String drawing =
        "<s:svg><s:style>.a, #shape { fill: url(#paint); stroke: #abc }</s:style><s:linearGradient"
            + " id='paint'/><s:rect id='shape' class='a' stroke='url(#paint)'/><s:g"
            + " id='abc'/><s:use l:href='#shape'/></s:svg>";
    org.jsoup.nodes.Document page =
        Jsoup.parse(
            Command.render(
                    document("", drawing + drawing + "<p xml:id='shape'>Words</p>"), "--fragment")
                .text());
    assertThat(page.select("[id]").eachAttr("id"))
        .containsExactly("paint", "shape-2", "abc", "paint-2", "shape-3", "abc-2", "shape");
    assertThat(page.select("use").eachAttr("xlink:href")).containsExactly("#shape-2", "#shape-3");
    assertThat(page.select("rect").eachAttr("stroke"))
        .containsExactly("url(#paint)", "url(#paint-2)");
    Element second = page.selectFirst("svg.op-drawing-2 > style");
    assertThat(second.data() + second.text())
        .startsWith(".op-drawing-2 .a,")
        .contains(".op-drawing-2 #shape-3", "fill: url(#paint-2); stroke: #abc;");
  }

  @Test
  void aBookWithAllOfItIsSound(@TempDir Path folder) throws IOException {
    ImageIO.write(
        new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("scan.png").toFile());
    Path document =
        Files.writeString(
            folder.resolve("d.xml"),
            document(
                "",
                "<p xml:id='op-note-1'>A<note>One.</note><pb"
                    + " n='1'/><choice><sic>teh</sic><corr>the</corr></choice></p><p"
                    + " xml:id='op-call-2'/><p xml:id='op-page-1'/><p"
                    + " xml:id='op-note--1'/><p><s:svg width='9' height='9'><s:image width='9'"
                    + " height='9' l:href='scan.png'/></s:svg>"
                    + "<m:math><m:apply><m:eq/><m:ci>y</m:ci><m:apply><m:times/><m:cn>2</m:cn><m:apply><m:minus/><m:ci>a</m:ci><m:apply><m:power/><m:ci>b</m:ci><m:cn>2</m:cn></m:apply></m:apply></m:apply></m:apply></m:math><ref"
                    + " target='https://bücher.example/a'>a</ref><ref"
                    + " target='https://a_b.example/'>b</ref><ref"
                    + " target='urn:cts:latinLit:phi0448'>c</ref><ref"
                    + " target='tel:+441234'>d</ref></p>"));
    byte[] book = Command.run("render", document, "-t", "epub").out();
    assertThat(Epub.errors(book)).isEmpty();
    assertThat(Epub.files(book).get("text-1.xhtml"))
        .contains(
            "xlink:href=\"images/",
            "https://bücher.example/a",
            "https://a_b.example/",
            "href=\"urn:cts:latinLit:phi0448\"",
            "href=\"tel:+441234\"",
            "<p id=\"op-note-1\"");
    assertThat(Command.run("render", document, "-t", "plain").text()).contains("y = 2⋅(a−b^2)");
    Html.assertReadsBack(Command.run("render", document, "--fragment").text());
    assertThat(Command.run("render", document, "-t", "print").err()).isEmpty();
  }

  @Test
  void aDiagramKeepsItsLabelsInABook() throws IOException {
    String diagram =
        document(
            "",
            "<figure><s:svg width='99' height='20'><s:foreignObject width='99' height='20'><h:div"
                + " style='margin-left:"
                + " 9px'><h:b>Label</h:b></h:div></s:foreignObject></s:svg></figure>");
    byte[] book = Command.render(diagram, "-t", "epub").out();
    assertThat(Epub.bodies(book)).contains("margin-left: 9px", "Label</b>");
    assertThat(Epub.errors(book)).isEmpty();
  }

  @Test
  void derivativesAndIntegralsHaveTheirUsualNotation() {
    String math =
        "<p><m:math><m:apply><m:eq/><m:apply><m:diff/><m:bvar><m:ci>x</m:ci><m:degree><m:cn>2</m:cn></m:degree></m:bvar><m:ci>f</m:ci></m:apply><m:apply><m:int/><m:bvar><m:ci>t</m:ci></m:bvar><m:lowlimit><m:cn>0</m:cn></m:lowlimit><m:uplimit><m:cn>1</m:cn></m:uplimit><m:ci>g</m:ci></m:apply></m:apply></m:math></p>";
    Element formula = Jsoup.parse(Command.render(document("", math)).text()).expectFirst("math");
    assertThat(formula.wholeText()).isEqualTo("d2dx2f=∫01gdt");
    assertThat(formula.select("mfrac msup")).hasSize(2);
  }
}
