package org.oddpress.benchmark;

import static org.oddpress.benchmark.Timing.WORK;
import static org.oddpress.benchmark.Timing.oddpress;
import static org.oddpress.benchmark.Timing.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Times a whole edition: its site, made and made again, and its documents as web pages. */
final class EditionTiming {
  private static final int GENERATED = 4000;

  private final Path letters = WORK.resolve("edition");
  private final int runs;
  private final boolean areGenerated;
  private int sites;
  private int folders;

  /** Takes a copy of a folder's documents, or with no folder generates letters. */
  EditionTiming(String folder, int runs) throws IOException {
    this.runs = runs;
    this.areGenerated = folder == null;

    if (areGenerated) {
      generate(letters, GENERATED);
    } else {
      copy(Path.of(folder), letters);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.filter(name -> name.toString().endsWith(".xml")).toList()) {
        Files.copy(file, to.resolve(file.getFileName()));
      }
    }
  }

  private static void generate(Path folder, int count) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < count; i++) {
      Files.writeString(folder.resolve("letter-" + i + ".xml"), Texts.letter(i, count));
    }
  }

  /** Each number stands for a site of its own. */
  private static void site(Path documents, int number) throws Exception {
    process("-Xmx1g", oddpress("site"), documents, "-o", WORK.resolve("site-" + number)).run();
  }

  /** Like the first run of a site, it writes into an empty folder. */
  private void floor() throws Exception {
    Path copies = WORK.resolve("copies-" + ++folders);
    process("", "java", "-cp", System.getProperty("saxon"), Floor.class.getName(), letters, copies)
        .run();
  }

  void run() throws Exception {
    Timing.compare("site, first run", () -> site(letters, ++sites), "floor", this::floor, 0, runs);
    Timing.compare(
        "site, nothing changed", () -> site(letters, sites), "floor", this::floor, 0, runs);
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
    Timing.compare("site, one letter changed", changed, "floor", this::floor, 0, runs);
    Timing.compare(
        "render",
        () ->
            process("", oddpress("render"), letters, "-o", WORK.resolve("pages-" + ++folders))
                .run(),
        "floor",
        this::floor,
        0,
        runs);
  }

  /** Ten times the letters: more generated ones, or ten copies of the given ones. */
  void growth() throws Exception {
    Path many = WORK.resolve("tenfold");
    if (areGenerated) {
      generate(many, 10 * GENERATED);
    } else {
      for (int i = 0; i < 10; i++) {
        copy(letters, many.resolve("copy-" + i));
      }
    }
    Timing.compare(
        "site of ten times the letters, in a heap of 1 GiB",
        () -> site(many, ++sites),
        "once",
        () -> site(letters, ++sites),
        0,
        runs);
  }

  /** Kills a first run when half its time is over, and times the run that goes on from there. */
  void interruption() throws Exception {
    double whole = Timing.seconds(() -> site(letters, ++sites));
    List<Double> shares = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      Path site = WORK.resolve("site-" + ++sites);
      Process first = Timing.command("-Xmx1g", oddpress("site"), letters, "-o", site).start();
      Thread.sleep((long) (500 * whole));
      first.destroyForcibly().waitFor();
      if (!Files.exists(site.resolve("index.html"))) {
        throw new IOException("the run that was killed has left no start page");
      }
      shares.add(Timing.seconds(() -> site(letters, sites)) / whole);
    }
    System.out.printf(
        "after a kill halfway through %.1f s, the next run takes %.2f of that (%d runs, from %.2f"
            + " to %.2f)%n",
        whole, Timing.median(shares), runs, Collections.min(shares), Collections.max(shares));
  }
}
