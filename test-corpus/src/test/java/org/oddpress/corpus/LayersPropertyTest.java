package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No word is lost, doubled or overprinted under any mix of layers, parallel texts, columns and
 * floats.
 */
class LayersPropertyTest {
  private final List<String> words = new ArrayList<>();

  /** For the first word of each note at the foot, the word that it follows. */
  private final Map<String, String> callers = new HashMap<>();

  private Random random;

  private String word() {
    words.add("w" + words.size() + "x".repeat(random.nextInt(4)));
    return words.get(words.size() - 1);
  }

  private String repeat(int most, Supplier<String> part) {
    return Stream.generate(part).limit(1 + random.nextInt(most)).collect(joining(" "));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String annotated() {
    String word = word();
    if (random.nextInt(25) > 0) {
      return word;
    }
    String frame =
        any(
            List.of(
                "<note>%s</note>",
                "<note type='source'>%s</note>",
                "<note type='parallel'>%s</note>",
                "<note type='commentary'>%s</note>",
                "<app><note>%s</note></app>",
                "<note type='commentary' place='end'>%s</note>"));
    String first = word();
    if (!frame.contains("end")) {
      callers.put(first, word);
    }
    return word
        + frame.formatted(first + " " + repeat(random.nextInt(15) == 0 ? 300 : 12, this::word));
  }

  private String block() {
    return switch (random.nextInt(9)) {
      case 0 ->
          "<figure><svg xmlns='http://www.w3.org/2000/svg' width='60' height='"
              + (40 + random.nextInt(300))
              + "'/><head>"
              + annotated()
              + "</head></figure>";
      case 1 ->
          "<table><head>"
              + word()
              + "</head>"
              + repeat(
                  9,
                  () ->
                      "<row><cell>"
                          + repeat(6, this::annotated)
                          + "</cell><cell>"
                          + word()
                          + "</cell></row>")
              + "</table>";
      case 2 -> "<lg>" + repeat(14, () -> "<l>" + repeat(9, this::annotated) + "</l>") + "</lg>";
      default -> "<p>" + repeat(140, this::annotated) + "</p>";
    };
  }

  private String version(String type, int passages) {
    return "<div type='"
        + type
        + "'>"
        + IntStream.rangeClosed(1, passages)
            .mapToObj(n -> "<div n='" + n + "' type='section'>" + repeat(2, this::block) + "</div>")
            .collect(joining())
        + "</div>";
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
  void everyWordStandsOnce(long seed) throws IOException {
    random = new Random(seed * 7919);
    int passages = 3 + random.nextInt(4);
    String body =
        "<div>"
            + repeat(3, this::block)
            + "</div><div style='columns: 2'>"
            + repeat(6, this::block)
            + "</div><div>"
            + version("edition", passages)
            + version("translation", passages)
            + "</div><div>"
            + block()
            + "</div>";
    Pdf pdf =
        Pdf.of(
            body,
            "-p",
            "parallel=" + List.of("facing", "columns", "none").get((int) (seed % 3)),
            "-p",
            "notes=" + any(List.of("paragraphs", "run-in", "columns")),
            "-p",
            "lines=" + any(List.of("page", "section", "throughout")),
            "--paper",
            any(List.of("A5", "B5", "A4")));
    Map<String, List<Pdf.Word>> places =
        pdf.words.stream()
            .collect(
                Collectors.groupingBy(word -> word.text().replaceFirst("^.*?(w\\d+x*).*", "$1")));
    words.forEach(word -> assertThat(places.get(word)).as(word).hasSize(1));
    pdf.assertNothingOverprinted();
    callers.forEach(
        (note, caller) ->
            assertThat(places.get(note).get(0).page())
                .as("the page of the note %s", note)
                .isEqualTo(places.get(caller).get(0).page()));
  }
}
