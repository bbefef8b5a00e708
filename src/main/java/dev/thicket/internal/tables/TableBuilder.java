package dev.thicket.internal.tables;

import dev.thicket.internal.model.Model;
import dev.thicket.internal.model.Resolution;
import java.util.List;
import java.util.function.Predicate;

/**
 * Builds a model's tables, all from one LALR automaton. Each step throws {@link Budget.Exceeded}
 * when the budget is spent.
 */
public final class TableBuilder {
  /** The most tokens that {@link Construction#PARTITIONED} can look ahead. */
  public static final int MAX_LOOKAHEAD = Strings.MAX_LENGTH;

  private final Cores cores;
  private final Resolver resolver;
  private final Budget budget;
  private final Equations lalr;
  private final List<Choice> lalrChoices;

  public TableBuilder(Model model, Resolution resolution, Budget budget) {
    this.budget = budget;
    cores = CoreBuilder.build(model, budget);
    resolver = new Resolver(cores.grammar(), resolution);
    lalr = new Equations(Automaton.merged(cores));
    lalrChoices = Choice.all(lalr);
  }

  /** The table of a construction; only a partitioned one heeds {@code lookahead}. */
  public Table build(Construction construction, int lookahead) {
    return switch (construction) {
      case LALR -> merged();
      case SPLIT -> {
        Split split = new Split(lalr, lalrChoices, resolver, budget);
        yield split.isIdle() ? merged() : unfolded(split);
      }
      case TAINTED -> unfolded(new Tainted(lalr, lalrChoices));
      case CANONICAL -> unfolded(new Canonical());
      case PARTITIONED -> {
        Partitioned partitioned = new Partitioned(cores, lalrChoices, lookahead, budget);
        Unfolding unfolding = new Unfolding(cores, partitioned, budget);
        Automaton automaton = unfolding.run();
        yield solved(
            automaton,
            choice ->
                partitioned.isConflict(
                    automaton.core(choice.state()), unfolding.setsOf(choice.state()), choice));
      }
    };
  }

  private Table merged() {
    return new Table(lalr, lalrChoices, resolver, choice -> true);
  }

  private Table unfolded(Splitter splitter) {
    return solved(new Unfolding(cores, splitter, budget).run(), choice -> true);
  }

  private Table solved(Automaton automaton, Predicate<Choice> isConflict) {
    Equations equations = new Equations(automaton);
    return new Table(equations, Choice.all(equations), resolver, isConflict);
  }
}
