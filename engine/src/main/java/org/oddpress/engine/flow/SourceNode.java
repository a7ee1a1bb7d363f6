package org.oddpress.engine.flow;

/**
 * The element that a node was made from, and how far it reaches in its file: from the start of its
 * start tag to just after its end tag. Lines and columns are counted from 1, and are 0 if unknown.
 *
 * @param id tells the elements of one rendering apart, also those at one place, such as an
 *     entity's; 0 if the node comes from none
 */
public record SourceNode(long id, int startLine, int startColumn, int endLine, int endColumn) {
  /** For a node that comes from no element. */
  public static final SourceNode NONE = new SourceNode(0, 0, 0, 0, 0);
}
