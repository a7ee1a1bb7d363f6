package org.oddpress.outputs.internal.html;

import java.util.Map;

/** Where an {@link HtmlRenderer} puts its elements. */
public interface Sink {
  void start(String name, Map<String, String> attributes);

  void end(String name);

  /** Ends the element just started, which is of a kind that has no end tag. */
  void endEmpty();

  void text(String text);

  /** A {@code style} element. */
  void style(String css);
}
