package dev.thicket.internal.expand;

/** Stops the work on one alternative before its automaton fills the memory. */
final class Budget {
  private static final int MAX_STATES = 50_000;
  private static final int MAX_STEPS = 5_000_000;

  private long steps;

  void checkStates(int states) {
    if (states > MAX_STATES) {
      throw new Exceeded(MAX_STATES + " states");
    }
  }

  void spendSteps(long count) {
    steps += count;
    if (steps > MAX_STEPS) {
      throw new Exceeded(MAX_STEPS + " steps");
    }
  }

  /** Says, to the grammar's author, which limit an alternative passed. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String limit;

    private Exceeded(String limit) {
      this.limit = limit;
    }

    @Override
    public String getMessage() {
      return "this alternative is too complex: its automaton needs more than "
          + limit
          + "; move parts of it into rules of their own";
    }
  }
}
