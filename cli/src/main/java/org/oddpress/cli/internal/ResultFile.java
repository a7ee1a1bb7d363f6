package org.oddpress.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.WholeFile;

/** Writes a result whole or not at all, and never over an input. */
final class ResultFile {
  private ResultFile() {}

  /** Writes to the file, unless that is one of the inputs; with no file, to standard output. */
  static void deliver(
      ByteArrayOutputStream result, @Nullable Path file, Collection<Path> inputs, Console console)
      throws IOException {
    if (file == null) {
      console.write(result);
    } else {
      refuseToOverwrite(List.of(file), inputs);
      write(file, result);
    }
  }

  static void write(Path file, ByteArrayOutputStream result) {
    try {
      WholeFile.write(file, result::writeTo);
    } catch (IOException e) {
      throw WholeFile.failure(file, e);
    }
  }

  static void refuseToOverwrite(Collection<Path> results, Collection<Path> inputs)
      throws IOException {
    Map<Path, Path> existing = new HashMap<>();
    for (Path result : results) {
      if (Files.isRegularFile(result)) {
        existing.put(result.toRealPath(), result);
      }
    }
    for (Path input : existing.isEmpty() ? List.<Path>of() : inputs) {
      if (Files.isRegularFile(input) && existing.containsKey(input.toRealPath())) {
        throw new UsageException(
            "'"
                + existing.get(input.toRealPath())
                + "' is an input and would be overwritten; give -o another name");
      }
    }
  }
}
