package org.oddpress.engine.internal.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

class PassesTest {
  private static Block paragraph(String id, Node... content) {
    return new Block(Traits.NONE.withId(id), Block.Kind.PARAGRAPH, List.of(content));
  }

  private static Note note(String label, String target) {
    return new Note(Traits.NONE, Note.Place.FOOT, label, target, 0, List.of(new Text("note")));
  }

  private static List<Node> finish(Node... nodes) {
    return Passes.finish(List.of(nodes)).content();
  }

  private static <T> List<T> all(Class<T> kind, List<Node> nodes) {
    List<T> found = new ArrayList<>();
    Nodes.forEach(
        nodes,
        node -> {
          if (kind.isInstance(node)) {
            found.add(kind.cast(node));
          }
        });
    return found;
  }

  @Test
  void numbersGoOnFromThoseThatTheEditorHasGiven() {
    List<Node> done =
        finish(paragraph("", note("", ""), note("4", ""), note("*", ""), note("", "")));
    assertThat(all(Note.class, done)).extracting(Note::label).containsExactly("1", "4", "*", "5");
  }

  @Test
  void numbersThatWouldRepeatTheEditorsAreASeriesOfTheirOwn() {
    List<Node> done = finish(paragraph("", note("", ""), note("", ""), note("2", "")));
    assertThat(all(Note.class, done)).extracting(Note::label).containsExactly("i", "ii", "2");
  }

  @Test
  void aNoteShownTwiceHasOneNumberAndOneText() {
    Note note = note("", "");
    List<Note> calls = all(Note.class, finish(paragraph("", note, note)));
    assertThat(calls).extracting(Note::label).containsExactly("1", "1");
    assertThat(calls).extracting(call -> Nodes.text(call.content())).containsExactly("note", "");
  }

  @Test
  void aStandOffNoteGoesToTheEndOfItsTarget() {
    List<Node> done =
        finish(
            paragraph("a", new Text("first")), paragraph("b", new Text("second")), note("", "a"));
    assertThat(done).hasSize(2);
    assertThat(done.get(0).content()).last().isInstanceOf(Note.class);
  }

  @Test
  void aStandOffNoteWithoutItsTargetKeepsItsWords() {
    assertThat(finish(note("*", "nowhere")))
        .singleElement()
        .extracting(block -> Nodes.text(block.content()))
        .isEqualTo("* note");
  }

  @Test
  void anIdStaysOnTheFirstNodeInView() {
    Node hidden = new Inline(Traits.NONE.withId("a"), List.of(new Text("x")));
    List<Node> done =
        finish(
            paragraph("", new Alternate(Traits.NONE, List.of(new Text("y")), List.of(hidden))),
            paragraph("a"),
            paragraph("a"));
    assertThat(all(Inline.class, done)).extracting(node -> node.traits().id()).containsExactly("");
    assertThat(done).extracting(node -> node.traits().id()).containsExactly("", "a", "");
  }

  @Test
  void spaceAtABreakInsideAWordIsClosed() {
    List<Node> done =
        finish(
            paragraph(
                "",
                new Text("light\n  "),
                new Break(Traits.NONE, Break.Type.LINE, true, List.of()),
                new Text(" house")));
    assertThat(all(Text.class, done)).extracting(Text::text).containsExactly("light", "house");
  }

  @Test
  void metadataIsTakenOutAndSaidOnce() {
    Metadata title = new Metadata(Traits.NONE, "title", List.of(new Text("Letters")));
    Passes.Result result = Passes.finish(List.of(title, title));
    assertThat(result.content()).isEmpty();
    assertThat(result.metadata()).isEqualTo(Map.of("title", List.of("Letters")));
  }

  @Test
  void theContentsNestAsTheHeadingsDo() {
    List<Node> done =
        finish(
            new Contents(Traits.NONE, 2, List.of()),
            new Heading(Traits.NONE, 1, true, List.of(new Text("One"))),
            new Heading(Traits.NONE, 2, true, List.of(new Text("Part"))),
            new Heading(Traits.NONE, 1, true, List.of(new Text("Two"))));
    List<Contents.Entry> entries = all(Contents.class, done).get(0).entries();
    assertThat(entries)
        .extracting(entry -> Nodes.text(entry.title()))
        .containsExactly("One", "Two");
    assertThat(entries.get(0).entries())
        .extracting(entry -> Nodes.text(entry.title()))
        .containsExactly("Part");
  }
}
