package org.oddpress.engine.flow;

import java.net.URI;

/**
 * CSS that goes with a flow.
 *
 * @param base the location against which its {@code url()} values are resolved
 */
public record Stylesheet(String css, URI base, Owner owner) {
  /** Whose CSS it is. */
  public enum Owner {
    /** The built-in ODD's, which yields to all other. */
    BUILT_IN,
    /** The editor's: an ODD's, or an added file. */
    EDITION,
    /** The renditions in the document's header. */
    DOCUMENT
  }
}
