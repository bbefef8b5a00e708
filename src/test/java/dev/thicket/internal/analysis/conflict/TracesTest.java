package dev.thicket.internal.analysis.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.engine.lr.construction.TableBuilder;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.Reduction;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.oracle.Models;
import dev.thicket.oracle.NearlyLrGrammars;
import dev.thicket.oracle.RandomGrammars;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Replays what the searches find on the table, move by move. */
@StatisticsReport(onFailureOnly = true)
class TracesTest {
  private static final int CLASHES = 4;

  @Provide
  Arbitrary<String> grammars() {
    return Arbitraries.<Object>oneOf(
            RandomGrammars.any(), RandomGrammars.attributed(), NearlyLrGrammars.any())
        .map(Object::toString);
  }

  @Property(seed = "1", tries = 150)
  void eachReadingIsAcceptedAndReachesItsConflict(@ForAll("grammars") String grammar) {
    LrTable table =
        new TableBuilder(Models.of(grammar), Resolution.NONE, new TableBudget(Long.MAX_VALUE))
            .build(Construction.SPLIT, 1);
    ItemContexts contexts = new ItemContexts(table);
    List<ActionPair> clashes = ActionPair.all(table);
    assertThat(clashes).hasSize(table.shiftReduce() + table.reduceReduce());
    for (int i = 0; i < clashes.size(); i += 1 + clashes.size() / CLASHES) {
      ActionPair clash = clashes.get(i);
      List<Reading> pair = new ConfusingPairSearch(contexts, clash).run();
      List<Reading> twins = unify(contexts, clash);
      Statistics.collect(pair.isEmpty() ? "merged" : twins.isEmpty() ? "two inputs" : "one input");
      if (!pair.isEmpty()) {
        assertPart(table, clash, pair);
      }
      if (!twins.isEmpty()) {
        assertPart(table, clash, twins);
        assertThat(twins.get(0).tokens().toIntArray())
            .isEqualTo(twins.get(1).tokens().toIntArray());
        assertThat(length(pair)).isBetween(2, length(twins));
      }
    }
    Statistics.coverage(
        checker -> {
          checker.check("one input").percentage(share -> share > 30);
          checker.check("two inputs").percentage(share -> share > 10);
        });
  }

  /** Canonical tables merge nothing, so each of their conflicts has a pair. */
  @Property(seed = "2", tries = 100)
  void everyTrueConflictIsTraced(@ForAll("grammars") String grammar) {
    LrTable table =
        new TableBuilder(Models.of(grammar), Resolution.NONE, new TableBudget(Long.MAX_VALUE))
            .build(Construction.CANONICAL, 1);
    ItemContexts contexts = new ItemContexts(table);
    for (ActionPair clash : ActionPair.all(table).stream().limit(5 * CLASHES).toList()) {
      assertPart(table, clash, new ConfusingPairSearch(contexts, clash).run());
    }
  }

  private static List<Reading> unify(ItemContexts contexts, ActionPair clash) {
    try {
      return new AmbiguitySearch(contexts, clash).run();
    } catch (TableBudget.Exceeded e) {
      return List.of();
    }
  }

  private static int length(List<Reading> pair) {
    return pair.stream().mapToInt(reading -> reading.tokens().size()).sum();
  }

  private static void assertPart(LrTable table, ActionPair clash, List<Reading> pair) {
    assertThat(pair).hasSize(2);
    int fork = pair.get(0).fork();
    assertThat(pair.get(1).fork()).isEqualTo(fork);
    assertThat(pair.get(0).moves().subList(0, fork).toIntArray())
        .isEqualTo(pair.get(1).moves().subList(0, fork).toIntArray());
    assertThat(pair.get(0).moves().getInt(fork)).isNotEqualTo(pair.get(1).moves().getInt(fork));
    assertThat(pair.get(1).moves().getInt(fork) >= 0).isEqualTo(clash.shifts());
    pair.forEach(reading -> replay(table, clash, reading));
  }

  private static void replay(LrTable table, ActionPair clash, Reading reading) {
    IntArrayList stack = IntArrayList.of(0);
    int read = 0;
    int last = reading.moves().size() - 1;
    for (int i = 0; i < last; i++) {
      int move = reading.moves().getInt(i);
      int token = reading.tokens().getInt(read);
      if (i == reading.fork()) {
        assertThat(List.of(stack.topInt(), token)).containsExactly(clash.state(), clash.token());
      }
      int symbol = move;
      if (move >= 0) {
        read++;
      } else {
        Reduction reduction = reduction(table, stack.topInt(), ~move, token);
        stack.size(stack.size() - reduction.length());
        symbol = reduction.symbol();
      }
      stack.push(table.automaton.successor(stack.topInt(), symbol));
      assertThat(stack.topInt()).isNotNegative();
    }
    assertThat(reading.moves().getInt(last)).isEqualTo(~FlatGrammar.ACCEPT);
    assertThat(table.automaton.core(stack.topInt()).kernel)
        .containsExactly(table.grammar.lastItem(FlatGrammar.ACCEPT));
  }

  private static Reduction reduction(LrTable table, int state, int rule, int token) {
    Core core = table.automaton.core(state);
    int shape = table.grammar.rules.get(rule).shape();
    for (int i = 0; i < core.reductions.size(); i++) {
      if (table.grammar.rules.get(core.reductions.get(i).rule()).shape() == shape
          && table.lookaheads(state, i).get(token)) {
        return core.reductions.get(i);
      }
    }
    throw new AssertionError("state " + state + " does not reduce by rule " + rule);
  }
}
