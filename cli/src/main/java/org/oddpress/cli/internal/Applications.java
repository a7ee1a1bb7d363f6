package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.publisher.Application;

/** Finds the TEI Publisher application that a command is about. */
final class Applications {
  private Applications() {}

  /** That around the first input, or with no input, the one whose root is the working folder. */
  static Optional<Application> find(Arguments arguments, Path workingFolder) throws IOException {
    Path here = workingFolder.toAbsolutePath().normalize();
    List<String> inputs = arguments.namedInputs();
    Optional<Path> root;
    if (inputs.isEmpty()) {
      root = Application.rootAround(here).filter(here::equals);
    } else {
      root = Application.rootAround(inputs.get(0).equals("-") ? here : Path.of(inputs.get(0)));
    }
    if (root.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new Application(root.get(), arguments.mappings(), arguments.variables()));
  }

  /** The inputs of a command: an application's root, or none at all, means its documents. */
  static List<String> inputs(Application application, List<String> named) {
    List<String> data = application.dataFolders().stream().map(FileNames::of).toList();
    List<String> inputs = new ArrayList<>(named.isEmpty() ? data : List.of());
    for (String name : named) {
      boolean isRoot = Path.of(name).toAbsolutePath().normalize().equals(application.root());
      inputs.addAll(isRoot ? data : List.of(name));
    }
    return inputs;
  }

  /** Says what was found, and refuses to go on without the documents. */
  static void introduce(Arguments arguments, Messages messages) {
    Optional<Application> found = arguments.application();
    if (found.isEmpty()) {
      return;
    }
    Application application = found.get();
    messages.summary(application.summary());
    Path data = application.dataFolders().get(0);
    if (arguments.inputs().contains(FileNames.of(data)) && !Files.isDirectory(data)) {
      application.warnings().forEach(messages::add);
      throw new InputException(
          Position.of(FileNames.of(data)),
          "the application's documents are not here; name their folder with --var"
              + " config:data-root=FOLDER");
    }
  }
}
