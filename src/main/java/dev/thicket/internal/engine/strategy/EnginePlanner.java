package dev.thicket.internal.engine.strategy;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.engine.lr.construction.TableBuilder;
import dev.thicket.internal.engine.lr.items.LeftRecursions;
import dev.thicket.internal.engine.lr.items.TableBudget;
import dev.thicket.internal.engine.lr.table.ConflictCell;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.grammar.model.Resolution.Expectation;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the engine and the tables for a model, and says why. No other class chooses.
 *
 * <p>Left to itself it takes LR if the grammar is LR(1), XLR if few states have conflicts, and
 * otherwise the relational engine. It tries tables only within a budget, and stops at LALR if that
 * already shows many conflicts.
 */
final class EnginePlanner {
  /** The steps that tables may take when nobody asked for them. */
  private static final long TRIAL_BUDGET = 8_000_000;

  /** XLR is tried if this many states have conflicts, or one state in {@link #CONFLICT_RARITY}. */
  private static final int FEW_CONFLICTS = 8;

  private static final int CONFLICT_RARITY = 25;

  private static final String TOO_SLOW = "its LR tables would take long to build";

  private static final String RESOLVED =
      "the grammar means what resolving its conflicts makes it mean, which only LR tables know";

  private final Model model;
  private final Resolution resolution;
  private final EngineRequest request;
  private final Span place;
  private final Problems problems;
  private boolean hasTriedAnyTable;
  private @Nullable LrTable anyTable;

  /** Problems are reported at {@code place} unless they have a better one. */
  EnginePlanner(
      Model model, Resolution resolution, EngineRequest request, Span place, Problems problems) {
    this.model = model;
    this.resolution = resolution;
    this.request = request;
    this.place = place;
    this.problems = problems;
  }

  /** The plan. It means nothing if an error was reported. */
  EnginePlan plan() {
    for (RuleAlternative alternative : LeftRecursions.endlessDescents(model)) {
      problems.error(
          alternative.span(),
          "this descends without end: the rule marked with '@' leads back here before a token is"
              + " read; remove the mark");
    }
    if (request.lookahead() > 1 && construction() != Construction.PARTITIONED) {
      return refuse(place, "only partitioned tables can look more than one token ahead");
    }
    if (request.lookahead() > 1 && resolution.mayResolve()) {
      return refuse(place, "Bison resolves conflicts on one token, so the lookahead must be 1");
    }
    if (request.engine() == EngineKind.RELATIONAL && !resolution.mayResolve()) {
      return EnginePlan.relational("it was asked for");
    }
    boolean isRequired = request.engine() != null || asksForTables() || resolution.mayResolve();
    if (!isRequired && leastCells() > TRIAL_BUDGET / 2) {
      return EnginePlan.relational(TOO_SLOW);
    }
    int ambiguous = isRequired ? 0 : UnitAmbiguity.rules(model);
    if (ambiguous > FEW_CONFLICTS) {
      return EnginePlan.relational(
          ambiguous + " of its rules match one child in several ways, too many for XLR");
    }
    try {
      TableBudget budget = budget(isRequired ? Long.MAX_VALUE : TRIAL_BUDGET);
      TableBuilder builder = new TableBuilder(model, resolution, budget);
      // No split removes a conflict with a shift.
      if (!isRequired && builder.merged().shiftReduce() > 0 && hasManyConflicts(builder.merged())) {
        return EnginePlan.relational(tooManyConflicts(builder.merged()));
      }
      LrTable table = build(builder);
      checkExpectations(table, builder);
      return planFor(table);
    } catch (TableBudget.Exceeded e) {
      return isRequired
          ? refuse(
              place,
              "the grammar's "
                  + name(construction())
                  + " tables are too large"
                  + Quota.TABLE_WORK.hint())
          : EnginePlan.relational(TOO_SLOW);
    }
  }

  /** About the number of cells in the smallest tables. If that is too many, none are tried. */
  private long leastCells() {
    long states = 0;
    for (Production production : model.productions()) {
      states += production.states().size();
    }
    return states * model.lexicon().types().size();
  }

  /** The tables that were asked for, or the nearest that are not too large; for reports. */
  synchronized @Nullable LrTable anyTable() {
    if (!hasTriedAnyTable) {
      try {
        TableBudget budget = budget(asksForTables() ? Long.MAX_VALUE : 2 * TRIAL_BUDGET);
        anyTable = build(new TableBuilder(model, resolution, budget));
      } catch (TableBudget.Exceeded e) {
        anyTable = null;
      }
      hasTriedAnyTable = true;
    }
    return anyTable;
  }

  /** With conflicts that no split removes, XLR can do with the LALR states. */
  private LrTable build(TableBuilder builder) {
    try {
      return builder.build(construction(), request.lookahead());
    } catch (TableBudget.Exceeded e) {
      if (asksForTables() || resolution.mayResolve()) {
        throw e;
      }
      return builder.merged();
    }
  }

  private TableBudget budget(long steps) {
    return new TableBudget(Math.min(steps, model.limits().of(Quota.TABLE_WORK)));
  }

  private boolean asksForTables() {
    return request.construction() != null || request.lookahead() > 1;
  }

  private Construction construction() {
    Construction usual = request.lookahead() > 1 ? Construction.PARTITIONED : Construction.SPLIT;
    return request.construction() != null ? request.construction() : usual;
  }

  private EnginePlan planFor(LrTable table) {
    boolean isResolved = !table.resolved().isEmpty();
    if (request.engine() == EngineKind.RELATIONAL) {
      return isResolved
          ? refuse(
              ConflictWording.place(table, table.resolved().get(0), place),
              "the relational engine cannot run this grammar: " + RESOLVED + "; use AUTO")
          : EnginePlan.relational("it was asked for");
    }
    if (request.engine() == EngineKind.LR && !table.isDeterministic()) {
      ConflictCell first = table.conflicts().get(0);
      return refuse(
          ConflictWording.place(table, first, place),
          "the LR engine cannot run this grammar, which has "
              + ConflictWording.conflicts(table)
              + ": "
              + ConflictWording.actions(table, first)
              + "; use AUTO or XLR");
    }
    if (request.engine() != null) {
      return new EnginePlan(request.engine(), "it was asked for", table, "use AUTO or RELATIONAL");
    }
    if (table.isDeterministic()) {
      String reason =
          isResolved ? "its conflicts are resolved as Bison does" : "it is " + power(table);
      return new EnginePlan(EngineKind.LR, reason, table, null);
    }
    if (isResolved) {
      return new EnginePlan(
          EngineKind.XLR, "it has " + ConflictWording.conflicts(table), table, RESOLVED);
    }
    return hasManyConflicts(table)
        ? EnginePlan.relational(tooManyConflicts(table))
        : new EnginePlan(
            EngineKind.XLR,
            "it has " + ConflictWording.conflicts(table) + ", in few states",
            table,
            null);
  }

  private static String power(LrTable table) {
    if (table.lookahead > 1) {
      return "LR(" + table.lookahead + ")";
    }
    return table.automaton.size() == table.automaton.cores.all().size() ? "LALR(1)" : "LR(1)";
  }

  private static boolean hasManyConflicts(LrTable table) {
    long states =
        table.conflicts().stream()
            .map(cell -> table.automaton.core(cell.state()))
            .distinct()
            .count();
    return states > FEW_CONFLICTS && states * CONFLICT_RARITY > table.automaton.cores.all().size();
  }

  private static String tooManyConflicts(LrTable table) {
    return "its "
        + name(table.construction)
        + " tables have "
        + ConflictWording.conflicts(table)
        + ", in too many states for XLR";
  }

  /** A count that Bison would find in its own default tables is as good as that of these. */
  private void checkExpectations(LrTable table, TableBuilder builder) {
    Expectation shifts = resolution.shiftReduce();
    if (shifts != null
        && shifts.count() != table.shiftReduce()
        && shifts.count() != builder.merged().shiftReduce()) {
      warn(shifts, "shift/reduce", table.shiftReduce());
    }
    Expectation reductions = resolution.reduceReduce();
    if (reductions != null
        && reductions.count() != table.reduceReduce()
        && reductions.count() != builder.merged().reduceReduce()) {
      warn(reductions, "reduce/reduce", table.reduceReduce());
    }
  }

  private void warn(Expectation expected, String kind, int found) {
    problems.warning(
        expected.span(),
        kind + " conflicts: " + found + " found, " + expected.count() + " expected");
  }

  private static String name(Construction construction) {
    return construction.name().toLowerCase(Locale.ROOT);
  }

  private EnginePlan refuse(Span span, String message) {
    problems.error(span, message);
    return EnginePlan.relational(message);
  }
}
