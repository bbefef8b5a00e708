package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.Closures;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a part of the DAG between two dominators, without its annotations (section 7.2).
 * Vertices are numbered from the upper dominator down, and the lower one, which belongs to the next
 * factor, is {@link #vertexCount}. Factors are equal if their shapes are.
 */
public final class Factor {
  /** The edges of vertex {@code v} are from {@code edges[v]} up to {@code edges[v + 1]}. */
  final int[] edges;

  final AtomicState[] states;
  final int[] targets;
  public final int hash;

  /**
   * Its number in the {@link dev.thicket.internal.engine.relational.memo.MemoGeneration} that took
   * it in last. That checks it before use.
   */
  public int number;

  /** Of a top factor, once a prefix has asked. Threads that race store equal values. */
  public @Nullable NextShifts nextShifts;

  Factor(int[] edges, AtomicState[] states, int[] targets) {
    this.edges = edges;
    this.states = states;
    this.targets = targets;
    int mixed = Arrays.hashCode(edges);
    for (int edge = 0; edge < states.length; edge++) {
      mixed = (mixed * 31 + states[edge].id()) * 0x9E3779B1 + targets[edge];
      mixed ^= mixed >>> 15;
    }
    hash = mixed;
  }

  /** The factor that is a whole stack: one state of the network, on the guard. */
  public static Factor of(Closures closures, int state) {
    AtomicState[] states = {closures.of(state).initial(), closures.bottom()};
    return new Factor(new int[] {0, 1, 2}, states, new int[] {1, 2});
  }

  int vertexCount() {
    return edges.length - 1;
  }

  /** An estimate of its memory. */
  public int bytes() {
    return 176 + 4 * (edges.length + 2 * states.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Factor factor
        && hash == factor.hash
        && Arrays.equals(edges, factor.edges)
        && Arrays.equals(states, factor.states)
        && Arrays.equals(targets, factor.targets);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
