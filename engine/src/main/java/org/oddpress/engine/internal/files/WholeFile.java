package org.oddpress.engine.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;

/** Writes a file whole or not at all. */
public final class WholeFile {
  private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

  static {
    // An interrupted run leaves no half-written file behind.
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> DRAFTS.forEach(draft -> draft.toFile().delete())));
    } catch (IllegalStateException e) {
      // Java is exiting already.
    }
  }

  private WholeFile() {}

  /** What is to be written. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, byte[] bytes) throws IOException {
    write(file, out -> out.write(bytes));
  }

  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or a pipe, which cannot be replaced.
      copy(content, file);
    } else {
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(
            ".oddpress-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    DRAFTS.add(draft);
    try {
      copy(content, draft);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      DRAFTS.remove(draft);
    }
  }

  private static void copy(Content content, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      content.writeTo(out);
    }
  }

  /** The error for a result that could not be written. */
  public static InputException failure(Path file, IOException e) {
    String reason = e.getMessage();
    if (e instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (e instanceof FileAlreadyExistsException) {
      reason = "a part of its path is a file";
    } else if (e instanceof FileSystemException failed && failed.getReason() != null) {
      reason = failed.getReason();
    }
    return new InputException(
        Position.of(file.toString()),
        "the result cannot be written: " + reason + "; choose another place with -o");
  }
}
