package org.oddpress.engine.internal;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;

/**
 * Ends work that runs away. Neither Saxon nor a regular expression looks whether its thread has
 * been interrupted, so the thread is stopped, and the stop is turned into an error.
 */
public final class Watchdog {
  private static final int TICKS_PER_SECOND = 4;
  private static final Set<Watchdog> ALL =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private static final ThreadLocal<Watchdog> OWN = ThreadLocal.withInitial(Watchdog::new);
  private static volatile Consumer<InputException> lastResort = unused -> {};

  static {
    Thread thread = new Thread(Watchdog::watch, "oddpress-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  private final Thread thread = Thread.currentThread();
  private @Nullable Task<?, ?> task;
  private int ticks;
  private boolean stopped;

  /** Work that is to be watched. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private record Task<T, E extends Exception>(
      int seconds, Position position, Supplier<String> what, Work<T, E> work) {
    InputException refusal() {
      return new InputException(
          position,
          what.get()
              + " has run for more than the limit of "
              + seconds
              + " seconds; mend it, or allow more with ODDPRESS_JAVA_OPTS=-D"
              + Limits.SECONDS_PROPERTY
              + "=600");
    }
  }

  private Watchdog() {
    ALL.add(this);
  }

  /** From Java 20 on, no thread can be stopped; a command can still report the fault and exit. */
  public static void ifUnstoppable(Consumer<InputException> action) {
    lastResort = action;
  }

  /** Runs work for at most some seconds; {@code what} names it for the error. */
  public static <T, E extends Exception> T guard(
      int seconds, Position position, Supplier<String> what, Work<T, E> work) throws E {
    return OWN.get().run(new Task<>(seconds, position, what, work));
  }

  /** Says that the work is not running away, since it has just read another file. */
  public static void progress() {
    Watchdog own = OWN.get();
    synchronized (own) {
      own.ticks = 0;
    }
  }

  private <T, E extends Exception> T run(Task<T, E> next) throws E {
    Task<?, ?> outer = task;
    try {
      try {
        set(next);
        return next.work().run();
      } finally {
        set(outer);
      }
    } catch (Error e) {
      set(outer);
      if (stopped) {
        stopped = false;
        throw next.refusal();
      }
      throw e;
    }
  }

  private synchronized void set(@Nullable Task<?, ?> next) {
    task = next;
    ticks = 0;
  }

  /** The lock keeps the thread inside {@link #run} until it has been stopped. */
  @SuppressWarnings({"deprecation", "removal"})
  private synchronized void tick() {
    Task<?, ?> running = task;
    if (running != null && ++ticks == running.seconds() * TICKS_PER_SECOND + 1) {
      try {
        stopped = true;
        thread.stop();
      } catch (UnsupportedOperationException | NoSuchMethodError e) {
        stopped = false;
        lastResort.accept(running.refusal());
      }
    }
  }

  private static void watch() {
    try {
      while (true) {
        Thread.sleep(1000 / TICKS_PER_SECOND);
        for (Watchdog watchdog : ALL.toArray(new Watchdog[0])) {
          watchdog.tick();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
