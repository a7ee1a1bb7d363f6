package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** Content on lines of its own. */
public record Block(Traits traits, Kind kind, List<Node> content) implements Node {
  /** What a block is. Later releases may add kinds, which an output can take as divisions. */
  public enum Kind {
    /** A whole document; a corpus has several. */
    DOCUMENT,
    /** The text of a document, as against its header. */
    BODY,
    /** A chapter or the like. */
    SECTION,
    PARAGRAPH,
    /** Any other block. */
    DIVISION,
    QUOTATION,
    /** The source of a quotation. */
    ATTRIBUTION,
    FIGURE,
    CAPTION,
    /** Text whose spaces and line ends are kept. */
    CODE
  }

  public Block {
    content = Branch.of(content);
  }

  @Override
  public Block rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Block(traits, kind, change.apply(content));
  }
}
