package dev.thicket.internal.engine.lr.table;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.items.Reduction;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lookaheads of an automaton, and where they come from.
 *
 * <p>Most edges of a large grammar lead to {@linkplain
 * dev.thicket.internal.engine.lr.items.Core#isLeaf leaves}, whose lookaheads neither flow on nor
 * matter to a parser. So the {@link LookaheadFlow} is solved without them until one is asked for.
 */
public final class LookaheadEquations {
  public final LrAutomaton automaton;

  private final LookaheadFlow inner;
  private @Nullable LookaheadFlow whole;

  /** A variable of a state. */
  public record Place(int state, int variable) {}

  public LookaheadEquations(LrAutomaton automaton) {
    this.automaton = automaton;
    inner = new LookaheadFlow(automaton, false);
  }

  private synchronized LookaheadFlow whole() {
    if (whole == null) {
      whole = new LookaheadFlow(automaton, true);
    }
    return whole;
  }

  public int unknown(int state, int variable) {
    return inner.offsets[state] + variable;
  }

  /** The lookaheads of a variable; the set is shared and must not be changed. */
  public BitSet value(int state, int variable) {
    return (automaton.core(state).isLeaf() ? whole() : inner).value(unknown(state, variable));
  }

  /** A new set of the tokens on which a state may reduce, before any conflict is resolved. */
  public BitSet lookaheads(int state, Reduction reduction) {
    BitSet tokens = new BitSet();
    for (int i = 0; i < reduction.variables().size(); i++) {
      tokens.or(value(state, reduction.variables().getInt(i)));
    }
    return tokens;
  }

  /** Tokens that a reduction has in every context, because each state that begins it says so. */
  public BitSet generatedEverywhere(int state, Reduction reduction) {
    BitSet certain = new BitSet();
    for (int variable : reduction.variables()) {
      BitSet common = (BitSet) value(state, variable).clone();
      IntSet places = IntSet.of(unknown(state, variable));
      for (int dot = reduction.length(); dot > 0; dot--) {
        IntSet before = new IntOpenHashSet();
        for (int unknown : places) {
          before.addAll(IntArrayList.wrap(inner.gets[unknown]));
        }
        places = before;
      }
      for (int origin : places) {
        common.and(inner.ground[origin]);
      }
      certain.or(common);
    }
    return certain;
  }

  /** For each unknown, the union of the given sets of all places that it flows to. */
  public BitSet[] spreadBackwards(List<Place> places, List<BitSet> sets) {
    List<IntList> flowsTo = FlatGrammar.emptyLists(inner.gets.length);
    for (int unknown = 0; unknown < inner.gets.length; unknown++) {
      for (int source : inner.gets[unknown]) {
        flowsTo.get(source).add(unknown);
      }
    }
    BitSet[] seeds = Digraph.emptySets(inner.gets.length);
    for (int i = 0; i < places.size(); i++) {
      seeds[unknown(places.get(i).state(), places.get(i).variable())].or(sets.get(i));
    }
    return new Digraph(flowsTo).close(seeds);
  }

  /**
   * Where a lookahead came from: a shortest flow from a prediction that generates the token to this
   * variable. Empty if the variable does not have the token.
   */
  public List<Place> origin(int state, int variable, int token) {
    LookaheadFlow flow = automaton.core(state).isLeaf() ? whole() : inner;
    var flowsTo = new Int2IntOpenHashMap();
    IntList queue = IntArrayList.of(unknown(state, variable));
    flowsTo.put(queue.getInt(0), -1);
    for (int i = 0; i < queue.size(); i++) {
      int unknown = queue.getInt(i);
      if (flow.ground[unknown].get(token)) {
        List<Place> places = new ArrayList<>();
        for (int step = unknown; step >= 0; step = flowsTo.get(step)) {
          int found = Arrays.binarySearch(flow.offsets, step);
          int insertionPoint = -found - 1;
          int owner = found >= 0 ? found : insertionPoint - 1;
          places.add(new Place(owner, step - flow.offsets[owner]));
        }
        return places;
      }
      for (int source : flow.gets[unknown]) {
        if (flow.value(source).get(token) && !flowsTo.containsKey(source)) {
          flowsTo.put(source, unknown);
          queue.add(source);
        }
      }
    }
    return List.of();
  }
}
