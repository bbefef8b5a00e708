package dev.thicket.internal.engine.relational.circuit;

import dev.thicket.internal.grammar.network.SmallCounts;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one token does to a stack of the live annotations.
 *
 * <p>An <i>operand</i> is an offset from the height of that stack. A negative one is an annotation
 * on it, with -1 on top, and any other is the result of the gate with that index. So a pass keeps
 * all in one array, and writes the results of the gates above the stack.
 */
public final class Circuit {
  /** How many annotations it takes off the stack. */
  public final int taken;

  /** How far down the stack its operands reach. */
  public final int depth;

  public final Gate[] gates;

  /** The operands that it puts on the stack, from the bottom up. */
  public final int[] outputs;

  /** Whether some gate has too many derivations to count, as on a cycle. */
  public final boolean isUnbounded;

  /** What the pass for the best tree made of the gates last. Any thread may replace it. */
  public volatile @Nullable Object best;

  Circuit(int taken, List<Gate> gates, IntList outputs) {
    int kept = 0; // An annotation at the bottom that only stays where it is need not be taken.
    while (kept < Math.min(taken, outputs.size()) && outputs.getInt(kept) == kept - taken) {
      kept++;
    }
    depth = taken;
    this.taken = taken - kept;
    this.gates = gates.toArray(new Gate[0]);
    this.outputs = outputs.subList(kept, outputs.size()).toIntArray();
    boolean hasUnboundedGate = false;
    for (Gate gate : gates) {
      hasUnboundedGate |= gate.count() == SmallCounts.TOO_MANY;
    }
    isUnbounded = hasUnboundedGate;
  }

  /** The room that a pass needs above the stack. */
  public int room() {
    return gates.length + outputs.length;
  }

  /** Replaces the annotations taken by the outputs, once the gates have run. Returns the height. */
  public int settle(int[] stack, int height) {
    int spare = height + gates.length;
    for (int i = 0; i < outputs.length; i++) {
      stack[spare + i] = stack[height + outputs[i]];
    }
    for (int i = 0; i < outputs.length; i++) {
      stack[height - taken + i] = stack[spare + i];
    }
    return height - taken + outputs.length;
  }

  /** As {@link #settle(int[], int)}. */
  public int settle(long[] stack, int height) {
    int spare = height + gates.length;
    for (int i = 0; i < outputs.length; i++) {
      stack[spare + i] = stack[height + outputs[i]];
    }
    for (int i = 0; i < outputs.length; i++) {
      stack[height - taken + i] = stack[spare + i];
    }
    return height - taken + outputs.length;
  }

  /** As {@link #settle(int[], int)}. */
  public int settle(double[] stack, int height) {
    int spare = height + gates.length;
    for (int i = 0; i < outputs.length; i++) {
      stack[spare + i] = stack[height + outputs[i]];
    }
    for (int i = 0; i < outputs.length; i++) {
      stack[height - taken + i] = stack[spare + i];
    }
    return height - taken + outputs.length;
  }

  /** As {@link #settle(int[], int)}. */
  public int settle(Object[] stack, int height) {
    int spare = height + gates.length;
    for (int i = 0; i < outputs.length; i++) {
      stack[spare + i] = stack[height + outputs[i]];
    }
    for (int i = 0; i < outputs.length; i++) {
      stack[height - taken + i] = stack[spare + i];
    }
    return height - taken + outputs.length;
  }

  /** An estimate of its memory, with {@link #best}. */
  int bytes() {
    return 140 + 84 * gates.length + Integer.BYTES * outputs.length;
  }
}
