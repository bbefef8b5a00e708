package dev.thicket.internal.util;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps scratch space from one parse for the next, which then finds it in the cache and need not
 * clear it. What is taken need not be given back. A pool holds a few things for each processor, and
 * nothing in a thread, so it does not keep the library from being unloaded.
 */
public final class Pool<T> {
  private static final int SLOTS =
      2 * Integer.highestOneBit(Math.min(32, Runtime.getRuntime().availableProcessors()));

  private static final class Slot<T> {
    private @Nullable T kept;

    synchronized @Nullable T swap(@Nullable T thing) {
      T old = kept;
      kept = thing;
      return old;
    }
  }

  private final List<Slot<T>> slots = new ArrayList<>();
  private final Supplier<T> factory;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
    for (int i = 0; i < SLOTS; i++) {
      slots.add(new Slot<>());
    }
  }

  /** A thing that only the caller has, as its last user left it. */
  public T take() {
    T kept = slot().swap(null);
    return kept != null ? kept : factory.get();
  }

  /** The caller must not use the thing again. */
  public void give(T thing) {
    slot().swap(thing);
  }

  private Slot<T> slot() {
    return slots.get((int) Thread.currentThread().getId() & (SLOTS - 1));
  }
}
