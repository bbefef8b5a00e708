package dev.thicket.internal.engine.lr.driver;

/**
 * How much the forks may do for one input before the parser throws {@link ForkBudgetExceeded}. A
 * <i>step</i> is one shift or one reduction of one fork; the plain loop's actions are free.
 */
public enum ForkBudget {
  /** For deterministic tables. Their forks, if any, only read the further lookahead of LR(k). */
  NONE(Integer.MAX_VALUE, Long.MAX_VALUE / 2, 0),

  /** For when giving up is the last resort. It is just small enough to keep time linear. */
  GENEROUS(64, 1 << 20, 1 << 10),

  /**
   * For when another engine can take the input. A step costs about as much as that engine takes to
   * recognize four tokens, so forks are worth their price only while they are rare and die soon.
   * Those of an ambiguity never die, so an input with several trees is given up as well.
   */
  THRIFTY(64, 32, 0.25);

  /**
   * Each of the first tokens earns a step more, so that one burst of forks early on is no reason to
   * give up.
   */
  private static final int EARLY_TOKENS = 1 << 10;

  /** The most forks that may be alive after a token. */
  final int alive;

  private final long freeSteps;
  private final double stepsPerToken;

  ForkBudget(int alive, long freeSteps, double stepsPerToken) {
    this.alive = alive;
    this.freeSteps = freeSteps;
    this.stepsPerToken = stepsPerToken;
  }

  /** The most steps in all, for a token that has so many before it. */
  long steps(long tokensRead) {
    return freeSteps + Math.min(tokensRead, EARLY_TOKENS) + (long) (stepsPerToken * tokensRead);
  }

  /** The most branches that may be tried for one token, which ends cycles of reductions. */
  long branches() {
    return 4L * alive;
  }
}
