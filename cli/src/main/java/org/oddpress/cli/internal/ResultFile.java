package org.oddpress.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.WholeFile;

/** Writes a result whole or not at all. */
final class ResultFile {
  private ResultFile() {}

  static void write(Path file, ByteArrayOutputStream result) {
    try {
      WholeFile.write(file, result.toByteArray());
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

  static void refuseToOverwrite(List<Path> results, List<Input> documents, Arguments arguments)
      throws IOException {
    Set<Path> inputs = new HashSet<>();
    for (Path file :
        Stream.concat(
                documents.stream().map(Input::path),
                Stream.of(Flag.ODD, Flag.CSS, Flag.P5)
                    .flatMap(flag -> arguments.all(flag).stream())
                    .map(Path::of))
            .toList()) {
      if (Files.isRegularFile(file)) {
        inputs.add(file.toRealPath());
      }
    }
    for (Path result : results) {
      if (Files.isRegularFile(result) && inputs.contains(result.toRealPath())) {
        throw new UsageException(
            "'" + result + "' is an input and would be overwritten; give -o another name");
      }
    }
  }
}
