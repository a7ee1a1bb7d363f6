package org.oddpress.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where an {@link Output} writes, and what it may use on the way. The engine implements this
 * interface, and later releases may add to it.
 */
public interface Target {
  /** The stream for the result. */
  OutputStream stream();

  /** The file that the stream will become, if known: relative links must work from there. */
  Optional<Path> file();

  /**
   * The file that another document is rendered to along with this one, so that links can lead
   * there.
   */
  default Optional<Path> resultOf(Path document) {
    return Optional.empty();
  }

  /**
   * Reads an image or a stylesheet.
   *
   * @throws IOException if it is missing, on the network or outside the allowed folders; the
   *     message completes a sentence that begins with the file's name
   */
  byte[] read(URI location) throws IOException;

  /**
   * Hands over a further file, such as an image, that is to lie beside the result. It is written
   * when the result is, and only if {@link #file()} is known.
   *
   * @param name its path from the result's folder
   * @return whether it will be written
   */
  default boolean attach(String name, byte[] bytes) {
    return false;
  }

  /** Reports something that the output could not do. */
  void warn(Position position, String message);
}
