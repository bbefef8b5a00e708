package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.analysis.reach.CostMatrix.Filter;
import dev.thicket.internal.analysis.reach.CostMatrix.Product;
import dev.thicket.internal.analysis.reach.CostMatrix.Shift;
import dev.thicket.internal.analysis.reach.CostMatrix.Sum;
import dev.thicket.internal.analysis.reach.LrMachine.Transition;
import dev.thicket.internal.analysis.reach.ReductionPaths.Rest;
import dev.thicket.internal.analysis.reach.ReductionPaths.Step;
import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Equations 7 to 9 for a machine, with only the constant matrices filled in.
 *
 * <p>There is a sum wherever ways part. Each stretch between sums is a chain, which is ordered by
 * itself; products that then come out equal are shared (4).
 */
final class CostEquations {
  /** Longer chains are cut by a sum of one term, since ordering takes cubic time. */
  private static final int MAX_CHAIN = 16;

  final List<CostMatrix> all = new ArrayList<>();
  final PartitionLattice partitions;
  final ReductionPaths rests;

  /** One entry: the cost of a sentence. */
  final Sum sentences;

  private final LrMachine machine;
  private final TableBudget budget;
  private final CostMatrix[] ofTransition;

  /** By rest: its sum, or its filter if that is all of it; null within a chain. */
  private final @Nullable CostMatrix[] ofRest;

  private final Map<ShiftKey, Shift> shifts = new HashMap<>();
  private final Long2ObjectMap<Product> products = new Long2ObjectOpenHashMap<>();
  private int entryCount;

  private record ShiftKey(TokenPartition rows, IntList tokens) {}

  CostEquations(LrMachine machine, TableBudget budget) {
    this.machine = machine;
    this.budget = budget;
    partitions = new PartitionLattice(machine.table.grammar.tokenCount, budget);
    rests = new ReductionPaths(machine, partitions, budget);
    sentences = register(new Sum(partitions.top, partitions.top));
    ofRest = new CostMatrix[rests.all.size()];
    ofTransition = new CostMatrix[machine.transitionCount()];
    List<List<Rest>> gotos = new ArrayList<>();
    for (int state = 0; state < machine.size(); state++) {
      gotos.add(new ArrayList<>(0));
    }
    for (Rest rest : rests.all) {
      ofRest[rest.number] = declare(rest);
      if (rest.depth == 0 && rest.symbol != ReductionPaths.ACCEPT) {
        gotos.get(rest.state).add(rest);
      }
    }
    for (int state = 0; state < machine.size(); state++) {
      defineTransitions(state, gotos.get(state));
    }
    rests.all.forEach(this::define);
  }

  CostMatrix of(Transition transition) {
    return ofTransition[transition.number()];
  }

  int entryCount() {
    return entryCount;
  }

  private @Nullable CostMatrix declare(Rest rest) {
    if (rest.depth == 0 && rest.symbol == ReductionPaths.ACCEPT) {
      return sentences;
    } else if (rest.depth % MAX_CHAIN == 0 || rest.reductions.size() + rest.steps.size() > 1) {
      return register(new Sum(rests.first(rest.state), rest.follow));
    }
    return rest.steps.isEmpty() ? filter(rest.state, rest.reductions.getInt(0)) : null;
  }

  private void define(Rest rest) {
    if (ofRest[rest.number] instanceof Sum sum) {
      rest.reductions.forEach(reduction -> sum.add(filter(rest.state, reduction), partitions));
      rest.steps.forEach(step -> sum.add(chain(step), partitions));
    }
  }

  private void defineTransitions(int state, List<Rest> gotos) {
    Int2ObjectMap<List<CostMatrix>> byTarget = new Int2ObjectOpenHashMap<>(gotos.size());
    for (Rest rest : gotos) {
      int target = machine.table.automaton.successor(state, rest.symbol);
      byTarget.computeIfAbsent(target, key -> new ArrayList<>()).add(ofRest[rest.number]);
    }
    TokenPartition rows = rests.first(state);
    for (Transition transition : machine.outgoing(state)) {
      List<CostMatrix> terms = byTarget.getOrDefault(transition.to(), new ArrayList<>());
      if (!transition.tokens().isEmpty()) {
        terms.add(shifts.computeIfAbsent(new ShiftKey(rows, transition.tokens()), this::shift));
      }
      ofTransition[transition.number()] = terms.size() == 1 ? terms.get(0) : sum(rows, terms);
    }
  }

  private Sum sum(TokenPartition rows, List<CostMatrix> terms) {
    TokenPartition columns =
        terms.stream().map(term -> term.columns).reduce(partitions.empty, partitions::meet);
    Sum sum = register(new Sum(rows, columns));
    terms.forEach(term -> sum.add(term, partitions));
    return sum;
  }

  private Shift shift(ShiftKey key) {
    Shift shift = register(new Shift(key.rows(), partitions.top));
    for (int token : key.tokens()) {
      int row = key.rows().classOf(token);
      if (row != TokenPartition.NO_CLASS
          && (shift.costs[row] == CostMatrix.INFINITE
              || machine.exampleRank(token) < machine.exampleRank(shift.bestWays[row]))) {
        shift.costs[row] = machine.cost(token);
        shift.bestWays[row] = token;
      }
    }
    return shift;
  }

  private Filter filter(int state, int reduction) {
    TokenPartition columns = rests.reduced(state, reduction);
    Filter filter = register(new Filter(rests.first(state), columns, state, reduction));
    for (int column = 0; column < columns.size(); column++) {
      filter.costs[filter.rows.classOf(columns.member(column)) * columns.size() + column] = 0;
    }
    return filter;
  }

  private CostMatrix chain(Step first) {
    List<CostMatrix> chain = new ArrayList<>();
    for (Step step = first; ; step = step.then().steps.get(0)) {
      chain.add(of(step.transition()));
      CostMatrix end = ofRest[step.then().number];
      if (end != null) {
        chain.add(end);
        return ChainOrder.multiply(chain, this::product);
      }
    }
  }

  private CostMatrix product(CostMatrix left, CostMatrix right) {
    return products.computeIfAbsent(
        IntPairs.of(left.number, right.number),
        key -> register(new Product(left, right, partitions)));
  }

  private <T extends CostMatrix> T register(T matrix) {
    budget.spend(matrix.costs.length + 8L);
    matrix.number = all.size();
    matrix.offset = entryCount;
    entryCount += matrix.costs.length;
    all.add(matrix);
    return matrix;
  }
}
