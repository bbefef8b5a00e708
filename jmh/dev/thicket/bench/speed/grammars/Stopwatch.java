package dev.thicket.bench.speed.grammars;

import dev.thicket.GrammarException;
import dev.thicket.LimitException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Times work on the calling thread, and interrupts work that takes too long. */
final class Stopwatch {
  /** The time of work that was interrupted, passed a limit, or that a forced engine refused. */
  static final double GAVE_UP = Double.POSITIVE_INFINITY;

  /** Takes every result, so that the compiler cannot drop the work. */
  static volatile Object sink;

  private final LongSupplier clock;
  private final long patienceNanos;
  private final Thread worker = Thread.currentThread();
  private final ScheduledThreadPoolExecutor alarms =
      new ScheduledThreadPoolExecutor(1, Stopwatch::daemon);

  /** Counts the calls that have ended, so that a late alarm cannot hit the next one. */
  private long finished;

  /**
   * A stopwatch for the calling thread.
   *
   * @param usesCpuTime whether to read the thread's CPU time, which other processes do not disturb,
   *     but which leaves out garbage collection
   */
  Stopwatch(boolean usesCpuTime, int patienceMillis) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    clock = usesCpuTime ? () -> threads.getThreadCpuTime(worker.getId()) : System::nanoTime;
    patienceNanos = TimeUnit.MILLISECONDS.toNanos(patienceMillis);
    alarms.setRemoveOnCancelPolicy(true);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }

  /** The seconds of one run, or {@link #GAVE_UP}. */
  double once(Supplier<?> work) {
    return mean(work, 0);
  }

  /** The mean seconds of as many runs as fill a time, and of one at least; or {@link #GAVE_UP}. */
  double mean(Supplier<?> work, double millis) {
    long wanted = (long) (millis * 1e6);
    long call = finished;
    long deadline = clock.getAsLong() + wanted + patienceNanos;
    Future<?> alarm =
        alarms.scheduleWithFixedDelay(
            () -> interruptIfLate(call, deadline),
            wanted + patienceNanos,
            patienceNanos / 8,
            TimeUnit.NANOSECONDS);
    try {
      long began = clock.getAsLong();
      long runs = 0;
      long elapsed;
      do {
        // Reading the clock can cost more than a short run, so the batches grow.
        for (long end = runs + 1 + runs / 4; runs < end; runs++) {
          sink = work.get();
        }
        elapsed = clock.getAsLong() - began;
      } while (elapsed < wanted);
      return elapsed / 1e9 / runs;
    } catch (CancellationException | LimitException | GrammarException stopped) {
      return GAVE_UP;
    } catch (StackOverflowError | OutOfMemoryError peerFailed) {
      return GAVE_UP;
    } finally {
      sink = null;
      alarm.cancel(false);
      finish();
    }
  }

  private synchronized void interruptIfLate(long call, long deadline) {
    if (call == finished && clock.getAsLong() >= deadline) {
      worker.interrupt();
    }
  }

  private synchronized void finish() {
    finished++;
    Thread.interrupted();
  }
}
