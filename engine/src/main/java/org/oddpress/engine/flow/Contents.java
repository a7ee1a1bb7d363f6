package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A table of contents. A behaviour leaves the entries empty, and the engine fills them in.
 *
 * @param depth how many levels of heading it lists
 */
public record Contents(Traits traits, int depth, List<Entry> entries) implements Node {
  /** A heading's id and text, without its notes and links, and the headings under it. */
  public record Entry(String id, List<Node> title, List<Entry> entries) {
    public Entry {
      title = Branch.of(title);
      entries = List.copyOf(entries);
    }
  }

  public Contents {
    entries = List.copyOf(entries);
  }

  @Override
  public Contents rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Contents(traits, depth, entries);
  }
}
