package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Reads a {@link Script} as the transitions that it takes, in pre-order. It halts at each input.
 */
final class ScriptCursor {
  /** What {@link #peek} gives at an input, and at the script's hole. */
  static final int AT_INPUT = -1;

  static final int AT_HOLE = -2;

  /** In {@link #open}, a call that is not a tail call. */
  private static final int BARRIER = -1;

  private static final class Frame {
    final int[] script;
    final int step;
    int at;

    Frame(int[] script, int step) {
      this.script = script;
      this.step = step;
    }
  }

  private final Closures closures;
  private final Deque<Frame> frames = new ArrayDeque<>();

  /** For each open call, the state to null when it ends, or {@link #BARRIER}. */
  private final IntArrayList open = new IntArrayList();

  /** States to null before the next instruction, the next on top. */
  private final IntArrayList nulls = new IntArrayList();

  ScriptCursor(Closures closures, int[] script, int step) {
    this.closures = closures;
    frames.push(new Frame(script, step));
  }

  /** The id of the next transition, {@link #AT_INPUT} or {@link #AT_HOLE}. */
  int peek() {
    while (nulls.isEmpty()) {
      Frame frame = frames.peek();
      if (frame == null) {
        return AT_HOLE;
      } else if (frame.at == frame.script.length) {
        frames.pop();
        continue;
      }
      int instruction = frame.script[frame.at];
      int operation = Script.operation(instruction);
      if (operation != Script.CLOSE) {
        return operation == Script.INPUT ? AT_INPUT : Script.argument(instruction);
      }
      frame.at++;
      int barrier = open.lastIndexOf(BARRIER);
      nulls.addElements(0, open.elements(), barrier + 1, open.size() - barrier - 1);
      nulls.add(Script.argument(instruction));
      open.size(barrier);
    }
    return closures.nulling().preferred(nulls.topInt()).id();
  }

  /** Moves past the transition or the input that {@link #peek} found. */
  void skip() {
    if (!nulls.isEmpty()) {
      Transition taken = closures.nulling().preferred(nulls.popInt());
      if (taken.isCall()) {
        nulls.add(taken.target());
        nulls.add(taken.symbol());
      }
      return;
    }
    Frame frame = frames.getFirst();
    int instruction = frame.script[frame.at++];
    int id = Script.argument(instruction);
    switch (Script.operation(instruction)) {
      case Script.CALL -> open.add(BARRIER);
      case Script.TAIL_CALL -> open.add(closures.network().transition(id).target());
      case Script.NULL_CALL -> nulls.add(closures.network().transition(id).symbol());
      default -> {}
    }
  }

  /** The index of the input that {@link #peek} found. */
  int input() {
    Frame frame = frames.getFirst();
    return Script.argument(frame.script[frame.at]);
  }

  /** The step whose input that is. */
  int step() {
    return frames.getFirst().step;
  }

  /** Reads a script in place of that input. */
  void enter(int[] script, int step) {
    skip();
    frames.push(new Frame(script, step));
  }
}
