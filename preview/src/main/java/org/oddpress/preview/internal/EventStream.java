package org.oddpress.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Json;

/** The server-sent events of one open page. */
final class EventStream {
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(10);

  /** Only writing shows that a page has been closed. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);

  private final BlockingQueue<Json> jumps = new LinkedBlockingQueue<>();

  void jump(Json where) {
    jumps.add(where);
  }

  /**
   * Goes on until the page is closed or the thread interrupted. The list of documents has no page
   * to follow.
   */
  void stream(@Nullable LivePage page, Supplier<List<String>> folder, OutputStream out)
      throws IOException, InterruptedException {
    out.write("retry: 500\n\n".getBytes(UTF_8));
    long version = 0;
    LivePage.Findings findings = null;
    List<String> documents = null;
    long beat = 0;
    while (true) {
      long started = System.nanoTime();
      boolean quiet = true;
      if (page != null) {
        if (page.hasLongWork()) {
          send("working", Json.of(), out);
        }
        LivePage.State state = page.current();
        if (state.version() != version) {
          version = state.version();
          quiet = false;
          send("page", Json.of("version", version), out);
        } else if (page.findings() != findings) {
          findings = page.findings();
          List<Json> list = findings.list().stream().map(PositionJson::of).toList();
          send("findings", Json.of("version", findings.version(), "list", list), out);
        }
      }
      if (started - beat > HEARTBEAT.toNanos()) {
        beat = started;
        out.write(":\n\n".getBytes(UTF_8));
        out.flush();
        List<String> names = folder.get();
        if (!names.equals(documents)) {
          documents = names;
          send("documents", Json.value(names), out);
        }
      }
      // With thousands of files to look at, look less often.
      long pause =
          quiet ? Math.min(10 * (System.nanoTime() - started), HEARTBEAT.toNanos() / 4) : 0;
      Json where = jumps.poll(Math.max(SHORTEST_PAUSE.toNanos(), pause), TimeUnit.NANOSECONDS);
      if (where != null) {
        send("goto", where, out);
      }
    }
  }

  private static void send(String event, Json data, OutputStream out) throws IOException {
    out.write(("event: " + event + "\ndata: " + data + "\n\n").getBytes(UTF_8));
    out.flush();
  }
}
