package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.engine.internal.limits.Watchdog;

/** Does the same to many documents on all cores, with a progress bar on a terminal. */
final class Workers {
  private Workers() {}

  /** The work on one item. */
  interface Work<T, R> {
    R apply(T item) throws IOException;
  }

  /**
   * Hands each result to {@code done} on the calling thread, in the order of the items.
   *
   * @param onFailure gives the result for an item whose work has failed, which stops no other
   */
  static <T, R> void run(
      List<T> items,
      boolean showsProgress,
      Work<T, R> work,
      BiFunction<T, Throwable, R> onFailure,
      Consumer<R> done)
      throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            cores,
            Integer.MAX_VALUE,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Threads.deep("worker"));
    try (ProgressBar bar =
        showsProgress && items.size() > 1 ? bar("Rendering", items.size()) : null) {
      // Results wait for their turn, so only so many are begun ahead.
      Deque<CompletableFuture<R>> begun = new ArrayDeque<>();
      Iterator<T> rest = items.iterator();
      for (T item : items) {
        while (rest.hasNext() && begun.size() < 64 * cores) {
          begun.add(begin(rest.next(), work, pool));
        }
        R result;
        try {
          result =
              items.size() == 1 ? Threads.resultOf(begun.remove()) : amongOthers(item, work, begun);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          result = onFailure.apply(item, e);
        }
        done.accept(result);
        if (bar != null) {
          bar.step();
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** A thread that the watchdog has given up on may be busy for long, so the pool gets another. */
  private static <T, R> CompletableFuture<R> begin(
      T item, Work<T, R> work, ThreadPoolExecutor pool) {
    AtomicBoolean hasEnded = new AtomicBoolean();
    Watchdog.Work<R, IOException> whole =
        () -> {
          try {
            return work.apply(item);
          } finally {
            hasEnded.set(true);
          }
        };
    CompletableFuture<R> result = new CompletableFuture<>();
    CompletableFuture<R> unused =
        result.whenComplete(
            (value, failure) -> {
              if (!hasEnded.get()) {
                pool.setCorePoolSize(pool.getCorePoolSize() + 1);
              }
            });
    pool.execute(() -> Watchdog.runFor(result, whole));
    return result;
  }

  /**
   * Takes the result of the first that has been begun. If memory has run out, another item may have
   * taken it, so the work is tried once more, alone.
   */
  private static <T, R> R amongOthers(T item, Work<T, R> work, Deque<CompletableFuture<R>> begun)
      throws IOException {
    try {
      return Threads.resultOf(begun.remove());
    } catch (OutOfMemoryError e) {
      begun.forEach(other -> other.handle((value, failure) -> true).join());
      return Watchdog.supervise(() -> work.apply(item));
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
        ? Diagnostic.error(Position.of(FileNames.of(document)), fault.message())
        : fault;
  }
}
