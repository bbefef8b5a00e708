package dev.thicket.internal.grammar.network;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Nonterminal;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.ArrayList;
import java.util.List;

/** Lays a model out as network states: three fixed ones, the nonterminals, the productions. */
final class NetworkTranslation {
  private static final int STOP = 1;
  private static final int FINAL = 2;
  private static final int FIRST_NONTERMINAL = 3;

  private NetworkTranslation() {}

  /** Each state's transitions, which have no id or source yet. */
  static List<List<Transition>> translate(Model model) {
    int[] starts = new int[model.productions().size()];
    int next = FIRST_NONTERMINAL + model.nonterminals().size();
    for (int p = 0; p < starts.length; p++) {
      starts[p] = next;
      next += model.productions().get(p).states().size();
    }

    List<List<Transition>> states = new ArrayList<>(next);
    states.add(List.of(call(FIRST_NONTERMINAL + Model.START, STOP, Transition.NONE)));
    Step end = new Step(Step.Kind.SHIFT, Lexicon.END, FINAL, Step.NO_FIELD, Lexicon.END);
    states.add(List.of(of(end, 0)));
    states.add(List.of(of(Step.END, 0)));
    for (Nonterminal nonterminal : model.nonterminals()) {
      List<Transition> calls = new ArrayList<>();
      for (int production : nonterminal.productions()) {
        calls.add(call(starts[production], FINAL, production));
      }
      states.add(calls);
    }
    for (Production production : model.productions()) {
      int start = states.size();
      for (List<Step> steps : production.states()) {
        List<Transition> transitions = new ArrayList<>(steps.size());
        for (Step step : steps) {
          transitions.add(of(step, start));
        }
        states.add(transitions);
      }
    }
    return states;
  }

  private static Transition call(int callee, int target, int production) {
    return new Transition(
        0, 0, Step.Kind.CALL, callee, target, production, Step.NO_FIELD, TokenType.NONE);
  }

  private static Transition of(Step step, int start) {
    int symbol = step.kind() == Step.Kind.CALL ? FIRST_NONTERMINAL + step.symbol() : step.symbol();
    int target = step.kind() == Step.Kind.END ? Transition.NONE : start + step.target();
    return new Transition(
        0, 0, step.kind(), symbol, target, Transition.NONE, step.field(), step.shownAs());
  }
}
