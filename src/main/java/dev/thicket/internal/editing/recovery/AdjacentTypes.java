package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.grammar.network.FirstSets;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Which types may stand next to each other anywhere in a sentence. It rules out most insertions
 * before a parser has to try them.
 */
final class AdjacentTypes {
  private final NullDerivations nullable;
  private final FirstSets first;

  /** For each state of the network, the types that may come after the end of its rule. */
  private final BitSet[] follow;

  /** For each type, those that may come before it. */
  private final BitSet[] previous;

  AdjacentTypes(Network network) {
    nullable = network.nulling();
    first = network.first();
    follow = new BitSet[network.stateCount()];
    previous = new BitSet[network.model().lexicon().types().size()];
    BitSet[] next = new BitSet[previous.length];
    Arrays.setAll(follow, state -> new BitSet());
    Arrays.setAll(next, type -> new BitSet());
    IntArrayList work = new IntArrayList();
    for (int state = follow.length - 1; state >= 0; state--) {
      work.push(state);
    }
    while (!work.isEmpty()) {
      int state = work.popInt();
      for (Transition transition : network.from(state)) {
        if (!transition.isEnd()) {
          include(transition.target(), follow[state], work);
          BitSet after = after(transition);
          if (transition.isCall()) {
            include(transition.symbol(), after, work);
          } else {
            next[transition.symbol()].or(after);
          }
        }
      }
    }
    Arrays.setAll(previous, type -> new BitSet());
    for (int type = 0; type < next.length; type++) {
      for (int other : next[type].stream().toArray()) {
        previous[other].set(type);
      }
    }
  }

  boolean mayFollow(int type, int other) {
    return previous[other].get(type);
  }

  /** What is known so far to come after the symbol of a shift or a call. */
  private BitSet after(Transition transition) {
    BitSet after = (BitSet) first.of(transition.target()).clone();
    if (nullable.isNullable(transition.target())) {
      after.or(follow[transition.source()]);
    }
    return after;
  }

  private void include(int state, BitSet types, IntArrayList work) {
    int before = follow[state].cardinality();
    follow[state].or(types);
    if (follow[state].cardinality() != before) {
      work.push(state);
    }
  }
}
