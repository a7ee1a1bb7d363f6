package org.oddpress.engine.internal;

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
}
