package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Images and drawings are printed as a browser shows them. */
class PrintImagesTest {
  private static final String HTML = " xmlns='http://www.w3.org/1999/xhtml'";

  @TempDir Path folder;

  /** Prints a file at 100 points, at the corner of a page of which one point is one pixel. */
  private Pdf print(String name, byte[] image) throws IOException {
    Files.write(folder.resolve(name), image);
    Path css =
        Files.writeString(
            folder.resolve("own.css"),
            "@page { size: 200pt; margin: 0 } p { line-height: 0; font-size: 1pt }");
    Path file =
        Files.writeString(
            folder.resolve("in.xml"),
            Command.tei("<p><graphic url='" + name + "' width='100pt'/></p>"));
    return new Pdf(Command.run("render", file, "-t", "print", "--css", css));
  }

  private BufferedImage picture(String name, byte[] image) throws IOException {
    Pdf pdf = print(name, image);
    assertThat(pdf.messages).isEmpty();
    return new PDFRenderer(pdf.file).renderImage(0);
  }

  private BufferedImage drawing(String content) throws IOException {
    return picture(
        "a.svg",
        ("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>" + content + "</svg>")
            .getBytes(UTF_8));
  }

  /** The initials of the colours at some points: red, blue, white, black (k) or something else. */
  private static String colours(BufferedImage page, int... points) {
    Map<Color, String> names =
        Map.of(Color.RED, "r", Color.BLUE, "b", Color.WHITE, "w", Color.BLACK, "k");
    StringBuilder found = new StringBuilder();
    for (int i = 0; i < points.length; i += 2) {
      Color own = new Color(page.getRGB(points[i], points[i + 1]));
      found.append(
          names.getOrDefault(
              new Color(
                  own.getRed() / 128 * 255, own.getGreen() / 128 * 255, own.getBlue() / 128 * 255),
              "?"));
    }
    return found.toString();
  }

  /** A square whose upper quarters are red and blue, and whose lower ones are black and white. */
  private static byte[] quarters(String format, int side) throws IOException {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    List<Color> colours = List.of(Color.RED, Color.BLUE, Color.BLACK, Color.WHITE);
    for (int i = 0; i < 4; i++) {
      graphics.setColor(colours.get(i));
      graphics.fillRect(i % 2 * side / 2, i / 2 * side / 2, side / 2, side / 2);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(image, format, file);
    return file.toByteArray();
  }

  private static String quarters(BufferedImage page) {
    return colours(page, 25, 25, 75, 25, 25, 75, 75, 75);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg", "tiff", "gif", "bmp"})
  void eachFormatKeepsItsColours(String format) throws IOException {
    assertThat(quarters(picture("a." + format, quarters(format, 300)))).isEqualTo("rbkw");
  }

  @Test
  void webpIsRead() throws IOException {
    // A lossless image of 300 by 300 red pixels.
    assertThat(
            quarters(
                picture(
                    "a.webp",
                    Base64.getDecoder()
                        .decode("UklGRiQAAABXRUJQVlA4TBgAAAAvK8FKAAcQ/Y/+BwAU6f9/iuh/6n//IwI="))))
        .isEqualTo("rrrr");
  }

  @ParameterizedTest
  @CsvSource({
    "1, rbkw", "2, brwk", "3, wkbr", "4, kwrb", "5, rkbw", "6, krwb", "7, wbkr", "8, bwrk"
  })
  void aPhotographIsTurnedAsItsCameraSays(int orientation, String expected) throws IOException {
    byte[] plain = quarters("jpg", 300);
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "FFE10022457869660000"
                    + "4D4D002A000000080001"
                    + "011200030000000100%02X0000".formatted(orientation)
                    + "00000000");
    byte[] turned =
        ByteBuffer.allocate(plain.length + exif.length)
            .put(plain, 0, 2)
            .put(exif)
            .put(plain, 2, plain.length - 2)
            .array();
    assertThat(quarters(picture("a.jpg", turned))).isEqualTo(expected);
  }

  @Test
  void aCoarseImageGetsAWarningWithTheWidthThatItBears() throws IOException {
    assertThat(print("a.png", quarters("png", 200)).messages)
        .contains("in.xml:1:", "'a.png' has only 144 dpi", "at most 33mm");
    assertThat(print("a.png", quarters("png", 210)).messages).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<defs><rect id='r' width='50' height='50' fill='red'/></defs><use href='#r'/>",
        "<style>:root { --c: blue } g > rect { fill: var(--c) }</style><g style='--c: red'><rect"
            + " width='50' height='50'/></g><g style='--c: blue'/>",
        "<style>#r { fill: red } .c { fill: blue }</style><rect id='r' class='c' width='50'"
            + " height='50' fill='black'/>",
        "<rect width='50' height='50' style='fill: var(--none, rgb(255 0 0 / 90%))'/>",
        "<rect width='50' height='50' fill='hsl(0, 100%, 50%)'/>",
        "<marker id='m' markerWidth='9' markerHeight='9'><rect width='9' height='9'"
            + " fill='red'/></marker><path d='M0 1 H1' stroke='red' stroke-width='5'"
            + " marker-end='url(#m)'/>",
        "<path d='M0 0 H50 V50 H0 Z' fill='red' stroke='no-such-colour'/>",
        "<clipPath id='c'><circle cx='25' cy='25' r='20'/></clipPath><rect width='99' height='99'"
            + " fill='red' clip-path='url(#c)'/>",
        "<mask id='m'><circle cx='25' cy='25' r='20' fill='white'/></mask><rect x='9' y='9'"
            + " width='90' height='90' fill='red' mask='url(#m)'/>",
        "<filter id='f'><feGaussianBlur stdDeviation='1'/></filter><rect width='50' height='50'"
            + " fill='red' filter='url(#f)'/>",
        "<linearGradient id='g'><stop stop-color='red'/><stop offset='1'"
            + " stop-color='#c00'/></linearGradient><rect width='50' height='50' fill='url(#g)'/>",
        "<switch><g requiredExtensions='urn:other'><rect width='99' height='99'/></g><rect"
            + " width='50' height='50' fill='red'/><rect width='99' height='99'/></switch>"
      })
  void aDrawingShowsWhatABrowserWould(String content) throws IOException {
    assertThat(quarters(drawing(content))).isEqualTo("rwww");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fill='context-stroke'", "class='head'"})
  void arrowheadsPointOutwardsInTheColourOfEachLine(String paint) throws IOException {
    BufferedImage page =
        drawing(
            """
            <style>.head { fill: context-stroke }</style>
            <marker id='m' markerWidth='10' markerHeight='10' refY='5' orient='auto-start-reverse'>
              <path d='M0 0 L10 5 L0 10 Z' %s/></marker>
            <path d='M30 20 H70' stroke='red' marker-start='url(#m)' marker-end='url(#m)'/>
            <g stroke='blue' style='marker:url(#m)'><line x1='30' y1='60' x2='70' y2='60'/></g>
            """
                .formatted(paint));
    assertThat(colours(page, 28, 22, 71, 22, 28, 62, 71, 62, 31, 23)).isEqualTo("rrbbw");
  }

  @Test
  void aLabelInXhtmlIsWrappedInItsBoxInPlaceOfItsFallback() throws IOException {
    BufferedImage page =
        drawing(
            "<switch><foreignObject x='10' y='10' width='80' height='80'><p"
                + HTML
                + " style='color: red'>HOHOH HOHOH</p></foreignObject><rect width='99'"
                + " height='99'/></switch>");
    java.awt.Rectangle ink = new java.awt.Rectangle(-1, -1);
    for (int at = 0; at < 100 * 100; at++) {
      if (colours(page, at % 100, at / 100).equals("r")) {
        ink.add(at % 100, at / 100);
      }
    }
    assertThat(List.of(ink.getCenterX(), ink.getCenterY()))
        .allMatch(centre -> Math.abs(centre - 50) < 4);
    assertThat(ink.height).isBetween(25, 40);
    assertThat(colours(page, 3, 3)).isEqualTo("w");
  }
}
