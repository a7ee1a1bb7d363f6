package org.oddpress.engine.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.CodeSource;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Short texts that change when a file's content does. */
public final class Fingerprints {
  /** A larger file is known by its size and time. */
  private static final long LARGEST_READ = 16 << 20;

  /** In milliseconds, on the FAT file system. */
  private static final long LONGEST_TICK = 2000;

  private Fingerprints() {}

  /**
   * Of a file, of the names, sizes and times of the files in a folder, or of the fact that there is
   * neither.
   */
  public static String of(Path file) {
    try {
      if (Files.isDirectory(file)) {
        try (Stream<Path> files = Files.walk(file)) {
          return of(
              files
                  .sorted()
                  .map(Path::toFile)
                  .map(
                      one ->
                          one + (one.isFile() ? " " + one.length() + " " + one.lastModified() : ""))
                  .toList()
                  .toString());
        }
      }
      if (Files.isRegularFile(file) && Files.size(file) > LARGEST_READ) {
        return of(Files.size(file) + " " + Files.getLastModifiedTime(file));
      }
      return Files.isRegularFile(file) ? of(FileGate.readTrusted(file)) : "none";
    } catch (IOException | UncheckedIOException e) {
      return "unreadable";
    }
  }

  /**
   * Of a file's size and time, and of its unsaved text. It is far quicker, since nothing is read.
   */
  public static String stamp(Path file) {
    try {
      return stamp(file, Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException e) {
      return "none " + UnsavedTexts.stamp(file);
    }
  }

  private static String stamp(Path file, BasicFileAttributes now) {
    long time = now.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    return time + " " + now.size() + " " + now.fileKey() + " " + UnsavedTexts.stamp(file);
  }

  /**
   * The stamp of a file that has not just been written; else nothing. Within one tick of the file
   * system's clock, a file could change and keep its stamp. A folder has none either.
   */
  public static String settledStamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      boolean isSettled =
          now.isRegularFile()
              && now.lastModifiedTime().toMillis() < System.currentTimeMillis() - LONGEST_TICK;
      return isSettled ? stamp(file, now) : "";
    } catch (IOException e) {
      return "";
    }
  }

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** Two checksums make 64 bits, and the processor computes them far faster than a digest. */
  public static long checksum(byte[] bytes) {
    Checksum first = new CRC32();
    Checksum second = new CRC32C();
    first.update(bytes);
    second.update(bytes);
    return (first.getValue() << 32) | second.getValue();
  }

  public static String of(byte[] bytes) {
    return HexFormat.of().toHexDigits(checksum(bytes));
  }

  /** As {@link #stamp}, in a number, for a file that no editor has open. */
  public static long checksumOfStamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      long place = 31 * now.size() + Objects.hashCode(now.fileKey());
      return now.lastModifiedTime().to(TimeUnit.NANOSECONDS) ^ (place << Integer.SIZE);
    } catch (IOException e) {
      return 0;
    }
  }

  /**
   * Of the build that a class belongs to: what another build has made may not be what this would.
   */
  public static String ofBuild(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    Optional<File> jar =
        Optional.ofNullable(code)
            .flatMap(source -> Uris.path(Uris.parse(source.getLocation().toString())))
            .map(Path::toFile);
    return jar.map(file -> of(file.length() + " " + file.lastModified())).orElse("unknown");
  }
}
