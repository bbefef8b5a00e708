package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.engine.lr.items.CoreBuilder;
import dev.thicket.internal.engine.lr.items.Lr0Automaton;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.ConflictCell;
import dev.thicket.internal.engine.lr.table.ConflictResolver;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.lr.table.LookaheadEquations;
import dev.thicket.internal.engine.lr.table.LrAutomaton;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Resolution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a model's tables, all from one LALR automaton. Each step throws {@link
 * TableBudget.Exceeded} when the budget is spent.
 */
public final class TableBuilder {
  /** The most tokens that {@link Construction#PARTITIONED} can look ahead. */
  public static final int MAX_LOOKAHEAD = LookaheadStrings.MAX_LENGTH;

  private final Lr0Automaton cores;
  private final ConflictResolver resolver;
  private final TableBudget budget;
  private final LookaheadEquations lalr;
  private final List<ConflictCell> lalrCells;
  private @Nullable LrTable merged;

  public TableBuilder(Model model, Resolution resolution, TableBudget budget) {
    this.budget = budget;
    cores = CoreBuilder.build(model, budget);
    resolver = new ConflictResolver(cores.grammar(), resolution);
    lalr = new LookaheadEquations(LrAutomaton.merged(cores));
    lalrCells = ConflictCell.all(lalr);
  }

  /** The LALR table, which costs nothing more. */
  public LrTable merged() {
    if (merged == null) {
      merged = new LrTable(Construction.LALR, 1, lalr, lalrCells, resolver);
    }
    return merged;
  }

  /** The table of a construction; only a partitioned one heeds {@code lookahead}. */
  public LrTable build(Construction construction, int lookahead) {
    return switch (construction) {
      case LALR -> merged();
      case SPLIT -> split();
      case TAINTED -> copied(construction, new TaintedSplitter(lalr, lalrCells));
      case PARTITIONED -> partitioned(lookahead);
      case CANONICAL -> copied(construction, new CanonicalSplitter());
    };
  }

  private LrTable split() {
    if (!lalrCells.isEmpty()) {
      MinimalSplitter split = new MinimalSplitter(lalr, lalrCells, resolver, budget);
      if (!split.splitsNothing()) {
        return copied(Construction.SPLIT, split);
      }
    }
    return new LrTable(Construction.SPLIT, 1, lalr, lalrCells, resolver);
  }

  private LrTable copied(Construction construction, Splitter splitter) {
    LookaheadEquations equations =
        new LookaheadEquations(new CoreCopier(cores, splitter, budget).run());
    return new LrTable(construction, 1, equations, ConflictCell.all(equations), resolver);
  }

  private LrTable partitioned(int k) {
    FollowSetSplitter partitioned = new FollowSetSplitter(cores, lalrCells, k, budget);
    CoreCopier copier = new CoreCopier(cores, partitioned, budget);
    LookaheadEquations equations = new LookaheadEquations(copier.run());
    List<ConflictCell> cells = ConflictCell.all(equations);
    if (k > 1) {
      cells.removeIf(
          cell ->
              !partitioned.isConflict(
                  equations.automaton.core(cell.state()), copier.setsOf(cell.state()), cell));
    }
    return new LrTable(Construction.PARTITIONED, k, equations, cells, resolver);
  }
}
