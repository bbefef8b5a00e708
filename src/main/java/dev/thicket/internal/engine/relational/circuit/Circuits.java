package dev.thicket.internal.engine.relational.circuit;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.Pushdown;
import dev.thicket.internal.engine.relational.trace.LiveSets;
import dev.thicket.internal.engine.relational.trace.Substitution;
import dev.thicket.internal.engine.relational.trace.Trace;
import dev.thicket.internal.grammar.network.Network;
import java.util.Optional;
import java.util.function.Function;

/**
 * The circuit of each token of an input. They run from the first token on, and begin and end with
 * one annotation on the stack: the guard's, which derives nothing at first and the input at last.
 */
public final class Circuits {
  /** A pass checks for an interrupt once in so many tokens. */
  private static final int CHECK_INTERVAL = 1 << 12;

  public final Network network;

  /** The number of tokens, with the end of input. */
  public final int count;

  private final int[] notes;
  private final Circuit[] circuits;
  private final Arithmetic[] arithmetic;

  private Circuits(Trace trace, int[] notes, CircuitMemo memo) {
    this.notes = notes;
    network = trace.closures.network();
    count = trace.stepCount;
    circuits = memo.circuits;
    arithmetic = memo.arithmetic;
  }

  /**
   * Finds the circuits of a trace, from the last token back, and lends them to a reader.
   *
   * @return what the reader gives; empty if the trace has steps of several phases
   */
  public static <T> Optional<T> read(Trace trace, Function<Circuits, Optional<T>> reader) {
    if (!trace.isMemoized()) {
      return Optional.empty();
    }
    int[] notes = Trace.NOTES.take(trace.stepCount);
    CircuitMemo memo = trace.catalog.memo(CircuitMemo.class, CircuitMemo::new);
    Pushdown stack = new Pushdown(LiveSets.ACCEPTING);
    int step = trace.stepCount - 1;
    while ((step = stack.readBackwards(memo.moves, trace.numbers, step, -1, notes)) >= 0) {
      Interrupts.check();
      Substitution phase = trace.step(step);
      Move move = memo.learn(trace.numbers[step], phase, stack.top(phase.outputWidths.length));
      stack.make(move);
      notes[step--] = move.note();
    }
    Optional<T> result = reader.apply(new Circuits(trace, notes, memo));
    Trace.NOTES.give(notes);
    return result;
  }

  public Circuit circuit(int token) {
    check(token);
    return circuits[notes[token]];
  }

  public Arithmetic arithmetic(int token) {
    check(token);
    return arithmetic[notes[token]];
  }

  private static void check(int token) {
    if (token % CHECK_INTERVAL == 0) {
      Interrupts.check();
    }
  }
}
