package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares printed pages with those in {@code pictures}, at one pixel to the point. */
class PrintPicturesTest {
  private static final boolean BLESS = Boolean.getBoolean("bless");

  /** By how much, out of 255, the mean grey of three by three pixels may differ. */
  private static final int TOLERANCE = 24;

  private static final String SAMPLER = "examples/sampler.xml";

  private static final int VERSE = 5;
  private static final String FORMULAS =
      """
      <p>The roots are <formula><math xmlns='http://www.w3.org/1998/Math/MathML' display='block'>
        <mi>x</mi><mo>=</mo><mfrac><mrow><mi>b</mi><mo>±</mo><msqrt><msup><mi>b</mi><mn>2</mn></msup>
        <mo>-</mo><mn>4</mn><mi>c</mi></msqrt></mrow><mn>2</mn></mfrac></math></formula> and the sum is
      <formula><math xmlns='http://www.w3.org/1998/Math/MathML'>
        <msubsup><mi>S</mi><mn>0</mn><mi>n</mi></msubsup><mo>=</mo><mtable>
        <mtr><mtd><mn>1</mn></mtd><mtd><mn>0</mn></mtd></mtr>
        <mtr><mtd><mn>0</mn></mtd><mtd><mn>1</mn></mtd></mtr></mtable></math></formula>.</p>
      """;

  private static final String ENCLOSURES =
      """
      <p>So <formula><math xmlns='http://www.w3.org/1998/Math/MathML'><menclose notation='box'>
        <mi>x</mi><mo>=</mo><mfrac><mn>1</mn><mn>2</mn></mfrac></menclose><mo>,</mo>
        <mn>4</mn><menclose><mn>12</mn></menclose><mo>,</mo>
        <menclose notation='bottom horizontalstrike'><mn>7</mn></menclose></math></formula> follow.</p>
      """;

  private static final String FIGURE =
      """
      <p>The tower stands on a rock.</p>
      <figure><svg xmlns='http://www.w3.org/2000/svg' width='160' height='120'>
        <path d='M10 115 Q80 70 150 115 Z' fill='#999'/>
        <path d='M68 95 L73 30 H87 L92 95 Z' fill='white' stroke='black'/>
        <circle cx='80' cy='20' r='9'/></svg><head>The light from the south</head></figure>
      """;

  private static final String RIGHT_TO_LEFT =
      """
      <TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='he'><text><body><div><head>המגדלור</head>
      <p>בכל ערב עולה השומר תשעים מדרגות ומדליק את האור,<note>בשנת 1890 (בערך).</note> וכל הלילה
      עוברות האניות ליד <foreign xml:lang='en'>Skerry Light</foreign> ואינן עוצרות.</p>
      <list><item>שמן</item><item>פתילה</item></list></div></body></text></TEI>
      """;

  /**
   * A page to compare.
   *
   * @param source the name of a file, or TEI
   */
  record Sample(String name, String source, int page) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Sample> samples() {
    return List.of(
        new Sample("title-page", SAMPLER, 1),
        new Sample("contents", SAMPLER, 3),
        new Sample("verse-apparatus-footnotes", SAMPLER, VERSE),
        new Sample("drama", SAMPLER, 7),
        new Sample("table-list-margin-note", SAMPLER, 9),
        new Sample("layers", "examples/edition.xml", 5),
        new Sample("manuscript", "examples/manuscript.xml", 1),
        new Sample("letter", "cases/edition-letter/document.xml", 1),
        new Sample("apparatus-lines", "cases/edition-apparatus-lines/document.xml", 1),
        new Sample("ruby-and-code", "cases/edition-embedded/document.xml", 1),
        new Sample("figure", FIGURE, 1),
        new Sample("formulas", FORMULAS, 1),
        new Sample("enclosures", ENCLOSURES, 1),
        new Sample("right-to-left", RIGHT_TO_LEFT, 1));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void looksAsExpected(Sample sample) throws IOException {
    BufferedImage actual = picture(sample, 0);
    Path expected = Path.of("pictures", sample.name() + ".png");
    boolean same = Files.exists(expected) && looksAlike(ImageIO.read(expected.toFile()), actual);
    Path written = BLESS ? expected : Path.of("target").resolve(expected);
    if (!same) {
      Files.createDirectories(written.getParent());
      ImageIO.write(actual, "png", written.toFile());
    }
    assertThat(same || BLESS)
        .as("%s looks like %s; if it is right, run with -Dbless", written, expected)
        .isTrue();
  }

  @Test
  void otherAntiAliasingPassesButAShiftedPageFails() throws IOException {
    Sample verse = new Sample("verse", SAMPLER, VERSE);
    BufferedImage page = picture(verse, 0);
    BufferedImage smoothedOtherwise = picture(verse, 0.125f);
    assertThat(greys(smoothedOtherwise)).isNotEqualTo(greys(page));
    assertThat(looksAlike(page, smoothedOtherwise)).isTrue();
    assertThat(looksAlike(page, picture(verse, 1))).isFalse();
  }

  @Test
  void oneLineThatMovesByAPointFails() throws IOException {
    Sample verse = new Sample("verse", SAMPLER, VERSE);
    Pdf.Word word = new Pdf(Command.run("render", "-t", "print", SAMPLER)).word("husk.");
    BufferedImage moved = picture(verse, 0);
    Graphics2D graphics = moved.createGraphics();
    graphics.copyArea(0, (int) word.y() - 9, moved.getWidth(), 12, 0, 1);
    graphics.dispose();
    assertThat(looksAlike(picture(verse, 0), moved)).isFalse();
  }

  /** Draws a page in grey, moved down and to the right by some points. */
  private static BufferedImage picture(Sample sample, float shift) throws IOException {
    Command run =
        sample.source().startsWith("<")
            ? Command.render(sample.source(), "-t", "print")
            : Command.run("render", "-t", "print", sample.source());
    assertThat(run.status()).as(run.err()).isZero();
    try (PDDocument pdf = Loader.loadPDF(run.out())) {
      int index = sample.page() - 1;
      PDResources resources = pdf.getPage(index).getResources();
      for (COSName font : resources.getFontNames()) {
        assertThat(resources.getFont(font).getName())
            .as("a font that the tests install")
            .containsAnyOf("EBGaramond", "Liberation", "DejaVu", "NotoSerifHebrew");
      }
      PDRectangle paper = pdf.getPage(index).getMediaBox();
      BufferedImage image =
          new BufferedImage(
              (int) paper.getWidth(), (int) paper.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
      Graphics2D graphics = image.createGraphics();
      graphics.setBackground(Color.WHITE);
      graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
      graphics.translate(shift, shift);
      new PDFRenderer(pdf).renderPageToGraphics(index, graphics);
      graphics.dispose();
      return image;
    }
  }

  private static boolean looksAlike(BufferedImage a, BufferedImage b) {
    int width = a.getWidth();
    if (width != b.getWidth() || a.getHeight() != b.getHeight()) {
      return false;
    }
    int[] first = greys(a);
    int[] second = greys(b);
    for (int corner = 0; corner + 2 * width + 2 < first.length; corner++) {
      int difference = 0;
      for (int i = 0; i < 9; i++) {
        int at = corner + (i / 3) * width + i % 3;
        difference += first[at] - second[at];
      }
      if (Math.abs(difference) > 9 * TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  private static int[] greys(BufferedImage image) {
    return image.getRaster().getSamples(0, 0, image.getWidth(), image.getHeight(), 0, (int[]) null);
  }
}
