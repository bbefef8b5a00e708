package dev.thicket.internal.engine.lr.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.engine.lr.construction.TableBuilder;
import dev.thicket.internal.engine.lr.driver.Forks.Fork;
import dev.thicket.internal.engine.lr.driver.PackedTable.Purpose;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.lr.table.ForkBound;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.oracle.Models;
import dev.thicket.oracle.NearlyLrGrammars;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.SampleGrammar;
import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the drivers use, rather than what they answer: forks, stack and reductions. */
@StatisticsReport(onFailureOnly = true)
class ForksTest {
  /**
   * The most forks and the deepest stack after any token, and the reductions if the input is
   * accepted.
   */
  private record Usage(int forks, int depth, int reductions) {}

  private static LrTable table(Model model) {
    return new TableBuilder(model, Resolution.NONE, new TableBudget(Long.MAX_VALUE))
        .build(Construction.SPLIT, 1);
  }

  private static Usage run(LrTable table, Purpose purpose, String input) {
    Tokens tokens = Lexer.compile(table.grammar.model.lexicon(), new Problems()).tokenize(input);
    Forks machine = new Forks(TablePacker.pack(table, purpose), false, ForkBudget.GENEROUS);
    List<Fork> alive = machine.start(new int[] {PackedTable.START}, 0);
    int forks = 0;
    int depth = 0;
    int shifts = 0;
    for (int token = 0; token < tokens.count; token++) {
      alive = machine.read(alive, tokens.types[token], token);
      shifts += alive.size();
      forks = Math.max(forks, alive.size());
      depth = Math.max(depth, alive.stream().mapToInt(Fork::depth).max().orElse(0));
    }
    int reductions = alive.isEmpty() ? -1 : (int) (machine.steps() - shifts);
    return new Usage(forks, depth, reductions);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " on ",
      quoteCharacter = '"',
      value = {
        "s : 'a'* ; on a",
        "s : ('a' | t | 'c' 'd'?)* ; t : 'b' ; on abcdc",
        "s : x=t (',' y=t)* ','? ; t : 'a' ; on a,",
        "s : ('a' ',')* 'b'? | ('a' ',')* 'c' ; on a,",
        "s : ('a' 'b'* 'c')* ; on abbcac",
        "s : t* ; t : '(' s ')' ; on (()())",
      })
  void aListNeedsNoStackForItsItems(String grammar, String item) {
    for (Purpose purpose : List.of(Purpose.VERDICT, Purpose.TREE)) {
      Usage usage = run(table(Models.of(grammar)), purpose, item.repeat(500));
      assertThat(usage.reductions()).isNotNegative();
      assertThat(usage.depth()).isLessThan(12);
    }
  }

  @Test
  void unitRulesThatLeaveNoNodeCostNothing() {
    LrTable table =
        table(
            Models.of(
                """
                s : a ;  ?a : a '+' b | b ;  ?b : b '*' c | c ;  ?c : d '^' c | d ;
                ?d : _e ;  _e : f ;  f : 'x' ;
                """));
    assertThat(run(table, Purpose.DERIVATION, "x+x").reductions()).isEqualTo(13);
    assertThat(run(table, Purpose.TREE, "x+x").reductions()).isEqualTo(6);
    assertThat(run(table, Purpose.VERDICT, "x+x").reductions()).isOne();
  }

  @Provide
  Arbitrary<String> grammars() {
    return Arbitraries.oneOf(
        NearlyLrGrammars.any(), RandomGrammars.any().map(SampleGrammar::toString));
  }

  @Property(seed = "1", tries = 1000)
  void noInputExceedsAProvenForkBound(@ForAll("grammars") String grammar) {
    Model model = Models.of(grammar);
    LrTable table = table(model);
    OptionalLong bound = ForkBound.of(table);
    boolean isProven = bound.isPresent() && !table.isDeterministic();
    for (String input : isProven ? Models.inputs(model, 15) : List.<String>of()) {
      assertThat(run(table, Purpose.VERDICT, input).forks())
          .isLessThanOrEqualTo((int) bound.getAsLong());
    }
    Statistics.collect(isProven);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 20));
  }
}
