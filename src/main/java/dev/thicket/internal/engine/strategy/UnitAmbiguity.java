package dev.thicket.internal.engine.strategy;

import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Ambiguity that shows without tables: a rule that reaches one rule or token by two chains of
 * single children, as in {@code type : class | interface} with {@code interface : class}. Each use
 * doubles the forks of XLR for the rest of the input.
 */
final class UnitAmbiguity {
  /** A long chain of such rules takes quadratic time, so the count stops after so many steps. */
  private static final int MAX_STEPS = 1_000_000;

  private UnitAmbiguity() {}

  /** The number of such rules, or in a huge grammar a lower bound. */
  static int rules(Model model) {
    Set<String> names = new HashSet<>();
    long steps = 0;
    for (int nonterminal = 0;
        nonterminal < model.nonterminals().size() && steps < MAX_STEPS;
        nonterminal++) {
      Set<Integer> reached = new HashSet<>();
      if (reachesTwice(model, nonterminal, reached)) {
        names.add(model.nonterminals().get(nonterminal).name());
      }
      steps += reached.size();
    }
    return names.size();
  }

  private static boolean canEnd(List<Step> steps) {
    for (Step step : steps) {
      if (step.kind() == Step.Kind.END) {
        return true;
      }
    }
    return false;
  }

  /** Adds to a set the nonterminals, and the complements of the token types, that it reaches. */
  private static boolean reachesTwice(Model model, int top, Set<Integer> reached) {
    IntArrayList pending = IntArrayList.of(top);
    while (!pending.isEmpty()) {
      for (int production : model.nonterminals().get(pending.popInt()).productions()) {
        List<List<Step>> states = model.productions().get(production).states();
        for (Step step : states.get(0)) {
          boolean isCall = step.kind() == Step.Kind.CALL;
          if (step.kind() == Step.Kind.END || !canEnd(states.get(step.target()))) {
            continue;
          }
          if (!reached.add(isCall ? step.symbol() : ~step.symbol())) {
            return true;
          }
          if (isCall) {
            pending.add(step.symbol());
          }
        }
      }
    }
    return false;
  }
}
