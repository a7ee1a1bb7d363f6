package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;

/** Chooses the command, and turns whatever goes wrong into a message and an exit status. */
public final class Oddpress {
  public static final int DONE = 0;
  public static final int FAULT = 1;
  public static final int USAGE = 2;

  private Oddpress() {}

  public static int run(List<String> words, Console console) {
    Messages messages = new Messages(console.err(), words.contains("--json"), false);
    boolean debug = words.contains("--debug");
    try {
      String command = words.isEmpty() ? "" : words.get(0);
      List<String> rest = words.subList(Math.min(1, words.size()), words.size());
      switch (command) {
        case "render" -> {
          Arguments arguments = Arguments.parse(rest, console.settingsFolder());
          if (!arguments.has(Flag.HELP)) {
            messages =
                new Messages(console.err(), arguments.has(Flag.JSON), arguments.has(Flag.QUIET));
            debug = arguments.has(Flag.DEBUG);
            return new RenderCommand(arguments, console, messages).run();
          }
          console.print(Help.render());
        }
        case "help", "--help", "-h" ->
            console.print(rest.contains("render") ? Help.render() : Help.overview());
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
                    + "' is not a command; to render a document, write: oddpress render FILE");
      }
      return DONE;
    } catch (UsageException e) {
      messages.add(
          Diagnostic.error(Position.NOWHERE, e.getMessage() + " (see oddpress render --help)"));
      return USAGE;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      messages.add(diagnostic(e));
      if (debug) {
        e.printStackTrace(console.err());
      }
      return FAULT;
    } finally {
      messages.flush();
    }
  }

  private static Diagnostic diagnostic(Throwable e) {
    if (e instanceof InputException fault) {
      return fault.diagnostic();
    }
    return Diagnostic.error(
        Position.NOWHERE,
        e instanceof OutOfMemoryError
            ? "out of memory; give Java more, as with ODDPRESS_JAVA_OPTS=-Xmx4g"
            : e instanceof IOException
                ? String.valueOf(e.getMessage())
                : "oddpress itself has failed ("
                    + e
                    + "); please report it, with what --debug prints");
  }
}
