package org.oddpress.preview.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.preview.internal.workspace.Checked;
import org.oddpress.preview.internal.workspace.FileWatch;
import org.oddpress.preview.internal.workspace.Workspace;

/**
 * A view that follows its files: the last good rendering, the fault since then, and what validation
 * found.
 */
final class LivePage {
  /**
   * A file that is caught half written or half renamed is given this long before it counts as
   * broken.
   */
  private static final Duration GRACE = Duration.ofMillis(80);

  /** The cause of a fault may be a file that no one knows to watch, such as a missing ODD. */
  private static final Duration RETRY = Duration.ofSeconds(1);

  /**
   * The browser gets this long to show a page before validation competes with it for the processor.
   */
  private static final Duration HEAD_START = Duration.ofMillis(300);

  private static final AtomicLong VERSIONS = new AtomicLong(System.currentTimeMillis());

  private final View view;
  private final Workspace workspace;
  private final Executor background;
  private final AtomicBoolean isValidating = new AtomicBoolean();
  private FileWatch watch = new FileWatch();
  private volatile long tried;

  /** A runaway expression is not tried again until a file changes. */
  private boolean failedSlowly;

  private long lookedForOdd = System.nanoTime();
  private volatile State state = new State(0, null, null, List.of(), false, Optional.empty());
  private volatile Findings findings = new Findings(0, List.of(), new FileWatch());

  /**
   * What the page shows.
   *
   * @param edited whether the last change was to the text, and not to the rules
   * @param edit for a PDF, where that change is
   */
  record State(
      long version,
      @Nullable RenderedView rendered,
      @Nullable Diagnostic fault,
      List<Json> excerpt,
      boolean edited,
      Optional<Passage> edit) {
    /**
     * What turns the web page of an earlier state into this one; nothing if it must be fetched
     * whole.
     */
    Optional<List<Json>> patchFrom(State earlier) {
      return rendered == null || earlier.rendered == null
          ? Optional.empty()
          : PagePatch.between(earlier.rendered.html, rendered.html);
    }
  }

  /** What validation found in a version of the page. */
  record Findings(long version, List<Diagnostic> list, FileWatch watch) {}

  LivePage(View view, Workspace workspace, Executor background) {
    this.view = view;
    this.workspace = workspace;
    this.background = background;
  }

  /** The state of the files as they are now. */
  synchronized State current() throws InterruptedException {
    if (state.fault() == null
        ? isStale() || hasFoundItsOdd()
        : watch.hasChanged() || isTimeToRetry()) {
      render();
    }
    return state;
  }

  boolean isWeb() {
    return view.format().equals("web");
  }

  /** Whether a PDF is about to be made, which takes a while. */
  synchronized boolean hasLongWork() {
    return view.format().equals("print") && state.fault() == null && isStale();
  }

  private boolean isStale() {
    RenderedView last = state.rendered();
    return last == null || watch.hasChanged() || last.odd.watch().hasChanged();
  }

  private boolean isTimeToRetry() {
    return !failedSlowly && System.nanoTime() - tried > RETRY.toNanos();
  }

  private boolean hasFoundItsOdd() {
    RenderedView last = state.rendered();
    if (last == null || !last.lacksOdd || System.nanoTime() - lookedForOdd < RETRY.toNanos()) {
      return false;
    }
    lookedForOdd = System.nanoTime();
    return workspace.project().oddOf(Input.of(view.file()), unused -> {}).isPresent();
  }

  /** The document, if some of its text comes from this other file. */
  Optional<Path> documentThatShows(Path file) {
    RenderedView rendered = state.rendered();
    return Optional.of(view.file())
        .filter(own -> !own.equals(file) && rendered != null && rendered.shows(file));
  }

  /** The state when it was last asked for. */
  State shown() {
    return state;
  }

  synchronized boolean knows(Path file) {
    RenderedView rendered = state.rendered();
    return watch.files().contains(file)
        || findings.watch().files().contains(file)
        || (rendered != null && rendered.odd.watch().files().contains(file));
  }

  private void render() throws InterruptedException {
    RenderedView last = state.rendered();
    for (int attempt = 0; ; attempt++) {
      FileWatch files = new FileWatch();
      watch = files;
      long started = System.nanoTime();
      Diagnostic fault;
      try {
        RenderedView rendered = Watchdog.supervise(() -> new RenderedView(view, workspace, files));
        boolean edited = last != null && last.odd == rendered.odd;
        Optional<Passage> edit =
            last == null || !view.format().equals("print")
                ? Optional.empty()
                : rendered.editSince(last);
        state = new State(VERSIONS.incrementAndGet(), rendered, null, List.of(), edited, edit);
        tried = System.nanoTime();
        return;
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        fault = Failures.diagnostic(e);
      }
      watch.addFileOf(fault.position());
      failedSlowly = System.nanoTime() - started > RETRY.toNanos();
      List<Json> excerpt = PositionJson.excerpt(fault.position());
      boolean known =
          fault.equals(state.fault()) && excerpt.toString().equals(state.excerpt().toString());
      awaitChange(known ? Duration.ZERO : GRACE);
      tried = System.nanoTime();
      if (attempt == 3 || !watch.hasChanged()) {
        state =
            known
                ? state
                : new State(
                    VERSIONS.incrementAndGet(), last, fault, excerpt, false, Optional.empty());
        return;
      }
    }
  }

  private void awaitChange(Duration longest) throws InterruptedException {
    long started = System.nanoTime();
    while (System.nanoTime() - started < longest.toNanos() && !watch.hasChanged()) {
      Thread.sleep(2);
    }
  }

  /**
   * The latest findings. If they are out of date, validation is started, and no one waits for it.
   */
  Findings findings() {
    State now = state;
    Findings known = findings;
    if (now.fault() == null
        && System.nanoTime() - tried > HEAD_START.toNanos()
        && (known.version() != now.version() || known.watch().hasChanged())
        && isValidating.compareAndSet(false, true)) {
      background.execute(this::validate);
    }
    return known;
  }

  private void validate() {
    State checked = state;
    RenderedView rendered = checked.rendered();
    Set<Diagnostic> all = new LinkedHashSet<>();
    try {
      if (rendered != null) {
        all.addAll(Watchdog.supervise(() -> workspace.odds().faults(rendered.odd.model())));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      all.add(Failures.diagnostic(e));
    }
    Checked result = workspace.check(view.file());
    result.findings().forEach(finding -> all.add(finding.diagnostic()));
    if (!result.unchecked().isEmpty()) {
      all.add(
          Diagnostic.warning(
              Position.NOWHERE, "The document is not validated: " + result.unchecked()));
    }
    findings = new Findings(checked.version(), List.copyOf(all), result.watch());
    isValidating.set(false);
  }
}
