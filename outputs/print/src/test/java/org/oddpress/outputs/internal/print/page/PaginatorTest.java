package org.oddpress.outputs.internal.print.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.oddpress.outputs.internal.print.Fixtures.block;
import static org.oddpress.outputs.internal.print.Fixtures.line;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.print.Fixtures;

class PaginatorTest {
  /** The space above footnotes takes one of the lines of a page. */
  private static List<Page> pages(int lines, Node... content) {
    Fixtures.Galleys galleys = Fixtures.galleys(List.of(content), false);
    return new Paginator(galleys.text(), galleys.notes(), lines * 12 + 5, page -> Numerals.DECIMAL)
        .after(List.of());
  }

  private static List<String> outline(Node... content) {
    return outline(6, content);
  }

  /** Each page as the first two letters of its lines, with a slash before each footnote. */
  private static List<String> outline(int lines, Node... content) {
    return pages(lines, content).stream()
        .map(
            page ->
                Stream.concat(page.text().stream(), page.foot().stream())
                    .map(PaginatorTest::beginnings)
                    .collect(joining(" / ")))
        .toList();
  }

  private static String beginnings(Page.Placed placed) {
    return Fixtures.text(placed.slice()).stream()
        .map(line -> line.replaceAll("^[* ]+", "").substring(0, 2))
        .collect(joining(" "));
  }

  /** Words that each take a line: a1..., a2... and so on. */
  private static String words(String letter, int lines) {
    return IntStream.rangeClosed(1, lines)
        .mapToObj(i -> letter + i + "x".repeat(12))
        .collect(joining(" "));
  }

  private static Note note(Note.Place place, int key, String words) {
    String label = place == Note.Place.FOOT ? "*" : "";
    return new Note(Traits.NONE, place, label, "", key, List.of(new Text(words)));
  }

  @Test
  void fillsEachPage() {
    assertThat(outline(line(words("a", 9)))).containsExactly("a1 a2 a3 a4 a5 a6", "a7 a8 a9");
  }

  @Test
  void leavesNoLineOfAParagraphAloneOnAPage() {
    assertThat(outline(line(words("a", 7)))).containsExactly("a1 a2 a3 a4 a5", "a6 a7");
    assertThat(outline(line(words("a", 5)), line(words("b", 4))))
        .containsExactly("a1 a2 a3 a4 a5", "b1 b2 b3 b4");
  }

  @Test
  void aFootnoteTakesItsRoomFromTheText() {
    assertThat(outline(line("aa", note(Note.Place.FOOT, 1, "nn")), line(words("b", 6))))
        .containsExactly("aa b1 b2 b3 / nn", "b4 b5 b6");
  }

  @Test
  void aLineWhoseFootnoteCannotBeginGoesToTheNextPage() {
    assertThat(outline(line(words("a", 4)), line("bb", note(Note.Place.FOOT, 1, "nn"))))
        .containsExactly("a1 a2 a3 a4", "bb / nn");
  }

  @Test
  void aLongFootnoteGoesOnUnderTheNextPage() {
    assertThat(outline(line("aa", note(Note.Place.FOOT, 1, words("n", 6))), line("bb")))
        .containsExactly("aa / n1 n2 n3 n4", "bb / n5 n6");
  }

  @Test
  void aLineWaitsIfItsFootnoteWouldStandUnderAPartedOne() {
    Node calls =
        line("bb", note(Note.Place.FOOT, 1, words("n", 4)), note(Note.Place.FOOT, 2, "oo"));
    assertThat(outline(8, line(words("a", 5)), calls))
        .containsExactly("a1 a2 a3 a4 a5", "bb / n1 n2 n3 n4 / oo");
  }

  @Test
  void theRestOfAFootnoteEndsBeforeTheNextBegins() {
    assertThat(
            outline(
                line("aa", note(Note.Place.FOOT, 1, words("n", 8))),
                line("bb"),
                line("cc", note(Note.Place.FOOT, 2, "oo"))))
        .containsExactly("aa / n1 n2 n3 n4", "bb / n5 n6 n7 n8", "cc / oo");
  }

  @Test
  void aFootnoteWaitsBehindOneThatNoPageHolds() {
    Node calls =
        line("bb", note(Note.Place.FOOT, 1, words("n", 5)), note(Note.Place.FOOT, 2, "oo"));
    assertThat(outline(line("aa"), calls, line("cc")))
        .containsExactly("aa bb / n1 n2 n3", "cc / n4 n5 / oo");
  }

  @Test
  void aForcedBreakOpensAPage() {
    Node chapter = block(Traits.NONE.withStyle("page-break-before: always"), line(words("b", 8)));
    assertThat(pages(6, line("aa"), chapter))
        .extracting(page -> page.kind() == Page.Kind.OPENING)
        .containsExactly(true, true, false);
  }

  @Test
  void marginNotesOfOneLineAreStacked() {
    Node called = line("bb", note(Note.Place.MARGIN, 1, "m"), note(Note.Place.MARGIN, 2, "n"));
    assertThat(pages(6, line("aa"), called).get(0).margin())
        .extracting(note -> Math.round(note.y()))
        .containsExactly(12L, 27L);
  }
}
