package org.oddpress.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.oddpress.cli.internal.ClassArchive;
import org.oddpress.cli.internal.Console;
import org.oddpress.cli.internal.Oddpress;
import org.oddpress.engine.internal.limits.Threads;

/** Starts the command. */
public final class Main {
  private Main() {}

  /** From Java 22 on there can be a console with no terminal, and a new method tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    java.io.Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) throws InterruptedException {
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            isTerminal(),
            Path.of(""));
    ClassArchive.discardIfForOtherJava();
    int[] status = {Oddpress.FAULT};
    Thread work =
        Threads.deep("oddpress")
            .newThread(() -> status[0] = Oddpress.run(List.of(arguments), console));
    work.start();
    work.join();
    System.exit(status[0]);
  }
}
