package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;

/** Stops the work on one alternative before its automaton fills the memory. */
final class AlternativeBudget {
  private static final int STEPS_PER_STATE = 100;

  private final long maxStates;
  private long steps;

  AlternativeBudget(Limits limits) {
    maxStates = limits.of(Quota.ALTERNATIVE_STATES);
  }

  void checkStates(int states) {
    if (states > maxStates) {
      throw new Exceeded(maxStates + " states");
    }
  }

  void spendSteps(long count) {
    Interrupts.check();
    steps += count;
    if (steps > STEPS_PER_STATE * maxStates) {
      throw new Exceeded(STEPS_PER_STATE * maxStates + " steps");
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
          + "; move parts of it into rules of their own"
          + Quota.ALTERNATIVE_STATES.hint();
    }
  }
}
