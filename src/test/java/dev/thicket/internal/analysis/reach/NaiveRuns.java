package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.engine.lr.items.Reduction;
import dev.thicket.internal.grammar.model.Lexicon;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Assume;

/** Every run of a machine on an input, each with its whole stack. It gives up if they are many. */
record NaiveRuns(LrMachine machine, Set<Run> runs) {
  private static final int MAX_RUNS = 300;

  /** A stack, and each state and reduction that was taken on the way. */
  record Run(List<Integer> stack, Set<List<Integer>> taken) {
    int top() {
      return stack.get(stack.size() - 1);
    }
  }

  static NaiveRuns after(LrMachine machine, List<Integer> tokens) {
    NaiveRuns runs = new NaiveRuns(machine, Set.of(new Run(List.of(0), Set.of())));
    for (int token : tokens) {
      runs = runs.read(token);
    }
    return runs;
  }

  NaiveRuns read(int token) {
    Set<Run> next = new LinkedHashSet<>();
    for (Run run : before(token)) {
      if (machine.shift(run.top(), token) >= 0) {
        List<Integer> stack = new ArrayList<>(run.stack());
        stack.add(machine.shift(run.top(), token));
        next.add(new Run(stack, run.taken()));
      }
    }
    return new NaiveRuns(machine, next);
  }

  List<Integer> failingStates(int token) {
    return before(token).stream()
        .map(Run::top)
        .filter(state -> machine.fails(state, token))
        .distinct()
        .toList();
  }

  /** What the runs that may end here have taken. */
  List<List<Integer>> takenIfAccepted() {
    return read(Lexicon.END).runs.stream().flatMap(run -> run.taken().stream()).toList();
  }

  private List<Run> before(int token) {
    List<Run> all = new ArrayList<>(runs);
    Set<Run> seen = new HashSet<>(runs);
    for (int i = 0; i < all.size(); i++) {
      Assume.that(all.size() < MAX_RUNS);
      Run run = all.get(i);
      for (int r = 0; r < machine.table.automaton.core(run.top()).reductions.size(); r++) {
        if (machine.lookaheads(run.top(), r).get(token) && seen.add(reduce(run, r))) {
          all.add(reduce(run, r));
        }
      }
    }
    return all;
  }

  private Run reduce(Run run, int index) {
    Reduction reduction = machine.table.automaton.core(run.top()).reductions.get(index);
    List<Integer> stack =
        new ArrayList<>(run.stack().subList(0, run.stack().size() - reduction.length()));
    stack.add(machine.table.automaton.successor(stack.get(stack.size() - 1), reduction.symbol()));
    Set<List<Integer>> taken = new HashSet<>(run.taken());
    taken.add(List.of(run.top(), index));
    return new Run(stack, taken);
  }
}
