package dev.thicket.internal.result.value;

import static dev.thicket.internal.result.forest.Hypergraph.NONE;

import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.Hypergraph;
import dev.thicket.internal.result.forest.Packs;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each node of a {@link Hypergraph}, the sum over its derivations of the product of their
 * values in post-order.
 */
public final class Evaluation<T> {
  private final Hypergraph graph;
  private final Constants<T> constants;
  private final Packs packs;

  /** Null if the graph has no tokens, and the semiring sees no spans. */
  private final @Nullable ForestInput input;

  /** The token before which the root stands, if its span is empty. */
  private final int position;

  /**
   * Whether the graph's nodes for the empty span are left out. They serve all positions, so a
   * semiring that sees spans values them again at each.
   */
  private final boolean skipsEmptyNodes;

  /** Null, here and in the products below, is a factor that can be left out. */
  private final List<@Nullable T> values;

  private Evaluation(
      Hypergraph graph, Constants<T> constants, @Nullable ForestInput input, int position) {
    this.graph = graph;
    this.constants = constants;
    this.input = input;
    this.position = position;
    packs = new Packs(graph);
    skipsEmptyNodes = constants.seesSpans() && graph.length(graph.root()) > 0;
    values = new ArrayList<>(Collections.nCopies(graph.nodeCount(), null));
    graph.components().forEach(this::sum, this::solve);
  }

  /** Evaluates a graph whose root begins at the token {@code start}. */
  public static <T> Evaluation<T> of(
      Hypergraph graph, Constants<T> constants, ForestInput input, int start) {
    return new Evaluation<>(graph, constants, input, start);
  }

  static <T> @Nullable T ofNulled(int state, Constants<T> constants) {
    return ofNulled(state, constants, null, 0);
  }

  private static <T> @Nullable T ofNulled(
      int state, Constants<T> constants, @Nullable ForestInput input, int position) {
    List<Transition> ways = constants.grammar().network().from(state);
    if (ways.size() == 1 && ways.get(0).isEnd()) {
      return null;
    }
    Hypergraph graph = constants.grammar().nullForest(state);
    return new Evaluation<>(graph, constants, input, position).values.get(graph.root());
  }

  /** The value of a node that the root reaches. */
  public T value(int node) {
    return constants.orOne(node == NONE ? null : values.get(node));
  }

  private void sum(int node) {
    if (skipsEmptyNodes && graph.length(node) == 0) {
      return;
    }
    int size = packs.load(node);
    T sum = product(node, 0);
    for (int pack = 1; pack < size; pack++) {
      sum = constants.plus(sum, product(node, pack));
    }
    values.set(node, sum);
  }

  /** The cycle's own nodes have no values yet, so each product is a term's coefficient. */
  private void solve(int[] cycle) {
    if (skipsEmptyNodes && graph.length(cycle[0]) == 0) {
      return;
    }
    Int2IntMap variables = CycleEquations.variables(cycle);
    CycleEquations<T> equations =
        new CycleEquations<>(
            constants.algebra(), cycle.length, steps -> packs.spend(steps, cycle[0]));
    for (int node : cycle) {
      int size = packs.load(node);
      for (int pack = 0; pack < size; pack++) {
        equations.add(
            variables.get(node),
            constants.orOne(product(node, pack)),
            variables.get(packs.left(pack)),
            variables.get(packs.right(pack)));
      }
    }
    List<T> solution = equations.leastSolution();
    for (int i = 0; i < cycle.length; i++) {
      values.set(cycle[i], solution.get(i));
    }
  }

  private @Nullable T product(int node, int pack) {
    Transition transition = packs.transition(pack);
    boolean isEmpty = graph.length(node) == 0;
    int start = isEmpty ? position : graph.start(node);
    int end = isEmpty ? position : graph.end(node);
    T head;
    if (input == null) {
      head = child(packs.left(pack), start);
      head = constants.times(head, constants.alternative(transition.production()));
    } else if (transition.isShift()) {
      int next = graph.shiftEnd(node, packs.right(pack));
      head = constants.token(input, start, next, transition.symbol(), transition.shownAs());
    } else {
      if (graph.lattice() != null && node == graph.root() && graph.length(packs.left(pack)) > 0) {
        start = graph.start(packs.left(pack)); // Its readings may skip more or less at either end.
        end = graph.end(packs.left(pack));
      }
      head = child(packs.left(pack), start);
      head =
          constants.times(head, constants.alternative(transition.production(), input, start, end));
    }
    return constants.times(head, child(packs.right(pack), end));
  }

  /** The value of a child, which if it is empty stands before a token. */
  private @Nullable T child(int node, int token) {
    if (node == NONE) {
      return null;
    }
    return skipsEmptyNodes && graph.length(node) == 0
        ? ofNulled(graph.state(node), constants, input, token)
        : values.get(node);
  }
}
