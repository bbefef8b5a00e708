package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Digraph;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.FirstSets;
import dev.thicket.internal.grammar.network.FollowSets;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.NullDerivations;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.grammar.network.Transition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A network laid out for a {@link Descent}: the ways on from each state at each type of token. It
 * is filled in on demand, without locks: threads that race store equal ways, and the fields of a
 * way that are not final are caches that may be null.
 */
public final class WayTable {
  /** In the table, for a state that cannot go on. */
  private static final Way NO_WAY =
      new Way(new Transition(0, 0, Step.Kind.END, 0, 0, 0, 0, 0), 0, false, null);

  /** They take about 100 bytes each. */
  private static final int MAX_DEAD_ENDS = 50_000;

  final Network network;

  /** The id of the transition that ends a nonterminal, after one of its productions has ended. */
  final int endOfNonterminal;

  private final AtomicInteger deadEndCount = new AtomicInteger();
  private final NullDerivations nulling;
  private final FirstSets first;
  private final FollowSets follow;

  /** Null if a caller can supply Bison's {@code error} token, which shortest inputs leave out. */
  private final @Nullable ShortestInputs shortest;

  private final int typeCount;
  private final @Nullable Way[] @Nullable [] rows;
  private final boolean[] isLeftRecursive;

  /** An edge leads from a state to each that can derive all of its input. */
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
    int afterStart = network.from(Network.ROOT).get(0).target();
    endOfNonterminal = network.from(network.from(afterStart).get(0).target()).get(0).id();
    wholes = corners(true);
    Digraph beginnings = corners(false);
    isLeftRecursive = new boolean[rows.length];
    for (int state = 0; state < rows.length; state++) {
      isLeftRecursive[state] = network.isNonterminal(state) && beginnings.isOnCycle(state);
    }
  }

  /** The most preferred way on from a state that suits a type; null if there is none. */
  @Nullable Way at(int state, int type) {
    @Nullable Way[] row = rows[state];
    Way way = row == null ? null : row[type];
    if (way == null) {
      way = fill(state, type);
    }
    return way == NO_WAY ? null : way;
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

  /** Whether nothing can be read after a call, so that its caller ends where it does. */
  boolean isTailCall(Way call) {
    return first.of(call.target).isEmpty();
  }

  private Way fill(int state, int type) {
    Way ways = null;
    List<Transition> transitions = network.from(state);
    for (int i = transitions.size() - 1; i >= 0; i--) {
      Transition transition = transitions.get(i);
      if (suits(transition, type)) {
        ways = new Way(transition, fewestTokens(transition), isOnCycle(transition), ways);
      }
    }
    @Nullable Way[] row = rows[state];
    if (row == null) {
      row = new Way[typeCount];
      rows[state] = row;
    }
    Way found = ways == null ? NO_WAY : ways;
    row[type] = found;
    return found;
  }

  private boolean suits(Transition way, int type) {
    if (!way.isCall()) {
      return way.isEnd() ? follow.canFollow(way.source(), type) : way.symbol() == type;
    }
    return canBeginWith(way.symbol(), type)
        || (canBeSkipped(way) && suits(way.target(), type) && follow.canFollow(way.symbol(), type));
  }

  /** A lower bound on the length of a state's inputs. */
  int fewestTokens(int state) {
    return shortest == null ? 0 : shortest.length(state);
  }

  private int fewestTokens(Transition way) {
    return way.isEnd()
        ? 0
        : (way.isShift() ? 1 : fewestTokens(way.symbol())) + fewestTokens(way.target());
  }

  private boolean isOnCycle(Transition way) {
    return way.isCall()
        && ((isNullable(way.target()) && wholes.together(way.source(), way.symbol()))
            || (canBeSkipped(way) && wholes.together(way.source(), way.target())));
  }

  /** Whether a call may read nothing; see {@link Way#allowsSpan}. */
  private boolean canBeSkipped(Transition call) {
    return isNullable(call.symbol()) && call.source() != call.target();
  }

  /** The graph of the states that can derive the beginning of a state's input, or all of it. */
  private Digraph corners(boolean whole) {
    int[][] successors = new int[rows.length][];
    for (int state = 0; state < successors.length; state++) {
      IntList next = new IntArrayList();
      for (Transition way : network.from(state)) {
        if (way.isCall() && (!whole || isNullable(way.target()))) {
          next.add(way.symbol());
        }
        if (way.isCall() && canBeSkipped(way)) {
          next.add(way.target());
        }
      }
      successors[state] = next.toIntArray();
    }
    return new Digraph(successors);
  }
}
