package org.oddpress.engine.internal.render;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.oddpress.engine.internal.files.WholeFile;

/** The files that are to lie beside a result, such as the images of a LaTeX file. */
public final class Attachments {
  private final Map<Path, byte[]> files = new LinkedHashMap<>();

  /** Takes a file by its path from the result's folder, which it may not leave. */
  public void add(Path result, String name, byte[] bytes) {
    Path folder = requireNonNull(result.getParent());
    Path file = folder.resolve(name).normalize();
    if (!file.startsWith(folder)) {
      throw new IllegalArgumentException("'" + name + "' lies outside the result's folder");
    }
    files.put(file, bytes);
  }

  public void write() {
    files.forEach(
        (file, bytes) -> {
          try {
            WholeFile.write(file, bytes);
          } catch (IOException e) {
            throw WholeFile.failure(file, e);
          }
        });
  }
}
