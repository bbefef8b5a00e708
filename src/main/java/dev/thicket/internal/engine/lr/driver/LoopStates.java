package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.base.util.Numbering;
import dev.thicket.internal.engine.lr.driver.PackedTable.Purpose;
import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.table.LrTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the states that {@link PackedTable} enters as loops: those that have read all of a tail's
 * rule but the next tail, {@code M → α · N}, and do nothing else with that N.
 *
 * <p>Such a state may replace another below it only if whatever it completes would also have
 * completed that one. States with one kernel item may do so throughout a production. With several
 * items it matters which of them complete, so each must be {@code N → α · N}, for the same set of
 * N.
 */
final class LoopStates {
  /** In place of the number of a loop, for a state that is not entered as one. */
  static final int NONE = 0;

  private final FlatGrammar grammar;
  private final int[] loopOfCore;

  /** For each production, the symbols of its tails. */
  private final Map<Integer, BitSet> tails = new HashMap<>();

  LoopStates(LrTable table, Purpose purpose) {
    grammar = table.grammar;
    for (FlatRule rule : grammar.rules) {
      if (rule.role() == FlatRule.Role.TAIL) {
        tails.putIfAbsent(rule.production(), new BitSet());
        tails.get(rule.production()).set(symbol(rule.kind()));
      }
    }
    loopOfCore = new int[table.automaton.cores.all().size()];
    Numbering<IntList> loops = new Numbering<>();
    for (Core core : table.automaton.cores.all()) {
      if (purpose != Purpose.DERIVATION && isLoop(core)) {
        loopOfCore[core.number] = loops.numberOf(key(core)) + 1;
      }
    }
  }

  /**
   * The number of a state's loop, or {@link #NONE}. States with the same may replace each other.
   */
  int loop(Core core) {
    return loopOfCore[core.number];
  }

  /** Whether an edge completes the kernel of a loop. */
  boolean ends(Core core, int edge) {
    return loop(core) != NONE && core.edges.get(edge).sources[0] < core.kernel.length;
  }

  /** The symbols that a state above may complete in place of the one that this state waits for. */
  BitSet standIns(Core core) {
    return loop(core) != NONE && core.kernel.length == 1 ? tailsOf(core.kernel[0]) : new BitSet();
  }

  /** The symbol that a loop with one kernel item completes. */
  int completed(Core core) {
    return symbol(grammar.rule(core.kernel[0]).kind());
  }

  private int symbol(int kind) {
    return grammar.tokenCount + kind;
  }

  private BitSet tailsOf(int item) {
    return tails.getOrDefault(grammar.rule(item).production(), new BitSet());
  }

  private IntList key(Core core) {
    if (core.kernel.length == 1) {
      return IntList.of(~grammar.rule(core.kernel[0]).production());
    }
    IntList awaited = new IntArrayList();
    for (int item : core.kernel) {
      awaited.add(grammar.symbol(item));
    }
    return awaited;
  }

  private boolean isLoop(Core core) {
    FlatRule first = grammar.rule(core.kernel[0]);
    for (int item : core.kernel) {
      FlatRule rule = grammar.rule(item);
      if (rule.role() != FlatRule.Role.TAIL
          || grammar.dot(item) != rule.length() - 1
          || !rule.body().get(rule.length() - 1).steps().isEmpty()
          || (core.kernel.length > 1 && !grammar.callees(item).contains(rule.kind()))
          || (rule.shape() != first.shape()
              && !(ChildRoles.isBare(rule) && ChildRoles.isBare(first)))
          || rule.length() != first.length()
          || beginsAgain(core, rule.production())) {
        return false;
      }
    }
    return true;
  }

  /** Whether a core predicts a production that is a tail from its start, by left recursion. */
  private boolean beginsAgain(Core core, int production) {
    for (Core.Prediction prediction : core.predicted) {
      for (int index : grammar.rulesOf(prediction.kind())) {
        FlatRule rule = grammar.rules.get(index);
        if (rule.production() == production
            && rule.length() == 1
            && rule.body().get(0).steps().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }
}
