package dev.thicket.internal.engine.relational.memo;

/**
 * How much work off the memo one attempt may do, before it leaves its input to a descent. The unit
 * is the time of one step of a descent. It is for one thread.
 */
public final class Allowance {
  /** The prices of computing a phase, and of compiling the program for one. */
  public static final int PHASE = 1_000;

  public static final int PROGRAM = 500;

  /** A step of a contest is priced at several times its cost, since the memo may gain nothing. */
  public static final int CONTEST_STEP = 16;

  private long left;

  public Allowance(long steps) {
    left = steps;
  }

  public static Allowance unlimited() {
    return new Allowance(Long.MAX_VALUE);
  }

  public long left() {
    return left;
  }

  /** Pays a price, and tells whether there was enough. */
  public boolean pay(int price) {
    left -= price;
    return left >= 0;
  }
}
