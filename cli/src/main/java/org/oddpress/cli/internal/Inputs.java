package org.oddpress.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;

/** The documents that a command line names: files, folders and standard input. */
final class Inputs {
  private static final Pattern DOCUMENT = Pattern.compile("(?i)[^.].*\\.(xml|tei)");

  private Inputs() {}

  static List<Input> all(Arguments arguments, InputStream standardInput) throws IOException {
    if (arguments.inputs().isEmpty()) {
      throw new UsageException("name a document or a folder, or - for standard input");
    }
    List<Input> inputs = new ArrayList<>();
    for (String name : arguments.inputs()) {
      if (Files.isDirectory(Path.of(name))) {
        documents(Path.of(name)).forEach(file -> inputs.add(Input.of(file)));
      } else {
        inputs.add(one(name, standardInput));
      }
    }
    return inputs;
  }

  static List<Path> documents(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> found =
          files
              .filter(
                  file ->
                      Files.isRegularFile(file)
                          && DOCUMENT.matcher(String.valueOf(file.getFileName())).matches())
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new InputException(
            Position.of(folder.toString()), "this folder holds no .xml or .tei files");
      }
      return found;
    }
  }

  static Input one(String name, InputStream standardInput) throws IOException {
    if (name.equals("-")) {
      return Input.of(standardInput.readAllBytes(), Path.of("stdin"));
    }
    Path file = Path.of(name);
    // A pipe can be read only once, and a document is read twice: first for the ODD that it names.
    return Files.exists(file) && !Files.isRegularFile(file)
        ? Input.of(Files.readAllBytes(file), Path.of("stdin"))
        : Input.of(file);
  }
}
