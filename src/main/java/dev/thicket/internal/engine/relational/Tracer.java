package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.relational.TracePass.Density;
import dev.thicket.internal.engine.relational.TracePass.Outcome;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.Factor;
import dev.thicket.internal.engine.relational.memo.Allowance;
import dev.thicket.internal.engine.relational.memo.Memo;
import dev.thicket.internal.engine.relational.memo.MemoBudget;
import dev.thicket.internal.engine.relational.memo.PhaseCounts;
import dev.thicket.internal.engine.relational.recognizer.Recognizer;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.Tokens;

/** Starts the {@link TracePass}es of one engine. It is safe to share between threads. */
final class Tracer {
  private final Closures closures;
  private final Memo memo;
  private final PhaseCounts counts;
  private final Lazy<Recognizer> recognizer;

  Tracer(Closures closures, MemoBudget budget, PhaseCounts counts, Lazy<Recognizer> recognizer) {
    this.closures = closures;
    this.counts = counts;
    this.recognizer = recognizer;
    memo = budget.newMemo(closures, Factor.of(closures, Network.ROOT));
  }

  boolean isMemoOff() {
    return memo.isOff();
  }

  TracePass newPass(Tokens tokens) {
    return newPass(tokens, new int[tokens.count], Allowance.unlimited());
  }

  /** A pass that takes over an array with room for a note on each token. */
  TracePass newPass(Tokens tokens, int[] notes, Allowance allowance) {
    return new TracePass(closures, memo, counts, tokens, notes, allowance);
  }

  /**
   * Runs a pass, and tells whether it got to the end before the input proved crowded or the
   * allowance ran out.
   *
   * @throws Rejection if it meets an error
   */
  boolean isTraced(TracePass pass, Tokens tokens) {
    Outcome outcome = pass.run(Density.CROWDED);
    if (outcome == Outcome.REFUSED) {
      throw recognizer.get().rejection(tokens);
    }
    return outcome == Outcome.ACCEPTED;
  }
}
