package dev.thicket.internal.analysis.conflict;

import dev.thicket.internal.analysis.reach.LrMachine;
import dev.thicket.internal.analysis.reach.TransitionCosts;
import dev.thicket.internal.base.util.ShortestDerivations;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The shortest input of each nonterminal, and of the rest of each item (<i>Practical LR Parser
 * Generation</i>, Construction 3.29); or the shortest that begins with a given token (3.31, for k =
 * 1).
 *
 * <p>The symbols given to {@link ShortestDerivations} are the items, and after them the
 * nonterminals.
 */
final class ShortestItemInputs {
  private static final int ANY = -1;
  private static final int NONE = ShortestDerivations.NO_SYMBOL;

  private final LrMachine machine;
  private final FlatGrammar grammar;
  private final int token;

  /** The shortest inputs that may begin with any token. It is this if no token was given. */
  private final ShortestItemInputs plain;

  private final ShortestDerivations derivations;

  /** For each rule of {@link #derivations}, the item from which it reads. */
  private final IntList itemOfRule = new IntArrayList();

  ShortestItemInputs(LrMachine machine) {
    this(machine, null, ANY);
  }

  ShortestItemInputs(ShortestItemInputs plain, int token) {
    this(plain.machine, plain, token);
  }

  private ShortestItemInputs(LrMachine machine, @Nullable ShortestItemInputs plain, int token) {
    this.machine = machine;
    this.plain = plain == null ? this : plain;
    this.token = token;
    grammar = machine.table.grammar;
    derivations = new ShortestDerivations(grammar.itemCount() + grammar.nonterminalCount);
    for (int item = 0; item < grammar.itemCount(); item++) {
      addRulesOf(item);
    }
    for (int rule = 0; rule < grammar.rules.size(); rule++) {
      int first = grammar.firstItem(rule);
      for (int head : grammar.kinds.get(grammar.rules.get(rule).kind())) {
        addRule(grammar.itemCount() + head, first, 0, first, NONE);
      }
    }
    derivations.solve();
  }

  private void addRulesOf(int item) {
    int symbol = grammar.symbol(item);
    if (symbol == FlatGrammar.NO_SYMBOL) {
      addRule(item, item, token == ANY ? 0 : TransitionCosts.INFINITE, NONE, NONE);
      return;
    }
    int callee = symbol >= 0 ? grammar.itemCount() + symbol : NONE;
    int cost = symbol >= 0 ? 0 : symbol(symbol);
    if (token == ANY) {
      addRule(item, item, cost, callee, item + 1);
      return;
    }
    // The token is in the next symbol, and anything may follow; or that symbol is left empty.
    addRule(item, item, TransitionCosts.add(cost, plain.rest(item + 1)), callee, NONE);
    if (plain.symbol(symbol) == 0) {
      addRule(item, item + 1, 0, item + 1, NONE);
    }
  }

  private void addRule(int head, int item, int cost, int left, int right) {
    if (cost < TransitionCosts.INFINITE) {
      derivations.addRule(head, cost, left, right);
      itemOfRule.add(item);
    }
  }

  /** Whether an item's next symbol is best left empty, so that a later one has the token. */
  private boolean skipsSymbol(int item) {
    return itemOfRule.getInt(derivations.bestRule(item)) != item;
  }

  /** The cost of an item's symbols from its dot; infinite if they cannot begin with the token. */
  int rest(int item) {
    return derivations.length(item);
  }

  /** As {@link #rest}, for one symbol. */
  int symbol(int symbol) {
    if (symbol >= 0) {
      return derivations.length(grammar.itemCount() + symbol);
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
          && (best < 0 || machine.exampleRank(each) < machine.exampleRank(best))) {
        best = each;
      }
    }
    return best;
  }

  /** The first item of the rule that gives a nonterminal its shortest input. */
  int bestItem(int nonterminal) {
    return itemOfRule.getInt(derivations.bestRule(grammar.itemCount() + nonterminal));
  }

  /** Adds the {@linkplain Reading#moves moves} of an item's rest, and then its reduction. */
  void write(int first, IntList moves, TableBudget budget) {
    IntArrayList open = IntArrayList.of(first);
    boolean needsToken = token != ANY;
    while (!open.isEmpty()) {
      budget.spend(1);
      int item = open.popInt();
      int symbol = grammar.symbol(item);
      ShortestItemInputs chooser = needsToken ? this : plain;
      if (symbol == FlatGrammar.NO_SYMBOL) {
        moves.add(~grammar.ruleIndex(item));
        continue;
      }
      open.push(item + 1);
      if (symbol < 0) {
        moves.add(chooser.tokenOf(symbol, any -> true));
        needsToken = false;
      } else if (needsToken && skipsSymbol(item)) {
        plain.write(plain.bestItem(symbol), moves, budget);
      } else {
        open.push(chooser.bestItem(symbol));
      }
    }
  }
}
