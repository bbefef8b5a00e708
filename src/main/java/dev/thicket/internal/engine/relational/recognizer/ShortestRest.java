package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import dev.thicket.internal.grammar.network.ShortestInputs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the configuration of a relation that needs the fewest tokens to empty, by Dijkstra's
 * algorithm over the pairs of an atomic state and the vertex under it.
 */
final class ShortestRest {
  /**
   * The holes filled so far, the latest first.
   *
   * @param digest settles ties, which the order of edges must not: that depends on earlier parses
   */
  private record Path(int hole, @Nullable Path before, int length, long digest) {}

  private record Visit(Path path, AtomicState state, Vertex under) {}

  private static final Path EMPTY = new Path(0, null, 0, 0);

  private final Closures closures;
  private final UnfoldedStack unfolding;
  private final ShortestInputs inputs;
  private final PriorityQueue<Visit> open =
      new PriorityQueue<>(
          Comparator.comparingInt((Visit visit) -> visit.path().length())
              .thenComparingLong(visit -> visit.path().digest()));

  ShortestRest(Closures closures, UnfoldedStack unfolding, ShortestInputs inputs) {
    this.closures = closures;
    this.unfolding = unfolding;
    this.inputs = inputs;
  }

  /** The holes in order, down to the bottom or through {@code depth} factors of the stack. */
  @Nullable IntList from(Vertex top, int depth) {
    for (int edge = 0; edge < top.states.length; edge++) {
      enter(fill(EMPTY, top.states[edge].closure().root()), top.targets[edge]);
    }
    LongSet settled = new LongOpenHashSet();
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      AtomicState state = visit.state();
      boolean leaves = state.exit() != null;
      if (state == closures.bottom()
          || (leaves && visit.under() == unfolding.frontier() && unfolding.depth() >= depth)) {
        return holes(visit.path());
      } else if (settled.add((long) visit.under().rank << Integer.SIZE | state.id())) {
        for (Derivative derivative : state.returns()) {
          offer(fill(visit.path(), derivative.hole()), derivative.next(), visit.under());
        }
        if (leaves) {
          enter(visit.path(), visit.under());
        }
      }
    }
    return null;
  }

  private void enter(@Nullable Path path, Vertex vertex) {
    unfolding.reveal(vertex);
    for (int edge = 0; edge < vertex.states.length; edge++) {
      offer(path, vertex.states[edge], vertex.targets[edge]);
    }
  }

  private void offer(@Nullable Path path, AtomicState state, Vertex under) {
    if (path != null) {
      open.add(new Visit(path, state, under));
    }
  }

  private @Nullable Path fill(Path path, int hole) {
    int length = inputs.length(hole);
    if (length == ShortestInputs.NONE) {
      return null;
    }
    return length == 0
        ? path
        : new Path(hole, path, path.length() + length, path.digest() * 1_000_003 + hole);
  }

  private static IntList holes(Path last) {
    IntArrayList holes = new IntArrayList();
    for (Path path = last; path.before() != null; path = path.before()) {
      holes.add(path.hole());
    }
    return IntList.of(IntArrays.reverse(holes.toIntArray()));
  }
}
