package dev.thicket.internal.editing.reuse;

import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * What one production reads between one kind of bracket, or what a production of the start rule
 * reads, without the insides of further brackets.
 *
 * <p>A <i>site</i> is a production and one of its states, as an {@link IntPairs} pair. In a
 * derivation, the site of the gap between two tokens is in the lowest production that has both,
 * right after the child that has the first.
 */
final class Region {
  /** A count of ways that stands for any number above one. */
  private static final int MANY = 2;

  final int production;

  /** Whether a tree shows no node for the production. */
  final boolean isHidden;

  private final Model model;
  private final BracketDepths depths;
  private final IntList entries;

  /** The states of the production that are in the region. */
  private final BitSet states = new BitSet();

  /** By production: the number of different stacks on which the region can call it. */
  private final int[] ways;

  /** The region that begins at some states of a production. */
  Region(Model model, BracketDepths depths, int production, IntList entries) {
    this.model = model;
    this.depths = depths;
    this.entries = entries;
    this.production = production;
    Display display = model.productions().get(production).display();
    isHidden = display == Display.INLINE || display == Display.TOKEN;
    for (int entry : entries) {
      int depth = depths.of(production, entry);
      BitSet inside = reachable(production, entry, depth);
      for (int state = inside.nextSetBit(0); state >= 0; state = inside.nextSetBit(state + 1)) {
        if (depths.of(production, state) == depth) {
          states.set(state);
        }
      }
    }
    ways = new int[model.productions().size()];
    IntArrayList work = new IntArrayList();
    pushCalls(production, states, work);
    while (!work.isEmpty()) {
      int called = work.popInt();
      if (ways[called] < MANY) {
        ways[called]++;
        pushCalls(called, outsideBrackets(called), work);
      }
    }
  }

  /** The sites that the gap between two types can have here. */
  LongList sites(EdgeTokens edges, int before, int after) {
    LongList sites = new LongArrayList();
    for (int owner = 0; owner < ways.length; owner++) {
      for (int state = 0;
          (ways[owner] > 0 || owner == production) && state < size(owner);
          state++) {
        boolean isHere = (ways[owner] > 0 && depths.of(owner, state) == 0) || isOwn(owner, state);
        if (isHere && edges.mayLieBetween(owner, state, before, after)) {
          sites.add(IntPairs.of(owner, state));
        }
      }
    }
    return sites;
  }

  /** Whether a site tells the whole stack above the region. */
  boolean hasOneStack(long site) {
    int owner = IntPairs.first(site);
    int state = IntPairs.second(site);
    return (isOwn(owner, state) ? 1 : 0) + (depths.of(owner, state) == 0 ? ways[owner] : 0) == 1;
  }

  /**
   * False if a parser that has just read the bracket is surely not in this region, since it refuses
   * a token that the region can begin with.
   */
  boolean mayBeOpen(EdgeTokens edges, Prefix parser) {
    for (int entry : entries) {
      BitSet first = edges.first(production, entry);
      int type = first.nextSetBit(0);
      while (type >= 0 && parser.allows(type)) {
        type = first.nextSetBit(type + 1);
      }
      if (type < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isOwn(int owner, int state) {
    return owner == production && states.get(state);
  }

  private int size(int owner) {
    return model.productions().get(owner).states().size();
  }

  /** The states that a state leads to while so many brackets at least stay open. */
  private BitSet reachable(int owner, int from, int depth) {
    BitSet seen = new BitSet();
    seen.set(from);
    IntArrayList work = IntArrayList.of(from);
    while (!work.isEmpty()) {
      for (Step step : model.productions().get(owner).states().get(work.popInt())) {
        int next = step.target();
        if (step.kind() != Step.Kind.END && !seen.get(next) && depths.of(owner, next) >= depth) {
          seen.set(next);
          work.push(next);
        }
      }
    }
    return seen;
  }

  private BitSet outsideBrackets(int owner) {
    BitSet outside = new BitSet();
    for (int state = 0; state < size(owner); state++) {
      outside.set(state, depths.of(owner, state) == 0);
    }
    return outside;
  }

  /** Pushes each production once for each different call of it from some states. */
  private void pushCalls(int owner, BitSet from, IntArrayList work) {
    Set<IntList> calls = new HashSet<>();
    for (int state = from.nextSetBit(0); state >= 0; state = from.nextSetBit(state + 1)) {
      for (Step step : model.productions().get(owner).states().get(state)) {
        if (step.kind() == Step.Kind.CALL
            && calls.add(IntList.of(step.symbol(), step.target(), step.field()))) {
          work.addAll(model.nonterminals().get(step.symbol()).productions());
        }
      }
    }
  }
}
