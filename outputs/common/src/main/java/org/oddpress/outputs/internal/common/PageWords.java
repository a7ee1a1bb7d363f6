package org.oddpress.outputs.internal.common;

import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Nodes;

/**
 * The words around the number of the page that a link leads to, such as " (p. " and ")".
 *
 * @param keepsContent false for a bare arrow, which gives way to the page
 */
public record PageWords(boolean keepsContent, String before, String after) {
  public static PageWords of(Link link, Flow flow) {
    boolean hasWords = !Nodes.text(link.content()).matches("→?");
    String[] around = flow.word("numbered-page").replace(' ', '\u00A0').split("\\{1}", -1);
    return new PageWords(
        hasWords,
        (hasWords ? " (" : "") + around[0],
        around[around.length - 1] + (hasWords ? ")" : ""));
  }
}
