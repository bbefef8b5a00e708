package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One grammar compiled in every way that it can be run. They must all give the same results. LR is
 * left out for a grammar with conflicts, and XLR for an input beyond its budget.
 */
final class Configurations {
  private record Configuration(String name, Options options) {}

  private static final Options RELATIONAL = Options.defaults().engine(Engine.RELATIONAL);
  private static final Options LR = Options.defaults().engine(Engine.LR);
  private static final Options XLR = Options.defaults().engine(Engine.XLR);

  /** The one list that every test of meaning goes through. */
  private static final List<Configuration> ALL =
      List.of(
          new Configuration("relational", RELATIONAL),
          new Configuration("relational without a memo", RELATIONAL.memoLimit(0)),
          new Configuration("relational with an evicting memo", RELATIONAL.memoLimit(4096)),
          new Configuration("auto", Options.defaults()),
          new Configuration("LR", LR),
          new Configuration("LR(2)", LR.lookahead(2)),
          new Configuration("XLR", XLR),
          new Configuration("XLR on LALR tables", XLR.tables(Tables.LALR)),
          new Configuration("XLR on tainted tables", XLR.tables(Tables.TAINTED)),
          new Configuration("XLR on canonical tables", XLR.tables(Tables.CANONICAL)));

  private final String text;
  private final Map<Configuration, Grammar> grammars = new LinkedHashMap<>();
  private Tally tally = new Tally();

  /** Counts the cases that each configuration has run, so that skipping cannot go unnoticed. */
  static final class Tally {
    private final Map<String, Integer> cases = new HashMap<>();

    void requireOnEach(int least) {
      for (Configuration configuration : ALL) {
        assertThat(cases.getOrDefault(configuration.name(), 0))
            .as("cases run on " + configuration.name())
            .isGreaterThanOrEqualTo(least);
      }
    }
  }

  Configurations(String text) {
    this(text, options -> Grammar.compile(text, options));
  }

  /** For a grammar that is not compiled from its text, which is then only shown in failures. */
  Configurations(String text, Function<Options, Grammar> compiler) {
    this.text = text;
    for (Configuration configuration : ALL) {
      try {
        grammars.put(configuration, compiler.apply(configuration.options()));
      } catch (GrammarException e) {
        if (!configuration.name().startsWith("LR")
            || !e.getMessage().contains("the LR engine cannot run this grammar")) {
          throw e;
        }
      }
    }
  }

  Configurations countedIn(Tally shared) {
    tally = shared;
    return this;
  }

  /** The one with which the others are compared where there is no oracle. */
  Grammar first() {
    return grammars.values().iterator().next();
  }

  /** Runs assertions about an input on each, and says where they fail. */
  void check(String input, Consumer<Grammar> assertions) {
    grammars.forEach(
        (configuration, grammar) -> {
          String name = configuration.name();
          try {
            if (!name.startsWith("XLR") || !exceedsForkBudget(grammar, input)) {
              assertions.accept(grammar);
              tally.cases.merge(name, 1, Integer::sum);
            }
          } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(name + ", on \"" + input + "\" with " + text + "\n" + e, e);
          }
        });
  }

  /** Any other refusal is a failure, and so is this one on tables that have no conflict. */
  private static boolean exceedsForkBudget(Grammar grammar, String input) {
    try {
      grammar.forest(input);
      return false;
    } catch (ParseException e) {
      return false;
    } catch (GrammarException e) {
      assertThat(e).hasMessageContaining("XLR gave up on an input: the fork budget");
      Map<String, Long> figures = grammar.analysis().figures();
      assertThat(figures.get("shiftReduce") + figures.get("reduceReduce")).isPositive();
      return true;
    }
  }
}
