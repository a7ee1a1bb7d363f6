package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * Times print, whole process, against WeasyPrint and against the length of the book. It uses the
 * JDK alone, so that {@code scripts/benchmark} can run this file as it is.
 */
public final class PrintBenchmark {
  private static final int RUNS = 7;
  private static final String[] WORDS =
      "the keeper of a light must be awake when all other honest people are sleeping and he will tell you that nothing whatever happens except weather particularly in the unremarkable afternoons between equinoctial storms"
          .split(" ");

  private PrintBenchmark() {}

  /** Takes a novel, and then a large document; either is generated if it is not given. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("oddpress-benchmark");
    String pdf = folder.resolve("out.pdf").toString();
    String html = folder.resolve("out.html").toString();
    String once = generate(folder, 30);
    String tenfold = generate(folder, 300);
    String novel = arguments.length > 0 ? arguments[0] : once;
    String large = arguments.length > 1 ? arguments[1] : tenfold;

    seconds("", render(novel, html));
    compare("the novel", render(novel, pdf), "WeasyPrint", List.of("weasyprint", "-q", html, pdf));
    compare("300 chapters", render(tenfold, pdf), "30 chapters", render(once, pdf));
    System.out.printf(
        "the large document in a heap of 1 GiB: %.2f s%n", seconds("-Xmx1g", render(large, pdf)));
  }

  /** The two take turns, so that a busy moment of the machine slows both. */
  private static void compare(
      String name, List<String> command, String otherName, List<String> other)
      throws IOException, InterruptedException {
    double[] times = new double[RUNS];
    double[] otherTimes = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      times[i] = seconds("", command);
      otherTimes[i] = seconds("", other);
    }
    Arrays.sort(times);
    Arrays.sort(otherTimes);
    double median = times[RUNS / 2];
    double otherMedian = otherTimes[RUNS / 2];
    System.out.printf(
        "%s: %.2f s; %s: %.2f s; ratio %.2f%n",
        name, median, otherName, otherMedian, median / otherMedian);
  }

  private static List<String> render(String input, String output) {
    return List.of(
        System.getProperty("oddpress"), "render", "-q", "--odd", "oddpress", input, "-o", output);
  }

  private static double seconds(String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("ODDPRESS_JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException(command + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** A novel with about seven pages and twenty footnotes in each chapter. */
  private static String generate(Path folder, int chapters) throws IOException {
    Random random = new Random(1);
    IntFunction<String> words =
        count -> random.ints(count, 0, WORDS.length).mapToObj(i -> WORDS[i]).collect(joining(" "));
    StringBuilder xml =
        new StringBuilder("<TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='en'><text><body>");
    for (int chapter = 1; chapter <= chapters; chapter++) {
      xml.append("<div><head>Chapter ").append(chapter).append("</head>");
      for (int i = 0; i < 40; i++) {
        xml.append("<p>")
            .append(words.apply(10 + random.nextInt(80)))
            .append(i % 2 == 0 ? "<note>" + words.apply(12) + "</note>" : "")
            .append("</p>\n");
      }
      xml.append("</div>");
    }
    return Files.writeString(folder.resolve(chapters + ".xml"), xml + "</body></text></TEI>")
        .toString();
  }
}
