package dev.thicket.internal.analysis.reach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.internal.analysis.reach.CostMatrix.Entry;
import dev.thicket.internal.analysis.reach.LrMachine.Transition;
import dev.thicket.internal.analysis.reach.ShortestPrefixes.Failure;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.oracle.NearlyLrGrammars;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.SampleTable;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 250)
@StatisticsReport(onFailureOnly = true)
class ReachabilityTest {
  private static final int MAX_LENGTH = 5;

  @Provide
  Arbitrary<SampleTable> plain() {
    return SampleTable.of(Arbitraries.<Object>oneOf(RandomGrammars.bnf(), NearlyLrGrammars.any()));
  }

  @Provide
  Arbitrary<SampleTable> any() {
    return SampleTable.of(
        Arbitraries.<Object>oneOf(
            RandomGrammars.any(), RandomGrammars.attributed(), NearlyLrGrammars.any()));
  }

  /** The paper's Claim 5.1. */
  @Property(seed = "1")
  void compactCostsAreTheNaiveOnesWithRowsMerged(@ForAll("plain") SampleTable sample) {
    LrMachine machine = LrMachine.of(sample.build());
    TransitionCosts costs = new TransitionCosts(machine);
    NaiveCosts naive = new NaiveCosts(machine);
    for (int state = 0; state < machine.size(); state++) {
      for (Transition transition : machine.outgoing(state)) {
        Core.Edge edge = machine.table.automaton.core(state).edges.get(transition.edge());
        assertAgree(costs.matrices.of(transition), naive.of(state, edge.symbol));
      }
    }
    Statistics.collect(machine.table.resolved().isEmpty());
    Statistics.coverage(checker -> checker.check(false).percentage(share -> share > 20));
  }

  private static void assertAgree(CostMatrix compact, int[][] whole) {
    for (int row = 0; row < compact.rows.size(); row++) {
      int[] expected = new int[whole.length];
      int[] found = new int[whole.length];
      for (int z = 0; z < whole.length; z++) {
        int lookahead = z;
        expected[z] = compact.rows.members(row).map(a -> whole[a][lookahead]).min().orElseThrow();
        found[z] = new Entry(compact, row, compact.columns.classOf(z)).cost();
      }
      assertThat(found).isEqualTo(expected);
    }
  }

  @Property(seed = "2")
  void errorStatesAreThoseOfABreadthFirstSearch(@ForAll("any") SampleTable sample) {
    LrMachine machine = LrMachine.of(sample.build());
    Map<Integer, Integer> shortest = new HashMap<>();
    viablePrefixes(machine)
        .forEach(
            (prefix, runs) ->
                tokens(machine)
                    .forEach(
                        token ->
                            runs.failingStates(token)
                                .forEach(
                                    state -> shortest.merge(state, prefix.size(), Math::min))));
    ShortestPrefixes prefixes = new ShortestPrefixes(new TransitionCosts(machine));
    for (int state = 0; state < machine.size(); state++) {
      List<Failure> failures = prefixes.failures(state).toList();
      Optional<Integer> length = failures.stream().findFirst().map(first -> first.prefix().size());
      assertThat(length.filter(tokens -> tokens <= MAX_LENGTH))
          .isEqualTo(Optional.ofNullable(shortest.get(state)));
      failures.forEach(failure -> assertFails(machine, failure));
    }
  }

  private static void assertFails(LrMachine machine, Failure failure) {
    NaiveRuns runs = NaiveRuns.after(machine, failure.prefix());
    StackGraph stacks =
        StackGraph.after(machine, failure.prefix(), new TableBudget(Long.MAX_VALUE));
    for (int token : failure.tokens()) {
      assertThat(runs.failingStates(token))
          .contains(failure.state())
          .containsExactlyInAnyOrderElementsOf(stacks.failingStates(token));
      assertThat(stacks.read(token).isEmpty()).isEqualTo(runs.read(token).runs().isEmpty());
    }
  }

  @Property(seed = "3")
  void sentencesTakeEveryReductionThatAnyDoes(@ForAll("any") SampleTable sample) {
    LrMachine machine = LrMachine.of(sample.build());
    Coverage coverage = new Coverage(new TransitionCosts(machine));
    Set<List<Integer>> covered = new HashSet<>();
    for (IntList sentence : coverage.sentences()) {
      assertThat(sentence.getInt(sentence.size() - 1)).isEqualTo(Lexicon.END);
      NaiveRuns runs = NaiveRuns.after(machine, sentence.subList(0, sentence.size() - 1));
      assertThat(runs.takenIfAccepted()).isNotEmpty();
      covered.addAll(runs.takenIfAccepted());
    }
    Set<List<Integer>> taken = new HashSet<>(covered);
    viablePrefixes(machine).values().forEach(runs -> taken.addAll(runs.takenIfAccepted()));
    assertThat(covered).isEqualTo(taken);
    assertThat(coverage.reducedRules().stream().boxed().collect(Collectors.toSet()))
        .isEqualTo(
            covered.stream()
                .map(at -> machine.table.automaton.core(at.get(0)).reductions.get(at.get(1)))
                .flatMap(reduction -> reduction.rules().intStream().boxed())
                .collect(Collectors.toSet()));
  }

  @Test
  void refusesToWriteAnExponentialInput() {
    StringBuilder grammar = new StringBuilder();
    for (int rule = 0; rule < 80; rule++) {
      grammar.append("r%d : r%d r%<d ; ".formatted(rule, rule + 1));
    }
    TransitionCosts costs =
        new TransitionCosts(LrMachine.of(new SampleTable(grammar + "r80 : 'a' ;", 0).build()));
    Coverage coverage = new Coverage(costs);
    assertThat(coverage.reducedRules().cardinality()).isEqualTo(81);
    assertThatThrownBy(coverage::sentences).isInstanceOf(TableBudget.Exceeded.class);
  }

  private static IntStream tokens(LrMachine machine) {
    return IntStream.range(0, machine.table.grammar.tokenCount).filter(machine::occurs);
  }

  private static Map<List<Integer>, NaiveRuns> viablePrefixes(LrMachine machine) {
    Map<List<Integer>, NaiveRuns> all = new HashMap<>();
    List<List<Integer>> queue = new ArrayList<>(List.of(List.of()));
    all.put(List.of(), NaiveRuns.after(machine, List.of()));
    for (int i = 0; i < queue.size() && queue.get(i).size() < MAX_LENGTH; i++) {
      for (int token : tokens(machine).filter(each -> each != Lexicon.END).toArray()) {
        NaiveRuns next = all.get(queue.get(i)).read(token);
        if (!next.runs().isEmpty()) {
          List<Integer> longer = new ArrayList<>(queue.get(i));
          longer.add(token);
          queue.add(longer);
          all.put(longer, next);
        }
      }
    }
    return all;
  }
}
