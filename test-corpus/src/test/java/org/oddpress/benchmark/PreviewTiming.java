package org.oddpress.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.oddpress.benchmark.Timing.WORK;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Saves a copy of a document under a running preview, and listens as its page does. */
final class PreviewTiming {
  private PreviewTiming() {}

  /**
   * Prints the median time from a save until the fresh page has been fetched, and the heap in use.
   */
  static void run(Path document, String odd, int saves) throws Exception {
    String text = Files.readString(document);
    int middle = text.indexOf("</", text.indexOf('>', text.length() / 2));
    Path copy =
        Files.writeString(Files.createTempDirectory(WORK, "preview").resolve("d.xml"), text);
    Process server =
        Timing.command(
                "", Timing.oddpress("preview"), "--no-open", "--port", "0", "--odd", odd, copy)
            .start();
    try {
      URI address = URI.create(server.inputReader().readLine().replaceFirst(".* at ", ""));
      BufferedReader events =
          new BufferedReader(
              new InputStreamReader(address.resolve("events/d.xml").toURL().openStream(), UTF_8));
      List<Double> times = new ArrayList<>();
      List<String> heap = new ArrayList<>();
      awaitPage(events, address, "");
      for (int i = 1; i <= saves; i++) {
        String word = "save" + i + "x";
        String changed = text.substring(0, middle) + word + text.substring(middle);
        times.add(
            Timing.seconds(
                () -> {
                  Files.writeString(copy, changed);
                  awaitPage(events, address, word);
                }));
        if (saves >= 100 && i % (saves / 5) == 0) {
          heap.add(heapInUse(server));
        }
      }
      System.out.printf(
          "%s, save to fresh page, %d saves: %.3f s%s%n",
          document.getFileName(),
          saves,
          Timing.median(times),
          heap.isEmpty()
              ? ""
              : "; heap in use after each fifth: " + String.join(", ", heap) + " MiB");
    } finally {
      server.destroy();
    }
  }

  private static void awaitPage(BufferedReader events, URI address, String word)
      throws IOException {
    while (true) {
      if (events.readLine().equals("event: page")) {
        try (InputStream page = address.resolve("content/d.xml").toURL().openStream()) {
          if (new String(page.readAllBytes(), UTF_8).contains(word)) {
            return;
          }
          throw new IOException("the ODD does not show the middle of this document; give another");
        }
      }
    }
  }

  /** A histogram counts only what is alive. */
  private static String heapInUse(Process server) throws IOException {
    List<String> lines =
        Timing.command("", "jcmd", server.pid(), "GC.class_histogram")
            .start()
            .inputReader()
            .lines()
            .toList();
    return String.valueOf(
        Long.parseLong(lines.get(lines.size() - 1).replaceFirst(".* ", "")) >> 20);
  }
}
