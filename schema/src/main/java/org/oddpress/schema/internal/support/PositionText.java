package org.oddpress.schema.internal.support;

import org.oddpress.engine.Position;

/** A position as one string, to pass through XSLT and the cache. */
public final class PositionText {
  private PositionText() {}

  public static String write(Position position) {
    return position.line() + " " + position.column() + " " + position.file();
  }

  public static Position read(String place) {
    String[] parts = place.split(" ", 3);
    return parts.length < 3
        ? Position.NOWHERE
        : new Position(parts[2], Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
  }
}
