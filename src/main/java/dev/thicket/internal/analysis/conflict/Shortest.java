package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.reach.DijkstraQueue;
import dev.thicket.internal.analysis.reach.LrMachine;
import dev.thicket.internal.analysis.reach.TransitionCosts;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The shortest input of each nonterminal, and of the rest of each item (Construction 3.29); or the
 * shortest that begins with a given token (3.31, for k = 1).
 *
 * <p>A <i>vertex</i> is an item, or the number of items plus a nonterminal.
 */
final class Shortest {
  private static final int ANY = -1;

  private final LrMachine machine;
  private final FlatGrammar grammar;
  private final int token;

  /** This, for no given token. */
  private final Shortest plain;

  /** For each nonterminal, the items that wait for it. */
  private final List<IntList> callers;

  private final DijkstraQueue frontier;
  private final int[] bestRules;

  /** The items whose next symbol is empty, and leaves the token to the ones after it. */
  private final BitSet skips = new BitSet();

  Shortest(LrMachine machine) {
    this.machine = machine;
    grammar = machine.table.grammar;
    token = ANY;
    plain = this;
    callers = new ArrayList<>();
    while (callers.size() < grammar.nonterminalCount) {
      callers.add(new IntArrayList());
    }
    frontier = new DijkstraQueue(grammar.itemCount() + grammar.nonterminalCount);
    bestRules = new int[grammar.nonterminalCount];
    for (int item = 0; item < grammar.itemCount(); item++) {
      if (grammar.symbol(item) == FlatGrammar.NO_SYMBOL) {
        frontier.offer(item, 0);
      } else if (grammar.symbol(item) >= 0) {
        callers.get(grammar.symbol(item)).add(item);
      }
    }
    search();
  }

  Shortest(Shortest plain, int token) {
    this.plain = plain;
    this.token = token;
    machine = plain.machine;
    grammar = plain.grammar;
    callers = plain.callers;
    frontier = new DijkstraQueue(grammar.itemCount() + grammar.nonterminalCount);
    bestRules = new int[grammar.nonterminalCount];
    for (int item = 0; item < grammar.itemCount(); item++) {
      if (grammar.symbol(item) != FlatGrammar.NO_SYMBOL && grammar.symbol(item) < 0) {
        relax(item);
      }
    }
    search();
  }

  private void search() {
    for (int vertex = frontier.take(); vertex >= 0; vertex = frontier.take()) {
      if (vertex >= grammar.itemCount()) {
        callers.get(vertex - grammar.itemCount()).forEach(this::relax);
      } else if (grammar.dot(vertex) > 0) {
        relax(vertex - 1);
      } else {
        for (int head : grammar.kinds.get(grammar.rule(vertex).kind())) {
          if (frontier.offer(grammar.itemCount() + head, rest(vertex))) {
            bestRules[head] = grammar.ruleIndex(vertex);
          }
        }
      }
    }
  }

  private void relax(int item) {
    int symbol = grammar.symbol(item);
    if (frontier.offer(item, TransitionCosts.add(symbol(symbol), plain.rest(item + 1)))) {
      skips.clear(item);
    }
    if (token != ANY && plain.symbol(symbol) == 0 && frontier.offer(item, rest(item + 1))) {
      skips.set(item);
    }
  }

  /** The cost of an item's symbols from its dot; infinite if they cannot begin with the token. */
  int rest(int item) {
    return frontier.distance(item);
  }

  /** As {@link #rest}, for one symbol. */
  int symbol(int symbol) {
    if (symbol >= 0) {
      return frontier.distance(grammar.itemCount() + symbol);
    }
    int best = tokenOf(symbol, any -> true);
    return best < 0 ? TransitionCosts.INFINITE : machine.cost(best);
  }

  /** The best of the tokens that a negative symbol reads and a test allows, or -1. */
  int tokenOf(int symbol, IntPredicate allowed) {
    IntList tokens = grammar.tokens(symbol);
    int best = -1;
    for (int i = 0; i < tokens.size(); i++) {
      int each = tokens.getInt(i);
      if ((token == ANY || each == token)
          && allowed.test(each)
          && (best < 0 || machine.oddness(each) < machine.oddness(best))) {
        best = each;
      }
    }
    return best;
  }

  /** The item from which the shortest input of a nonterminal is the rest. */
  int bestItem(int nonterminal) {
    return grammar.firstItem(bestRules[nonterminal]);
  }

  /** Adds the {@linkplain Reading#moves moves} of an item's rest, and then its reduction. */
  void write(int first, IntList moves, TableBudget budget) {
    IntArrayList open = IntArrayList.of(first);
    boolean needsToken = token != ANY;
    while (!open.isEmpty()) {
      budget.spend(1);
      int item = open.popInt();
      int symbol = grammar.symbol(item);
      Shortest chooser = needsToken ? this : plain;
      if (symbol == FlatGrammar.NO_SYMBOL) {
        moves.add(~grammar.ruleIndex(item));
        continue;
      }
      open.push(item + 1);
      if (symbol < 0) {
        moves.add(chooser.tokenOf(symbol, any -> true));
        needsToken = false;
      } else if (chooser.skips.get(item)) {
        plain.write(plain.bestItem(symbol), moves, budget);
      } else {
        open.push(chooser.bestItem(symbol));
      }
    }
  }
}
