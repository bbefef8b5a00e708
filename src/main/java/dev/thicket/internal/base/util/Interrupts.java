package dev.thicket.internal.base.util;

import java.util.concurrent.CancellationException;

/**
 * Lets an interrupt stop long work. Call it only where no shared data is half changed, since it may
 * throw.
 */
public final class Interrupts {
  /** A loop that does very little for each token may go so many tokens between two checks. */
  public static final int INTERVAL = 1 << 14;

  private Interrupts() {}

  /** Throws if the thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the thread was interrupted");
    }
  }
}
