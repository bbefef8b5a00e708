package dev.thicket.internal.engine.relational.recognizer;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicClosure;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.EdgeIds;
import dev.thicket.internal.engine.relational.dag.EdgeSet;
import dev.thicket.internal.engine.relational.dag.Phase;
import dev.thicket.internal.engine.relational.dag.UnfoldedStack;
import dev.thicket.internal.engine.relational.dag.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A phase in the Boolean semiring, where only the inputs that the stacks can go on with matter.
 *
 * <p>It takes the same derivatives as an {@link
 * dev.thicket.internal.engine.relational.AnnotatedPhase}, but keeps no derivations. So equal
 * vertices are one, and an edge that {@link StackInclusion} finds redundant is dropped. In a list
 * of lists, or a chain of ambiguous operators, each token adds only stacks that accept what older
 * ones do. The DAG then stays small, and the memo goes on hitting.
 *
 * <p>Besides token types it takes the symbols of {@link #push}.
 */
final class BooleanPhase implements Phase {
  /** A vertex with more edges of one state has defied the proofs so far, and is left as it is. */
  private static final int MAX_ALIKE = 8;

  private static final Comparator<DagEdge> NEWEST_FIRST =
      (a, b) ->
          a.target() != b.target()
              ? Integer.compare(b.target().rank, a.target().rank)
              : a.state().compareTo(b.state());

  private final Closures closures;
  private final Letters letters;
  private final UnfoldedStack unfolding;
  private final Meter meter;
  private StackInclusion inclusion;

  /** The vertices that this phase has made or taken edges from, by their edges. */
  private final Map<List<DagEdge>, Vertex> vertices = new HashMap<>();

  BooleanPhase(Letters letters, UnfoldedStack unfolding, Meter meter) {
    this.letters = letters;
    this.unfolding = unfolding;
    closures = letters.closures;
    this.meter = meter;
    inclusion = new StackInclusion(letters, unfolding);
  }

  /** The symbol that puts a state of the network on top of every stack. */
  static int push(int state) {
    return ~state;
  }

  static boolean isPush(int symbol) {
    return symbol < 0;
  }

  @Override
  public @Nullable Vertex advance(Vertex top, int symbol) {
    try {
      return derive(top, symbol);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.inRule(top.busiestRule(closures.network()));
    }
  }

  private @Nullable Vertex derive(Vertex top, int symbol) {
    meter.grant(1);
    closures.network().model().limits().checkMemory(unfolding.edgeIds().bytes());
    vertices.clear();
    inclusion = new StackInclusion(letters, unfolding);
    SortedMap<Integer, EdgeSet> holes = isPush(symbol) ? pushed(top, ~symbol) : read(top, symbol);
    if (holes.isEmpty()) {
      return null;
    }
    List<DagEdge> edges = new ArrayList<>();
    for (Map.Entry<Integer, EdgeSet> hole : holes.entrySet()) {
      edges.add(new DagEdge(closures.of(hole.getKey()).initial(), vertex(hole.getValue())));
    }
    return newVertex(edges);
  }

  private SortedMap<Integer, EdgeSet> pushed(Vertex top, int state) {
    EdgeSet edges = new EdgeSet();
    for (int edge = 0; edge < top.states.length; edge++) {
      edges.add(top.states[edge].closure().pending(), top.targets[edge]);
    }
    return new TreeMap<>(Map.of(state, edges));
  }

  private SortedMap<Integer, EdgeSet> read(Vertex top, int type) {
    SortedMap<Integer, EdgeSet> returned = new TreeMap<>();
    SortedMap<Integer, EdgeSet> shifted = new TreeMap<>();
    for (int edge = 0; edge < top.states.length; edge++) {
      AtomicClosure closure = top.states[edge].closure();
      if (closure.reads(type)) {
        shift(closure, top.targets[edge], type, shifted);
      }
      if (closure.isNullable()) {
        complete(top.targets[edge], type, returned);
      }
    }
    for (Map.Entry<Integer, EdgeSet> hole : returned.entrySet()) {
      shift(closures.of(hole.getKey()), vertex(hole.getValue()), type, shifted);
    }
    return shifted;
  }

  private void complete(Vertex under, int type, Map<Integer, EdgeSet> holes) {
    unfolding.reveal(under);
    meter.spend(under.states.length);
    for (int edge = 0; edge < under.states.length; edge++) {
      for (Derivative derivative : under.states[edge].returns()) {
        if (derivative.first().get(type)) {
          add(derivative, under.targets[edge], holes);
        }
      }
    }
  }

  private static void shift(
      AtomicClosure closure, Vertex under, int type, Map<Integer, EdgeSet> holes) {
    for (Derivative derivative : closure.shifts(type)) {
      add(derivative, under, holes);
    }
  }

  private static void add(Derivative derivative, Vertex under, Map<Integer, EdgeSet> holes) {
    holes.computeIfAbsent(derivative.hole(), hole -> new EdgeSet()).add(derivative.next(), under);
  }

  /** The vertex for some edges, each of which takes over its target's edges if it is final. */
  private Vertex vertex(EdgeSet derived) {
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
