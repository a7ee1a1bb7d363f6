package org.oddpress.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.oddpress.cli.internal.Console;
import org.oddpress.cli.internal.Oddpress;
import org.oddpress.engine.internal.Threads;
import org.oddpress.engine.internal.Watchdog;

/** Starts the command. */
public final class Main {
  private Main() {}

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came with Java 22.
  private static boolean isTerminal() {
    return System.console() != null;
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
    Watchdog.ifUnstoppable(
        refusal -> {
          console.err().println(refusal.diagnostic());
          System.exit(Oddpress.FAULT);
        });
    int[] status = {Oddpress.FAULT};
    Thread work =
        Threads.deep("oddpress")
            .newThread(() -> status[0] = Oddpress.run(List.of(arguments), console));
    work.start();
    work.join();
    System.exit(status[0]);
  }
}
