package org.oddpress.outputs.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

class PartsTest {
  private static Block section(String title, Node... content) {
    List<Node> nodes =
        new ArrayList<>(List.of(new Heading(Traits.NONE, 1, true, List.of(new Text(title)))));
    nodes.addAll(List.of(content));
    return new Block(Traits.NONE.withId(title), Block.Kind.SECTION, nodes);
  }

  private static Parts parts(int depth, Node... content) {
    return new Parts(List.of(content), Cuts.atDivisions(List.of(content), depth, node -> false));
  }

  @Test
  void theHeadingOfABookStaysWithItsFirstChapter() {
    Parts parts =
        parts(2, section("Book", section("One", new Text("a")), section("Two", new Text("b"))));
    assertThat(parts.byId()).isEqualTo(Map.of("Book", 0, "One", 0, "Two", 1));
    assertThat(parts.title(1)).isEqualTo("Two");
  }

  @ParameterizedTest
  @CsvSource({"100, 1", "20000, 2"})
  void onlyALongDocumentIsDividedUnasked(int length, int count) {
    Text words = new Text("a".repeat(length));
    assertThat(parts(-1, section("One", words), section("Two", words)).all()).hasSize(count);
  }
}
