package org.oddpress.outputs.internal.print.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oddpress.outputs.internal.print.Fixtures.block;
import static org.oddpress.outputs.internal.print.Fixtures.line;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.print.Fixtures;

class LineCountTest {
  /** The lines that get a number, each after that number. */
  private static List<String> numbered(boolean everywhere, Node... content) {
    Fixtures.Galleys galleys = Fixtures.galleys(List.of(content), everywhere);
    return galleys.text().lines().stream()
        .flatMap(
            line ->
                galleys
                    .count()
                    .printed(line, 0)
                    .map(n -> n + " " + Fixtures.text(line.content()))
                    .stream())
        .toList();
  }

  /** A line for each letter. */
  private static Node lines(String letters) {
    return block(
        Traits.NONE, Stream.of(letters.split("")).map(letter -> line(letter)).toArray(Node[]::new));
  }

  private static Node inRole(Role role, String words) {
    return block(Traits.NONE.withRole(role), new Text(words));
  }

  @Test
  void showsEveryFifthNumberIfAskedTo() {
    assertThat(numbered(true, lines("abcdefghijk"))).containsExactly("5 e", "10 j");
    assertThat(numbered(false, lines("abcdefghijk"))).isEmpty();
  }

  @Test
  void passesOverHeadingsAndSpeakers() {
    assertThat(
            numbered(
                true, inRole(Role.HEADING, "Act"), inRole(Role.SPEAKER, "Ann"), lines("abcde")))
        .containsExactly("5 e");
  }

  @Test
  void countsAVerseOnceHoweverManyLinesItTakes() {
    Node verse = inRole(Role.VERSE_LINE, "a verse that is much too long for one line");
    Node half =
        block(
            Traits.NONE.withRole(Role.VERSE_LINE).withRole(Role.CONTINUED_LINE), new Text("half"));
    assertThat(numbered(true, verse, half, lines("bcde"))).containsExactly("5 e");
  }

  @Test
  void startsAgainAfterAForcedPageBreak() {
    Node chapter = block(Traits.NONE.withStyle("page-break-before: always"), lines("vwxyz"));
    assertThat(numbered(true, lines("abc"), chapter)).containsExactly("5 z");
  }

  @Test
  void anApparatusTurnsTheNumbersOnAndRefersToThem() {
    Note entry = new Note(Traits.NONE, Note.Place.APPARATUS, "a", "", 7, List.of(new Text("see")));
    Node[] content = {lines("ab"), line("c", entry), lines("de")};
    assertThat(numbered(false, content)).containsExactly("5 e");
    assertThat(
            Fixtures.galleys(List.of(content), false)
                .count()
                .reference(7, new LineCount.Extent(0, 5, null)))
        .isEqualTo("3");
  }
}
