package dev.thicket.internal.engine.relational.packing;

import static dev.thicket.internal.result.forest.PackedForest.NONE;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.relational.closure.Climb;
import dev.thicket.internal.engine.relational.closure.Rung;
import dev.thicket.internal.grammar.network.EnclosingRules;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestBuilder;
import dev.thicket.internal.result.forest.PackedForest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;

/**
 * Turns derivations with holes into the nodes of a packed forest, which have none.
 *
 * <p>An <i>item</i> is a state at a token. A <i>link</i> is a transition that the trace has used,
 * from the item that ends its derivation up to the item of its source. Where the trace nulls a
 * hole, every item that links lead to from there is complete, and gets a node that ends at this
 * token. Only live transitions are linked, so an unambiguous input follows each link once.
 */
final class Chart {
  /** The integers of an item: its state and token, its latest link, and its latest node and end. */
  private static final int STATE = 0;

  private static final int START = 1;
  private static final int LATEST_LINK = 2;
  private static final int NODE = 3;
  private static final int NODE_END = 4;
  private static final int ITEM = 5;

  /** The integers of a link, which are the parent item, and then these. */
  private static final int TRANSITION = 1;

  private static final int LEFT_CHILD = 2;
  private static final int NEXT_LINK = 3;

  /**
   * In a link, in place of a left child: the linked item is the callee, and the target is nulled.
   */
  private static final int TAIL = -2;

  private static final int KEPT_ENTRIES = 128;

  private final Network network;
  private final ForestBuilder forest;
  private final IntArrayList items = new IntArrayList();

  private final IntArrayList links = new IntArrayList();

  private final Long2IntOpenHashMap itemIds;

  /** For a call at a token, the last phase that reported it, plus one. */
  private final Long2IntOpenHashMap calledIn = new Long2IntOpenHashMap();

  /** Each rung, and each {@code ~climb}, at the tokens where it has been reported. */
  private final LongOpenHashSet climbed = new LongOpenHashSet();

  /**
   * What this phase has reported: nulled holes, shifts, and pairs of a call and its first token.
   */
  private final BitSet holes = new BitSet();

  private final IntArrayList shifts = new IntArrayList();
  private final IntArrayList calls = new IntArrayList();
  private final IntArrayList lastShifts = new IntArrayList();
  private final IntArrayList completed = new IntArrayList();
  private int token;

  Chart(Network network) {
    this.network = network;
    forest = new ForestBuilder(network);
    itemIds = new Long2IntOpenHashMap();
    itemIds.defaultReturnValue(NONE);
  }

  /** Forgets all items, and goes on at a token. The nodes stay. */
  void restart(int firstToken) {
    token = firstToken;
    items.clear();
    links.clear();
    itemIds.clear();
    calledIn.clear();
    climbed.clear();
    // Clearing costs a table's capacity, which one large part must not raise for all that follow.
    itemIds.trim(KEPT_ENTRIES);
    calledIn.trim(KEPT_ENTRIES);
    climbed.trim(KEPT_ENTRIES);
    lastShifts.clear();
    holes.clear();
  }

  /** A shift of the current token. */
  void shift(Transition shift) {
    if (!shifts.contains(shift.id())) {
      shifts.add(shift.id());
    }
  }

  /** The target of a shift of the token before is nulled. */
  void nullHole(int state) {
    holes.set(state);
  }

  /** A call whose callee spans from {@code start} up to the current token. */
  void call(Transition call, int start) {
    if (calledIn.put(key(call.id(), start), token + 1) != token + 1) {
      calls.add(call.id());
      calls.add(start);
    }
  }

  /** A climb whose states all begin at {@code start}. */
  void climb(Climb climb, int start) {
    if (climb.rungs().isEmpty() || !climbed.add(key(~climb.id(), start))) {
      return;
    }
    for (Rung rung : climb.rungs()) {
      if (climbed.add(key(rung.id(), start))) {
        int nulled = forest.emptyNode(rung.nulled());
        link(item(rung.child(), start), rung.call(), start, rung.viaCallee() ? TAIL : nulled);
      }
    }
  }

  /** Makes the nodes that end before the current token, and goes on to the next. */
  void endPhase() {
    complete();
    for (int i = 0; i < calls.size(); i += 2) {
      Transition call = network.transition(calls.getInt(i));
      int start = calls.getInt(i + 1);
      link(item(call.target(), token), call, start, node(item(call.symbol(), start)));
    }
    for (int i = 0; i < shifts.size(); i++) {
      Transition shift = network.transition(shifts.getInt(i));
      link(item(shift.target(), token + 1), shift, token, NONE);
    }
    seal();
    lastShifts.clear();
    lastShifts.addAll(shifts);
    shifts.clear();
    calls.clear();
    holes.clear();
    token++;
  }

  /** Makes the nodes that end before the current token, and returns that of a state and a start. */
  int endPart(int state, int start) {
    complete();
    int node = start == token ? forest.emptyNode(state) : node(item(state, start));
    seal();
    return node;
  }

  /** The forest whose root is the join of some nodes. */
  PackedForest finish(IntList roots) {
    return forest.build(forest.join(roots));
  }

  private void seal() {
    try {
      forest.seal();
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(token).inRule(EnclosingRules.commonest(network, forest.openStates()));
    }
  }

  private void complete() {
    for (int i = 0; i < lastShifts.size(); i++) {
      Transition shift = network.transition(lastShifts.getInt(i));
      if (holes.get(shift.target())) {
        int node = node(item(shift.source(), token - 1));
        forest.pack(node, shift.id(), NONE, forest.emptyNode(shift.target()));
      }
    }
    while (!completed.isEmpty()) {
      followLinks(completed.popInt());
    }
  }

  private void followLinks(int item) {
    int child = items.getInt(item + NODE);
    for (int link = items.getInt(item + LATEST_LINK);
        link != NONE;
        link = links.getInt(link + NEXT_LINK)) {
      int parent = node(links.getInt(link));
      int transition = links.getInt(link + TRANSITION);
      int other = links.getInt(link + LEFT_CHILD);
      if (other == TAIL) {
        forest.pack(
            parent, transition, child, forest.emptyNode(network.transition(transition).target()));
      } else {
        forest.pack(parent, transition, other, child);
      }
    }
  }

  /** The node from an item up to the current token. */
  private int node(int item) {
    if (items.getInt(item + NODE_END) != token) {
      items.set(
          item + NODE, forest.node(items.getInt(item + STATE), items.getInt(item + START), token));
      items.set(item + NODE_END, token);
      completed.add(item);
    }
    return items.getInt(item + NODE);
  }

  private void link(int child, Transition transition, int start, int other) {
    int link = links.size();
    links.add(item(transition.source(), start));
    links.add(transition.id());
    links.add(other);
    links.add(items.set(child + LATEST_LINK, link));
  }

  private int item(int state, int start) {
    int item = itemIds.putIfAbsent(key(state, start), items.size());
    if (item != NONE) {
      return item;
    }
    items.add(state);
    items.add(start);
    items.add(NONE);
    items.add(NONE);
    items.add(NONE);
    return items.size() - ITEM;
  }

  private static long key(int id, int start) {
    return (long) id << Integer.SIZE | start;
  }
}
