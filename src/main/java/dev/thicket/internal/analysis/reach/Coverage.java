package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.analysis.reach.CostMatrix.Entry;
import dev.thicket.internal.analysis.reach.CostMatrix.Filter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Sentences that together take every reduction, in every state, that any sentence takes.
 *
 * <p>An entry's cost is that of the input inside it. A search from the entry of all sentences down
 * through the equations finds the least cost of the input around each entry, and so a shortest
 * sentence through each filter.
 */
public final class Coverage {
  private final TransitionCosts costs;
  private final CostMatrix[] owners;
  private final DijkstraQueue outside;

  /** By entry: the one that it is a part of in its cheapest sentence. */
  private final int[] parents;

  /**
   * By entry: {@code 2 * way + part}, for the parent's way that has it and its index, 0 or 1, in
   * that.
   */
  private final int[] roles;

  /** For each filter that a sentence passes, the entry with the shortest one. */
  private final List<Entry> goals = new ArrayList<>();

  private record Taken(int state, int reduction) {}

  public Coverage(TransitionCosts costs) {
    this.costs = costs;
    owners = new CostMatrix[costs.matrices.entryCount()];
    for (CostMatrix matrix : costs.matrices.all) {
      Arrays.fill(owners, matrix.offset, matrix.offset + matrix.costs.length, matrix);
    }
    parents = new int[owners.length];
    roles = new int[owners.length];
    outside = new DijkstraQueue(owners.length);
    outside.offer(costs.matrices.sentences.offset, 0);
    for (int vertex = outside.take(); vertex >= 0; vertex = outside.take()) {
      for (int way = 0; way < owners[vertex].ways(); way++) {
        descend(vertex, way);
      }
    }
    for (CostMatrix matrix : costs.matrices.all) {
      if (matrix instanceof Filter) {
        IntStream.range(0, matrix.costs.length)
            .mapToObj(matrix::entry)
            .filter(entry -> around(entry) < TransitionCosts.INFINITE)
            .min(Comparator.comparingInt(this::around))
            .ifPresent(goals::add);
      }
    }
  }

  private int around(Entry entry) {
    return outside.distance(vertex(entry));
  }

  private static int vertex(Entry entry) {
    return entry.matrix().offset + entry.index();
  }

  private List<Entry> parts(int vertex, int way) {
    Entry entry = owners[vertex].entry(vertex - owners[vertex].offset);
    return entry.matrix().parts(entry.row(), entry.column(), way);
  }

  private void descend(int vertex, int way) {
    List<Entry> parts = parts(vertex, way);
    for (int i = 0; i < parts.size() && parts.get(i).cost() < TransitionCosts.INFINITE; i++) {
      int sibling = parts.size() == 1 ? 0 : parts.get(1 - i).cost();
      int part = vertex(parts.get(i));
      if (outside.offer(part, TransitionCosts.add(outside.distance(vertex), sibling))) {
        parents[part] = vertex;
        roles[part] = 2 * way + i;
      }
    }
  }

  /** The flat rules that some sentence reduces by. */
  public BitSet reducedRules() {
    BitSet rules = new BitSet();
    for (Entry goal : goals) {
      if (goal.matrix() instanceof Filter filter && filter.reduction != ReductionPaths.ACCEPT) {
        var reductions = costs.machine.table.automaton.core(filter.state).reductions;
        reductions.get(filter.reduction).rules().forEach(rules::set);
      }
    }
    return rules;
  }

  /** The sentences, the shortest first, each with the end of input last. */
  public List<IntList> sentences() {
    List<Entry> longestFirst = new ArrayList<>(goals);
    longestFirst.sort(Comparator.comparingInt(this::around).reversed());
    ArrayDeque<IntList> sentences = new ArrayDeque<>();
    Set<Taken> taken = new HashSet<>();
    for (Entry goal : longestFirst) {
      if (goal.matrix() instanceof Filter filter
          && filter.reduction != ReductionPaths.ACCEPT
          && !taken.contains(new Taken(filter.state, filter.reduction))) {
        sentences.push(sentence(goal, taken));
      }
    }
    return sentences.stream().distinct().toList();
  }

  private IntList sentence(Entry goal, Set<Taken> taken) {
    ArrayDeque<Entry> entries = new ArrayDeque<>(List.of(goal));
    for (int at = vertex(goal); at != costs.matrices.sentences.offset; at = parents[at]) {
      List<Entry> parts = parts(parents[at], roles[at] / 2);
      if (roles[at] % 2 == 1) {
        entries.addFirst(parts.get(0));
      } else if (parts.size() > 1) {
        entries.addLast(parts.get(1));
      }
    }
    IntList tokens = new IntArrayList();
    TransitionCosts.play(
        List.copyOf(entries),
        new MoveListener() {
          @Override
          public void shift(int token) {
            tokens.add(token);
          }

          @Override
          public void reduce(int state, int reduction) {
            taken.add(new Taken(state, reduction));
          }
        });
    return tokens;
  }
}
