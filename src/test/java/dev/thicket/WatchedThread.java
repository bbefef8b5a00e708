package dev.thicket;

import java.util.concurrent.CancellationException;

/**
 * Runs work, counts how often it looks for an interrupt, and interrupts it at one of those times.
 * So a test can tell how promptly work would stop without reading a clock.
 */
final class WatchedThread extends Thread {
  private final Runnable work;
  private final long interruptAt;
  private long checks;
  private Throwable failure;

  private WatchedThread(Runnable work, long interruptAt) {
    this.work = work;
    this.interruptAt = interruptAt;
  }

  /** How often some work looks for an interrupt that never comes. */
  static long checksOf(Runnable work) throws InterruptedException {
    WatchedThread thread = finished(work, Long.MAX_VALUE);
    if (thread.failure != null) {
      throw new AssertionError(thread.failure);
    }
    return thread.checks;
  }

  /** Whether work that is interrupted from its nth check on is cancelled by that very check. */
  static boolean stopsAt(long check, Runnable work) throws InterruptedException {
    WatchedThread thread = finished(work, check);
    return thread.failure instanceof CancellationException && thread.checks == check;
  }

  private static WatchedThread finished(Runnable work, long interruptAt)
      throws InterruptedException {
    WatchedThread thread = new WatchedThread(work, interruptAt);
    thread.start();
    thread.join();
    return thread;
  }

  @Override
  public void run() {
    try {
      work.run();
    } catch (RuntimeException | AssertionError e) {
      failure = e;
    }
  }

  @Override
  public boolean isInterrupted() {
    return currentThread() == this ? ++checks >= interruptAt : super.isInterrupted();
  }
}
