package dev.thicket.internal.engine.lr.items;

import static dev.thicket.internal.engine.lr.table.Construction.CANONICAL;
import static dev.thicket.internal.engine.lr.table.Construction.LALR;
import static dev.thicket.internal.engine.lr.table.Construction.PARTITIONED;
import static dev.thicket.internal.engine.lr.table.Construction.SPLIT;
import static dev.thicket.internal.engine.lr.table.Construction.TAINTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.engine.lr.construction.TableBuilder;
import dev.thicket.internal.engine.lr.table.ConflictCell;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.lr.table.LookaheadEquations;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.oracle.Models;
import dev.thicket.oracle.NaiveLr;
import dev.thicket.oracle.NearlyLrGrammars;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.SampleGrammar;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The constructions against each other, and against a naive LR(k). */
@StatisticsReport(onFailureOnly = true)
class ConstructionsTest {
  @Provide
  Arbitrary<String> plain() {
    return Arbitraries.oneOf(
        NearlyLrGrammars.any(),
        NearlyLrGrammars.any(),
        RandomGrammars.bnf().map(SampleGrammar::toString));
  }

  @Provide
  Arbitrary<String> any() {
    return Arbitraries.oneOf(
        NearlyLrGrammars.any(),
        RandomGrammars.any().map(SampleGrammar::toString),
        RandomGrammars.attributed().map(SampleGrammar::toString));
  }

  private static TableBuilder builder(Model model) {
    return new TableBuilder(model, Resolution.NONE, new TableBudget(Long.MAX_VALUE));
  }

  @Property(seed = "1", tries = 600)
  void eachHasTheConflictsOfCanonical(@ForAll("any") String grammar) {
    TableBuilder builder = builder(Models.of(grammar));
    LrTable canonical = builder.build(CANONICAL, 1);
    for (Construction construction : List.of(SPLIT, TAINTED, PARTITIONED)) {
      LrTable table = builder.build(construction, 1);
      assertThat(table.isDeterministic()).isEqualTo(canonical.isDeterministic());
      assertThat(conflicts(table)).as("%s", construction).isSubsetOf(conflicts(canonical));
      assertThat(table.stateCount())
          .isBetween(builder.merged().stateCount(), canonical.stateCount());
    }
    if (builder.merged().isDeterministic()) {
      assertThat(builder.build(SPLIT, 1).stateCount()).isEqualTo(builder.merged().stateCount());
    }
    Statistics.collect(builder.merged().isDeterministic(), canonical.isDeterministic());
    Statistics.coverage(coverage -> coverage.check(false, true).count(count -> count >= 10));
  }

  private static Set<ConflictCell> conflicts(LrTable table) {
    return table.conflicts().stream()
        .map(
            choice ->
                new ConflictCell(
                    table.automaton.core(choice.state()).number,
                    choice.token(),
                    choice.shifts(),
                    choice.reductions()))
        .collect(Collectors.toSet());
  }

  @Property(seed = "2", tries = 300)
  void canonicalIsKnuths(@ForAll("plain") String grammar) {
    Model model = Models.of(grammar);
    NaiveLr naive = new NaiveLr(model, 1);
    LrTable table = builder(model).build(CANONICAL, 1);
    assertThat(table.isDeterministic()).isEqualTo(!naive.hasConflict());
    if (!model.productions().isEmpty()) {
      assertThat(table.stateCount()).isEqualTo(naive.stateCount());
    }
  }

  @Property(seed = "3", tries = 400)
  void partitionedAgreesWithNaiveLr2(@ForAll("plain") String grammar) {
    checkLookahead(grammar, 2, 10);
  }

  @Property(seed = "4", tries = 300)
  void partitionedAgreesWithNaiveLr3(@ForAll("nearlyLr") String grammar) {
    checkLookahead(grammar, 3, 2);
  }

  @Provide
  Arbitrary<String> nearlyLr() {
    return NearlyLrGrammars.any();
  }

  private static void checkLookahead(String grammar, int k, int leastThatNeedIt) {
    Model model = Models.of(grammar);
    boolean isLrK = builder(model).build(PARTITIONED, k).isDeterministic();
    assertThat(isLrK).isEqualTo(!new NaiveLr(model, k).hasConflict());
    Statistics.collect(isLrK && !builder(model).build(PARTITIONED, k - 1).isDeterministic());
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= leastThatNeedIt));
  }

  @Property(seed = "5", tries = 150)
  void everyLookaheadHasAnOriginThatGeneratesIt(@ForAll("any") String grammar) {
    LrTable table = builder(Models.of(grammar)).build(LALR, 1);
    for (int state = 0; state < table.automaton.size(); state++) {
      for (int variable = 0; variable < table.automaton.core(state).variableCount(); variable++) {
        for (int token = 0; token < table.grammar.tokenCount; token++) {
          List<LookaheadEquations.Place> flow = table.equations.origin(state, variable, token);
          assertThat(!flow.isEmpty()).isEqualTo(table.equations.value(state, variable).get(token));
          if (!flow.isEmpty()) {
            Core source = table.automaton.core(flow.get(0).state());
            assertThat(source.prediction(flow.get(0).variable()).generated().get(token)).isTrue();
            assertThat(flow).endsWith(new LookaheadEquations.Place(state, variable));
          }
        }
      }
    }
  }
}
