package org.oddpress.outputs.internal.print.line;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.oddpress.outputs.internal.print.Fixtures.LETTER;
import static org.oddpress.outputs.internal.print.line.Paragraph.Alignment.CENTRED;
import static org.oddpress.outputs.internal.print.line.Paragraph.Alignment.END;
import static org.oddpress.outputs.internal.print.line.Paragraph.Alignment.JUSTIFIED;
import static org.oddpress.outputs.internal.print.line.Paragraph.Alignment.START;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.outputs.internal.print.Fixtures;

class ParagraphTest {
  private static final Look LOOK = Fixtures.monospace("en");

  private static List<Line> set(StyledText text, int letters, Paragraph.Alignment alignment) {
    Paragraph.Format format = new Paragraph.Format(LOOK, alignment, 0, false);
    return Paragraph.of(text, format, new Hyphenation()).set(letters * LETTER + 0.05f);
  }

  private static List<Line> set(String text, int letters, Paragraph.Alignment alignment) {
    return set(new StyledText().words(text, LOOK), letters, alignment);
  }

  private static String joined(List<Line> lines) {
    return lines.stream().map(Fixtures::text).collect(joining("|"));
  }

  @Test
  void aLineIsLeftShortIfThatMakesTheNextOneBetter() {
    // Filling each line in turn would give "aaaaaaaaaaaaaaaaa bb|cc|ddd...".
    assertThat(joined(set("a".repeat(17) + " bb cc " + "d".repeat(19), 20, START)))
        .isEqualTo("a".repeat(17) + "|bb cc|" + "d".repeat(19));
  }

  @ParameterizedTest
  @CsvSource({
    "one two three, 9, one two|three",
    "well-known, 8, well-|known",
    "pp 12-34, 7, pp|12-34",
    "ah oui !, 7, ah|oui !",
    "and/or, 5, and/|or",
    "sea\u00ADside, 5, sea-|side",
    "abcdefghij, 4, abcd|efgh|ij",
    "x ab⟧cd⟦ef, 9, x|ab⟧cd⟦ef",
    "x abc|def, 8, x|abc|def",
    "one two—three, 9, one two—|three"
  })
  void linesEndOnlyWhereTheyMay(String text, int letters, String lines) {
    assertThat(joined(set(text, letters, START))).isEqualTo(lines);
  }

  @Test
  void onlyJustifiedTextIsHyphenated() {
    assertThat(joined(set("on the hyphenation", 14, JUSTIFIED))).isEqualTo("on the hyphen-|ation");
    assertThat(joined(set("on the hyphenation", 14, START))).isEqualTo("on the|hyphenation");
  }

  @Test
  void justifiedLinesFillTheWidthExceptForTheLast() {
    List<Line> lines = set("aa bb cc dd ee", 9, JUSTIFIED);
    assertThat(joined(lines)).isEqualTo("aa bb cc|dd ee");
    assertThat(lines.get(0).right()).isCloseTo(9 * LETTER, within(0.1f));
    assertThat(lines.get(1).right()).isCloseTo(5 * LETTER, within(0.1f));
  }

  @Test
  void shortLinesAreAligned() {
    assertThat(set("word", 10, CENTRED).get(0).left()).isCloseTo(3 * LETTER, within(0.1f));
    assertThat(set("word", 10, END).get(0).left()).isCloseTo(6 * LETTER, within(0.1f));
  }

  @Test
  void aMarkStaysWithTheWordThatItTouches() {
    StyledText text = new StyledText().words("one", LOOK);
    text.mark(new Mark.Footnote(1));
    text.words(" ", LOOK).mark(new Mark.Anchor("a"));
    assertThat(set(text.words("two", LOOK), 4, START))
        .extracting(Line::marks)
        .containsExactly(List.of(new Mark.Footnote(1)), List.of(new Mark.Anchor("a")));
  }

  @Test
  void hebrewRunsFromRightToLeftWithinALine() {
    assertThat(joined(set("a אב גד b", 20, START))).isEqualTo("a דג בא b");
  }

  @ParameterizedTest
  @CsvSource({
    "ሰላም፡ለኪ፡ወብርሃን, ሰላም፡|ለኪ፡|ወብርሃን",
    "བོད་ཡིག་གི, བོད་|ཡིག་|གི",
    "ภาษาไทยง่าย, ภาษา|ไทย|ง่าย",
    "ភាសាខ្មែរស្រុក, ភាសាខ្មែរ|ស្រុក",
    "山道。「川」, 山|道。|「川」"
  })
  void scriptsWithoutSpacesBreakByUnicodesRules(String text, String expected) {
    Break[] breaks = BreakPoints.of(new StyledText().words(text, LOOK), null);
    assertThat(
            IntStream.range(0, text.length())
                .mapToObj(at -> (breaks[at] == Break.FREE ? "|" : "") + text.charAt(at))
                .collect(joining()))
        .isEqualTo(expected);
  }
}
