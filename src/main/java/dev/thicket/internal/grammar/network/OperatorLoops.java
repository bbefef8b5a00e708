package dev.thicket.internal.grammar.network;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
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

  private OperatorLoops(Network network) {
    this.network = network;
  }

  /** The transitions of each state with the loops, numbered anew; null if there are no loops. */
  static @Nullable List<List<Transition>> add(Network network) {
    OperatorLoops finder = new OperatorLoops(network);
    BitSet operators = finder.findChains();
    List<List<Transition>> loops =
        Network.emptyLists(operators.isEmpty() ? 0 : network.stateCount());
    boolean isAdded = false;
    for (int operator = operators.nextSetBit(0);
        operator >= 0;
        operator = operators.nextSetBit(operator + 1)) {
      isAdded |= finder.addLoops(operator, loops);
    }
    return isAdded ? finder.withLoops(loops) : null;
  }

  /** Fills in the fields, and returns the states of the operators. */
  private BitSet findChains() {
    BitSet operators = new BitSet();
    for (Transition call : network.transitions()) {
      if (call.production() != Transition.NONE
          && network.model().productions().get(call.production()).display() == Display.EXTEND) {
        operators.set(call.source());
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
        if (way.isCall() && canEnd(way.target())) {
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

  private boolean addLoops(int operator, List<List<Transition>> loops) {
    BitSet absorbing = absorbing(operator);
    boolean isAdded = false;
    for (Map.Entry<Integer, List<Transition>> entry : entries.entrySet()) {
      int state = entry.getKey();
      boolean isAbsorbed = !takes(state, operator);
      for (Transition way : entry.getValue()) {
        isAbsorbed &= way.isCall() && absorbing.get(way.symbol());
      }
      if (isAbsorbed) {
        loops
            .get(state)
            .add(
                new Transition(
                    0,
                    state,
                    Step.Kind.CALL,
                    operator,
                    state,
                    Transition.NONE,
                    Step.NO_FIELD,
                    TokenType.NONE));
        isAdded = true;
      }
    }
    return isAdded;
  }

  /** The greatest set of states that is consistent with absorbing an operator. */
  private BitSet absorbing(int operator) {
    BitSet absorbing = (BitSet) isRelevant.clone();
    BitSet absorbingUnlessEnded = (BitSet) isRelevant.clone();
    for (boolean changed = true; changed; ) {
      Interrupts.check();
      changed = false;
      for (int i = relevant.size() - 1; i >= 0; i--) {
        int state = relevant.getInt(i);
        if (absorbingUnlessEnded.get(state)
            && !waysAbsorb(state, absorbing, absorbingUnlessEnded)) {
          absorbingUnlessEnded.clear(state);
          absorbing.clear(state);
          changed = true;
        } else if (absorbing.get(state) && canEnd(state) && !takes(state, operator)) {
          absorbing.clear(state);
          changed = true;
        }
      }
    }
    return absorbing;
  }

  /** Where the input ends right after a call, the callee may absorb in place of the target. */
  private boolean waysAbsorb(int state, BitSet absorbing, BitSet absorbingUnlessEnded) {
    for (Transition way : network.from(state)) {
      if (!way.isEnd()
          && !absorbing.get(way.target())
          && !(way.isCall()
              && absorbingUnlessEnded.get(way.target())
              && absorbing.get(way.symbol()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a state can call an operator and then end. */
  private boolean takes(int state, int operator) {
    for (Transition way : network.from(state)) {
      if (way.isCall() && way.symbol() == operator && canEnd(way.target())) {
        return true;
      }
    }
    return false;
  }

  private boolean canEnd(int state) {
    for (Transition way : network.from(state)) {
      if (way.isEnd()) {
        return true;
      }
    }
    return false;
  }

  private List<List<Transition>> withLoops(List<List<Transition>> loops) {
    List<List<Transition>> states = Network.emptyLists(loops.size());
    int id = 0;
    for (int state = 0; state < loops.size(); state++) {
      for (List<Transition> ways : List.of(network.from(state), loops.get(state))) {
        for (Transition t : ways) {
          states
              .get(state)
              .add(
                  new Transition(
                      id++,
                      state,
                      t.kind(),
                      t.symbol(),
                      t.target(),
                      t.production(),
                      t.field(),
                      t.shownAs()));
        }
      }
    }
    return states;
  }
}
