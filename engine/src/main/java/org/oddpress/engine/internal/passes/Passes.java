package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;

/** What is done to the flow tree after the walk, the same for every output. */
public final class Passes {
  /** The finished content, and the metadata taken out of it. */
  public record Result(List<Node> content, Map<String, List<String>> metadata) {}

  private Passes() {}

  public static Result finish(List<Node> walked) {
    return finish(walked, false);
  }

  /** In a book, each document of a corpus numbers its own notes. */
  public static Result finish(List<Node> walked, boolean isBook) {
    // Keys come first: they go by the identity of nodes, which later passes copy.
    List<Node> content = NoteNumbers.giveKeys(Branch.of(walked));
    Map<String, List<String>> metadata = new HashMap<>();
    content =
        Branch.rewrite(
            content,
            Branch.Kind.METADATA,
            node -> node instanceof Metadata fact ? record(fact, metadata) : List.of(node));
    content = StandOffNotes.place(content);
    content = Structure.mend(content);
    content = Brackets.merge(content);
    content = Branch.of(WordBreaks.close(content));
    content = LineSequence.mark(content);
    content = NoteNumbers.number(content, isBook);
    content = DrawingIds.separate(content);
    content = UniqueIds.ensure(content);
    content = TableOfContents.fill(content);
    content = InnerLinks.finish(content);
    metadata.replaceAll((unused, values) -> List.copyOf(values));
    return new Result(content, metadata);
  }

  private static List<Node> record(Metadata fact, Map<String, List<String>> metadata) {
    String value = Nodes.text(fact.content());
    if (!value.isEmpty()) {
      List<String> values = metadata.computeIfAbsent(fact.name(), unused -> new ArrayList<>());
      if (!values.contains(value)) {
        values.add(value);
      }
    }
    return List.of();
  }
}
