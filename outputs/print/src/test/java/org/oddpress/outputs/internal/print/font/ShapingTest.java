package org.oddpress.outputs.internal.print.font;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddpress.outputs.internal.print.Fixtures;
import org.oddpress.outputs.internal.print.opentype.Ink;
import org.oddpress.outputs.internal.print.opentype.Outlines;

class ShapingTest {
  private static FontStack stack(
      String family, boolean italic, String language, Features features) {
    return Fixtures.FONTS.stack(List.of(family), false, italic, language, features);
  }

  private static Glyphs shape(FontStack stack, String text) {
    return stack.shape(stack.fontFor(text, 0, 1), text, 0, text.length(), false);
  }

  private static List<Integer> glyphs(Glyphs run) {
    return run.clusters().stream()
        .flatMap(cluster -> cluster.shape().parts().stream())
        .map(Outlines.Part::glyph)
        .toList();
  }

  private static List<Integer> glyphs(String text, String language, Features features) {
    return glyphs(shape(stack("EB Garamond", false, language, features), text));
  }

  /** Java's HarfBuzz is the judge of the usual features. */
  @ParameterizedTest
  @CsvSource({
    "EB Garamond, false",
    "EB Garamond, true",
    "Liberation Serif, false",
    "DejaVu Serif, true"
  })
  void randomWordsAreShapedAsHarfBuzzShapesThem(String family, boolean italic) throws Exception {
    FontStack stack = stack(family, italic, "", Features.USUAL);
    Face face = stack.fontFor("a", 0, 1).face();
    java.awt.Font judge =
        java.awt.Font.createFont(
                java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(face.file.tables.asFile()))
            .deriveFont(
                Map.of(
                    TextAttribute.SIZE,
                    1000f,
                    TextAttribute.KERNING,
                    1,
                    TextAttribute.LIGATURES,
                    1));
    Random random = new Random(20);
    for (String alphabet : List.of("ffffilljbthAVTWYQuoeaé.,’", "ΑΤΥΓαγλοἄῷς,", "АГТУаджлуя.")) {
      for (int i = 0; i < 300; i++) {
        String word =
            alphabet.charAt(0)
                + random
                    .ints(6, 0, alphabet.length())
                    .mapToObj(at -> alphabet.substring(at, at + 1))
                    .collect(joining());
        GlyphVector expected =
            judge.layoutGlyphVector(
                new FontRenderContext(null, false, true), word.toCharArray(), 0, word.length(), 0);
        Glyphs shaped = shape(stack, word);
        assertThat(glyphs(shaped))
            .as(word)
            .isEqualTo(
                Arrays.stream(expected.getGlyphCodes(0, expected.getNumGlyphs(), null))
                    .filter(code -> code < 0xFFFE)
                    .boxed()
                    .toList());
        assertThat((double) shaped.width())
            .as(word)
            .isCloseTo(expected.getGlyphPosition(expected.getNumGlyphs()).getX(), within(1.0));
        assertThat(shaped.characters()).isEqualTo(word);
      }
    }
  }

  @Test
  void aNonJoinerOrTheStylesheetPreventsALigature() {
    assertThat(glyphs("ffi", "en", Features.USUAL)).hasSize(1);
    assertThat(glyphs("f\u200Ci", "en", Features.USUAL)).hasSize(2);
    assertThat(glyphs("ffi", "en", Features.USUAL.with(0, "liga"))).hasSize(3);
  }

  @Test
  void aLanguageHasItsOwnFormsButLatinKeepsItsLetters() {
    assertThat(glyphs("fi", "tr", Features.USUAL)).hasSize(2);
    assertThat(glyphs("Uuv", "la", Features.USUAL)).isEqualTo(glyphs("Uuv", "en", Features.USUAL));
  }

  @Test
  void smallCapitalsAreTheFontsOwnWhereItHasThem() {
    Features small = new Features(Features.USUAL.with(1, "smcp").values(), true);
    Glyphs real = shape(stack("EB Garamond", false, "en", small), "r");
    assertThat(real.font().scale()).isEqualTo(1);
    assertThat(glyphs(real)).doesNotContainAnyElementsOf(glyphs("rR", "en", Features.USUAL));
    Glyphs imitated = shape(stack("Liberation Serif", false, "tr", small), "i");
    assertThat(imitated.font().scale()).isLessThan(1);
    assertThat(glyphs(imitated)).containsExactly(imitated.font().face().glyph('İ'));
    assertThat(imitated.characters()).isEqualTo("i");
  }

  @ParameterizedTest
  @ValueSource(strings = {"u\u0364", "q\u0304\u0301", "W\u0301"})
  void eachAccentStandsOverWhatIsBeforeIt(String letter) {
    FontStack stack = stack("EB Garamond", false, "en", Features.USUAL);
    Glyphs shaped = shape(stack, letter);
    List<Ink> inks =
        shaped.clusters().get(0).shape().parts().stream()
            .map(
                part -> shaped.font().face().outlines().ink(part.glyph()).moved(part.x(), part.y()))
            .toList();
    assertThat(inks).hasSize(letter.length());
    for (int i = 1; i < inks.size(); i++) {
      assertThat(inks.get(i).bottom()).isGreaterThan(inks.get(i - 1).top() - 10);
      assertThat(inks.get(i).centre()).isBetween(inks.get(0).left(), inks.get(0).right());
    }
  }

  @ParameterizedTest
  @CsvSource({"(, )", "⸢, ⸣", "≤, ≥"})
  void aSignFacesTheOtherWayInRightToLeftText(String written, String shown) {
    FontStack stack = stack("DejaVu Sans", false, "he", Features.USUAL);
    Glyphs mirrored = stack.shape(stack.fontFor(written, 0, 1), written, 0, 1, true);
    assertThat(glyphs(mirrored)).isEqualTo(glyphs(shape(stack, shown)));
    assertThat(mirrored.characters()).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource({"iki, tr, İKİ", "iki, en, IKI", "ἥλιος, grc, ΗΛΙΟΣ", "Maße, de, MASSE"})
  void capitalsGoByTheLanguage(String text, String language, String capitals) {
    assertThat(Letters.capitals(text, language)).isEqualTo(capitals);
  }
}
