package org.oddpress.engine.internal.publisher;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.oddpress.engine.Position;

/**
 * One {@code pb-view} of a page.
 *
 * @param xpath what it selects from the document; empty for the text
 * @param map the function of map.xql that leads from there to what it shows; may be empty
 * @param view single, body, div or page; empty for the document's own
 * @param channel the one whose switches it follows
 */
record View(
    Kind kind,
    String label,
    String xpath,
    String map,
    String view,
    Map<String, String> parameters,
    String channel,
    Position position) {
  static final View TEXT_ALONE =
      new View(Kind.TEXT, "", "", "", "", Map.of(), "", Position.NOWHERE);

  enum Kind {
    /** It stands above the text. */
    TITLE,
    /** The text, or another version beside it. The first of these is the main one. */
    TEXT,
    /** What the header says, or all of the document in a mode of its own. */
    METADATA,
    /** The text's notes, its names or the like. */
    COMPANION
  }

  View as(Kind other) {
    return new View(other, label, xpath, map, view, parameters, channel, position);
  }

  /** A switch sets the view's own properties, and takes any other name for a parameter. */
  View with(Map<String, String> properties) {
    Map<String, String> all = new TreeMap<>(parameters);
    all.putAll(properties);
    all.keySet()
        .removeIf(
            name -> properties.containsKey(name) && Set.of("xpath", "map", "odd").contains(name));
    return new View(
        kind,
        label,
        properties.getOrDefault("xpath", xpath),
        properties.getOrDefault("map", map),
        view,
        all,
        channel,
        position);
  }
}
