package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;

/** Writes a result whole or not at all. */
final class ResultFile {
  private ResultFile() {}

  static void write(Path file, ByteArrayOutputStream result) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe, which cannot be replaced.
        copy(result, file);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), result);
      }
    } catch (IOException e) {
      String reason =
          e instanceof AccessDeniedException
              ? "permission is denied"
              : e instanceof FileAlreadyExistsException
                  ? "a part of its path is a file"
                  : e instanceof FileSystemException failed && failed.getReason() != null
                      ? failed.getReason()
                      : e.getMessage();
      throw new InputException(
          Position.of(file.toString()),
          "the result cannot be written: " + reason + "; choose another place with -o");
    }
  }

  private static void replace(Path file, ByteArrayOutputStream result) throws IOException {
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(
            ".oddpress-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    try {
      copy(result, draft);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copy(ByteArrayOutputStream result, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      result.writeTo(out);
    }
  }
}
