package dev.thicket.internal.base.util;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed once, by the first thread that asks. A failed attempt is not kept.
 *
 * <p>Once there is a value, {@link #get} takes no lock. The write to the volatile field is a
 * release and each read of it an acquire, so a thread that finds the value also sees all that the
 * supplier wrote while making it.
 *
 * <p>Those that every compile makes have an anonymous class as their supplier. A lambda is linked
 * even if it never runs, which costs a new process several times as much as loading a class.
 */
public final class Lazy<T> {
  private final Supplier<T> supplier;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = supplier.get();
      value = known;
    }
    return known;
  }
}
