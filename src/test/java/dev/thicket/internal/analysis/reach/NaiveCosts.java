package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.table.LrTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The paper's Equations 1 to 3 on whole matrices, for a grammar of plain sequences. */
final class NaiveCosts {
  private final LrMachine machine;
  private final LrTable table;
  private final FlatGrammar grammar;
  private final int size;
  private final Map<List<Integer>, int[][]> gotos = new HashMap<>();

  NaiveCosts(LrMachine machine) {
    this.machine = machine;
    table = machine.table;
    grammar = table.grammar;
    size = grammar.tokenCount;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int state = 0; state < machine.size(); state++) {
        for (int rule = FlatGrammar.ACCEPT + 1; rule < grammar.rules.size(); rule++) {
          changed |= improve(state, rule);
        }
      }
    }
  }

  /** The matrix of an edge, by first token and lookahead. */
  int[][] of(int state, int symbol) {
    if (symbol >= size) {
      return gotos.computeIfAbsent(List.of(state, symbol), key -> infinite());
    }
    int[][] shift = infinite();
    if (table.keeps(state, table.automaton.core(state).edgeOf(symbol))) {
      Arrays.fill(shift[symbol], 1);
    }
    return shift;
  }

  private boolean improve(int from, int index) {
    FlatRule rule = grammar.rules.get(index);
    if (table.automaton.successor(from, size + rule.kind()) < 0) {
      return false;
    }
    int[][] path = infinite();
    for (int token = 0; token < size; token++) {
      path[token][token] = 0;
    }
    int state = from;
    for (FlatRule.Letter letter : rule.body()) {
      int symbol =
          letter.isToken()
              ? grammar.tokens(letter.symbol()).getInt(0)
              : size + grammar.kindsOf(letter.symbol()).getInt(0);
      path = times(path, of(state, symbol));
      state = table.automaton.successor(state, symbol);
    }
    var rules = table.automaton.core(state).reductions.stream().map(each -> each.rule()).toList();
    int[][] known = of(from, size + rule.kind());
    boolean changed = false;
    for (int z : machine.lookaheads(state, rules.indexOf(index)).stream().toArray()) {
      for (int a = 0; a < size; a++) {
        changed |= path[a][z] < known[a][z];
        known[a][z] = Math.min(known[a][z], path[a][z]);
      }
    }
    return changed;
  }

  private int[][] times(int[][] left, int[][] right) {
    int[][] product = infinite();
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        for (int z = 0; z < size; z++) {
          product[a][z] = Math.min(product[a][z], left[a][b] + right[b][z]);
        }
      }
    }
    return product;
  }

  private int[][] infinite() {
    int[][] matrix = new int[size][size];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, TransitionCosts.INFINITE));
    return matrix;
  }
}
