package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Nonterminal;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Removes the shifts of {@link Lexicon#END}, ANTLR's {@code EOF}, so that no engine meets one.
 *
 * <p>Such a shift reads nothing, and no token may be read after it. So each state has two copies,
 * for before the first such shift and for after it, and a nonterminal has a copy for each {@link
 * Use}. The usual {@code file : item* EOF} only loses its last step.
 *
 * <p>Where more may follow a child, the choice of its copy comes before its own choices. So of its
 * trees, those that meet the end are preferred, as a greedy option would have it, whatever their
 * alternatives.
 */
final class EndOfInput {
  /**
   * Where the trees of a nonterminal's copy stand. A tree <i>meets</i> the end if it has a shift of
   * it.
   */
  private enum Use {
    /** Last in the input, whether or not they meet the end. */
    LAST,
    /** They do not meet the end. */
    BEFORE,
    /** They begin before the end, and meet it. */
    MEETING,
    /** After the end has been met, so they are empty. */
    AFTER
  }

  private static final List<Use> USES = List.of(Use.values());

  private final Model model;

  /** The nonterminals whose trees can meet the end. */
  private final BitSet meets = new BitSet();

  private final Renumbering copies;

  private EndOfInput(Model model) {
    this.model = model;
    copies = new Renumbering(USES.size() * model.nonterminals().size());
  }

  static Model eliminate(Model model) {
    for (Production production : model.productions()) {
      for (List<Step> steps : production.states()) {
        for (Step step : steps) {
          if (isEnd(step)) {
            return new Pruner(new EndOfInput(model).rewrite()).prune();
          }
        }
      }
    }
    return model;
  }

  private static boolean isEnd(Step step) {
    return step.kind() == Step.Kind.SHIFT && step.symbol() == Lexicon.END;
  }

  private Model rewrite() {
    findThoseThatMeet();
    List<Nonterminal> nonterminals = new ArrayList<>();
    List<Production> productions = new ArrayList<>();
    copy(Model.START, Use.LAST);
    while (nonterminals.size() < copies.size()) {
      int key = copies.original(nonterminals.size());
      Nonterminal original = model.nonterminals().get(key / USES.size());
      IntList own = new IntArrayList();
      for (int index : original.productions()) {
        Production old = model.productions().get(index);
        List<List<Step>> states = states(old.states(), USES.get(key % USES.size()));
        own.add(productions.size());
        productions.add(new Production(old.alternative(), old.display(), old.joinedType(), states));
      }
      nonterminals.add(new Nonterminal(original.name(), own));
    }
    return new Model(model.lexicon(), nonterminals, productions, model.fields(), model.limits());
  }

  private void findThoseThatMeet() {
    HornClauses clauses = new HornClauses();
    int count = model.nonterminals().size();
    int first = clauses.newFacts(count);
    for (int nonterminal = 0; nonterminal < count; nonterminal++) {
      for (int production : model.nonterminals().get(nonterminal).productions()) {
        for (List<Step> steps : model.productions().get(production).states()) {
          for (Step step : steps) {
            if (isEnd(step)) {
              clauses.add(first + nonterminal, HornClauses.TRUE);
            } else if (step.kind() == Step.Kind.CALL) {
              clauses.add(first + nonterminal, first + step.symbol());
            }
          }
        }
      }
    }
    boolean[] holds = clauses.solve();
    for (int nonterminal = 0; nonterminal < count; nonterminal++) {
      meets.set(nonterminal, holds[first + nonterminal]);
    }
  }

  private int copy(int nonterminal, Use use) {
    Use needed = use == Use.LAST && !meets.get(nonterminal) ? Use.BEFORE : use;
    return copies.number(USES.size() * nonterminal + USES.indexOf(needed));
  }

  /** The copies of the states for before the end, and then those for after it, as the use needs. */
  private List<List<Step>> states(List<List<Step>> old, Use use) {
    List<List<Step>> states = new ArrayList<>();
    for (int state = 0; use != Use.AFTER && state < old.size(); state++) {
      states.add(before(old, state, use));
    }
    int offset = states.size();
    for (int state = 0; use != Use.BEFORE && state < old.size(); state++) {
      states.add(after(old, state, offset));
    }
    return states;
  }

  private List<Step> before(List<List<Step>> old, int state, Use use) {
    Set<Step> steps = new LinkedHashSet<>();
    for (Step step : old.get(state)) {
      if (isEnd(step)) {
        steps.addAll(use == Use.BEFORE ? List.of() : after(old, step.target(), old.size()));
      } else if (step.kind() != Step.Kind.CALL) {
        if (step.kind() == Step.Kind.SHIFT || use != Use.MEETING) {
          steps.add(step);
        }
      } else if (use == Use.LAST && old.get(step.target()).equals(List.of(Step.END))) {
        steps.add(call(step, Use.LAST, 0));
      } else {
        if (use != Use.BEFORE && meets.get(step.symbol())) {
          steps.add(call(step, Use.MEETING, old.size()));
        }
        steps.add(call(step, Use.BEFORE, 0));
      }
    }
    return List.copyOf(steps);
  }

  /** The steps that read no token, with those behind each further end in its place. */
  private List<Step> after(List<List<Step>> old, int state, int offset) {
    Set<Step> steps = new LinkedHashSet<>();
    BitSet entered = new BitSet();
    List<Step> pending = new ArrayList<>(old.get(state));
    for (int i = 0; i < pending.size(); i++) {
      Step step = pending.get(i);
      if (step.kind() == Step.Kind.END) {
        steps.add(step);
      } else if (step.kind() == Step.Kind.CALL) {
        steps.add(call(step, Use.AFTER, offset));
      } else if (isEnd(step) && !entered.get(step.target())) {
        entered.set(step.target());
        pending.addAll(i + 1, old.get(step.target()));
      }
    }
    return List.copyOf(steps);
  }

  private Step call(Step step, Use use, int offset) {
    return new Step(
        Step.Kind.CALL,
        copy(step.symbol(), use),
        offset + step.target(),
        step.field(),
        step.shownAs());
  }
}
