package org.oddpress.engine;

import java.io.Serializable;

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

  /** {@code file:line:column}, as far as known. */
  @Override
  public String toString() {
    return line <= 0 ? file : file + ":" + line + (column <= 0 ? "" : ":" + column);
  }
}
