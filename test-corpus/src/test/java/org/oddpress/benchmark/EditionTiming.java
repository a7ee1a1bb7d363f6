package org.oddpress.benchmark;

import static org.oddpress.benchmark.Timing.WORK;
import static org.oddpress.benchmark.Timing.oddpress;
import static org.oddpress.benchmark.Timing.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Times a whole edition: its site, made and made again, and its documents as web pages. */
final class EditionTiming {
  private static final int GENERATED = 1000;

  private final Path letters = WORK.resolve("edition");
  private final Timing.Work floor =
      process(
          "",
          "java",
          "-cp",
          System.getProperty("saxon"),
          Floor.class.getName(),
          letters,
          WORK.resolve("copies"));
  private final int runs;
  private int sites;

  /** Takes a copy of a folder's documents, or with no folder generates letters. */
  EditionTiming(String folder, int runs) throws IOException {
    this.runs = runs;
    Files.createDirectories(letters);
    if (folder == null) {
      generate(letters, GENERATED);
      return;
    }
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      for (Path file : files.filter(name -> name.toString().endsWith(".xml")).toList()) {
        Files.copy(file, letters.resolve(file.getFileName()));
      }
    }
  }

  private static Path generate(Path folder, int count) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < count; i++) {
      Files.writeString(folder.resolve("letter-" + i + ".xml"), Texts.letter(i, count));
    }
    return folder;
  }

  /** Each number stands for a site of its own. */
  private static void site(Path documents, int number) throws Exception {
    process("-Xmx1g", oddpress("site"), documents, "-o", WORK.resolve("site-" + number)).run();
  }

  void run() throws Exception {
    Timing.compare("site, first run", () -> site(letters, ++sites), "floor", floor, 0, runs);
    Timing.compare("site, nothing changed", () -> site(letters, sites), "floor", floor, 0, runs);
    Path letter;
    try (Stream<Path> files = Files.list(letters)) {
      letter = files.sorted().findFirst().orElseThrow();
    }
    Timing.Work changed =
        () -> {
          Files.writeString(
              letter, Files.readString(letter).replaceFirst("</body>", "<p>More words</p>$0"));
          site(letters, sites);
        };
    Timing.compare("site, one letter changed", changed, "floor", floor, 0, runs);
    Timing.compare(
        "render",
        process("", oddpress("render"), letters, "-o", WORK.resolve("pages")),
        "floor",
        floor,
        0,
        runs);
  }

  static void growth() throws Exception {
    Path many = generate(WORK.resolve("many-letters"), 10 * GENERATED);
    Path few = generate(WORK.resolve("few-letters"), GENERATED);
    Timing.compare(
        "site of 10,000 letters in a heap of 1 GiB",
        () -> site(many, -1),
        "1,000",
        () -> site(few, -2),
        0,
        1);
  }
}
