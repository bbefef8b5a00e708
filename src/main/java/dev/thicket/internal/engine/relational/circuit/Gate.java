package dev.thicket.internal.engine.relational.circuit;

import dev.thicket.internal.grammar.network.Transition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a {@link Circuit}. Its result is an annotation, which has a hole, except for
 * {@link Kind#CLOSE} and the sums of that.
 *
 * @param first an operand, as {@link Circuit} numbers them, or {@link #NO_OPERAND}
 * @param transition that of a shift or a return; null for other kinds
 * @param hole the state that a close nulls
 * @param count the number of derivations that it adds to each of its operands', as {@link
 *     SmallCounts} has it
 */
public record Gate(
    Kind kind,
    int first,
    int second,
    Ladder ladder,
    @Nullable Transition transition,
    int hole,
    long count) {
  public static final int NO_OPERAND = Integer.MIN_VALUE;

  /** What a gate makes. */
  public enum Kind {
    /** A ladder from the shift of the current token. */
    SHIFT,

    /** A ladder from the first operand with its hole nulled: a complete callee. */
    CLOSE,

    /** A ladder from a call, whose callee is the first operand. */
    RETURN,

    /** A ladder from the first operand, which comes from shifts and returns of this token. */
    CLIMB,

    /** The first operand, and in its hole the second, which is as the operand of a climb. */
    NEST,

    /** Either operand. */
    SUM
  }

  /** This gate on other operands. */
  Gate on(int newFirst, int newSecond) {
    return new Gate(kind, newFirst, newSecond, ladder, transition, hole, count);
  }

  /** The transition of a shift or a return. */
  public Transition step() {
    return Objects.requireNonNull(transition);
  }
}
