package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.MoveTable;
import dev.thicket.internal.engine.relational.pushdown.Pushdown;
import dev.thicket.internal.engine.relational.pushdown.StateStack;
import dev.thicket.internal.engine.relational.trace.Trace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The moves of the {@link TreePass} that depend on the input, remembered by the steps that decided
 * them. The {@link Arbiter} reads only a few steps back for local ambiguity, and wherever the same
 * steps come again, so does its verdict.
 */
final class ContestedMoves {
  /** A verdict that took more earlier steps than this is unlikely to serve again. */
  static final int MAX_LOOK_BACK = 32;

  /** The live sets that a step leaves, and then the earlier steps, the latest first. */
  private record Key(Trace trace, int step, Pushdown stack) implements StateStack {
    @Override
    public int peek(int depth) {
      int back = depth - trace.step(step).outputWidths.length + 1;
      if (back <= 0) {
        return stack.peek(depth);
      }
      return back <= step ? trace.numbers[step - back] : -1;
    }
  }

  private final MoveTable keys = new MoveTable();

  /** By the note in {@link #keys}. An entry is written before its key, which publishes it. */
  private volatile Move[] moves = {};

  private int count;

  long bytes() {
    return keys.bytes() + (long) Integer.BYTES * moves.length;
  }

  /** The move at a step of a trace, given the stack of live sets; null if it is not known. */
  @Nullable Move find(Trace trace, int step, Pushdown stack) {
    Move found = keys.find(new Key(trace, step, stack), trace.numbers[step]);
    return found == null ? null : moves[found.note()];
  }

  /** Learns a move that depended on so many steps before its own. */
  synchronized void add(Trace trace, int step, Pushdown stack, int lookBack, Move move) {
    int[] key = new int[move.pops() + lookBack];
    Arrays.setAll(key, new Key(trace, step, stack)::peek);
    Move[] all = count < moves.length ? moves : Arrays.copyOf(moves, 2 * count + 8);
    all[count] = move;
    moves = all;
    keys.add(key, trace.numbers[step], new int[] {key[0]}, count++);
  }
}
