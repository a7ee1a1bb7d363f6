package org.oddpress.preview.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.engine.internal.files.Fingerprints;

/**
 * Tells whether any of some files has changed. It asks the file system each time: that works alike
 * on every system and network drive, and whether an editor saves in place or by renaming.
 */
final class FileWatch {
  /** Two saves this close together can leave a file with the same time on a coarse file system. */
  private static final Duration COARSEST_CLOCK = Duration.ofSeconds(2);

  private final Map<Path, Stamp> stamps = new ConcurrentHashMap<>();

  /** The fingerprint of the content is taken only of a folder, or of a file just written. */
  private record Stamp(List<Object> metadata, String content) {}

  /** Call it before the file is read, so that a save in between counts as a change. */
  void add(Path file) {
    stamps.computeIfAbsent(
        file.toAbsolutePath().normalize(),
        path -> new Stamp(metadata(path), needsContent(path) ? Fingerprints.of(path) : ""));
  }

  Set<Path> files() {
    return stamps.keySet();
  }

  boolean hasChanged() {
    for (Map.Entry<Path, Stamp> entry : stamps.entrySet()) {
      Path file = entry.getKey();
      Stamp stamp = entry.getValue();
      if (!stamp.metadata().equals(metadata(file))) {
        return true;
      }
      if (!stamp.content().isEmpty()) {
        boolean settled = !needsContent(file);
        if (!stamp.content().equals(Fingerprints.of(file))) {
          return true;
        }
        if (settled) {
          entry.setValue(new Stamp(stamp.metadata(), ""));
        }
      }
    }
    return false;
  }

  /** Whether a file has been written since a time, and so may not be as it was when it was read. */
  static boolean isNewer(Path file, long millis) {
    long modified = file.toFile().lastModified();
    return modified >= millis && modified <= System.currentTimeMillis();
  }

  private static boolean needsContent(Path file) {
    return Files.isDirectory(file)
        || Math.abs(System.currentTimeMillis() - file.toFile().lastModified())
            < COARSEST_CLOCK.toMillis();
  }

  private static List<Object> metadata(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(
          attributes.lastModifiedTime(),
          attributes.size(),
          requireNonNullElse(attributes.fileKey(), ""));
    } catch (IOException e) {
      return List.of();
    }
  }
}
