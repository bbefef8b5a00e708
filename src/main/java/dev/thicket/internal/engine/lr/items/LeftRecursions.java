package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The ways in which a grammar's kinds of rule reach themselves without reading a token. */
public final class LeftRecursions {
  private final FlatGrammar grammar;
  private final ItemFirstSets first;

  /**
   * The vertices are the kinds and then the nonterminals. An edge leads from each to what it may
   * begin with.
   */
  private final Digraph beginnings;

  /** The same vertices. An edge leads from each to what may be all that it matches. */
  private final Digraph wholes;

  public LeftRecursions(FlatGrammar grammar, ItemFirstSets first) {
    this.grammar = grammar;
    this.first = first;
    beginnings = graph(false);
    wholes = graph(true);
  }

  private Digraph graph(boolean whole) {
    List<IntList> edges = FlatGrammar.emptyLists(vertex(grammar.nonterminalCount));
    for (int nonterminal = 0; nonterminal < grammar.nonterminalCount; nonterminal++) {
      edges.get(vertex(nonterminal)).addAll(grammar.kindsOf(nonterminal));
    }
    for (int rule = 0; rule < grammar.rules.size(); rule++) {
      for (int item = grammar.firstItem(rule); item < endOfCorners(rule); item++) {
        if (!whole || first.restIsNullable(item + 1)) {
          edges.get(grammar.rules.get(rule).kind()).add(vertex(grammar.symbol(item)));
        }
      }
    }
    return new Digraph(edges);
  }

  /** The item after the last one whose nonterminal may be the first thing that a rule reads. */
  private int endOfCorners(int rule) {
    int item = grammar.firstItem(rule);
    while (first.isNullable(grammar.symbol(item))) {
      item++;
    }
    return grammar.symbol(item) >= 0 ? item + 1 : item;
  }

  private int vertex(int nonterminal) {
    return grammar.kinds.size() + nonterminal;
  }

  /** The alternatives with a marked call that can come to itself again before a token is read. */
  public static List<RuleAlternative> endlessDescents(Model model) {
    if (!hasMarks(model)) {
      return List.of();
    }
    FlatGrammar grammar = Flattener.flatten(model, new TableBudget(Long.MAX_VALUE));
    return new LeftRecursions(grammar, new ItemFirstSets(grammar)).endlessDescents();
  }

  private static boolean hasMarks(Model model) {
    for (Production production : model.productions()) {
      for (List<Step> steps : production.states()) {
        for (Step step : steps) {
          if (step.descends()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private List<RuleAlternative> endlessDescents() {
    List<RuleAlternative> found = new ArrayList<>();
    for (int rule = 0; rule < grammar.rules.size(); rule++) {
      FlatRule caller = grammar.rules.get(rule);
      RuleAlternative alternative = grammar.alternative(caller);
      for (int item = grammar.firstItem(rule); item < endOfCorners(rule); item++) {
        FlatRule.Letter letter = caller.body().get(grammar.dot(item));
        if (alternative != null
            && !letter.steps().isEmpty()
            && letter.steps().get(0).symbol() != letter.symbol()
            && beginnings.together(caller.kind(), vertex(letter.symbol()))) {
          found.add(alternative);
        }
      }
    }
    return found;
  }

  /**
   * Every endless run of reductions uses one of these rules: those on a cycle, and the empty ones
   * if there is hidden left recursion. An LR(k) grammar has none.
   */
  public BitSet endlessRules() {
    BitSet endless = new BitSet();
    boolean isHidden = false;
    for (int rule = 0; rule < grammar.rules.size(); rule++) {
      int kind = grammar.rules.get(rule).kind();
      for (int item = grammar.firstItem(rule); item < endOfCorners(rule); item++) {
        int corner = vertex(grammar.symbol(item));
        isHidden |= item > grammar.firstItem(rule) && beginnings.together(kind, corner);
        if (first.restIsNullable(item + 1) && wholes.together(kind, corner)) {
          endless.set(rule);
        }
      }
    }
    for (int rule = 0; isHidden && rule < grammar.rules.size(); rule++) {
      if (grammar.rules.get(rule).length() == 0) {
        endless.set(rule);
      }
    }
    return endless;
  }
}
