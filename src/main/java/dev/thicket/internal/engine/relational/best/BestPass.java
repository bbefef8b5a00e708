package dev.thicket.internal.engine.relational.best;

import static dev.thicket.internal.engine.relational.circuit.Gate.NO_OPERAND;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.relational.circuit.Circuit;
import dev.thicket.internal.engine.relational.circuit.Circuits;
import dev.thicket.internal.result.value.Weighting;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;

/**
 * Finds the best derivation by the {@link Circuit} of each token. Each annotation has one of the
 * {@link Winners}, and a sum keeps the better of two.
 */
public final class BestPass {
  /** Ties are broken on so many transitions for each token at most. Packing costs no more. */
  private static final int TIE_STEPS_PER_TOKEN = 200;

  /** First guesses: the steps, and the shown transitions, for each token. */
  private static final int STEPS_PER_TOKEN = 2;

  private static final int SHOWN_PER_TOKEN = 4;

  private final Circuits circuits;
  private final Limits limits;
  private final Fragments fragments;
  private final Winners winners;
  private final TieBreak ties;
  private long tieSteps;
  private boolean hasGivenUp;

  private BestPass(Circuits circuits, Weighting weighting) {
    this.circuits = circuits;
    limits = circuits.network.model().limits();
    fragments = Fragments.of(weighting);
    winners = new Winners(STEPS_PER_TOKEN * circuits.count, limits);
    ties = new TieBreak(circuits.network, winners, fragments.pool);
    tieSteps = (long) TIE_STEPS_PER_TOKEN * circuits.count;
  }

  /**
   * The {@linkplain Fragment#shown shown} transitions, under weights of which none is negative.
   * Empty if the trees may go through a cycle, or only a packed forest can break their ties.
   */
  public static Optional<IntList> derivation(Circuits circuits, Weighting weighting) {
    return new BestPass(circuits, weighting).run();
  }

  private Optional<IntList> run() {
    int[] stack = {Winners.NONE};
    int height = 1;
    for (int token = 0; token < circuits.count; token++) {
      Circuit circuit = circuits.circuit(token);
      ScoredCircuit scored = fragments.score(circuit);
      if (scored == null || !winners.reserve(scored.scores.length)) {
        return Optional.empty();
      }
      stack = IntArrays.grow(stack, height + circuit.room());
      run(scored, stack, height);
      if (hasGivenUp) {
        return Optional.empty();
      }
      height = circuit.settle(stack, height);
    }
    int capacity = SHOWN_PER_TOKEN * circuits.count;
    return Optional.of(
        new WinnerWriter(winners, fragments.pool, false, limits, capacity).write(stack[0]));
  }

  private void run(ScoredCircuit circuit, int[] stack, int height) {
    int[] steps = circuit.steps;
    for (int i = 0, step = 0; step < steps.length; i++, step += ScoredCircuit.WIDTH) {
      int outer = operand(steps[step + ScoredCircuit.OUTER], stack, height);
      int inner = operand(steps[step + ScoredCircuit.INNER], stack, height);
      stack[height + steps[step + ScoredCircuit.RESULT]] =
          steps[step + ScoredCircuit.FRAGMENT] == ScoredCircuit.SUM
              ? better(outer, inner)
              : winners.add(circuit, i, outer, inner);
    }
  }

  private static int operand(int offset, int[] stack, int height) {
    return offset == NO_OPERAND ? Winners.NONE : stack[height + offset];
  }

  private int better(int a, int b) {
    int order = winners.compare(a, b);
    if (order == 0 && !hasGivenUp) {
      tieSteps -= winners.size(a);
      order = tieSteps < 0 ? TieBreak.UNDECIDED : ties.compare(a, b);
      hasGivenUp = order == TieBreak.UNDECIDED;
    }
    return order < 0 ? a : b;
  }
}
