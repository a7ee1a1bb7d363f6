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
        for (Flag flag : arguments.notTaken()) {
          messages.add(Diagnostic.warning(Position.NOWHERE, chosen.get().notTaken(flag)));
        }
        messages.flush();
        return chosen.get().run(arguments, console, messages);
      }
      switch (command) {
        case "help", "--help", "-h" -> {
          Optional<Subcommand> topic = rest.stream().findFirst().flatMap(Subcommand::named);
          console.print(topic.map(Help::of).orElse(Help.overview()));
        }
        case "--version" -> {
          String version = Oddpress.class.getPackage().getImplementationVersion();
          console.print("oddpress " + requireNonNullElse(version, "(unpackaged)") + "\n");
        }
        case "" -> {
          console.err().print(Help.overview());
          return USAGE;
        }
        default -> throw unknownCommand(command);
      }
      return DONE;
    } catch (UsageException e) {
      String help = "oddpress " + chosen.map(name -> name + " ").orElse("") + "--help";
      messages.add(Diagnostic.error(Position.NOWHERE, e.getMessage() + " (see " + help + ")"));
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

  private static UsageException unknownCommand(String word) {
    List<String> names = Arrays.stream(Subcommand.values()).map(Subcommand::toString).toList();
    String hint = Spelling.hint(word, names);
    String advice = hint.isEmpty() ? "; to render a document, write: oddpress render FILE" : hint;
    return new UsageException("'" + word + "' is not a command" + advice);
  }
}
