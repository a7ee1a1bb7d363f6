package org.oddpress.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.engine.internal.text.Json;

/** The server-sent events of one open page. */
final class EventStream {
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(5);

  /** Only writing shows that a page has been closed. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);

  private static final ExecutorService RENDERINGS =
      Executors.newCachedThreadPool(Threads.deep("rendering"));

  private final BlockingQueue<Json> jumps = new LinkedBlockingQueue<>();
  private final OutputStream out;

  /** What the page has been told so far. */
  private LivePage.@Nullable State shown;

  private LivePage.@Nullable Findings findings;
  private List<String> stamps = List.of();
  private long siteVersion;

  /** Tells a page of what has changed since it was last asked, and says whether anything has. */
  interface Follower {
    boolean tell() throws IOException, InterruptedException;
  }

  EventStream(OutputStream out) {
    this.out = out;
  }

  void jump(Json where) {
    jumps.add(where);
  }

  /** Goes on until the page is closed or the thread interrupted. */
  void stream(Follower follower, Supplier<List<String>> folder)
      throws IOException, InterruptedException {
    out.write("retry: 500\n\n".getBytes(UTF_8));
    List<String> documents = null;
    long beat = 0;
    while (true) {
      long started = System.nanoTime();
      boolean hasTold = follower.tell();
      // With thousands of files to look at, look less often.
      long pause =
          hasTold ? 0 : Math.min(4 * (System.nanoTime() - started), HEARTBEAT.toNanos() / 4);
      if (started - beat > HEARTBEAT.toNanos()) {
        beat = started;
        out.write(":\n\n".getBytes(UTF_8));
        out.flush();
        List<String> names = folder.get();
        if (!names.equals(documents)) {
          documents = names;
          send("documents", Json.value(names));
        }
      }
      Json where = jumps.poll(Math.max(SHORTEST_PAUSE.toNanos(), pause), TimeUnit.NANOSECONDS);
      if (where != null) {
        send("goto", where);
      }
    }
  }

  boolean follow(LivePage page) throws IOException, InterruptedException {
    if (page.hasLongWork()) {
      send("working", Json.of());
    }
    LivePage.State state =
        page.isWeb() && shown != null ? currentWithDrafts(page, shown) : page.current();
    if (shown == null || state.version() != shown.version()) {
      Map<String, Object> event = new LinkedHashMap<>(Map.of("version", state.version()));
      if (shown != null) {
        event.put("base", shown.version());
        state.patchFrom(shown).ifPresent(patch -> event.put("patch", patch));
      }
      stamps = List.of();
      draft(page, state).ifPresent(draft -> event.put("draft", draft));
      shown = state;
      send("page", Json.value(event));
      return true;
    }
    if (page.findings() != findings) {
      findings = page.findings();
      List<Json> list = findings.list().stream().map(PositionJson::of).toList();
      send("findings", Json.of("version", findings.version(), "list", list));
    }
    return false;
  }

  /** While the page is being made anew, it is sent the changes to its words. */
  private LivePage.State currentWithDrafts(LivePage page, LivePage.State base)
      throws IOException, InterruptedException {
    sendDraft(page, base);
    Future<LivePage.State> work = RENDERINGS.submit(page::current);
    while (true) {
      try {
        return work.get(SHORTEST_PAUSE.toNanos(), TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        sendDraft(page, base);
      } catch (ExecutionException e) {
        throw new IOException(e);
      }
    }
  }

  private void sendDraft(LivePage page, LivePage.State base) throws IOException {
    Optional<Json> draft = draft(page, base);
    if (draft.isPresent()) {
      send("draft", Json.of("base", base.version(), "draft", draft.get()));
    }
  }

  /** Nothing if the sources are as they were when this was last asked. */
  private Optional<Json> draft(LivePage page, LivePage.State base) {
    RenderedView rendered = base.rendered();
    if (!page.isWeb() || rendered == null || stamps.equals(rendered.stamps())) {
      return Optional.empty();
    }
    stamps = rendered.stamps();
    return rendered.draft();
  }

  boolean follow(LiveSite site) throws IOException {
    LiveSite.State state = site.current();
    if (state.version() == siteVersion) {
      return false;
    }
    siteVersion = state.version();
    send("site", Json.of("errors", state.errors().stream().map(Diagnostic::toString).toList()));
    return true;
  }

  private void send(String event, Json data) throws IOException {
    out.write(("event: " + event + "\ndata: " + data + "\n\n").getBytes(UTF_8));
    out.flush();
  }
}
