package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.TableBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The k-prefixes of what each item has left to read, and the k-follow strings of each kind
 * (<i>Practical LR Parser Generation</i>, Definition 3.22).
 *
 * <p>A string of up to k tokens is a {@code long}: each type plus one, the first in the lowest
 * bits. A follow string that is shorter than k ends with the end of input.
 */
final class LookaheadStrings {
  static final int MAX_LENGTH = 4;

  private static final long EMPTY = 0;

  private final FlatGrammar grammar;
  private final int k;
  private final int bits;
  private final TableBudget budget;
  private final LongSet[] ofNonterminal;

  /** For each item, the prefixes of its rest that have k tokens, and those that have fewer. */
  private final LongList[] full;

  private final LongList[] partial;

  /** For each kind, ascending. */
  private final long[][] follow;

  LookaheadStrings(FlatGrammar grammar, int k, TableBudget budget) {
    this.grammar = grammar;
    this.k = k;
    this.budget = budget;
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(grammar.tokenCount);
    if (bits * k > Long.SIZE) {
      budget.spend(Long.MAX_VALUE);
    }
    ofNonterminal = sets(grammar.nonterminalCount);
    full = new LongList[grammar.itemCount()];
    partial = new LongList[grammar.itemCount()];
    findPrefixes();
    follow = findFollow();
  }

  long[] follow(int kind) {
    return follow[kind];
  }

  /** The prefixes of an item's rest that nothing after it changes. */
  LongList full(int item) {
    return full[item];
  }

  /** The other prefixes of an item's rest, each completed by a follow string. */
  LongList completed(int item, long following) {
    LongList strings = new LongArrayList(partial[item].size());
    budget.spend(1L + partial[item].size());
    for (int i = 0; i < partial[item].size(); i++) {
      strings.add(join(partial[item].getLong(i), following));
    }
    return strings;
  }

  int firstToken(long string) {
    return (int) (string & ((1L << bits) - 1)) - 1;
  }

  private int length(long string) {
    return (Long.SIZE - Long.numberOfLeadingZeros(string) + bits - 1) / bits;
  }

  /** The k-prefix of a string shorter than k and another. */
  private long join(long front, long back) {
    return prefix(front | back << (bits * length(front)), k);
  }

  private long prefix(long string, int length) {
    return string & (-1L >>> (Long.SIZE - bits * length));
  }

  /** Adds the k-prefixes of all pairs. */
  private void addJoined(Iterable<Long> fronts, LongSet backs, LongSet out) {
    LongSet[] cut = new LongSet[k + 1];
    for (long front : fronts) {
      int room = k - length(front);
      if (cut[room] == null) {
        cut[room] = new LongOpenHashSet();
        budget.spend(backs.size());
        backs.forEach((long back) -> cut[room].add(room == 0 ? EMPTY : prefix(back, room)));
      }
      budget.spend(cut[room].size());
      cut[room].forEach((long back) -> out.add(room == 0 ? front : join(front, back)));
    }
  }

  private void findPrefixes() {
    List<IntList> users = FlatGrammar.emptyLists(grammar.nonterminalCount);
    for (int item = 0; item < grammar.itemCount(); item++) {
      if (grammar.symbol(item) >= 0) {
        users.get(grammar.symbol(item)).add(grammar.ruleIndex(item));
      }
    }
    var stale = new IntLinkedOpenHashSet(IntStream.range(0, grammar.rules.size()).toArray());
    while (!stale.isEmpty()) {
      int rule = stale.removeFirstInt();
      LongSet prefixes = updatePrefixes(rule);
      for (int head : grammar.kinds.get(grammar.rules.get(rule).kind())) {
        if (ofNonterminal[head].addAll(prefixes)) {
          stale.addAll(users.get(head));
        }
      }
    }
  }

  private LongSet updatePrefixes(int rule) {
    LongSet rest = LongSet.of(EMPTY);
    int first = grammar.firstItem(rule);
    for (int item = grammar.lastItem(rule); item >= first; item--) {
      int symbol = grammar.symbol(item);
      if (symbol != FlatGrammar.NO_SYMBOL) {
        LongSet longer = new LongOpenHashSet();
        addJoined(symbol >= 0 ? ofNonterminal[symbol] : single(symbol), rest, longer);
        rest = longer;
      }
      full[item] = new LongArrayList();
      partial[item] = new LongArrayList();
      for (long string : rest) {
        (length(string) == k ? full : partial)[item].add(string);
      }
    }
    return rest;
  }

  private LongList single(int tokenClass) {
    return LongArrayList.toList(grammar.tokens(tokenClass).intStream().mapToLong(t -> t + 1L));
  }

  private long[][] findFollow() {
    LongSet[] sets = sets(grammar.kinds.size());
    int accept = grammar.rules.get(FlatGrammar.ACCEPT).kind();
    sets[accept].add(EMPTY);
    var stale = new IntLinkedOpenHashSet(new int[] {accept});
    while (!stale.isEmpty()) {
      int kind = stale.removeFirstInt();
      for (int item : calls(kind)) {
        LongSet after = new LongOpenHashSet(full[item + 1]);
        addJoined(partial[item + 1], sets[kind], after);
        for (int callee : grammar.kindsOf(grammar.symbol(item))) {
          budget.spend(after.size());
          if (sets[callee].addAll(after)) {
            stale.add(callee);
          }
        }
      }
    }
    List<long[]> sorted = new ArrayList<>();
    for (LongSet set : sets) {
      sorted.add(set.toLongArray());
      Arrays.sort(sorted.get(sorted.size() - 1));
    }
    return sorted.toArray(long[][]::new);
  }

  /** The items of a kind's rules that have a nonterminal after the dot. */
  private IntList calls(int kind) {
    IntList items = new IntArrayList();
    for (int rule : grammar.rulesOf(kind)) {
      int item = grammar.firstItem(rule);
      for (; grammar.symbol(item) != FlatGrammar.NO_SYMBOL; item++) {
        if (grammar.symbol(item) >= 0) {
          items.add(item);
        }
      }
    }
    return items;
  }

  private static LongSet[] sets(int count) {
    LongSet[] sets = new LongSet[count];
    Arrays.setAll(sets, i -> new LongOpenHashSet());
    return sets;
  }
}
