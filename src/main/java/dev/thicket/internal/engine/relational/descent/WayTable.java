package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.FirstSets;
import dev.thicket.internal.grammar.network.FollowSets;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.grammar.network.Transition;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A network laid out for a {@link Descent}: the ways on from each state at each type of token. It
 * is filled in on demand, without locks: threads that race store equal ways, and the fields of a
 * way that are not final are caches that may be null.
 */
public final class WayTable {

  /** They take about 100 bytes each. */
  private static final int MAX_DEAD_ENDS = 50_000;

  /** How many times descents go on when they are stuck, before the first asks the recognizer. */
  private static final int REPRIEVES = 32;

  final Network network;

  /** By production, whether each of its matches is a plain node. */
  final boolean[] makesNode;

  /** In the table, for a state that cannot go on. */
  private final Way noWay;

  private final AtomicInteger deadEndCount = new AtomicInteger();
  private final AtomicInteger reprievesLeft = new AtomicInteger(REPRIEVES);
  private final NullDerivations nulling;
  private final FirstSets first;
  private final FollowSets follow;

  /** Null if a caller can supply Bison's {@code error} token, which shortest inputs leave out. */
  private final @Nullable ShortestInputs shortest;

  private final int typeCount;
  private final @Nullable Way[] @Nullable [] rows;
  private final boolean[] isLeftRecursive;
  private final boolean hasLeftRecursion;

  private final Digraph wholes;

  public WayTable(Network network) {
    this.network = network;
    nulling = network.nulling();
    first = network.first();
    follow = new FollowSets(network);
    typeCount = network.model().lexicon().types().size();
    shortest =
        network.model().lexicon().types().contains(TokenType.RECOVERY) ? null : network.shortest();
    rows = new Way[network.stateCount()][];
    List<Production> productions = network.model().productions();
    makesNode = new boolean[productions.size()];
    for (int i = 0; i < makesNode.length; i++) {
      makesNode[i] = productions.get(i).display() == Display.NODE;
    }
    wholes = network.corners().wholes;
    Digraph beginnings = network.corners().beginnings;
    isLeftRecursive = new boolean[rows.length];
    boolean isAnyLeftRecursive = false;
    for (int state = 0; state < rows.length; state++) {
      isLeftRecursive[state] = network.isNonterminal(state) && beginnings.isOnCycle(state);
      isAnyLeftRecursive |= isLeftRecursive[state];
    }
    hasLeftRecursion = isAnyLeftRecursive;
    noWay = alone(callOfStart());
  }

  /** Whether a descent may need the recognizer even where it makes no wrong choice. */
  public boolean hasLeftRecursion() {
    return hasLeftRecursion;
  }

  /** The id of the call of the start rule. */
  int callOfStart() {
    return network.from(Network.ROOT).get(0).id();
  }

  /** The way of a transition, with no other after it. */
  Way alone(int transition) {
    return new Way(network.transition(transition), this, null);
  }

  /** The nonterminal that the call with an id invokes. */
  int callee(int call) {
    return network.transition(call).symbol();
  }

  /**
   * Whether the call with an id may match a span. A loop takes no turn that reads nothing, since it
   * could take any number of those, and a packed forest prefers the tree that has none.
   */
  boolean allowsSpan(int call, int start, int end) {
    return start < end || network.transition(call).source() != network.transition(call).target();
  }

  /** The most preferred way on from a state that suits a type; null if there is none. */
  @Nullable Way at(int state, int type) {
    @Nullable Way[] row = rows[state];
    Way way = row == null ? null : row[type];
    if (way == null) {
      way = fill(state, type);
    }
    return way == noWay ? null : way;
  }

  /** The most preferred way into the callee of a call, given the type that the call is for. */
  @Nullable Way inside(Way call, int type) {
    Way way = call.inner;
    if (way == null) {
      way = at(call.symbol, type);
      call.inner = way;
    }
    return way;
  }

  /** Learns that a way fails on the tokens from an index up to and including the last. */
  void addDeadEnd(Way way, int[] types, int token, int last) {
    if (deadEndCount.get() < MAX_DEAD_ENDS) {
      deadEndCount.incrementAndGet();
      DeadEnds known = way.deadEnds;
      way.deadEnds = (known != null ? known : DeadEnds.NONE).with(types, token, last);
    }
  }

  /**
   * Whether a descent that is stuck may go on for a while. A recognizer that has learned nothing
   * yet costs far more than that, and many grammars never need one.
   */
  boolean grantsReprieve() {
    return reprievesLeft.get() > 0 && reprievesLeft.getAndDecrement() > 0;
  }

  boolean isLeftRecursive(int nonterminal) {
    return isLeftRecursive[nonterminal];
  }

  boolean isNullable(int state) {
    return nulling.isNullable(state);
  }

  boolean canBeginWith(int state, int type) {
    return first.of(state).get(type);
  }

  /** Whether a state can be where a type is the next token. */
  boolean suits(int state, int type) {
    return canBeginWith(state, type) || isNullable(state);
  }

  /** Whether a state can read nothing, so that the call before it ends where its caller does. */
  boolean isTail(int state) {
    return first.of(state).isEmpty();
  }

  private Way fill(int state, int type) {
    Way ways = null;
    List<Transition> transitions = network.from(state);
    for (int i = transitions.size() - 1; i >= 0; i--) {
      Transition transition = transitions.get(i);
      if (suits(transition, type)) {
        ways = new Way(transition, this, ways);
      }
    }
    @Nullable Way[] row = rows[state];
    if (row == null) {
      row = new Way[typeCount];
      rows[state] = row;
    }
    Way found = ways == null ? noWay : ways;
    row[type] = found;
    return found;
  }

  private boolean suits(Transition way, int type) {
    if (!way.isCall()) {
      return way.isEnd() ? follow.canFollow(way.source(), type) : way.symbol() == type;
    }
    return canBeginWith(way.symbol(), type)
        || (nulling.canBeSkipped(way)
            && suits(way.target(), type)
            && follow.canFollow(way.symbol(), type));
  }

  /** A lower bound on the length of a state's inputs. */
  int fewestTokens(int state) {
    return shortest == null ? 0 : shortest.length(state);
  }

  boolean isOnCycle(Transition way) {
    return way.isCall()
        && ((isNullable(way.target()) && wholes.together(way.source(), way.symbol()))
            || (nulling.canBeSkipped(way) && wholes.together(way.source(), way.target())));
  }
}
