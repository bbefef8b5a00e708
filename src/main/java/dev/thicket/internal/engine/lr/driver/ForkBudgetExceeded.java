package dev.thicket.internal.engine.lr.driver;

/** XLR gave up on an input, which may or may not be a sentence. */
public final class ForkBudgetExceeded extends RuntimeException {
  /** The most forks that may be alive after a token. */
  public static final int BUDGET = 64;

  private static final long serialVersionUID = 1;

  ForkBudgetExceeded() {
    super("the fork budget of " + BUDGET + " was exceeded", null, false, false);
  }
}
