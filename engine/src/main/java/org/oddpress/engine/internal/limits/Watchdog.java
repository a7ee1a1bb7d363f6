package org.oddpress.engine.internal.limits;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;

/**
 * Ends work that runs away.
 *
 * <p>Work runs under a {@link #guard}. When it has used up its time, the next {@link #checkpoint}
 * that it passes ends it; every loop of an expression has one. The time is that of the processor,
 * so a busy machine costs the work nothing.
 *
 * <p>One call into a library may pass no checkpoint for a long while. Whoever cannot wait for that
 * uses {@link #supervise}, and leaves the thread to end by itself.
 */
public final class Watchdog {
  private static final Duration TICK = Duration.ofMillis(250);

  /** The processor's clock is slow to load, so it is not read for work that is soon over. */
  private static final int TICKS_UNTIMED = 3;

  /** How long overdue work has to come to a checkpoint before its supervisor gives up on it. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private static final Set<Watchdog> ALL =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private static final ThreadLocal<Watchdog> OWN = ThreadLocal.withInitial(Watchdog::new);
  private static final ExecutorService SUPERVISED =
      Executors.newCachedThreadPool(Threads.deep("oddpress-work"));

  /** While no thread is overdue, a checkpoint need not look up its own. */
  private static final AtomicInteger OVERDUE_THREADS = new AtomicInteger();

  static {
    Thread thread = new Thread(Watchdog::watch, "oddpress-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  @SuppressWarnings("deprecation") // Its successor came with Java 19.
  private final long threadId = Thread.currentThread().getId();

  private @Nullable Task task;
  private @Nullable CompletableFuture<?> supervisor;
  private int ticks;
  private long startNanos;
  private volatile boolean overdue;

  /** Work that is to be watched. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  /** Thrown by a checkpoint. It is an error, so that no {@code catch} in an expression holds it. */
  public static final class Overdue extends Error {
    private static final long serialVersionUID = 1;

    /** The line of the expression that was running; 0 if unknown. */
    public final int line;

    private Overdue(int line) {
      super(null, null, false, false);
      this.line = line;
    }
  }

  private record Task(int seconds, Position position, Supplier<String> what) {
    InputException refusal() {
      return new InputException(position, what.get() + " " + tooLong(seconds));
    }
  }

  private Watchdog() {
    ALL.add(this);
  }

  /** What to say of something that has used up its time, after its name. */
  public static String tooLong(int seconds) {
    return "has run for more than the limit of "
        + seconds
        + " seconds; mend it, or allow more with ODDPRESS_JAVA_OPTS=-D"
        + Limits.SECONDS_PROPERTY
        + "=600";
  }

  /**
   * Runs work for at most some seconds. Under another guard, only that one's time counts.
   *
   * @param what names the work in the error
   */
  public static <T, E extends Exception> T guard(
      int seconds, Position position, Supplier<String> what, Work<T, E> work) throws E {
    Watchdog own = OWN.get();
    if (own.task != null) {
      return work.run();
    }
    Task task = new Task(seconds, position, what);
    own.begin(task);
    try {
      return work.run();
    } catch (Overdue e) {
      throw task.refusal();
    } finally {
      own.end(task);
    }
  }

  /** Ends the work of this thread if its time is up. */
  public static void checkpoint(int line) {
    if (OVERDUE_THREADS.get() > 0 && OWN.get().overdue) {
      throw new Overdue(line);
    }
  }

  /** Says that the work is not running away, since it has just read another file. */
  public static void progress() {
    Watchdog own = OWN.get();
    synchronized (own) {
      if (!own.overdue) {
        own.ticks = 0;
      }
    }
  }

  /** Runs work on a thread with a deep stack, and waits until it ends or ignores its limit. */
  public static <T> T supervise(Work<T, IOException> work) throws IOException {
    CompletableFuture<T> result = new CompletableFuture<>();
    SUPERVISED.execute(() -> runFor(result, work));
    return Threads.resultOf(result);
  }

  /**
   * Runs work on this thread, and completes a result with it. If the work runs away where it passes
   * no checkpoint, the watchdog's own thread makes the result fail.
   */
  public static <T> void runFor(CompletableFuture<T> result, Work<T, IOException> work) {
    OWN.get().reportTo(result);
    try {
      result.complete(work.run());
    } catch (IOException | RuntimeException | Error e) {
      result.completeExceptionally(e);
    } finally {
      OWN.get().reportTo(null);
    }
  }

  private synchronized void reportTo(@Nullable CompletableFuture<?> result) {
    supervisor = result;
  }

  private synchronized void begin(Task next) {
    task = next;
    ticks = 0;
  }

  private synchronized void end(Task ended) {
    task = null;
    if (overdue) {
      overdue = false;
      OVERDUE_THREADS.decrementAndGet();
      // The supervisor has reported a failure, so the work must not go on to write a result.
      if (supervisor != null && supervisor.isDone()) {
        throw ended.refusal();
      }
    }
  }

  private synchronized void tick() {
    if (task == null || ++ticks < TICKS_UNTIMED) {
      return;
    }
    if (ticks == TICKS_UNTIMED) {
      startNanos = clockNanos();
      return;
    }
    Duration over = Duration.ofNanos(clockNanos() - startNanos).minusSeconds(task.seconds());
    if (!over.isNegative() && !overdue) {
      overdue = true;
      OVERDUE_THREADS.incrementAndGet();
    }
    if (over.compareTo(GRACE) > 0 && supervisor != null) {
      supervisor.completeExceptionally(task.refusal());
    }
  }

  /** The thread's time on the processor; for a virtual thread, which has none, the time of day. */
  private long clockNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long used = threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(threadId) : -1;
    return used < 0 ? System.nanoTime() : used;
  }

  private static void watch() {
    while (true) {
      LockSupport.parkNanos(TICK.toNanos());
      try {
        for (Watchdog watchdog : ALL.toArray(new Watchdog[0])) {
          watchdog.tick();
        }
      } catch (OutOfMemoryError e) {
        // The work that has taken the memory is about to fail, and the rest still needs watching.
      }
    }
  }
}
