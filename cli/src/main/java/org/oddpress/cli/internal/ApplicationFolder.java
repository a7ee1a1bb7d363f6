package org.oddpress.cli.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.publisher.Application;

/** The TEI Publisher application that a command is about. It is read when it is first needed. */
final class ApplicationFolder {
  private final Path root;
  private final Arguments arguments;
  private @Nullable Application application;
  private String fingerprint = "";

  private ApplicationFolder(Path root, Arguments arguments) {
    this.root = root;
    this.arguments = arguments;
  }

  /** That around the first input, or with no input, the one whose root is the working folder. */
  static Optional<ApplicationFolder> find(Arguments arguments, Path workingFolder) {
    Path here = workingFolder.toAbsolutePath().normalize();
    List<String> inputs = arguments.namedInputs();
    Optional<Path> root;
    if (inputs.isEmpty()) {
      root = Application.rootAround(here).filter(here::equals);
    } else {
      root = Application.rootAround(inputs.get(0).equals("-") ? here : Path.of(inputs.get(0)));
    }
    if (root.isPresent() || inputs.isEmpty()) {
      return root.map(found -> new ApplicationFolder(found, arguments));
    }
    // The documents may be a package of their own, which an option has tied to the application.
    Path input = Path.of(inputs.get(0)).toAbsolutePath().normalize();
    return Optional.of(here)
        .filter(unused -> arguments.has(Flag.MAP) || arguments.has(Flag.VAR))
        .flatMap(Application::rootAround)
        .map(found -> new ApplicationFolder(found, arguments))
        .filter(found -> found.application().dataFolders().stream().anyMatch(input::startsWith));
  }

  synchronized Application application() {
    if (application == null) {
      try {
        application =
            new Application(
                root,
                new Application.Options(
                    arguments.mappings(), arguments.variables(), arguments.folders(Flag.ALLOW)));
      } catch (IOException e) {
        throw new InputException(
            Position.of(FileNames.of(root)),
            "the application cannot be read: " + Failures.describe(e));
      }
    }
    return application;
  }

  /** Has it read anew if it has changed since this was last called. */
  synchronized void refresh() {
    String now = application().sources().stream().map(Fingerprints::of).collect(joining());
    if (!fingerprint.isEmpty() && !now.equals(fingerprint)) {
      application = null;
    }
    fingerprint = now;
  }

  /** The inputs of a command: the application's root, or none at all, means its documents. */
  List<String> inputs(List<String> named) {
    List<String> inputs = new ArrayList<>(named.isEmpty() ? data() : List.of());
    for (String name : named) {
      boolean isRoot = Path.of(name).toAbsolutePath().normalize().equals(root);
      inputs.addAll(isRoot ? data() : List.of(name));
    }
    return inputs;
  }

  private List<String> data() {
    return application().dataFolders().stream().map(FileNames::of).toList();
  }

  /** Says what was found, and refuses to go on without the documents. */
  void introduce(Messages messages) {
    messages.summary(application().summary());
    String data = data().get(0);
    if (arguments.inputs().contains(data) && !Files.isDirectory(Path.of(data))) {
      application().warnings().forEach(messages::add);
      throw new InputException(
          Position.of(data),
          "the application's documents are not here; name their folder with --var"
              + " config:data-root=FOLDER");
    }
  }
}
