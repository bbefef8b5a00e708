package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.base.util.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Closes a kernel: finds the kinds that it predicts, and their symbolic lookahead sets.
 *
 * <p>While it works, such a set is one {@link BitSet}: the tokens, then the kernel's variables.
 */
final class SymbolicClosure {
  private final FlatGrammar grammar;
  private final ItemFirstSets first;

  /** For each kind, the nonterminals that its rules begin with. */
  private final List<List<Corner>> corners = new ArrayList<>();

  /**
   * The sets are reused from core to core. Each is valid only for the core whose number is in the
   * parallel array of owners.
   */
  private final BitSet[] ofNonterminal;

  private final int[] nonterminalOwner;
  private final BitSet[] ofKind;
  private final int[] kindOwner;

  private final IntArrayList kinds = new IntArrayList();
  private final IntArrayList grown = new IntArrayList();
  private final boolean[] isGrown;
  private int owner;

  /**
   * A nonterminal at the start of a kind's rules, with the tokens that follow it there. It is
   * <i>transparent</i> if the rest of such a rule can be empty.
   */
  private static final class Corner {
    final int nonterminal;
    final BitSet follows = new BitSet();
    boolean transparent;

    Corner(int nonterminal) {
      this.nonterminal = nonterminal;
    }
  }

  SymbolicClosure(FlatGrammar grammar, ItemFirstSets first) {
    this.grammar = grammar;
    this.first = first;
    ofNonterminal = Digraph.emptySets(grammar.nonterminalCount);
    nonterminalOwner = new int[ofNonterminal.length];
    ofKind = Digraph.emptySets(grammar.kinds.size());
    kindOwner = new int[ofKind.length];
    isGrown = new boolean[ofKind.length];
    Arrays.fill(nonterminalOwner, -1);
    Arrays.fill(kindOwner, -1);
    for (int kind = 0; kind < ofKind.length; kind++) {
      Map<Integer, Corner> found = new LinkedHashMap<>();
      for (int rule : grammar.rulesOf(kind)) {
        int item = grammar.firstItem(rule);
        if (grammar.symbol(item) >= 0) {
          Corner corner = found.get(grammar.symbol(item));
          if (corner == null) {
            corner = new Corner(grammar.symbol(item));
            found.put(grammar.symbol(item), corner);
          }
          corner.follows.or(first.restBegins(item + 1));
          corner.transparent |= first.restIsNullable(item + 1);
        }
      }
      corners.add(new ArrayList<>(found.values()));
    }
  }

  /** Fills in {@link Core#predicted}. */
  void close(Core core) {
    owner = core.number;
    kinds.clear();
    grown.clear();
    for (int i = 0; i < core.kernel.length; i++) {
      int item = core.kernel[i];
      if (grammar.symbol(item) >= 0) {
        BitSet follows = (BitSet) first.restBegins(item + 1).clone();
        follows.set(grammar.tokenCount + i, first.restIsNullable(item + 1));
        predict(grammar.symbol(item), follows);
      }
    }
    for (int i = 0; i < kinds.size(); i++) {
      for (Corner corner : corners.get(kinds.getInt(i))) {
        predict(corner.nonterminal, corner.follows);
      }
    }
    for (int i = 0; i < grown.size(); i++) {
      int kind = grown.getInt(i);
      isGrown[kind] = false;
      for (Corner corner : corners.get(kind)) {
        if (corner.transparent) {
          predict(corner.nonterminal, ofKind[kind]);
        }
      }
    }
    int tokens = grammar.tokenCount;
    for (int i = 0; i < kinds.size(); i++) {
      BitSet set = ofKind[kinds.getInt(i)];
      core.predicted.add(
          new Core.Prediction(
              kinds.getInt(i), set.get(0, tokens), set.get(tokens, tokens + core.kernel.length)));
    }
  }

  private void predict(int nonterminal, BitSet follows) {
    if (!add(ofNonterminal, nonterminalOwner, nonterminal, follows)) {
      return;
    }
    IntList own = grammar.kindsOf(nonterminal);
    for (int i = 0; i < own.size(); i++) {
      int kind = own.getInt(i);
      if (kindOwner[kind] != owner) {
        kinds.add(kind);
      }
      if (add(ofKind, kindOwner, kind, follows) && !isGrown[kind]) {
        isGrown[kind] = true;
        grown.add(kind);
      }
    }
  }

  /** Returns whether the set is new or grew. */
  private boolean add(BitSet[] sets, int[] owners, int index, BitSet more) {
    int before = owners[index] == owner ? sets[index].cardinality() : -1;
    if (before < 0) {
      owners[index] = owner;
      sets[index].clear();
    }
    sets[index].or(more);
    return sets[index].cardinality() > before;
  }
}
