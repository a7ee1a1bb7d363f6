package org.oddpress.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the usual commands once, so that the launcher can keep an archive of the classes that they
 * load.
 */
public final class TrialRun {
  private TrialRun() {}

  /** Takes the folder of the examples. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    ClassArchive.recordMaker();
    Path folder = Files.createTempDirectory("oddpress");
    String sampler = Path.of(arguments[0], "sampler.xml").toString();
    String letter = folder.resolve("letter.xml").toString();
    String out = folder.resolve("out").toString();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(OutputStream.nullOutputStream()),
            false,
            folder);
    for (List<String> words :
        List.of(
            List.of("init"),
            List.of("render", sampler, "-t", "print"),
            List.of("render", sampler, "-t", "plain"),
            List.of("render", sampler, "-t", "docx"),
            List.of("render", sampler, "-t", "latex"),
            List.of("render", sampler, "-p", "view=diplomatic", "--dialect", "publisher"),
            renderAll(Path.of(arguments[0]), folder, out),
            List.of("render", "--odd", "oddpress", sampler, "-o", out),
            List.of("validate", letter, "--cache", folder.toString()))) {
      Oddpress.run(words, console);
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    org.oddpress.cli.Main.main(new String[] {"--version"});
  }

  /** Renders a folder and the single examples. Those in folders would only take more time. */
  private static List<String> renderAll(Path examples, Path folder, String out) throws IOException {
    try (Stream<Path> files = Files.list(examples)) {
      return Stream.concat(
              Stream.of("render", "-o", out, folder.toString()),
              files.map(Path::toString).filter(name -> name.endsWith(".xml")).sorted())
          .toList();
    }
  }
}
