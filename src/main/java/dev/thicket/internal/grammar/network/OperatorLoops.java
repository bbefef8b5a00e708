package dev.thicket.internal.grammar.network;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets each state of a chain of operators take the operators that its operand could have taken.
 *
 * <p>After {@code a + b}, the loop of a chain takes no {@code *}, since that belongs to the operand
 * {@code b}. This keeps trees few. But the language is the same if the loop takes it too, and then
 * it is plain to a recognizer that the operand's own loop adds nothing, so that its stack stays
 * short however the operators nest.
 *
 * <p>A state <i>absorbs</i> an operator if each of its inputs, followed by the operator, is again
 * one of its inputs. A loop is added only where every way into a state is the call of such a state.
 */
final class OperatorLoops {
  private final Network network;

  /** The states of the chains' loops, each with all the transitions that lead to it. */
  private final Map<Integer, List<Transition>> entries = new HashMap<>();

  /** The states whose absorbing matters, each after the first state that leads to it. */
  private final IntList relevant = new IntArrayList();

  private final BitSet isRelevant = new BitSet();

  private final BitSet canEnd = new BitSet();

  private OperatorLoops(Network network) {
    this.network = network;
  }

  /** The transitions of each state with the loops, numbered anew; null if there are no loops. */
  static @Nullable List<List<Transition>> add(Network network) {
    OperatorLoops finder = new OperatorLoops(network);
    int[] operators = finder.findChains().stream().toArray();
    List<List<Transition>> loops =
        Network.emptyLists(operators.length == 0 ? 0 : network.stateCount());
    boolean isAdded = false;
    for (int from = 0; from < operators.length; from += Long.SIZE) {
      int to = Math.min(from + Long.SIZE, operators.length);
      isAdded |= finder.addLoops(Arrays.copyOfRange(operators, from, to), loops);
    }
    return isAdded ? finder.withLoops(loops) : null;
  }

  /** Fills in the fields, and returns the states of the operators. */
  private BitSet findChains() {
    BitSet operators = new BitSet();
    for (Transition way : network.transitions()) {
      if (way.production() != Transition.NONE
          && network.model().productions().get(way.production()).display() == Display.EXTEND) {
        operators.set(way.source());
      } else if (way.isEnd()) {
        canEnd.set(way.source());
      }
    }
    for (Transition call : network.transitions()) {
      if (call.isCall() && operators.get(call.symbol())) {
        entries.putIfAbsent(call.source(), new ArrayList<>());
      }
    }
    for (Transition way : network.transitions()) {
      if (way.isCall() && entries.containsKey(way.symbol())) {
        entries.remove(way.symbol()); // It is entered with no operand before it.
      } else if (!way.isEnd() && entries.containsKey(way.target())) {
        entries.get(way.target()).add(way);
        if (way.isCall()) {
          reach(way.symbol());
        }
      }
    }
    for (int i = 0; i < relevant.size(); i++) {
      for (Transition way : network.from(relevant.getInt(i))) {
        if (!way.isEnd()) {
          reach(way.target());
        }
        if (way.isCall() && canEnd.get(way.target())) {
          reach(way.symbol());
        }
      }
    }
    return operators;
  }

  private void reach(int state) {
    if (!isRelevant.get(state)) {
      isRelevant.set(state);
      relevant.add(state);
    }
  }

  /**
   * Adds the loops of some operators, in ascending order. A set of them is the bits of a {@code
   * long}.
   */
  private boolean addLoops(int[] operators, List<List<Transition>> loops) {
    long[] taken = taken(operators);
    long[] absorbed = absorbed(taken);
    boolean isAdded = false;
    for (Map.Entry<Integer, List<Transition>> entry : entries.entrySet()) {
      int state = entry.getKey();
      long missing = ~taken[state];
      for (Transition way : entry.getValue()) {
        missing &= way.isCall() ? absorbed[way.symbol()] : 0;
      }
      for (int i = 0; i < operators.length; i++) {
        if ((missing & (1L << i)) != 0) {
          loops.get(state).add(loop(state, operators[i]));
          isAdded = true;
        }
      }
    }
    return isAdded;
  }

  private static Transition loop(int state, int operator) {
    return new Transition(
        0, state, Step.Kind.CALL, operator, state, Transition.NONE, Step.NO_FIELD, TokenType.NONE);
  }

  /** For each state, the operators that it can call and then end. */
  private long[] taken(int[] operators) {
    long[] taken = new long[network.stateCount()];
    for (int i = 0; i < operators.length; i++) {
      for (Transition call : network.callsOf(operators[i])) {
        taken[call.source()] |= canEnd.get(call.target()) ? 1L << i : 0;
      }
    }
    return taken;
  }

  /** For each state, the operators that it absorbs: the greatest sets that are consistent. */
  private long[] absorbed(long[] taken) {
    long[] absorbed = new long[taken.length];
    for (int i = 0; i < relevant.size(); i++) {
      absorbed[relevant.getInt(i)] = -1L;
    }
    long[] unlessEnded = absorbed.clone();
    for (boolean changed = true; changed; ) {
      Interrupts.check();
      changed = false;
      for (int i = relevant.size() - 1; i >= 0; i--) {
        int state = relevant.getInt(i);
        long byWays = unlessEnded[state] == 0 ? 0 : absorbedByWays(state, absorbed, unlessEnded);
        changed |= byWays != unlessEnded[state];
        unlessEnded[state] = byWays;
        long always = canEnd.get(state) ? byWays & taken[state] : byWays;
        changed |= always != absorbed[state];
        absorbed[state] = always;
      }
    }
    return absorbed;
  }

  /** Where the input ends right after a call, the callee may absorb in place of the target. */
  private long absorbedByWays(int state, long[] absorbed, long[] unlessEnded) {
    long byAll = -1L;
    for (Transition way : network.from(state)) {
      if (!way.isEnd()) {
        long byCallee = way.isCall() ? unlessEnded[way.target()] & absorbed[way.symbol()] : 0;
        byAll &= absorbed[way.target()] | byCallee;
      }
    }
    return byAll;
  }

  private List<List<Transition>> withLoops(List<List<Transition>> loops) {
    List<List<Transition>> states = new ArrayList<>(loops.size());
    int id = 0;
    for (int state = 0; state < loops.size(); state++) {
      List<Transition> ways = new ArrayList<>(network.from(state));
      ways.addAll(loops.get(state));
      states.add(numberedFrom(id, ways));
      id += ways.size();
    }
    return states;
  }

  private static List<Transition> numberedFrom(int id, List<Transition> ways) {
    List<Transition> numbered = new ArrayList<>(ways.size());
    for (Transition t : ways) {
      numbered.add(
          new Transition(
              id + numbered.size(),
              t.source(),
              t.kind(),
              t.symbol(),
              t.target(),
              t.production(),
              t.field(),
              t.shownAs()));
    }
    return numbered;
  }
}
