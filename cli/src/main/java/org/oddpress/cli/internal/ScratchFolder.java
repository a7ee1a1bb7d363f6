package org.oddpress.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A temporary folder. It is deleted when it is closed, or when the process is stopped before that.
 */
final class ScratchFolder implements AutoCloseable {
  private final Path path = Files.createTempDirectory("oddpress");
  private final Thread atExit = new Thread(this::delete);

  ScratchFolder() throws IOException {
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Path path() {
    return path;
  }

  private void delete() {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException e) {
      // The system clears its temporary folder in time.
    }
  }

  @Override
  public void close() {
    delete();
    Runtime.getRuntime().removeShutdownHook(atExit);
  }
}
