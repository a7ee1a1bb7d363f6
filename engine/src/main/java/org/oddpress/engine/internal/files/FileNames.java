package org.oddpress.engine.internal.files;

import java.net.URI;
import java.nio.file.Path;

/** Names files for messages. */
public final class FileNames {
  private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();

  private FileNames() {}

  /** Relative to the working folder where the file lies under it, else absolute. */
  public static String of(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return (absolute.startsWith(WORKING_FOLDER) ? WORKING_FOLDER.relativize(absolute) : absolute)
        .toString();
  }

  public static String of(URI uri) {
    return Uris.path(uri).map(FileNames::of).orElse(uri.toString());
  }
}
