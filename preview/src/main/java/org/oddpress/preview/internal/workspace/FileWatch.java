package org.oddpress.preview.internal.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.UnsavedTexts;

/**
 * Tells whether any of some files, or its unsaved text, has changed. It asks the file system each
 * time: that works alike on every system and network drive, and whether an editor saves in place or
 * by renaming.
 */
public final class FileWatch {
  /** Two saves this close together can leave a file with the same time on a coarse file system. */
  private static final Duration COARSEST_CLOCK = Duration.ofSeconds(2);

  private final Map<Path, Stamp> stamps = new ConcurrentHashMap<>();

  /** The fingerprint of the content is taken only of a folder, or of a file just written. */
  private record Stamp(String metadata, String content) {}

  /** Call it before the file is read, so that a save in between counts as a change. */
  public void add(Path file) {
    stamps.computeIfAbsent(
        file.toAbsolutePath().normalize(),
        path ->
            new Stamp(Fingerprints.stamp(path), needsContent(path) ? Fingerprints.of(path) : ""));
  }

  /**
   * Adds the files of another watch as they were when that saw them, so that a change since then
   * counts.
   */
  public void addAll(FileWatch other) {
    stamps.putAll(other.stamps);
  }

  /** Adds the file that a message names, if it is one. */
  public void addFileOf(Position position) {
    if (!position.file().isEmpty() && !position.file().startsWith(FileGate.BUILT_IN + ":/")) {
      add(Path.of(position.file()));
    }
  }

  public Set<Path> files() {
    return stamps.keySet();
  }

  public boolean hasChanged() {
    for (Map.Entry<Path, Stamp> entry : stamps.entrySet()) {
      Path file = entry.getKey();
      Stamp stamp = entry.getValue();
      if (!stamp.metadata().equals(Fingerprints.stamp(file))) {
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
  public static boolean isNewer(Path file, long millis) {
    long modified = file.toFile().lastModified();
    return modified >= millis && modified <= System.currentTimeMillis();
  }

  private static boolean needsContent(Path file) {
    if (UnsavedTexts.stamp(file) > 0) {
      return false;
    }
    return Files.isDirectory(file)
        || Math.abs(System.currentTimeMillis() - file.toFile().lastModified())
            < COARSEST_CLOCK.toMillis();
  }
}
