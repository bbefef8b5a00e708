package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.dag.EdgeIds;
import dev.thicket.internal.engine.relational.dag.EdgeSet;
import dev.thicket.internal.engine.relational.dag.HoleEdges;
import dev.thicket.internal.engine.relational.dag.Phase;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A phase in the Boolean semiring, where only the inputs that the stacks can go on with matter.
 *
 * <p>It keeps no derivations. So equal vertices are one, and an edge that {@link StackInclusion}
 * finds redundant is dropped. In a list of lists, or a chain of ambiguous operators, each token
 * adds only stacks that accept what older ones do. The DAG then stays small, and the memo goes on
 * hitting.
 *
 * <p>Besides token types it takes the symbols of {@link #push}.
 */
final class BooleanPhase extends Phase {
  /** A vertex with more edges of one state has defied the proofs so far, and is left as it is. */
  private static final int MAX_ALIKE = 8;

  private static final Comparator<DagEdge> NEWEST_FIRST =
      (a, b) ->
          a.target() != b.target()
              ? Integer.compare(b.target().rank, a.target().rank)
              : a.state().compareTo(b.state());

  private final StackInclusion inclusion;

  /** The vertices that this phase has made or taken edges from, by their edges. */
  private final Map<List<DagEdge>, Vertex> vertices = new HashMap<>();

  BooleanPhase(Letters letters, FailedProofs failed, UnfoldedStack unfolding, Meter meter) {
    super(letters.closures, unfolding, meter);
    inclusion = new StackInclusion(letters, failed, unfolding);
  }

  /** The symbol that puts a state of the network on top of every stack. */
  static int push(int state) {
    return ~state;
  }

  static boolean isPush(int symbol) {
    return symbol < 0;
  }

  @Override
  protected long begin() {
    vertices.clear();
    inclusion.beginPhase();
    return 0;
  }

  @Override
  protected HoleEdges derive(Vertex top, int symbol) {
    if (!isPush(symbol)) {
      return super.derive(top, symbol);
    }
    HoleEdges pushed = new HoleEdges();
    EdgeSet edges = pushed.under(~symbol);
    for (int edge = 0; edge < top.states.length; edge++) {
      edges.add(top.states[edge].closure().pending(), top.targets[edge]);
    }
    return pushed;
  }

  @Override
  protected void addShift(EdgeSet edges, Derivative derivative, Vertex under) {
    edges.add(derivative.next(), under);
  }

  @Override
  protected void addReturn(EdgeSet edges, Derivative derivative, int hole, Vertex under, int edge) {
    edges.add(derivative.next(), under.targets[edge]);
  }

  @Override
  protected Vertex vertex(EdgeSet derived) {
    Vertex direct = derived.toVertex(unfolding.nextRank());
    if (direct.states.length == 1 && direct.states[0].isSpent()) {
      unfolding.reveal(direct.targets[0]);
      return direct.targets[0];
    }
    EdgeSet all = new EdgeSet();
    for (int edge = 0; edge < direct.states.length; edge++) {
      if (!direct.states[edge].isSpent()) {
        all.add(direct.states[edge], direct.targets[edge]);
      }
      if (direct.states[edge].exit() != null) {
        takeOver(direct.targets[edge], direct.rank, all);
      }
    }
    Vertex vertex = all.toVertex(direct.rank);
    if (vertex.hasMoreAlike(MAX_ALIKE)) {
      return vertex;
    }
    List<DagEdge> needed = inclusion.withoutRedundant(edgesOf(vertex), meter);
    for (int edge = 0; edge < direct.states.length; edge++) {
      Vertex target = direct.targets[edge];
      if (target.states.length == needed.size() && direct.states[edge].exit() != null) {
        vertices.putIfAbsent(edgesOf(target), target);
      }
    }
    return vertices.computeIfAbsent(needed, this::newVertex);
  }

  private void takeOver(Vertex target, int rank, EdgeSet all) {
    unfolding.reveal(target);
    meter.spend(target.states.length);
    if (target.states.length < EdgeIds.LARGE) {
      for (int i = 0; i < target.states.length; i++) {
        all.add(target.states[i], target.targets[i]);
      }
      return;
    }
    EdgeIds ids = unfolding.edgeIds();
    int[] edges = ids.of(target);
    for (int i = ids.takeNext(edges, 0, rank);
        i < edges.length;
        i = ids.takeNext(edges, i + 1, rank)) {
      all.add(target.states[i], target.targets[i]);
    }
  }

  private static List<DagEdge> edgesOf(Vertex vertex) {
    List<DagEdge> edges = new ArrayList<>(vertex.states.length);
    for (int edge = 0; edge < vertex.states.length; edge++) {
      edges.add(new DagEdge(vertex.states[edge], vertex.targets[edge]));
    }
    edges.sort(NEWEST_FIRST);
    return edges;
  }

  private Vertex newVertex(List<DagEdge> edges) {
    EdgeSet all = new EdgeSet();
    for (DagEdge edge : edges) {
      all.add(edge.state(), edge.target());
    }
    return all.toVertex(unfolding.nextRank());
  }
}
