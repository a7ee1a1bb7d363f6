package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.oddpress.cli.internal.Console;
import org.oddpress.cli.internal.Oddpress;

/** One run of the command, inside this process. */
@SuppressWarnings("ArrayRecordComponent")
record Command(int status, byte[] out, String err) {
  static final Path ROOT =
      Path.of(System.getProperty("oddpress.root", "..")).toAbsolutePath().normalize();

  static Command run(Object... words) {
    return in(Path.of("no-settings"), "", words);
  }

  static Command in(Path settingsFolder, String input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false,
            settingsFolder);
    List<String> arguments =
        Arrays.stream(words)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(String::valueOf)
            .toList();
    FutureTask<Integer> task = new FutureTask<>(() -> Oddpress.run(arguments, console));
    new Thread(null, task, "command", 512L << 20).start();
    try {
      return new Command(task.get(), out.toByteArray(), err.toString(UTF_8));
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  /** Renders the content of a TEI body. */
  static Command render(String body, Object... options) {
    return in(Path.of("no-settings"), tei(body), "render", List.of(options), "-");
  }

  static String tei(String body) {
    return body.startsWith("<TEI")
        ? body
        : "<TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'><text><body>"
            + body
            + "</body></text></TEI>";
  }

  String text() {
    return new String(out, UTF_8);
  }

  /** Skips a test that lacks a tool, except in CI, which has installed them all. */
  static void need(boolean present, String what) {
    assertThat(present || System.getenv("CI") == null).as(what + " is needed").isTrue();
    assumeTrue(present, "skipped for want of " + what);
  }

  static Optional<Path> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Runs another program, with its two streams as one. */
  static Command external(Path folder, Object... words) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    byte[] out = process.getInputStream().readAllBytes();
    return new Command(process.waitFor(), out, "");
  }
}
