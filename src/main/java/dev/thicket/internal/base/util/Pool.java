package dev.thicket.internal.base.util;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps scratch space from one parse for the next, which then finds it in the processor's cache and
 * need not allocate it. What is taken need not be given back. A pool holds a few things for each
 * processor, and nothing in a thread, so it does not keep the library from being unloaded.
 *
 * <p>Each slot has its own lock, which threads seldom contend for. {@link #give} releases that lock
 * and {@link #take} acquires it, so the next user of a thing sees all that the last one wrote.
 */
public abstract class Pool<T> {
  /** A power of two, so that a mask takes the place of a remainder. */
  private static final int SLOTS =
      2 * Integer.highestOneBit(Math.min(32, Runtime.getRuntime().availableProcessors()));

  /** A thread tries this many slots, since another may begin at the same one. */
  private static final int PROBES = 4;

  private static final class Slot<T> {
    private @Nullable T kept;

    synchronized @Nullable T take() {
      T old = kept;
      kept = null;
      return old;
    }

    synchronized boolean offer(T thing) {
      boolean isFree = kept == null;
      if (isFree) {
        kept = thing;
      }
      return isFree;
    }
  }

  private final List<Slot<T>> slots = new ArrayList<>();

  protected Pool() {
    for (int i = 0; i < SLOTS; i++) {
      slots.add(new Slot<>());
    }
  }

  /** A new thing, for when none is kept. */
  protected abstract T make();

  /** A thing that only the caller has, as its last user left it. */
  public final T take() {
    for (int probe = 0; probe < PROBES; probe++) {
      T kept = slot(probe).take();
      if (kept != null) {
        return kept;
      }
    }
    return make();
  }

  /** The caller must not use the thing again. */
  public final void give(T thing) {
    for (int probe = 0; probe < PROBES; probe++) {
      if (slot(probe).offer(thing)) {
        return;
      }
    }
  }

  private Slot<T> slot(int probe) {
    return slots.get(((int) Thread.currentThread().getId() + probe) & (SLOTS - 1));
  }
}
