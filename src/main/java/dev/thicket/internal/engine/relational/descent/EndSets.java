package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;

/** Makes the {@link EndSet}s for the calls of left-recursive nonterminals in one input. */
final class EndSets {
  /** How many callers are looked at for what they tell about a call. */
  private static final int NEAR_CALLERS = 32;

  private final SpanOracle oracle;
  private final WayTable ways;
  private final Frames frames;
  private final Matches everywhere = new Matches(Matches.ALL, Integer.MAX_VALUE);

  /** By nonterminal and token. */
  private final Long2ObjectMap<Matches> matches = new Long2ObjectOpenHashMap<>();

  EndSets(SpanOracle oracle, Frames frames) {
    this.frames = frames;
    this.oracle = oracle;
    ways = oracle.ways;
  }

  /** For a caller whose ends are unknown: the callee's ends after which the next token can come. */
  int[] possibleEnds(Way call, int token, int caller) {
    IntList all = new IntArrayList();
    oracle.ends(new int[] {call.symbol}, token, oracle.length, all);
    IntList possible = new IntArrayList();
    for (int i = 0; i < all.size(); i++) {
      int end = all.getInt(i);
      if (ways.allowsSpan(call.id, token, end) && canFollow(call.target, caller, end)) {
        possible.add(end);
      }
    }
    oracle.spend(all.size() / 2);
    return possible.toIntArray();
  }

  private boolean canFollow(int first, int innermost, int end) {
    int type = oracle.types[end];
    int state = first;
    int frame = innermost;
    for (int i = 0; i < NEAR_CALLERS && !ways.canBeginWith(state, type); i++) {
      if (!ways.isNullable(state)) {
        return false;
      }
      EndSet allowed = frames.allowedEnds(frame);
      if (allowed != null) { // As those of the outermost frame are.
        return allowed.mayContain(end);
      }
      frames.dependOnCallers(frame);
      state = frames.target(frame);
      frame = frames.caller(frame);
    }
    return true;
  }

  /** For a caller whose ends are known: the set for a call that is not its last; null if empty. */
  @Nullable EndSet derive(Way call, int token, int caller, EndSet allowed) {
    int callerMax = allowed.max(token);
    if (callerMax == EndSet.NONE) {
      return null;
    }
    Matches candidates =
        token == frames.start(caller) ? matches(call.symbol, caller, callerMax) : everywhere;
    DerivedEnds set = null;
    for (int i = allowed.derived.size() - 1;
        i >= Math.max(0, allowed.derived.size() - NEAR_CALLERS) && set == null;
        i--) {
      DerivedEnds known = allowed.derived.get(i);
      set = known.rest == call.target && known.candidates == candidates ? known : null;
    }
    if (set == null) {
      set = new DerivedEnds(call.target, candidates, allowed, callerMax, oracle);
      allowed.derived.add(set);
    }
    return set.max(ways.isNullable(call.symbol) ? token : token + 1) == EndSet.NONE ? null : set;
  }

  /** The candidates for a nonterminal that begins where its caller does. */
  private Matches matches(int nonterminal, int caller, int limit) {
    long key = key(nonterminal, frames.start(caller));
    Matches known = matches.get(key);
    if (known == null) {
      known = inherited(nonterminal, caller);
    }
    if (known == null || known.limit < limit) {
      IntList ends = new IntArrayList();
      int reached = oracle.ends(new int[] {nonterminal}, frames.start(caller), limit, ends);
      known = new Matches(ends.toIntArray(), reached < limit ? Integer.MAX_VALUE : limit);
    }
    matches.put(key, known);
    return known;
  }

  /**
   * Wherever the right operand in {@code e '+' e} ends, the whole can end. So the candidates of the
   * whole serve for the operand, and a chain that groups to the right is not read again and again.
   */
  private @Nullable Matches inherited(int nonterminal, int innermost) {
    boolean isOperand = false;
    int frame = innermost;
    for (int i = 0; i < NEAR_CALLERS; i++) {
      boolean isSame = ways.callee(frames.call(frame)) == nonterminal;
      Matches whole =
          isOperand && isSame ? matches.get(key(nonterminal, frames.start(frame))) : null;
      if (whole != null) {
        return whole;
      } else if (frames.caller(frame) == Frames.NONE || !ways.isTail(frames.target(frame))) {
        return null;
      }
      isOperand |= isSame && frames.start(frame) == frames.start(innermost);
      frame = frames.caller(frame);
    }
    return null;
  }

  private static long key(int nonterminal, int token) {
    return (long) nonterminal << Integer.SIZE | token;
  }
}
