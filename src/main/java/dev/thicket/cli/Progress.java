package dev.thicket.cli;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A line on standard error that tells how far a long run is. It appears only at a terminal. */
final class Progress implements AutoCloseable {
  private static final long QUIET_MILLIS = 500;
  private static final long REFRESH_MILLIS = 100;

  /** The ANSI code that erases from the cursor to the end of the line. */
  private static final String ERASE_REST = "\033[K";

  private final Terminal terminal;
  private final int total;
  private final long began = System.nanoTime();
  private long dueMillis = QUIET_MILLIS;
  private boolean isShown;

  Progress(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  /** Waits for a result, and keeps the line up to date meanwhile. */
  <T> T await(CompletableFuture<T> result, int done, long bytes) {
    while (terminal.isInteractive()) {
      long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
      if (millis >= dueMillis) {
        terminal
            .err()
            .format(
                Locale.ROOT,
                "\r%d of %d files, %.1f MB, %d s" + ERASE_REST,
                done,
                total,
                bytes / 1e6,
                millis / 1000)
            .flush();
        isShown = true;
        dueMillis = millis + REFRESH_MILLIS;
      }
      if (result.isDone()) {
        break;
      }
      result
          .handle((value, failure) -> true)
          .completeOnTimeout(false, REFRESH_MILLIS, TimeUnit.MILLISECONDS)
          .join();
    }
    return result.join();
  }

  /** Erases the line, so that other output does not run into it. */
  void erase() {
    if (isShown) {
      terminal.err().append("\r" + ERASE_REST).flush();
      isShown = false;
    }
  }

  @Override
  public void close() {
    erase();
  }
}
