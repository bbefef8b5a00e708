package dev.thicket.internal.engine.relational;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.DagStretch;
import dev.thicket.internal.engine.relational.dag.Factorization;
import dev.thicket.internal.engine.relational.dag.Phase;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.engine.relational.memo.Allowance;
import dev.thicket.internal.engine.relational.memo.ForwardPass;
import dev.thicket.internal.engine.relational.memo.Memo;
import dev.thicket.internal.engine.relational.memo.PhaseCounts;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.SubstitutionRecorder;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.engine.relational.trace.TraceWriter;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The forward pass that keeps every derivation, as a {@link Trace}. */
final class TracePass extends ForwardPass {
  /** How ambiguous an input has shown itself to be, in ascending order. */
  enum Density {
    /** Some rule under way may have begun at many different tokens, so that few phases repeat. */
    CROWDED,
    /** A factor is too large for the memo. The trace may be quadratic in the input, or worse. */
    DENSE,
    /** Never reached. */
    UNBOUNDED
  }

  /** How a call of {@link #run} ended. */
  enum Outcome {
    ACCEPTED,
    REFUSED,
    STOPPED
  }

  /** An input is crowded when one atomic state is on more edges of a vertex than this. */
  private static final int MAX_BEGINNINGS = 6;

  private final Closures closures;
  private final PhaseCounts counts;
  private final Tokens tokens;
  private final TraceWriter trace;
  private Allowance allowance;

  /** That of the latest stretch. */
  private @Nullable SubstitutionRecorder recorder;

  private Density stopAt = Density.UNBOUNDED;
  private boolean hasStopped;
  private int tokensRead;

  /** Takes over an array with room for a note on each token. */
  TracePass(
      Closures closures,
      Memo memo,
      PhaseCounts counts,
      Tokens tokens,
      int[] notes,
      Allowance allowance) {
    super(memo);
    this.allowance = allowance;
    this.counts = counts;
    this.closures = closures;
    this.tokens = tokens;
    trace = new TraceWriter(notes);
  }

  /**
   * Reads on from where the last call stopped, until the input shows some density or the allowance
   * is spent.
   */
  Outcome run(Density density) {
    stopAt = density;
    int before = tokensRead;
    int missesBefore = misses();
    long edgesBefore = edges();
    hasStopped = false;
    tokensRead = read(tokens.types, tokensRead, tokens.count, trace.notes);
    counts.add(tokensRead - before, misses() - missesBefore, edges() - edgesBefore);
    if (tokensRead == tokens.count) {
      return Outcome.ACCEPTED;
    }
    return hasStopped ? Outcome.STOPPED : Outcome.REFUSED;
  }

  /** Reads the rest of a sentence, whatever that costs, and gives its trace. */
  Trace finish() {
    allowance = Allowance.unlimited();
    run(Density.UNBOUNDED);
    return trace();
  }

  /** After acceptance. */
  Trace trace() {
    return trace.finish(generation.catalog, tokensRead);
  }

  @Override
  protected Phase newPhase(UnfoldedStack unfolding) {
    recorder = new SubstitutionRecorder(closures.wraps());
    return new AnnotatedPhase(closures, unfolding, recorder);
  }

  @Override
  protected int note(DagStretch single, Factorization result) {
    return generation.catalog.add(substitution(single, result));
  }

  @Override
  protected boolean mayTake(int symbol) {
    hasStopped = !allowance.pay(Allowance.PHASE);
    return !hasStopped;
  }

  @Override
  protected boolean computed(DagStretch current, int index) {
    hasStopped =
        switch (stopAt) {
          case CROWDED -> isDense(current) || isCrowded(current.top());
          case DENSE -> isDense(current);
          case UNBOUNDED -> false;
        };
    return !hasStopped;
  }

  @Override
  protected void ended(DagStretch finished, Factorization result, int index) {
    trace.addStretch(generation.catalog, index - finished.length(), substitution(finished, result));
  }

  @Override
  protected void leavingGeneration(int index) {
    trace.leave(generation.catalog, index);
  }

  private Substitution substitution(DagStretch stretch, Factorization result) {
    return Objects.requireNonNull(recorder)
        .finish(stretch.unfolding.widths(), result.widths(), result.annotations());
  }

  /** A stretch goes on after its first phase if its factors are too large, or the memo is off. */
  private boolean isDense(DagStretch current) {
    return current.length() > 1 && !isMemoOff();
  }

  private static boolean isCrowded(Vertex top) {
    for (Vertex vertex : top.targets) {
      if (vertex.hasMoreAlike(MAX_BEGINNINGS)) {
        return true;
      }
    }
    return false;
  }
}
