package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the words themselves are set. */
class PrintTextTest {
  private static List<PDFont> fonts(Pdf pdf) throws IOException {
    List<PDFont> fonts = new ArrayList<>();
    for (COSName name : pdf.file.getPage(0).getResources().getFontNames()) {
      fonts.add(pdf.file.getPage(0).getResources().getFont(name));
    }
    return fonts;
  }

  @Test
  void textIsJustifiedAndHyphenatedByItsLanguage() throws IOException {
    String words = "Donaudampfschifffahrt Unabhängigkeitserklärungen ".repeat(30);
    Pdf german = Pdf.of("<p xml:lang='de'>" + words + "</p>");
    assertThat(german.text).containsPattern("\\w-\n");
    assertThat(german.text.replace("-\n", "").replace('\n', ' ')).startsWith(words);
    List<Float> ends =
        german.words.stream()
            .collect(Collectors.toMap(Pdf.Word::y, Pdf.Word::right, Math::max, TreeMap::new))
            .values()
            .stream()
            .toList();
    assertThat(ends.subList(0, ends.size() - 1))
        .allSatisfy(end -> assertThat(end).isCloseTo(ends.get(0), within(2.5f)));
    assertThat(Pdf.of("<p xml:lang='zxx'>" + words + "</p>").text).doesNotContainPattern("\\w-\n");
  }

  @Test
  void noLineBeginsWithPunctuationOrACall() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>"
                + IntStream.range(0, 60)
                    .mapToObj(
                        i ->
                            "<hi>"
                                + "m".repeat(1 + i % 9)
                                + "</hi>, w"
                                + i
                                + "<note n='*'>n</note>")
                    .collect(joining(" "))
                + "</p>");
    assertThat(pdf.text.lines().filter(line -> line.contains("w")))
        .isNotEmpty()
        .noneMatch(line -> line.startsWith(",") || line.startsWith("*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ᾠδὴ ἄλλη",
        "съешь ещё",
        "שלום עולם",
        "السلام عليكم",
        "Wuͤrkung ſchoͤn",
        "אַ װאָרט",
        "office x⟦y⟧"
      })
  void copiedTextIsTheSourcesAndFontsAreEmbedded(String words) throws IOException {
    Pdf pdf = Pdf.of("<p>" + words + "</p>");
    assertThat(pdf.messages).isEmpty();
    assertThat(pdf.text).startsWith(words + "\n");
    assertThat(fonts(pdf))
        .isNotEmpty()
        .allMatch(
            font ->
                font.isEmbedded()
                    && font.getName()
                        .matches(
                            "[A-Z]{6}\\+(EBGaramond|Liberation|DejaVu|NotoSerifHebrew|NotoNaskh).*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"?", "\u0964"})
  void aSpacedStopStaysWithItsWord(String stop) throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>"
                + IntStream.range(0, 400)
                    .mapToObj(i -> "m".repeat(1 + i * i % 11) + " " + stop)
                    .collect(joining(" "))
                + "</p>");
    assertThat(pdf.text.lines()).hasSizeGreaterThan(30).noneMatch(line -> line.startsWith(stop));
  }

  @Test
  void smallCapitalsAreCopiedAsTheyWereTyped() throws IOException {
    assertThat(Pdf.of("<p><hi rend='sc'>Romeo</hi></p>").text).startsWith("Romeo\n");
  }

  @Test
  void greekSmallCapitalsHaveNoAccents() throws IOException {
    Pdf pdf =
        Pdf.of("<p><hi rend='sc'>ἥ</hi> a</p><p style='text-indent: 0'><hi rend='sc'>η</hi> b</p>");
    assertThat(pdf.word("a").left()).isEqualTo(pdf.word("b").left());
    assertThat(pdf.text).startsWith("ἥ a\n");
  }

  @Test
  void aMixedRightToLeftParagraphRunsFromTheRight() throws IOException {
    Pdf pdf = Pdf.of("<p xml:lang='he'>א one two ב</p>");
    assertThat(Stream.of("ב", "one", "two", "א").map(word -> pdf.word(word).left()).toList())
        .isSorted();
    assertThat(pdf.word("א").left()).isGreaterThan(300);
  }

  @Test
  void arabicLettersJoin() throws IOException {
    // Joined, these letters take their short forms; a non-joiner keeps them in their long ones.
    ToDoubleFunction<Pdf> width = pdf -> pdf.word("b").left() - pdf.word("a").right();
    assertThat(width.applyAsDouble(Pdf.of("<p>a ببببب b</p>")))
        .isLessThan(0.7 * width.applyAsDouble(Pdf.of("<p>a " + "ب\u200C".repeat(5) + " b</p>")));
  }

  @Test
  void aCharacterThatNoFontHasIsNamed() throws IOException {
    Pdf pdf = Pdf.of("<p>a&#x10FFFD;b</p>");
    assertThat(pdf.text).startsWith("a\uDBFF\uDFFDb");
    assertThat(pdf.messages).contains("U+10FFFD", "--font-dir");
  }

  @Test
  void theSystemsFontsFillIn() throws IOException {
    Command.need(
        Files.exists(Path.of("/usr/share/fonts/opentype/noto"))
            && Files.exists(Path.of("/usr/share/fonts/truetype/noto")),
        "fonts-noto-cjk and fonts-noto-core");
    Pdf pdf = Pdf.of("<p>いつれの御時 किमिदम्</p>");
    assertThat(pdf.messages).isEmpty();
    assertThat(pdf.text).startsWith("いつれの御時 किमिदम्\n");
  }

  @Test
  void aFontIsChosenByNameOrFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("face.ttf");
    try (InputStream in =
        getClass()
            .getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerifCondensed.ttf")) {
      Files.copy(in, file);
    }
    assertThat(fonts(Pdf.of("<p>x</p>", "--font", file)))
        .singleElement()
        .matches(font -> font.getName().endsWith("DejaVuSerifCondensed"));
    assertThat(fonts(Pdf.of("<p>x</p>", "--font-dir", folder, "--font", "DejaVu Serif Condensed")))
        .singleElement()
        .matches(font -> font.getName().endsWith("DejaVuSerifCondensed"));
    assertThat(Command.render("<p>x</p>", "-t", "print", "--font", "No Such Face").err())
        .contains("error: there is no font 'No Such Face'");
  }

  @Test
  void punctuationHangsInTheMarginUnlessTheCssForbidsIt() throws IOException {
    String words = "“word,” ".repeat(40);
    float margin = Pdf.of("<p>word</p>").words.get(0).left();
    assertThat(Pdf.of("<p>" + words + "</p>").words.get(0).left())
        .isBetween(margin - 4, margin - 1);
    assertThat(Pdf.of("<p style='hanging-punctuation: none'>" + words + "</p>").words.get(0).left())
        .isEqualTo(margin);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          AVAVAV | font-kerning: none
          office | font-variant-ligatures: none
          office | font-feature-settings: &quot;liga&quot; off
          1789 | font-variant-numeric: oldstyle-nums
          11/12 | font-variant: diagonal-fractions
          NATO | font-variant-caps: all-small-caps
          st | font-variant-position: super
          office | letter-spacing: .3em
          """)
  void aFeatureChangesTheGlyphsAndNotTheText(String word, String style) throws IOException {
    Pdf plain = Pdf.of("<p>" + word + " end</p>");
    Pdf styled = Pdf.of("<p><seg style='" + style + "'><seg>" + word + "</seg></seg> end</p>");
    assertThat(styled.word("end").left()).isNotCloseTo(plain.word("end").left(), within(0.05f));
    assertThat(styled.text).isEqualTo(plain.text);
    assertThat(styled.words.get(0).size()).isEqualTo(plain.word(word).size());
    assertThat(styled.messages).isEmpty();
  }

  @Test
  void aTextWithoutALanguageGetsOneWarning() throws IOException {
    String text =
        "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body><p>lighthouse</p><p>keepers</p></body></text></TEI>";
    assertThat(Pdf.of(text).messages).hasLineCount(1).contains("not hyphenated", "xml:lang");
    assertThat(Pdf.of(text.replace("<body>", "<body xml:lang='en'>")).messages).isEmpty();
  }

  @Test
  void rubyStandsOnEitherSideAndLeavesTheLinesWhereTheyWere() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>one</p><p>two</p><p>three <ruby><rb>base</rb><rt>over</rt><rt"
                + " place='below'>under</rt></ruby></p><p>four</p>");
    float pitch = pdf.word("two").y() - pdf.word("one").y();
    assertThat(pdf.word("four").y() - pdf.word("two").y()).isCloseTo(2 * pitch, within(0.1f));
    assertThat(
            Stream.of("two", "over", "base", "under", "four")
                .map(word -> pdf.word(word).y())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aFontThatForbidsEmbeddingIsNamed(@TempDir Path folder) throws IOException {
    byte[] font;
    try (InputStream in =
        getClass()
            .getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerifCondensed.ttf")) {
      font = in.readAllBytes();
    }
    int entry = new String(font, StandardCharsets.ISO_8859_1).indexOf("OS/2");
    font[java.nio.ByteBuffer.wrap(font).getInt(entry + 8) + 9] = 2;
    Pdf pdf = Pdf.of("<p>x</p>", "--font", Files.write(folder.resolve("locked.ttf"), font));
    assertThat(pdf.messages).contains("'DejaVu Serif Condensed' forbids embedding");
    assertThat(pdf.text).startsWith("x\n");
  }

  @Test
  void aFamilyThatTheCssAsksForInVainIsNamed() throws IOException {
    assertThat(Pdf.of("<p style='font-family: Nonesuch'>x</p>").messages)
        .contains("there is no font 'Nonesuch'");
    assertThat(Pdf.of("<p style='font-family: Nonesuch, serif'>x</p>").messages).isEmpty();
  }

  @Test
  void aFractionIsStacked() throws IOException {
    Pdf pdf =
        Pdf.of(
            "<p>a <math"
                + " xmlns='http://www.w3.org/1998/Math/MathML'><mfrac><mi>top</mi><mi>low</mi></mfrac></math></p>");
    assertThat(pdf.word("a").y()).isStrictlyBetween(pdf.word("top").y(), pdf.word("low").y());
    assertThat(pdf.word("top").left()).isCloseTo(pdf.word("low").left(), within(3f));
  }
}
