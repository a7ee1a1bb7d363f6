package org.oddpress.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** veraPDF, run as a program of its own, since it brings its own versions of many libraries. */
final class VeraPdf {
  private VeraPdf() {}

  /** What it finds wrong with the PDFs in a folder, as PDF/A-2a and as PDF/UA-1. */
  static List<String> faults(Path folder) throws IOException, InterruptedException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(file -> file.toString().endsWith(".pdf")).toList();
    }
    List<Object> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:+UseSerialGC",
                "-Xss64m",
                "-cp",
                Path.of("target/verapdf.jar").toAbsolutePath(),
                "org.verapdf.apps.GreenfieldCliWrapper",
                "--format",
                "text",
                "--verbose"));
    words.addAll(files);
    Command run = Command.external(folder, words.toArray());
    List<String> lines = run.text().lines().toList();
    List<String> faults =
        new ArrayList<>(lines.stream().filter(line -> !line.startsWith("PASS ")).toList());
    // It checks the standards that a file claims to meet.
    for (Path file : files) {
      Stream.of("2a", "ua1")
          .filter(standard -> !lines.contains("PASS " + file + " " + standard))
          .forEach(standard -> faults.add(file.getFileName() + " is not " + standard));
    }
    run.err().lines().forEach(faults::add);
    return faults;
  }
}
