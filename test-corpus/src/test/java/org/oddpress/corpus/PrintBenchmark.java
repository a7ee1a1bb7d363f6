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
  private static final int RUNS = 5;
  private static final String[] WORDS =
      "the keeper of a light must be awake when all other honest people are sleeping and he will tell you that nothing whatever happens except weather particularly in the unremarkable afternoons between equinoctial storms"
          .split(" ");

  /** The page and the type of oddpress's default, so that both make about as many pages. */
  private static final String SAME_PAGE =
      "@page { size: A5; margin: 20mm 20mm 23mm } .op-page { padding: 0 !important } body { font:"
          + " 10pt/1.32 'Liberation Serif' !important; text-align: justify }";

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

    seconds(1, "", render(novel, html));
    double ours = seconds(RUNS, "", render(novel, pdf));
    double theirs =
        seconds(
            RUNS,
            "",
            List.of(
                "weasyprint",
                "-q",
                "-s",
                Files.writeString(folder.resolve("page.css"), SAME_PAGE).toString(),
                html,
                pdf));
    System.out.printf(
        "novel: %.2f s; WeasyPrint: %.2f s; ratio %.2f%n", ours, theirs, ours / theirs);
    System.out.printf(
        "large document in a heap of 1 GiB: %.2f s%n", seconds(1, "-Xmx1g", render(large, pdf)));
    double small = seconds(3, "", render(once, pdf));
    double big = seconds(3, "", render(tenfold, pdf));
    System.out.printf(
        "30 chapters: %.2f s; 300 chapters: %.2f s; ratio %.1f%n", small, big, big / small);
  }

  private static List<String> render(String input, String output) {
    return List.of(
        System.getProperty("oddpress"), "render", "-q", "--odd", "oddpress", input, "-o", output);
  }

  /** The median time of some runs. */
  private static double seconds(int runs, String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    double[] times = new double[runs];
    for (int i = 0; i < runs; i++) {
      ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
      builder.environment().put("ODDPRESS_JAVA_OPTS", javaOptions);
      long start = System.nanoTime();
      if (builder.start().waitFor() != 0) {
        throw new IOException(command + " failed");
      }
      times[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[runs / 2];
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
