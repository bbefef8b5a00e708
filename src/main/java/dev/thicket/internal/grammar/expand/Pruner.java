package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Nonterminal;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Removes from a draft model all that is unproductive or unreachable. Productions of one
 * alternative that then turn out equal become one.
 */
final class Pruner {
  private final Model draft;

  /** The number of the fact that nonterminal 0 is productive. Those of the others come next. */
  private final int firstNonterminal;

  /**
   * For each production, the number of the fact that its state 0 can reach an end. Those of its
   * other states come next.
   */
  private final int[] firstState;

  private final boolean[] holds;

  private final Renumbering nonterminals;
  private final List<Production> productions = new ArrayList<>();

  /** The kept productions of each alternative, by whether they are nodes and by their steps. */
  private final IdentityHashMap<RuleAlternative, Map<IntList, Integer>> shared =
      new IdentityHashMap<>();

  Pruner(Model draft) {
    this.draft = draft;
    nonterminals = new Renumbering(draft.nonterminals().size());
    HornClauses clauses = new HornClauses();
    firstNonterminal = clauses.newFacts(draft.nonterminals().size());
    firstState = new int[draft.productions().size()];
    for (int production = 0; production < firstState.length; production++) {
      List<List<Step>> states = draft.productions().get(production).states();
      firstState[production] = clauses.newFacts(states.size());
      for (int state = 0; state < states.size(); state++) {
        for (Step step : states.get(state)) {
          clauses.add(firstState[production] + state, childFact(step), restFact(production, step));
        }
      }
    }
    for (int nonterminal = 0; nonterminal < draft.nonterminals().size(); nonterminal++) {
      for (int production : draft.nonterminals().get(nonterminal).productions()) {
        clauses.add(firstNonterminal + nonterminal, firstState[production]);
      }
    }
    holds = clauses.solve();
  }

  private int childFact(Step step) {
    return step.kind() == Step.Kind.CALL ? firstNonterminal + step.symbol() : HornClauses.TRUE;
  }

  private int restFact(int production, Step step) {
    return step.kind() == Step.Kind.END ? HornClauses.TRUE : firstState[production] + step.target();
  }

  /** Whether a nonterminal of the draft derives some input. */
  boolean isProductive(int nonterminal) {
    return holds[firstNonterminal + nonterminal];
  }

  Model prune() {
    Integer[] kept = new Integer[firstState.length];
    List<Nonterminal> result = new ArrayList<>();
    nonterminals.number(Model.START);
    while (result.size() < nonterminals.size()) {
      Nonterminal nonterminal = draft.nonterminals().get(nonterminals.original(result.size()));
      IntList own = new IntArrayList(nonterminal.productions().size());
      for (int production : nonterminal.productions()) {
        if (holds[firstState[production]]) {
          if (kept[production] == null) {
            kept[production] = keep(production);
          }
          own.add(kept[production].intValue());
        }
      }
      result.add(new Nonterminal(nonterminal.name(), own));
    }
    return new Model(draft.lexicon(), result, productions, draft.fields(), draft.limits());
  }

  private int keep(int index) {
    Production production = draft.productions().get(index);
    RuleAlternative alternative = production.alternative();
    List<List<Step>> states = StateMerger.merge(trim(index));
    if (alternative != null) {
      IntList signature = new IntArrayList();
      signature.add(production.display() == Display.NODE ? 1 : 0);
      for (List<Step> steps : states) {
        StateMerger.addSignature(steps, signature);
      }
      Map<IntList, Integer> kept = shared.get(alternative);
      if (kept == null) {
        kept = new HashMap<>();
        shared.put(alternative, kept);
      }
      Integer equal = kept.putIfAbsent(signature, productions.size());
      if (equal != null) {
        return equal;
      }
    }
    productions.add(
        new Production(alternative, production.display(), production.joinedType(), states));
    return productions.size() - 1;
  }

  /** The states on a path from the start to an end, numbered breadth first. */
  private List<List<Step>> trim(int production) {
    List<List<Step>> states = draft.productions().get(production).states();
    Renumbering reached = new Renumbering(states.size());
    List<List<Step>> result = new ArrayList<>(states.size());
    reached.number(0);
    while (result.size() < reached.size()) {
      List<Step> steps = new ArrayList<>();
      for (Step step : states.get(reached.original(result.size()))) {
        if (step.kind() == Step.Kind.END) {
          steps.add(step);
        } else if (holds[childFact(step)] && holds[restFact(production, step)]) {
          int symbol =
              step.kind() == Step.Kind.CALL ? nonterminals.number(step.symbol()) : step.symbol();
          int target = reached.number(step.target());
          steps.add(step.renumbered(symbol, target));
        }
      }
      result.add(steps);
    }
    return result;
  }
}
