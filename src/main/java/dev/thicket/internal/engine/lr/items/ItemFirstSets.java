package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.base.util.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;

/** What the rest of each item, from its dot, can begin with, and whether it can be empty. */
public final class ItemFirstSets {
  private final FlatGrammar grammar;
  private final boolean[] nullable;
  private final boolean[] restIsNullable;
  private final BitSet[] restBegins;

  ItemFirstSets(FlatGrammar grammar) {
    this.grammar = grammar;
    nullable = new boolean[grammar.nonterminalCount];
    findNullable();
    BitSet[] begins = firstOfNonterminals();
    restIsNullable = new boolean[grammar.itemCount()];
    restBegins = new BitSet[grammar.itemCount()];
    for (int item = grammar.itemCount() - 1; item >= 0; item--) {
      int symbol = grammar.symbol(item);
      if (symbol >= 0 && !nullable[symbol]) {
        restBegins[item] = begins[symbol];
        continue;
      }
      restBegins[item] = new BitSet();
      if (symbol == FlatGrammar.NO_SYMBOL) {
        restIsNullable[item] = true;
      } else if (symbol < 0) {
        addTokens(symbol, restBegins[item]);
      } else {
        restIsNullable[item] = restIsNullable[item + 1];
        restBegins[item].or(begins[symbol]);
        restBegins[item].or(restBegins[item + 1]);
      }
    }
  }

  public boolean isNullable(int symbol) {
    return symbol >= 0 && nullable[symbol];
  }

  public boolean restIsNullable(int item) {
    return restIsNullable[item];
  }

  /** The tokens; the set is shared and must not be changed. */
  public BitSet restBegins(int item) {
    return restBegins[item];
  }

  /** Moves each rule's dot over nullable symbols; it waits at one not yet known to be. */
  private void findNullable() {
    List<IntList> waiting = FlatGrammar.emptyLists(nullable.length);
    IntArrayList ready = new IntArrayList();
    for (int rule = 0; rule < grammar.rules.size(); rule++) {
      ready.push(grammar.firstItem(rule));
    }
    while (!ready.isEmpty()) {
      int item = ready.popInt();
      int symbol = grammar.symbol(item);
      if (symbol >= 0) {
        (nullable[symbol] ? ready : waiting.get(symbol)).add(item + 1);
      } else if (symbol == FlatGrammar.NO_SYMBOL) {
        for (int head : grammar.kinds.get(grammar.rule(item).kind())) {
          nullable[head] = true;
          ready.addAll(waiting.get(head));
          waiting.get(head).clear();
        }
      }
    }
  }

  /** The graph's vertices are the nonterminals and then the kinds. */
  private BitSet[] firstOfNonterminals() {
    int kinds = nullable.length;
    List<IntList> beginsWith = FlatGrammar.emptyLists(kinds + grammar.kinds.size());
    BitSet[] direct = Digraph.emptySets(beginsWith.size());
    for (int kind = 0; kind < grammar.kinds.size(); kind++) {
      for (int head : grammar.kinds.get(kind)) {
        beginsWith.get(head).add(kinds + kind);
      }
      for (int rule : grammar.rulesOf(kind)) {
        int item = grammar.firstItem(rule);
        while (isNullable(grammar.symbol(item))) {
          beginsWith.get(kinds + kind).add(grammar.symbol(item++));
        }
        int symbol = grammar.symbol(item);
        if (symbol >= 0) {
          beginsWith.get(kinds + kind).add(symbol);
        } else if (symbol != FlatGrammar.NO_SYMBOL) {
          addTokens(symbol, direct[kinds + kind]);
        }
      }
    }
    return new Digraph(beginsWith).close(direct);
  }

  private void addTokens(int symbol, BitSet set) {
    for (int token : grammar.tokens(symbol)) {
      set.set(token);
    }
  }
}
