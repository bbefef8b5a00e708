package dev.thicket.internal.engine.lr.table;

import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A conservative test of join safety (<i>Practical LR Parser Generation</i>, Definition 3.52): that
 * no string of one set of rules begins with a string of another. The question is undecidable, so it
 * is asked of regular supersets, in which a rule may return to any of its callers.
 */
final class JoinSafety {
  private final FlatGrammar grammar;
  private final TableBudget budget;

  JoinSafety(FlatGrammar grammar, TableBudget budget) {
    this.grammar = grammar;
    this.budget = budget;
  }

  /** The rules must not be recursive. */
  boolean isSafe(BitSet oneRules, BitSet otherRules) {
    Superset one = new Superset(oneRules);
    Superset other = new Superset(otherRules);
    Set<List<BitSet>> seen = new HashSet<>();
    ArrayDeque<List<BitSet>> open = new ArrayDeque<>(List.of(List.of(one.start, other.start)));
    while (!open.isEmpty()) {
      List<BitSet> pair = open.remove();
      if (pair.get(0).intersects(one.ends) || pair.get(1).intersects(other.ends)) {
        return false;
      }
      for (int token = 0; token < grammar.tokenCount; token++) {
        List<BitSet> next = List.of(one.after(pair.get(0), token), other.after(pair.get(1), token));
        if (!next.get(0).isEmpty() && !next.get(1).isEmpty() && seen.add(next)) {
          open.add(next);
        }
      }
    }
    return true;
  }

  /** An automaton whose states are sets of items. */
  private final class Superset {
    final BitSet start;
    final BitSet ends = new BitSet();

    /** For each kind, the items after its calls from what the rules reach. */
    private final List<IntList> returns = FlatGrammar.emptyLists(grammar.kinds.size());

    Superset(BitSet rules) {
      IntArrayList open = new IntArrayList(rules.stream().iterator());
      while (!open.isEmpty()) {
        int item = grammar.firstItem(open.popInt());
        for (; grammar.symbol(item) != FlatGrammar.NO_SYMBOL; item++) {
          for (int kind : grammar.callees(item)) {
            budget.spend(1);
            if (returns.get(kind).isEmpty()) {
              open.addAll(grammar.rulesOf(kind));
            }
            returns.get(kind).add(item + 1);
          }
        }
      }
      rules.stream().forEach(rule -> ends.set(grammar.lastItem(rule)));
      start = close(new IntArrayList(rules.stream().map(grammar::firstItem).iterator()));
    }

    BitSet after(BitSet items, int token) {
      IntArrayList next = new IntArrayList();
      for (int item = items.nextSetBit(0); item >= 0; item = items.nextSetBit(item + 1)) {
        budget.spend(1);
        int symbol = grammar.symbol(item);
        if (symbol < 0
            && symbol != FlatGrammar.NO_SYMBOL
            && grammar.tokens(symbol).contains(token)) {
          next.add(item + 1);
        }
      }
      return close(next);
    }

    private BitSet close(IntArrayList open) {
      BitSet items = new BitSet();
      while (!open.isEmpty()) {
        int item = open.popInt();
        budget.spend(1);
        if (!items.get(item)) {
          items.set(item);
          if (grammar.symbol(item) == FlatGrammar.NO_SYMBOL) {
            open.addAll(returns.get(grammar.rule(item).kind()));
          }
          for (int kind : grammar.callees(item)) {
            grammar.rulesOf(kind).forEach(rule -> open.add(grammar.firstItem(rule)));
          }
        }
      }
      return items;
    }
  }
}
