package org.oddpress.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times work, and prints the results. */
final class Timing {
  static final Path WORK = Path.of(System.getProperty("work", "."));

  private Timing() {}

  interface Work {
    void run() throws Exception;
  }

  static double seconds(Work work) throws Exception {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  /** The two take turns, so that a busy moment of the machine slows both. */
  static void compare(String name, Work work, String otherName, Work other, int ignored, int runs)
      throws Exception {
    List<Double> times = new ArrayList<>();
    List<Double> otherTimes = new ArrayList<>();
    for (int i = 0; i < ignored + runs; i++) {
      times.add(seconds(work));
      otherTimes.add(seconds(other));
    }
    double median = median(times.subList(ignored, times.size()));
    double otherMedian = median(otherTimes.subList(ignored, times.size()));
    List<Double> ratios =
        IntStream.range(ignored, times.size())
            .mapToObj(i -> times.get(i) / otherTimes.get(i))
            .sorted()
            .toList();
    System.out.printf(
        "%s: %.3f s; %s: %.3f s; ratio %.2f (%d pairs, from %.2f to %.2f)%n",
        name,
        median,
        otherName,
        otherMedian,
        median / otherMedian,
        runs,
        ratios.get(0),
        ratios.get(runs - 1));
  }

  static ProcessBuilder command(String javaOptions, Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.of(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(String::valueOf)
                .toList());
    builder.environment().merge("ODDPRESS_JAVA_OPTS", javaOptions, (own, more) -> own + " " + more);
    return builder.redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  static List<String> oddpress(String command) {
    return List.of(
        "sh",
        System.getProperty("oddpress"),
        command,
        "-q",
        "--cache",
        WORK.resolve("cache").toString());
  }

  /** A whole process, which must succeed. */
  static Work process(String javaOptions, Object... words) {
    return () -> {
      ProcessBuilder builder = command(javaOptions, words);
      if (builder.start().waitFor() != 0) {
        throw new IOException(builder.command() + " failed");
      }
    };
  }

  /** Prints the first of some times, then the median and the ninth decile of all. */
  static void report(String name, List<Double> times) {
    List<Double> sorted = times.stream().sorted().toList();
    System.out.printf(
        "%s: first %.3f s; of %d, median %.3f s, nine in ten within %.3f s%n",
        name, times.get(0), times.size(), median(times), sorted.get(times.size() * 9 / 10));
  }
}
