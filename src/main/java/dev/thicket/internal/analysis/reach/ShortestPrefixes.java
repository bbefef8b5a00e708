package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.analysis.reach.CostMatrix.Entry;
import dev.thicket.internal.analysis.reach.LrMachine.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shortest inputs that lead to each state. A <i>vertex</i> of the search is a state and one of
 * its classes of lookaheads.
 */
public final class ShortestPrefixes {
  private final LrMachine machine;
  private final CostEquations matrices;

  /** The first vertex of each state, and then their number. */
  private final int[] offsets;

  private final IntList stateOfVertex = new IntArrayList();
  private final DijkstraQueue distances;

  /** By vertex: the one before it on a shortest way, and the entry that leads from there. */
  private final int[] previous;

  private final Entry[] entered;

  /**
   * After the prefix, the machine can come to the state with any of the tokens next, and has no
   * action there.
   */
  public record Failure(int state, IntList prefix, IntList tokens) {}

  public ShortestPrefixes(TransitionCosts costs) {
    machine = costs.machine;
    matrices = costs.matrices;
    offsets = new int[machine.size() + 1];
    for (int state = 0; state < machine.size(); state++) {
      offsets[state + 1] = offsets[state] + matrices.rests.first(state).size();
      while (stateOfVertex.size() < offsets[state + 1]) {
        stateOfVertex.add(state);
      }
    }
    previous = new int[stateOfVertex.size()];
    entered = new Entry[previous.length];
    distances = new DijkstraQueue(previous.length);
    distances.offer(0, 0);
    for (int vertex = distances.take(); vertex >= 0; vertex = distances.take()) {
      for (Transition transition : machine.outgoing(stateOfVertex.getInt(vertex))) {
        follow(vertex, transition);
      }
    }
  }

  private void follow(int vertex, Transition transition) {
    CostMatrix matrix = matrices.of(transition);
    TokenPartition next = matrices.rests.first(transition.to());
    for (int part = 0; part < next.size(); part++) {
      int column = matrix.columns.classOf(next.member(part));
      Entry entry = new Entry(matrix, vertex - offsets[transition.from()], column);
      int target = offsets[transition.to()] + part;
      if (distances.offer(target, TransitionCosts.add(distances.distance(vertex), entry.cost()))) {
        previous[target] = vertex;
        entered[target] = entry;
      }
    }
  }

  /** Whether some input leads to a state. */
  public boolean reaches(int state) {
    return vertices(state).findAny().isPresent();
  }

  /** The ways to fail in a state, made on demand, the shortest first; none if no input does. */
  public Stream<Failure> failures(int state) {
    return vertices(state)
        .boxed()
        .sorted(Comparator.comparingInt(distances::distance))
        .flatMap(vertex -> failure(state, vertex));
  }

  private Stream<Failure> failure(int state, int vertex) {
    IntList tokens =
        IntArrayList.toList(
            matrices
                .rests
                .first(state)
                .members(vertex - offsets[state])
                .filter(token -> machine.occurs(token) && machine.fails(state, token)));
    return tokens.isEmpty() || machine.accepts(state)
        ? Stream.empty()
        : Stream.of(new Failure(state, prefix(vertex), tokens));
  }

  private IntStream vertices(int state) {
    return IntStream.range(offsets[state], offsets[state + 1])
        .filter(vertex -> distances.distance(vertex) < TransitionCosts.INFINITE);
  }

  private IntList prefix(int last) {
    List<Entry> entries = new ArrayList<>();
    for (int vertex = last; vertex != 0; vertex = previous[vertex]) {
      entries.add(entered[vertex]);
    }
    Collections.reverse(entries);
    IntList tokens = new IntArrayList();
    TransitionCosts.play(entries, tokens::add);
    return tokens;
  }
}
