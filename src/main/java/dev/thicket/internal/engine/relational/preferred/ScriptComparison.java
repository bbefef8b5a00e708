package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.grammar.network.PreferenceOrder;
import dev.thicket.internal.grammar.network.Transition;
import java.util.Arrays;
import java.util.List;

/**
 * Compares two scripts of one annotation, in the {@link PreferenceOrder}. Where both are at the
 * same older annotation it is passed over. What that leaves open is the same on both sides, so it
 * need not be tracked.
 */
final class ScriptComparison {
  enum Outcome {
    FIRST,
    SECOND,
    /** A side is at an input, which the caller may pass or enter before it goes on. */
    AT_INPUT,
    /** It depends on what will fill the hole. */
    UNDECIDED
  }

  final ScriptCursor first;
  final ScriptCursor second;
  private final Closures closures;

  ScriptComparison(Closures closures, int[] first, int[] second, int step) {
    this.closures = closures;
    this.first = new ScriptCursor(closures, first, step);
    this.second = new ScriptCursor(closures, second, step);
  }

  /**
   * Which script is preferred whatever the inputs derive, if either is. Most pairs are written
   * alike up to two transitions that decide.
   */
  static Outcome ofAnyInputs(Closures closures, int[] first, int[] second) {
    int at = Arrays.mismatch(first, second);
    if (at >= 0
        && at < Math.min(first.length, second.length)
        && Script.isTransition(first[at])
        && Script.isTransition(second[at])) {
      int a = Script.argument(first[at]);
      int b = Script.argument(second[at]);
      if (a != b) {
        return PreferenceOrder.precedes(a, b) ? Outcome.FIRST : Outcome.SECOND;
      }
    }
    ScriptComparison comparison = new ScriptComparison(closures, first, second, 0);
    Outcome outcome = comparison.advance();
    while (comparison.bothAtSameInput()) {
      comparison.skipBoth();
      outcome = comparison.advance();
    }
    return outcome;
  }

  Outcome advance() {
    while (true) {
      int a = first.peek();
      int b = second.peek();
      if (a == ScriptCursor.AT_INPUT || b == ScriptCursor.AT_INPUT) {
        return Outcome.AT_INPUT;
      } else if (a == ScriptCursor.AT_HOLE) {
        return againstHole(b, Outcome.SECOND, Outcome.FIRST);
      } else if (b == ScriptCursor.AT_HOLE) {
        return againstHole(a, Outcome.FIRST, Outcome.SECOND);
      } else if (a != b) {
        return PreferenceOrder.precedes(a, b) ? Outcome.FIRST : Outcome.SECOND;
      }
      skipBoth();
    }
  }

  boolean bothAtSameInput() {
    return first.peek() == ScriptCursor.AT_INPUT
        && second.peek() == ScriptCursor.AT_INPUT
        && first.step() == second.step()
        && first.input() == second.input();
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
    if (nulling != ScriptCursor.AT_HOLE && closures.network().transition(nulling).isEnd()) {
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
