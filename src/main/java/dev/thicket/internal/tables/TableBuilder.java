package dev.thicket.internal.tables;

import dev.thicket.internal.model.Model;
import dev.thicket.internal.model.Resolution;
import dev.thicket.internal.util.Lazy;
import java.util.List;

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
  private final Lazy<Table> merged;

  public TableBuilder(Model model, Resolution resolution, Budget budget) {
    this.budget = budget;
    cores = CoreBuilder.build(model, budget);
    resolver = new Resolver(cores.grammar(), resolution);
    lalr = new Equations(Automaton.merged(cores));
    lalrChoices = Choice.all(lalr);
    merged = new Lazy<>(() -> new Table(Construction.LALR, 1, lalr, lalrChoices, resolver));
  }

  /** The LALR table, which costs nothing more. */
  public Table merged() {
    return merged.get();
  }

  /** The table of a construction; only a partitioned one heeds {@code lookahead}. */
  public Table build(Construction construction, int lookahead) {
    return switch (construction) {
      case LALR -> merged();
      case SPLIT -> split();
      case TAINTED -> unfolded(construction, new Tainted(lalr, lalrChoices));
      case PARTITIONED -> partitioned(lookahead);
      case CANONICAL -> unfolded(construction, new Canonical());
    };
  }

  private Table split() {
    Split split = new Split(lalr, lalrChoices, resolver, budget);
    return split.isIdle()
        ? new Table(Construction.SPLIT, 1, lalr, lalrChoices, resolver)
        : unfolded(Construction.SPLIT, split);
  }

  private Table unfolded(Construction construction, Splitter splitter) {
    Equations equations = new Equations(new Unfolding(cores, splitter, budget).run());
    return new Table(construction, 1, equations, Choice.all(equations), resolver);
  }

  private Table partitioned(int k) {
    Partitioned partitioned = new Partitioned(cores, lalrChoices, k, budget);
    Unfolding unfolding = new Unfolding(cores, partitioned, budget);
    Equations equations = new Equations(unfolding.run());
    List<Choice> choices = Choice.all(equations);
    if (k > 1) {
      choices.removeIf(
          choice ->
              !partitioned.isConflict(
                  equations.automaton.core(choice.state()),
                  unfolding.setsOf(choice.state()),
                  choice));
    }
    return new Table(Construction.PARTITIONED, k, equations, choices, resolver);
  }
}
