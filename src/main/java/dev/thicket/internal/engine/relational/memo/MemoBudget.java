package dev.thicket.internal.engine.relational.memo;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.Factor;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The memory that the memos of one engine share. When they pass it, the largest is emptied. */
public final class MemoBudget {
  private final long limit;
  private final List<Memo> memos = new CopyOnWriteArrayList<>();

  /** A limit of 0 turns the memos off. */
  public MemoBudget(long limit) {
    this.limit = limit;
  }

  public Memo newMemo(Closures closures, Factor initial) {
    Memo memo = new Memo(closures, initial, this);
    memos.add(memo);
    return memo;
  }

  boolean isZero() {
    return limit == 0;
  }

  /** Brings the memos within the limit, and returns the bytes that they then take. */
  public long enforce() {
    while (true) {
      long total = 0;
      Memo largest = memos.get(0);
      long most = 0;
      for (Memo memo : memos) {
        long bytes = memo.latest().bytes();
        total += bytes;
        if (bytes > most) {
          most = bytes;
          largest = memo;
        }
      }
      if (total <= limit) {
        return total;
      }
      largest.empty();
    }
  }
}
