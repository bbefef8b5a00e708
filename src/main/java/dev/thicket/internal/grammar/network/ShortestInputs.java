package dev.thicket.internal.grammar.network;

import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A shortest input of each state, by Knuth's generalization of Dijkstra's algorithm. None has
 * Bison's {@code error} token, or a stand-in where the token that it stands for would do.
 */
public final class ShortestInputs {
  /** The length for a state that has no input, or only such as are too long to write out. */
  public static final int NONE = 1 << 20;

  private record Offer(int length, Transition first) {
    boolean standsIn() {
      return first.isShift() && first.shownAs() != first.symbol();
    }
  }

  private final Network network;
  private final int[] lengths;
  private final Transition[] firsts;
  private final List<Transition> bottomUp = new ArrayList<>();

  ShortestInputs(Network network) {
    this.network = network;
    lengths = new int[network.stateCount()];
    firsts = new Transition[lengths.length];
    Arrays.fill(lengths, NONE);
    List<List<Transition>> shiftsInto = Network.emptyLists(lengths.length);
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingInt(Offer::length)
                .thenComparing(Offer::standsIn)
                .thenComparingInt(offer -> offer.first().id()));
    for (Transition transition : network.transitions()) {
      if (transition.isEnd()) {
        offers.add(new Offer(0, transition));
      } else if (transition.isShift() && isPossible(transition)) {
        shiftsInto.get(transition.target()).add(transition);
      }
    }
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      int state = offer.first().source();
      if (offer.length() < lengths[state]) {
        lengths[state] = offer.length();
        firsts[state] = offer.first();
        bottomUp.add(offer.first());
        offerAll(shiftsInto.get(state), offers);
        offerAll(network.callsOf(state), offers);
        offerAll(network.callsBefore(state), offers);
      }
    }
  }

  private void offerAll(List<Transition> transitions, PriorityQueue<Offer> offers) {
    for (Transition first : transitions) {
      int length = (first.isShift() ? 1 : lengths[first.symbol()]) + lengths[first.target()];
      if (length < lengths[first.source()]) {
        offers.add(new Offer(length, first));
      }
    }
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
