package dev.thicket.internal.grammar.network;

import dev.thicket.internal.base.util.ShortestDerivations;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A shortest input of each state. None has Bison's {@code error} token, or a token that {@linkplain
 * TokenType#standsFor stands for} another where that other would do.
 */
public final class ShortestInputs {
  /** The length for a state that has no input, or only such as are too long to write out. */
  public static final int NONE = 1 << 20;

  private final Network network;
  private final int[] lengths;

  /** The transition with which each state's shortest input begins. */
  private final Transition[] firsts;

  private final List<Transition> bottomUp = new ArrayList<>();

  ShortestInputs(Network network) {
    this.network = network;
    List<Transition> rules = plainTokensFirst();
    ShortestDerivations derivations = new ShortestDerivations(network.stateCount());
    for (Transition rule : rules) {
      derivations.addRule(
          rule.source(),
          rule.isShift() ? 1 : 0,
          rule.isCall() ? rule.symbol() : ShortestDerivations.NO_SYMBOL,
          rule.isEnd() ? ShortestDerivations.NO_SYMBOL : rule.target());
    }
    derivations.solve();
    lengths = new int[network.stateCount()];
    firsts = new Transition[lengths.length];
    Arrays.fill(lengths, NONE);
    for (int state : derivations.bottomUp()) {
      if (derivations.length(state) < NONE) {
        lengths[state] = derivations.length(state);
        firsts[state] = rules.get(derivations.bestRule(state));
        bottomUp.add(firsts[state]);
      }
    }
  }

  /** The transitions that an input can take, in the order in which they win ties. */
  private List<Transition> plainTokensFirst() {
    List<Transition> plain = new ArrayList<>();
    List<Transition> standIns = new ArrayList<>();
    for (Transition transition : network.transitions()) {
      if (!transition.isShift()) {
        plain.add(transition);
      } else if (isPossible(transition)) {
        (transition.shownAs() == transition.symbol() ? plain : standIns).add(transition);
      }
    }
    plain.addAll(standIns);
    return plain;
  }

  /** Whether some input of a transition's state begins with it. */
  public boolean beginsInput(Transition transition) {
    return transition.isEnd()
        || (lengths[transition.target()] < NONE
            && (transition.isShift()
                ? isPossible(transition)
                : lengths[transition.symbol()] < NONE));
  }

  private boolean isPossible(Transition shift) {
    return !network.model().lexicon().types().get(shift.symbol()).equals(TokenType.RECOVERY);
  }

  /** The number of tokens in a state's shortest input, or {@link #NONE}. */
  public int length(int state) {
    return lengths[state];
  }

  /** The transition that begins each state's input, after those of the states that it uses. */
  public List<Transition> bottomUp() {
    return bottomUp;
  }

  /** The shortest inputs of some states that have one, in a row. */
  public IntList of(IntList states) {
    IntList types = new IntArrayList();
    IntArrayList pending = new IntArrayList();
    for (int state : states) {
      pending.push(state);
      while (!pending.isEmpty()) {
        Transition first = firsts[pending.popInt()];
        if (lengths[first.source()] > 0) {
          pending.push(first.target());
          if (first.isShift()) {
            types.add(first.symbol());
          } else {
            pending.push(first.symbol());
          }
        }
      }
    }
    return types;
  }
}
