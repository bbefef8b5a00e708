package dev.thicket.internal.engine.relational;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.engine.relational.closure.AtomicClosure;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.engine.relational.closure.Closures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A phase in the Boolean semiring, where only the inputs that the stacks can go on with matter.
 *
 * <p>It takes the same derivatives as an {@link AnnotatedPhase}, but keeps no derivations. So equal
 * vertices are one, and an edge that {@link StackInclusion} finds redundant is dropped. In a list
 * of lists, or a chain of ambiguous operators, each token adds only stacks that accept what older
 * ones do. The DAG then stays small, and the memo goes on hitting.
 *
 * <p>Besides token types it takes the symbols of {@link #push}.
 */
final class BooleanPhase implements Phase {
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
    vertices.clear();
    inclusion = new StackInclusion(letters, unfolding);
    SortedMap<Integer, List<DagEdge>> holes =
        isPush(symbol) ? pushed(top, ~symbol) : read(top, symbol);
    if (holes.isEmpty()) {
      return null;
    }
    List<DagEdge> edges = new ArrayList<>();
    for (Map.Entry<Integer, List<DagEdge>> hole : holes.entrySet()) {
      edges.add(new DagEdge(closures.of(hole.getKey()).initial(), vertex(hole.getValue())));
    }
    return newVertex(edges);
  }

  private SortedMap<Integer, List<DagEdge>> pushed(Vertex top, int state) {
    List<DagEdge> edges = new ArrayList<>();
    for (int edge = 0; edge < top.states.length; edge++) {
      edges.add(new DagEdge(top.states[edge].closure().pending(), top.targets[edge]));
    }
    return new TreeMap<>(Map.of(state, edges));
  }

  private SortedMap<Integer, List<DagEdge>> read(Vertex top, int type) {
    SortedMap<Integer, List<DagEdge>> returned = new TreeMap<>();
    SortedMap<Integer, List<DagEdge>> shifted = new TreeMap<>();
    for (int edge = 0; edge < top.states.length; edge++) {
      AtomicClosure closure = top.states[edge].closure();
      if (closure.reads(type)) {
        shift(closure, top.targets[edge], type, shifted);
      }
      if (closure.isNullable()) {
        complete(top.targets[edge], type, returned);
      }
    }
    for (Map.Entry<Integer, List<DagEdge>> hole : returned.entrySet()) {
      shift(closures.of(hole.getKey()), vertex(hole.getValue()), type, shifted);
    }
    return shifted;
  }

  private void complete(Vertex under, int type, Map<Integer, List<DagEdge>> holes) {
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
      AtomicClosure closure, Vertex under, int type, Map<Integer, List<DagEdge>> holes) {
    for (Derivative derivative : closure.shifts(type)) {
      add(derivative, under, holes);
    }
  }

  private static void add(Derivative derivative, Vertex under, Map<Integer, List<DagEdge>> holes) {
    holes
        .computeIfAbsent(derivative.hole(), hole -> new ArrayList<>())
        .add(new DagEdge(derivative.next(), under));
  }

  /** The vertex for some edges, each of which takes over its target's edges if it is final. */
  private Vertex vertex(List<DagEdge> direct) {
    DagEdge first = direct.get(0);
    if (direct.size() == 1 && first.state().isSpent()) {
      unfolding.reveal(first.target());
      return first.target();
    }
    Set<DagEdge> all = new HashSet<>();
    Set<Vertex> absorbed = new HashSet<>();
    direct.sort(NEWEST_FIRST);
    for (DagEdge edge : direct) {
      if (!edge.state().isSpent()) {
        all.add(edge);
      }
      if (edge.state().exit() != null && absorbed.add(edge.target())) {
        for (DagEdge under : edgesOf(edge.target())) {
          all.add(under);
          if (under.state().exit() != null) {
            absorbed.add(under.target()); // The edge's own target has taken over that one.
          }
        }
      }
    }
    List<DagEdge> edges = new ArrayList<>(all);
    edges.sort(NEWEST_FIRST);
    List<DagEdge> needed = inclusion.withoutRedundant(edges, meter);
    return vertices.computeIfAbsent(needed, this::newVertex);
  }

  private List<DagEdge> edgesOf(Vertex vertex) {
    unfolding.reveal(vertex);
    meter.spend(vertex.states.length);
    List<DagEdge> edges = new ArrayList<>(vertex.states.length);
    for (int edge = 0; edge < vertex.states.length; edge++) {
      edges.add(new DagEdge(vertex.states[edge], vertex.targets[edge]));
    }
    edges.sort(NEWEST_FIRST);
    vertices.putIfAbsent(edges, vertex);
    return edges;
  }

  private Vertex newVertex(List<DagEdge> edges) {
    Vertex vertex = new Vertex(unfolding.nextRank());
    vertex.states = new AtomicState[edges.size()];
    vertex.targets = new Vertex[edges.size()];
    vertex.annotations = new int[edges.size()];
    for (int edge = 0; edge < edges.size(); edge++) {
      vertex.states[edge] = edges.get(edge).state();
      vertex.targets[edge] = edges.get(edge).target();
    }
    return vertex;
  }
}
