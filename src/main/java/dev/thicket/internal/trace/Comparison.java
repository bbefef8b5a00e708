package dev.thicket.internal.trace;

import dev.thicket.internal.closure.Closures;
import dev.thicket.internal.rtn.Transition;
import java.util.List;

/**
 * Compares two scripts of one label, up to the first transition in which they differ. Where both
 * are at the same older label it is passed over. What that leaves open is the same on both sides,
 * so it need not be tracked.
 */
final class Comparison {
  enum Outcome {
    FIRST,
    SECOND,
    /** A side is at an input, which the caller may pass or enter before it goes on. */
    AT_INPUT,
    /** It depends on what will fill the hole. */
    UNDECIDED
  }

  final Choices first;
  final Choices second;
  private final Closures closures;

  Comparison(Closures closures, int[] first, int[] second, int step) {
    this.closures = closures;
    this.first = new Choices(closures, first, step);
    this.second = new Choices(closures, second, step);
  }

  /** Which script is preferred whatever the inputs derive, if either is. */
  static Outcome ofAnyInputs(Closures closures, int[] first, int[] second) {
    Comparison comparison = new Comparison(closures, first, second, 0);
    Outcome outcome = comparison.advance();
    while (comparison.bothAtInputs() && comparison.first.input() == comparison.second.input()) {
      comparison.skipBoth();
      outcome = comparison.advance();
    }
    return outcome;
  }

  Outcome advance() {
    while (true) {
      int a = first.peek();
      int b = second.peek();
      if (a == Choices.AT_INPUT || b == Choices.AT_INPUT) {
        return Outcome.AT_INPUT;
      } else if (a == Choices.AT_HOLE) {
        return againstHole(b, Outcome.SECOND, Outcome.FIRST);
      } else if (b == Choices.AT_HOLE) {
        return againstHole(a, Outcome.FIRST, Outcome.SECOND);
      } else if (a != b) {
        return a < b ? Outcome.FIRST : Outcome.SECOND;
      }
      skipBoth();
    }
  }

  boolean bothAtInputs() {
    return first.peek() == Choices.AT_INPUT && second.peek() == Choices.AT_INPUT;
  }

  void skipBoth() {
    first.skip();
    second.skip();
  }

  /**
   * One side is at its hole, and the other nulls that state to have its hole further on. A hole
   * that can be compared so will read a token, and so takes any transition but an end.
   */
  private Outcome againstHole(int nulling, Outcome ifNulled, Outcome ifFilled) {
    if (nulling != Choices.AT_HOLE && closures.network().transition(nulling).isEnd()) {
      List<Transition> ways =
          closures.network().from(closures.network().transition(nulling).source());
      if (ways.get(0).id() == nulling) {
        return ifNulled;
      } else if (ways.get(ways.size() - 1).id() == nulling) {
        return ifFilled;
      }
    }
    return Outcome.UNDECIDED;
  }
}
