package org.oddpress.engine.internal.limits;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;

/** Threads on which documents can be rendered. */
public final class Threads {
  /** Rendering recurses once for each level of the document; only what is used costs memory. */
  private static final long STACK_SIZE = 128L << 20;

  private Threads() {}

  public static ThreadFactory deep(String name) {
    return work -> {
      Thread thread = new Thread(null, work, name, STACK_SIZE);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Waits for work on another thread, and throws what that has thrown. */
  public static <T> T resultOf(Future<T> work) throws IOException {
    try {
      return work.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Waits for some work, and fails as that has. */
  public static <T> T joined(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Does pieces of work on all cores, each taking the next. The first failure ends all of it. */
  public static void runOnAllCores(List<Runnable> work) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < work.size(); i = next.getAndIncrement()) {
              work.get(i).run();
            }
          } finally {
            next.set(work.size());
          }
        };
    CompletableFuture<?>[] workers =
        new CompletableFuture<?>[Runtime.getRuntime().availableProcessors()];
    Arrays.setAll(
        workers,
        i -> CompletableFuture.runAsync(worker, task -> deep("worker").newThread(task).start()));
    joined(CompletableFuture.allOf(workers));
  }
}
