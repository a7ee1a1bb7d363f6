package org.oddpress.engine.internal.limits;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;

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
}
