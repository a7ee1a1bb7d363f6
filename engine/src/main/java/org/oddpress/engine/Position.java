package org.oddpress.engine;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A place in a file.
 *
 * @param file the file's name as it is shown to the user
 * @param line counted from 1; 0 if unknown
 * @param column counted from 1; 0 if unknown
 */
public record Position(String file, int line, int column) implements Serializable {
  /** The position of what comes from no file. */
  public static final Position NOWHERE = new Position("", 0, 0);

  /** A file as a whole. */
  public static Position of(String file) {
    return new Position(file, 0, 0);
  }

  // Written out, since Java would generate these two at their first call, at a cost to a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position position
        && line == position.line
        && column == position.column
        && file.equals(position.file);
  }

  @Override
  public int hashCode() {
    return (file.hashCode() * 31 + line) * 31 + column;
  }

  /** {@code file:line:column}, as far as known. */
  @Override
  public String toString() {
    if (line <= 0) {
      return file;
    }
    return file + ":" + line + (column <= 0 ? "" : ":" + column);
  }
}
