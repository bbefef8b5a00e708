package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.engine.lr.driver.PackedTable.Purpose;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.items.LeftRecursions;
import dev.thicket.internal.engine.lr.items.Reduction;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Model;
import java.util.BitSet;

/**
 * Which steps of a table a driver may merge or skip, and which it must count in case they never
 * end.
 */
final class TableShortcuts {
  private final LrTable table;
  private final FlatGrammar grammar;
  private final boolean showsAll;
  private final BitSet endless;
  private final BitSet silent = new BitSet();
  private final BitSet reducesAtOnce = new BitSet();

  TableShortcuts(LrTable table, Purpose purpose) {
    this.table = table;
    grammar = table.grammar;
    showsAll = purpose == Purpose.UNABRIDGED_TREE;
    boolean isLrK = table.conflicts().isEmpty() && table.resolved().isEmpty();
    endless =
        isLrK
            ? new BitSet()
            : new LeftRecursions(grammar, table.automaton.cores.first()).endlessRules();
    for (int rule = 0; purpose != Purpose.DERIVATION && rule < grammar.rules.size(); rule++) {
      FlatRule flat = grammar.rules.get(rule);
      silent.set(rule, flat.length() == 1 && (purpose == Purpose.VERDICT || leavesNoTrace(flat)));
    }
    for (int state = 0; state < table.automaton.size(); state++) {
      reducesAtOnce.set(state, hasOnlyOneReduction(state));
    }
  }

  /**
   * Whether a reduction may be part of an endless run, as in a cyclic grammar. It is then left to
   * {@link Forks}, which count their steps.
   */
  boolean isWatched(Reduction reduction) {
    return !endless.isEmpty() && reduction.rules().intStream().anyMatch(endless::get);
  }

  /** Whether a reduction only replaces the top state, so that the table may do so in advance. */
  boolean isSilent(Reduction reduction) {
    return silent.get(reduction.rule()) && !isWatched(reduction);
  }

  /** Whether a state reduces whatever comes next. An error is then found before the next shift. */
  boolean reducesAtOnce(int state) {
    return reducesAtOnce.get(state);
  }

  /** Whether reducing a rule may leave a node in a tree. */
  boolean mayMakeNode(FlatRule rule) {
    return display(rule) != Display.INLINE || (showsAll && rule.role() == FlatRule.Role.PRODUCTION);
  }

  /** What a rule leaves in a tree when it is reduced, if the tree is abridged. */
  Display display(FlatRule rule) {
    return rule.role() == FlatRule.Role.PRODUCTION ? display(rule.production()) : Display.INLINE;
  }

  private boolean leavesNoTrace(FlatRule unit) {
    return ChildRoles.isBare(unit)
        && (!mayMakeNode(unit)
            || (!showsAll && display(unit) == Display.COLLAPSE && isOneChild(unit.body().get(0))));
  }

  private boolean isOneChild(FlatRule.Letter letter) {
    Model model = grammar.model;
    return letter.isToken()
        || (letter.symbol() < model.nonterminals().size()
            && model
                .nonterminals()
                .get(letter.symbol())
                .productions()
                .intStream()
                .noneMatch(production -> display(production) == Display.INLINE));
  }

  private Display display(int production) {
    return grammar.model.productions().get(production).display();
  }

  private boolean hasOnlyOneReduction(int state) {
    Core core = table.automaton.core(state);
    if (core.reductions.size() != 1
        || core.reductions.get(0).length() == 0
        || isWatched(core.reductions.get(0))
        || table.hasExplicitErrors(state)) {
      return false;
    }
    for (int edge = 0; edge < core.edges.size(); edge++) {
      if (core.edges.get(edge).symbol < grammar.tokenCount && table.keeps(state, edge)) {
        return false;
      }
    }
    return true;
  }
}
