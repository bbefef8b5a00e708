package dev.thicket.internal.engine.relational.packing;

import static dev.thicket.internal.engine.relational.packing.PairTable.UNSET;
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
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;

/**
 * Turns derivations with holes into the nodes of a packed forest, which have none.
 *
 * <p>An <i>item</i> is a state at a token. A <i>link</i> is a transition that the trace has used,
 * from the item that ends its derivation up to the item of its source. Where the trace nulls a
 * hole, every item that links lead to from there is complete, and gets a node that ends at this
 * token. Only live transitions are linked, so an unambiguous input follows each link once.
 */
final class Chart {
  /** The fields of an item: its latest link of a rung and other link, its latest node and end. */
  private static final int LATEST_RUNG = PairTable.FIRST_FIELD;

  private static final int LATEST_LINK = LATEST_RUNG + 1;
  private static final int NODE = LATEST_LINK + 1;
  private static final int NODE_END = NODE + 1;

  /** The field of a report: the token at which it was last made. */
  private static final int REPORTED_AT = PairTable.FIRST_FIELD;

  /** The integers of a link, which are the parent item, and then these. */
  private static final int TRANSITION = 1;

  private static final int LEFT_CHILD = 2;
  private static final int NEXT_LINK = 3;
  private static final int LINK = 4;

  /**
   * In a link, in place of a left child: the linked item is the callee, and the target is nulled.
   */
  private static final int TAIL = -2;

  private final Network network;
  private final ForestBuilder forest;
  private final PairTable items = new PairTable(NODE_END + 1);

  /** Each call, and each {@code ~climb}, at the first tokens for which it has been reported. */
  private final PairTable reports = new PairTable(REPORTED_AT + 1);

  private int[] links = new int[16 * LINK];
  private int linksEnd;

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
  }

  /** Forgets all items, and goes on at a token. The nodes stay. */
  void restart(int firstToken) {
    token = firstToken;
    items.clear();
    linksEnd = 0;
    reports.clear();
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
    if (report(call.id(), start) != token) {
      calls.add(call.id());
      calls.add(start);
    }
  }

  /** A climb whose states all begin at {@code start}. */
  void climb(Climb climb, int start) {
    List<Rung> rungs = climb.rungs();
    if (rungs.isEmpty() || report(~climb.id(), start) != UNSET) {
      return;
    }
    int parent = UNSET;
    for (int i = 0; i < rungs.size(); i++) {
      Rung rung = rungs.get(i);
      boolean goesOn = parent != UNSET && items.get(parent, PairTable.NUMBER) == rung.child();
      int child = goesOn ? parent : items.record(rung.child(), start);
      parent = linkedParent(child, rung);
      if (parent == UNSET) {
        parent = items.record(rung.parent(), start);
        int other = rung.viaCallee() ? TAIL : forest.emptyNode(rung.nulled());
        link(child, LATEST_RUNG, parent, rung.call(), other);
      }
    }
  }

  /** Notes a report, and returns the token at which it was last made, if any. */
  private int report(int number, int start) {
    return reports.set(reports.record(number, start), REPORTED_AT, token);
  }

  /** The item to which a rung is linked already, if it is. */
  private int linkedParent(int child, Rung rung) {
    for (int link = items.get(child, LATEST_RUNG); link != UNSET; link = links[link + NEXT_LINK]) {
      if (links[link + TRANSITION] == rung.call().id()
          && (links[link + LEFT_CHILD] == TAIL) == rung.viaCallee()) {
        return links[link];
      }
    }
    return UNSET;
  }

  /** Makes the nodes that end before the current token, and goes on to the next. */
  void endPhase() {
    complete();
    for (int i = 0; i < calls.size(); i += 2) {
      Transition call = network.transition(calls.getInt(i));
      int start = calls.getInt(i + 1);
      link(call, start, token, node(items.record(call.symbol(), start)));
    }
    for (int i = 0; i < shifts.size(); i++) {
      Transition shift = network.transition(shifts.getInt(i));
      link(shift, token, token + 1, NONE);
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
    int node = start == token ? forest.emptyNode(state) : node(items.record(state, start));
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
        int node = node(items.record(shift.source(), token - 1));
        forest.pack(node, shift.id(), NONE, forest.emptyNode(shift.target()));
      }
    }
    while (!completed.isEmpty()) {
      int item = completed.popInt();
      followLinks(item, LATEST_RUNG);
      followLinks(item, LATEST_LINK);
    }
  }

  private void followLinks(int item, int list) {
    int child = items.get(item, NODE);
    for (int link = items.get(item, list); link != UNSET; link = links[link + NEXT_LINK]) {
      int parent = node(links[link]);
      int transition = links[link + TRANSITION];
      int other = links[link + LEFT_CHILD];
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
    if (items.set(item, NODE_END, token) != token) {
      int state = items.get(item, PairTable.NUMBER);
      items.set(item, NODE, forest.node(state, items.get(item, PairTable.TOKEN), token));
      completed.add(item);
    }
    return items.get(item, NODE);
  }

  /** Links a transition that reads the tokens from {@code start} up to {@code end}. */
  private void link(Transition transition, int start, int end, int callee) {
    int child = items.record(transition.target(), end);
    link(child, LATEST_LINK, items.record(transition.source(), start), transition, callee);
  }

  private void link(int child, int list, int parent, Transition transition, int other) {
    int link = linksEnd;
    linksEnd += LINK;
    links = IntArrays.grow(links, linksEnd);
    links[link] = parent;
    links[link + TRANSITION] = transition.id();
    links[link + LEFT_CHILD] = other;
    links[link + NEXT_LINK] = items.set(child, list, link);
  }
}
