package dev.thicket.internal.engine.relational.trace;

import dev.thicket.internal.engine.relational.closure.Closures;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Numbered substitutions, so that a trace is an array of integers, with what its readers have
 * learned of them. It is safe to share between threads, and only grows.
 */
public final class SubstitutionCatalog {
  final Closures closures;
  private final List<ReaderMemo> memos = new CopyOnWriteArrayList<>();

  private volatile Substitution[] substitutions = new Substitution[8];
  private final Map<Substitution, Integer> numbers = new HashMap<>();
  private volatile long bytes;

  public SubstitutionCatalog(Closures closures) {
    this.closures = closures;
  }

  /**
   * Returns the substitution's number. Many phases have equal ones, and readers then learn of one
   * what serves for all.
   */
  public synchronized int add(Substitution substitution) {
    int count = numbers.size();
    // It is stored before it has a number, so that a full heap cannot leave a number without it.
    Substitution[] all =
        count < substitutions.length ? substitutions : Arrays.copyOf(substitutions, 2 * count);
    all[count] = substitution;
    substitutions = all;
    Integer known = numbers.putIfAbsent(substitution, count);
    if (known != null) {
      return known;
    }
    bytes = bytes + substitution.bytes();
    return count;
  }

  /** An estimate of its memory. */
  public long bytes() {
    long all = bytes;
    for (ReaderMemo memo : memos) {
      all += memo.bytes();
    }
    return all;
  }

  /** The memo of one class of reader, which is made when it is first asked for. */
  public <M extends ReaderMemo> M memo(Class<M> type, Function<Closures, M> maker) {
    M known = find(type);
    if (known != null) {
      return known;
    }
    synchronized (memos) {
      M memo = find(type);
      if (memo == null) {
        memo = maker.apply(closures);
        memos.add(memo);
      }
      return memo;
    }
  }

  private <M extends ReaderMemo> @Nullable M find(Class<M> type) {
    for (ReaderMemo memo : memos) {
      if (type.isInstance(memo)) {
        return type.cast(memo);
      }
    }
    return null;
  }

  /** By number, those added so far. */
  Substitution[] substitutions() {
    return substitutions;
  }
}
