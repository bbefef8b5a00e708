package dev.thicket.internal.engine.lr.driver;

/** XLR gave up on an input, which may or may not be a sentence. */
public final class ForkBudgetExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  ForkBudgetExceeded(ForkBudget budget) {
    super("the fork budget of " + budget.alive + " was exceeded", null, false, false);
  }
}
