package org.oddpress.cli.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.Failures;
import org.oddpress.engine.internal.Threads;
import org.oddpress.engine.internal.xml.Positions;

/** Does the same to many documents on all cores, with a progress bar on a terminal. */
final class Workers {
  private Workers() {}

  /** Hands each result to {@code done} on the calling thread, in the order of the items. */
  static <T, R> void run(
      List<T> items, boolean showsProgress, Function<T, R> work, Consumer<R> done)
      throws IOException {
    if (items.size() <= 1) {
      items.stream().map(work).forEach(done);
      return;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(cores, items.size()), Threads.deep("worker"));
    try (ProgressBar bar = showsProgress ? bar("Rendering", items.size()) : null) {
      // Results wait for their turn, so only so many are begun ahead.
      Deque<Future<R>> begun = new ArrayDeque<>();
      for (Iterator<T> rest = items.iterator(); rest.hasNext() || !begun.isEmpty(); ) {
        while (rest.hasNext() && begun.size() < 64 * cores) {
          T item = rest.next();
          begun.add(pool.submit(() -> work.apply(item)));
        }
        done.accept(begun.remove().get());
        if (bar != null) {
          bar.step();
        }
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } finally {
      pool.shutdownNow();
    }
  }

  static ProgressBar bar(String task, int steps) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(steps)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(150)
        .setMaxRenderedLength(72)
        .hideEta()
        .clearDisplayOnFinish()
        .build();
  }

  /** What has gone wrong with one document, which must not stop the others. */
  static Diagnostic fault(Throwable e, Path document, Arguments arguments, Console console) {
    if (e instanceof UsageException wrong) {
      throw wrong;
    }
    if (arguments.has(Flag.DEBUG)) {
      e.printStackTrace(console.err());
    }
    Diagnostic fault = Failures.diagnostic(e);
    return fault.position().file().isEmpty()
        ? Diagnostic.error(Position.of(Positions.name(document)), fault.message())
        : fault;
  }
}
