package org.oddpress.outputs.internal.html;

import java.util.Map;

/** Where an {@link HtmlRenderer} puts its elements. */
public interface Sink {
  void start(String name, Map<String, String> attributes);

  /** For an element that has no attribute but its classes. */
  default void start(String name, String classes) {
    start(name, Map.of("class", classes));
  }

  void end(String name);

  /** Ends the element just started, which is of a kind that has no end tag. */
  void endEmpty();

  void text(String text);

  /** A {@code style} element. */
  void style(String css);
}
