package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for the pages of any book, tried on seeded random ones. Every word is unique. */
class PrintPropertyTest {
  private final List<String> words = new ArrayList<>();
  private final Map<String, String> callers = new HashMap<>();
  private final Map<String, String> headings = new LinkedHashMap<>();
  private final List<List<String>> paragraphs = new ArrayList<>();

  /** The words of each footnote, by its first, in the order of their numbers. */
  private final Map<String, List<String>> footnotes = new LinkedHashMap<>();

  private Random random;

  private String word() {
    words.add("w" + words.size() + "x".repeat(random.nextInt(4)));
    return words.get(words.size() - 1);
  }

  private String text(int length, int depth, List<String> own) {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < length; i++) {
      String word = word();
      own.add(word);
      xml.append(word);
      int dice = random.nextInt(90);
      if (dice < 2 && depth < 2 - dice) {
        String first = word();
        callers.put(first, word);
        List<String> note = new ArrayList<>(List.of(first));
        footnotes.put(first, note);
        xml.append("<note>")
            .append(first)
            .append(' ')
            .append(
                text(
                    random.nextInt(12) == 0 && depth == 0 ? 500 : random.nextInt(40),
                    depth + 1,
                    note))
            .append("</note>");
      } else if (dice == 2 && depth == 0) {
        xml.append("<note place='margin'>")
            .append(text(1 + random.nextInt(8), 2, new ArrayList<>()))
            .append("</note>");
      } else if (dice == 3 && depth == 0) {
        String reading = word();
        callers.put(reading, word);
        xml.append("<app><note>").append(reading).append("</note></app>");
      }
      xml.append(' ');
    }
    return xml.toString();
  }

  private String block() {
    int kind = random.nextInt(8);
    if (kind == 0) {
      return "<table>"
          + repeat(
              12,
              () ->
                  "<row>"
                      + "<cell>%s</cell><cell>%s</cell>"
                          .formatted(
                              text(1 + random.nextInt(20), 0, new ArrayList<>()),
                              text(2, 0, new ArrayList<>()))
                      + "</row>")
          + "</table>";
    }
    if (kind == 1) {
      return "<lg>"
          + repeat(14, () -> "<l>" + text(2 + random.nextInt(9), 0, new ArrayList<>()) + "</l>")
          + "</lg>";
    }
    List<String> own = new ArrayList<>();
    paragraphs.add(own);
    return "<p>" + text(1 + random.nextInt(220), 0, own) + "</p>";
  }

  private String division(int level) {
    String heading = word();
    String note = random.nextInt(4) == 0 ? word() : "";
    if (!note.isEmpty()) {
      callers.put(note, heading);
      footnotes.put(note, List.of(note));
    }
    String first = word();
    headings.put(heading, first);
    return "<div><head>"
        + heading
        + (note.isEmpty() ? "" : "<note>" + note + "</note>")
        + "</head><p>"
        + first
        + "</p>"
        + repeat(3, this::block)
        + (level == 1 ? repeat(3, () -> division(2)) : "")
        + "</div>";
  }

  private String repeat(int most, Supplier<String> part) {
    return Stream.generate(part).limit(1 + random.nextInt(most)).collect(joining());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void pagesAreSound(long seed) throws IOException {
    random = new Random(seed);
    Pdf pdf =
        Pdf.of(
            division(1) + division(1),
            "--paper",
            List.of("A5", "110x160", "A4").get((int) seed % 3));
    Map<String, List<Pdf.Word>> places =
        pdf.words.stream().collect(Collectors.groupingBy(Pdf.Word::text));
    float runningHead = pdf.file.getPage(0).getMediaBox().getHeight() * 0.09f;
    places.values().forEach(found -> found.removeIf(word -> word.y() < runningHead));
    Function<String, Pdf.Word> place = word -> places.get(word).get(places.get(word).size() - 1);

    // A heading stands once more, in the contents.
    words.forEach(
        word -> assertThat(places.get(word)).as(word).hasSize(headings.containsKey(word) ? 2 : 1));
    pdf.assertNothingOverprinted();
    assertThat(callers).isNotEmpty();
    Map<String, Integer> endsOfEarlier = new HashMap<>();
    int end = 0;
    for (List<String> note : footnotes.values()) {
      endsOfEarlier.put(note.get(0), end);
      end = place.apply(note.get(note.size() - 1)).page();
    }
    callers.forEach(
        (note, caller) -> {
          int called = place.apply(caller).page();
          int earlier = endsOfEarlier.getOrDefault(note, 0);
          if (earlier > called) {
            assertThat(place.apply(note).page())
                .as("the page of the note %s, which waits for the end of the one before", note)
                .isBetween(earlier, earlier + 1);
          } else {
            assertThat(place.apply(note).page())
                .as("the page of the note %s", note)
                .isEqualTo(called);
            assertThat(place.apply(note).y()).isGreaterThan(place.apply(caller).y());
          }
        });
    headings.forEach(
        (heading, first) -> {
          int page = place.apply(heading).page();
          assertThat(place.apply(first).page())
              .as("the page after the heading %s", heading)
              .isEqualTo(page);
          assertThat(pdf.lineOf(places.get(heading).get(0)))
              .last()
              .extracting(Pdf.Word::text)
              .isEqualTo(String.valueOf(page));
        });
    for (List<String> paragraph : paragraphs) {
      Map<Integer, Set<Float>> lines =
          paragraph.stream()
              .map(place)
              .collect(
                  Collectors.groupingBy(
                      Pdf.Word::page,
                      TreeMap::new,
                      Collectors.mapping(Pdf.Word::y, Collectors.toSet())));
      List<Set<Float>> parts = List.copyOf(lines.values());
      if (parts.size() > 1) {
        assertThat(List.of(parts.get(0), parts.get(parts.size() - 1)))
            .as("the ends of the paragraph %s", paragraph.get(0))
            .allMatch(part -> part.size() >= 2);
      }
    }
  }
}
