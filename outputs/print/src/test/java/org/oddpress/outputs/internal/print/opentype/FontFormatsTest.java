package org.oddpress.outputs.internal.print.opentype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.fontbox.cff.CFFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Font Awesome serves because it has one font in every format. FontBox reads the subsets back. */
class FontFormatsTest {
  private static FontTables font(String file) throws IOException {
    return FontTables.in(
            () ->
                FontFormatsTest.class.getResourceAsStream(
                    "/META-INF/resources/webjars/font-awesome/4.7.0/fonts/" + file))
        .get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"woff", "woff2"})
  void aWebFontUnpacksToTheOutlinesOfTheOriginal(String ending) throws IOException {
    var original =
        new TTFParser().parse(new RandomAccessReadBuffer(font("fontawesome-webfont.ttf").asFile()));
    var unpacked =
        new TTFParser()
            .parse(new RandomAccessReadBuffer(font("fontawesome-webfont." + ending).asFile()));
    assertThat(unpacked.getNumberOfGlyphs())
        .isEqualTo(original.getNumberOfGlyphs())
        .isGreaterThan(600);
    for (int glyph = 0; glyph < original.getNumberOfGlyphs(); glyph++) {
      assertThat(points(unpacked.getGlyph().getGlyph(glyph).getPath()))
          .isEqualTo(points(original.getGlyph().getGlyph(glyph).getPath()));
      assertThat(unpacked.getAdvanceWidth(glyph)).isEqualTo(original.getAdvanceWidth(glyph));
    }
  }

  private static List<String> points(Shape shape) {
    List<String> points = new ArrayList<>();
    for (var path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      float[] at = new float[6];
      points.add(path.currentSegment(at) + Arrays.toString(at));
    }
    return points;
  }

  @ParameterizedTest
  @ValueSource(strings = {"fontawesome-webfont.ttf", "FontAwesome.otf"})
  void aSubsetPutsGlyphsTogether(String file) throws IOException {
    FontTables font = font(file);
    Metrics metrics = Metrics.of(font);
    Outlines outlines = Outlines.of(font, metrics);
    int star = new CharacterMap(font.table("cmap")).glyph(0xF005);
    Outlines.Part one = new Outlines.Part(star, 0, 0);
    byte[] subset =
        outlines.subset(
            "AAAAAA+Test",
            List.of(
                new Outlines.Compound(List.of(), 0),
                new Outlines.Compound(List.of(one), 900),
                new Outlines.Compound(
                    List.of(one, new Outlines.Part(star, 2 * metrics.unitsPerEm(), 0)), 900)));
    List<Shape> read = new ArrayList<>();
    for (int glyph = 1; glyph <= 2; glyph++) {
      if (outlines.isTrueType()) {
        read.add(
            new TTFParser(true)
                .parse(new RandomAccessReadBuffer(subset))
                .getGlyph()
                .getGlyph(glyph)
                .getPath());
      } else {
        double scale = metrics.unitsPerEm() / 1000.0;
        read.add(
            AffineTransform.getScaleInstance(scale, scale)
                .createTransformedShape(
                    new CFFParser()
                        .parse(new RandomAccessReadBuffer(subset))
                        .get(0)
                        .getType2CharString(glyph)
                        .getPath()));
      }
    }
    double width = outlines.ink(star).right() - outlines.ink(star).left();
    assertThat(new Area(read.get(0)).getBounds2D().getWidth()).isCloseTo(width, within(5.0));
    assertThat(new Area(read.get(1)).getBounds2D().getWidth())
        .isCloseTo(width + 2 * metrics.unitsPerEm(), within(5.0));
  }
}
