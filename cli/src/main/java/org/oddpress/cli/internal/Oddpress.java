package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.text.Spelling;

/** Chooses the command, and turns whatever goes wrong into a message and an exit status. */
public final class Oddpress {
  public static final int DONE = 0;
  public static final int FAULT = 1;
  public static final int USAGE = 2;

  private Oddpress() {}

  public static int run(List<String> words, Console console) {
    Messages messages = new Messages(console.err(), words.contains("--json"), false);
    boolean debug = words.contains("--debug");
    Optional<Subcommand> chosen = words.stream().findFirst().flatMap(Subcommand::named);
    try {
      String command = words.isEmpty() ? "" : words.get(0);
      List<String> rest = words.subList(Math.min(1, words.size()), words.size());
      if (chosen.isPresent()) {
        Arguments arguments = Arguments.parse(chosen.get(), rest, console.settingsFolder());
        if (arguments.has(Flag.HELP)) {
          console.print(Help.of(chosen.get()));
          return DONE;
        }
        messages = new Messages(console.err(), arguments.has(Flag.JSON), arguments.has(Flag.QUIET));
        debug = arguments.has(Flag.DEBUG);
        for (Flag stray : arguments.strays()) {
          messages.add(Diagnostic.warning(Position.NOWHERE, chosen.get().notTaken(stray)));
        }
        messages.flush();
        return chosen.get().run(arguments, console, messages);
      }
      switch (command) {
        case "help", "--help", "-h" ->
            console.print(
                rest.stream()
                    .findFirst()
                    .flatMap(Subcommand::named)
                    .map(Help::of)
                    .orElse(Help.overview()));
        case "--version" ->
            console.print(
                "oddpress "
                    + requireNonNullElse(
                        Oddpress.class.getPackage().getImplementationVersion(), "(unpackaged)")
                    + "\n");
        case "" -> {
          console.err().print(Help.overview());
          return USAGE;
        }
        default ->
            throw new UsageException(
                "'"
                    + command
                    + "' is not a command"
                    + Spelling.nearest(
                            command,
                            Arrays.stream(Subcommand.values()).map(Subcommand::toString).toList())
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse("; to render a document, write: oddpress render FILE"));
      }
      return DONE;
    } catch (UsageException e) {
      messages.add(
          Diagnostic.error(
              Position.NOWHERE,
              e.getMessage()
                  + " (see oddpress "
                  + chosen.map(name -> name + " ").orElse("")
                  + "--help)"));
      return USAGE;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      messages.add(Failures.diagnostic(e));
      if (debug) {
        e.printStackTrace(console.err());
      }
      return FAULT;
    } finally {
      messages.flush();
    }
  }
}
