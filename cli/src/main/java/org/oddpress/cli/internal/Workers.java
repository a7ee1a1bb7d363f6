package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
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
    ReadWriteLock memory = new ReentrantReadWriteLock(true);
    Function<T, R> attempt =
        item -> {
          try {
            return items.size() == 1
                ? Watchdog.supervise(() -> work.apply(item))
                : amongOthers(item, work, memory);
          } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return onFailure.apply(item, e);
          }
        };
    if (items.size() <= 1) {
      items.stream().map(attempt).forEach(done);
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
          begun.add(pool.submit(() -> attempt.apply(item)));
        }
        done.accept(Threads.resultOf(begun.remove()));
        if (bar != null) {
          bar.step();
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** If memory runs out, another item may have taken it. So the work is tried once more, alone. */
  private static <T, R> R amongOthers(T item, Work<T, R> work, ReadWriteLock memory)
      throws IOException {
    try {
      return holding(memory.readLock(), item, work);
    } catch (OutOfMemoryError e) {
      return holding(memory.writeLock(), item, work);
    }
  }

  private static <T, R> R holding(Lock lock, T item, Work<T, R> work) throws IOException {
    lock.lock();
    try {
      return Watchdog.supervise(() -> work.apply(item));
    } finally {
      lock.unlock();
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
