package org.oddpress.outputs.internal.print.galley;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;
  private static final int NOTHING = 0;

  private static Drawing read(String content) throws IOException {
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'>" + content + "</svg>";
    return Drawing.read(svg.getBytes(UTF_8));
  }

  private static BufferedImage draw(String content) throws IOException {
    BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    read(content).root().paint(graphics);
    graphics.dispose();
    return image;
  }

  @ParameterizedTest
  @ValueSource(strings = {"fill='context-stroke'", "style='fill:context-stroke'", "class='head'"})
  void arrowheadsPointOutwardsInTheColourOfEachLine(String paint) throws IOException {
    String sheet = paint.startsWith("class") ? "<style>.head { fill: context-stroke }</style>" : "";
    BufferedImage image =
        draw(
            sheet
                + """
                <marker id='m' markerWidth='10' markerHeight='10' refY='5' orient='auto-start-reverse'>
                  <path d='M0 0 L10 5 L0 10 Z' %s/></marker>
                <path d='M30 20 H70' stroke='red' marker-start='url(#m)' marker-end='url(#m)'/>
                <g stroke='blue' style='marker:url(#m)'><line x1='30' y1='60' x2='70' y2='60'/></g>
                """
                    .formatted(paint));
    assertThat(List.of(image.getRGB(28, 22), image.getRGB(71, 22))).containsOnly(RED);
    assertThat(List.of(image.getRGB(28, 62), image.getRGB(71, 62))).containsOnly(BLUE);
    assertThat(image.getRGB(31, 22)).isEqualTo(NOTHING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<style>:root { --c: red } rect { fill: var(--c) }</style><rect width='9' height='9'/>",
        "<g style='--c: red'><rect width='9' height='9' fill='var(--c)'/></g>",
        "<rect width='9' height='9' style='--c: red; fill: var(--c)'/>",
        "<rect width='9' height='9' style='fill: var(--none, red)'/>",
        "<path d='M0 0 H9 V9 H0 Z' fill='red' stroke='no-such-colour'/>"
      })
  void variablesAreResolvedAndFaultyValuesPassedOver(String content) throws IOException {
    assertThat(draw(content).getRGB(4, 4)).isEqualTo(RED);
  }

  private static String foreignObject(String html) {
    return "<foreignObject x='20' y='10' width='60' height='80'><p"
        + " xmlns='http://www.w3.org/1999/xhtml'>"
        + html
        + "</p></foreignObject>";
  }

  @Test
  void theWordsOfAForeignObjectAreCentredAndWrappedInItsBox() throws IOException {
    var word = read(foreignObject("HOH")).root().getBounds();
    assertThat(word.getCenterX()).isBetween(48.0, 52.0);
    assertThat(word.getCenterY()).isBetween(47.0, 53.0);
    var lines = read(foreignObject("HOHOHO<br/>HOHOHO")).root().getBounds();
    assertThat(lines.getHeight()).isGreaterThan(2 * word.getHeight());
    assertThat(lines.getCenterY()).isBetween(47.0, 53.0);
  }

  @Test
  void aFallbackIsDrawnInPlaceOfAForeignObject() throws IOException {
    Drawing drawing =
        read("<switch>" + foreignObject("words") + "<rect width='9' height='9'/></switch>");
    assertThat(drawing.root().getBounds().getWidth()).isEqualTo(9);
  }
}
