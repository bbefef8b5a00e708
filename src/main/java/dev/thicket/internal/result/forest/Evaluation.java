package dev.thicket.internal.result.forest;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sum over a node's derivations of the product of their values in post-order. */
final class Evaluation<T> {
  private final PackedForest forest;
  private final Algebra<T> algebra;

  /** Null, here and in the products below, is a factor that can be left out. */
  private final List<@Nullable T> values;

  private final Int2ObjectMap<T> alternatives = new Int2ObjectOpenHashMap<>();

  private Evaluation(PackedForest forest, Algebra<T> algebra) {
    this.forest = forest;
    this.algebra = algebra;
    values = new ArrayList<>(Collections.nCopies(forest.nodeCount(), null));
  }

  static <T> T of(PackedForest forest, Components components, int root, Algebra<T> algebra) {
    Evaluation<T> evaluation = new Evaluation<>(forest, algebra);
    components.forEach(evaluation::sum, evaluation::solve);
    return evaluation.orOne(evaluation.values.get(root));
  }

  private void sum(int node) {
    int first = forest.firstPack(node);
    T sum = product(node, first);
    for (int pack = first + 1; pack < forest.endPack(node); pack++) {
      sum = algebra.plus(orOne(sum), orOne(product(node, pack)));
    }
    values.set(node, sum);
  }

  /** The cycle's own nodes have no values yet, so each product is a term's coefficient. */
  private void solve(int[] cycle) {
    Int2IntMap variables = new Int2IntOpenHashMap();
    variables.defaultReturnValue(CycleEquations.CONSTANT);
    for (int node : cycle) {
      variables.put(node, variables.size());
    }
    CycleEquations<T> equations = new CycleEquations<>(algebra, cycle.length);
    for (int node : cycle) {
      for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
        equations.add(
            variables.get(node),
            orOne(product(node, pack)),
            variables.get(forest.left(pack)),
            variables.get(forest.right(pack)));
      }
    }
    List<T> solution = equations.leastSolution();
    for (int i = 0; i < cycle.length; i++) {
      values.set(cycle[i], solution.get(i));
    }
  }

  private @Nullable T product(int node, int pack) {
    Transition transition = forest.transition(pack);
    int start = forest.start(node);
    T head;
    if (transition.isShift()) {
      head = algebra.token(transition.shownAs(), start, start + 1);
    } else if (transition.production() == Transition.NONE) {
      head = value(forest.left(pack));
    } else {
      Production production = forest.network().model().productions().get(transition.production());
      RuleAlternative alternative = production.alternative();
      head =
          alternative == null
              ? algebra.token(production.joinedType(), start, forest.end(node))
              : times(value(forest.left(pack)), valueOf(transition.production(), alternative));
    }
    return times(head, value(forest.right(pack)));
  }

  private @Nullable T valueOf(int production, RuleAlternative alternative) {
    if (alternative.isChain()) {
      return null;
    }
    return alternatives.computeIfAbsent(production, unused -> algebra.alternative(alternative));
  }

  private @Nullable T value(int node) {
    return node == NONE ? null : values.get(node);
  }

  private @Nullable T times(@Nullable T a, @Nullable T b) {
    if (a == null) {
      return b;
    }
    return b == null ? a : algebra.times(a, b);
  }

  private T orOne(@Nullable T value) {
    return Objects.requireNonNullElseGet(value, algebra::one);
  }
}
