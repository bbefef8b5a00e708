package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The backtracking machine of a {@link Descent}. It serves all searches of one input in turn. */
final class DepthFirstSearch {
  /** In a trail, a gap is the complement of a nonterminal, its first token and its end. */
  static final int GAP_WIDTH = 3;

  /** A callee of so few tokens or calls is cheaper to search again than to remember. */
  private static final int SHORT_SPAN = 2;

  private static final int FEWEST_CALLS_TO_REMEMBER = 12;

  /** The steps without headway, beyond some for each token taken back, that count as stuck. */
  private static final int PATIENCE = 2_000;

  private static final int PATIENCE_PER_TOKEN = 32;

  /** An estimate of the memory that a frame brings with it. */
  private static final int BYTES_PER_FRAME = 96;

  private static final int CALLS_BETWEEN_CHECKS = 1 << 14;

  /** For {@link #lookedAt}, when more than the tokens nearby has played a part. */
  private static final int UNKNOWN = Integer.MAX_VALUE;

  private final SpanOracle oracle;
  private final WayTable ways;
  private final int[] types;
  private final KnownEnds knownEnds;
  private final EndSets endSets;

  /** The transitions taken so far, in pre-order. */
  private IntArrayList trail = new IntArrayList();

  /** The calls among them, in order. */
  private final List<CallFrame> frames = new ArrayList<>();

  private final List<ChoicePoint> choices = new ArrayList<>();

  /** Each transition on a cycle that has been taken, with its token. */
  private final LongSet takenOnCycles = new LongOpenHashSet();

  private CallFrame frame;
  private int token;
  private int goal;
  private long calls;

  /** The furthest token that the search has come to, and the steps that it had taken by then. */
  private int furthest;

  private long stepsAtHeadway;

  /** The last token that has played a part in what the search did since its latest choice point. */
  private int lookedAt;

  /**
   * The frames with a lower serial number may have other ends than those found, since ways were
   * left out for their callers' sake.
   */
  private long firstWholeFrame;

  DepthFirstSearch(SpanOracle oracle) {
    this.oracle = oracle;
    ways = oracle.ways;
    types = oracle.types;
    knownEnds = new KnownEnds(oracle.length + 1);
    endSets = new EndSets(oracle);
    frame = new CallFrame(null, null, ways.network.start(), 0, 0, 0, 0, null);
  }

  /** The preferred derivation of some tokens from a nonterminal that has one, with gaps. */
  IntArrayList find(int nonterminal, int from, int to) {
    trail = new IntArrayList();
    frames.clear();
    choices.clear();
    takenOnCycles.clear();
    frame = new CallFrame(null, null, nonterminal, from, to, 0, calls++, new EndSet.Listed(to));
    token = from;
    goal = to;
    furthest = from;
    stepsAtHeadway = oracle.steps();
    Way way = waysFrom(nonterminal);
    while (true) {
      if (way == null) {
        way = backtrack();
        continue;
      }
      if (isRuledOut(way)) {
        way = way.next;
        continue;
      } else if (way.next != null) {
        addChoice(way, token, frame, trail.size());
      }
      if (way.isOnCycle && !takenOnCycles.add((long) way.id << Integer.SIZE | token)) {
        throw new SpanOracle.GivenUp();
      }
      trail.add(way.id);
      if (way.kind == Way.Kind.SHIFT) {
        if (++token % Interrupts.INTERVAL == 0) {
          Interrupts.check();
        }
        way = waysFrom(way.target);
      } else if (way.kind == Way.Kind.PRODUCTION) {
        way = ways.inside(way, types[token]);
      } else if (way.kind == Way.Kind.CALL) {
        way = call(way);
      } else {
        trail.add(ways.endOfNonterminal);
        if (frame.caller == null && token == goal) {
          return trail;
        }
        way = end();
      }
    }
  }

  private boolean isRuledOut(Way way) {
    if (way.fewestTokens > frame.limit - token) {
      firstWholeFrame = calls;
      lookedAt = UNKNOWN;
      return true;
    }
    DeadEnds deadEnds = way.deadEnds;
    int last = deadEnds == null ? DeadEnds.NOT_DEAD : deadEnds.find(types, token);
    lookedAt = Math.max(lookedAt, last);
    return last != DeadEnds.NOT_DEAD;
  }

  private ChoicePoint addChoice(Way taken, int at, CallFrame in, int trailSize) {
    ChoicePoint choice = new ChoicePoint(taken, at, in, trailSize, frames.size(), lookedAt);
    choices.add(choice);
    lookedAt = at;
    return choice;
  }

  private @Nullable Way waysFrom(int state) {
    return ways.at(state, types[token]);
  }

  private @Nullable Way call(Way call) {
    oracle.spend(1);
    EndSet allowed = frame.allowedEnds;
    if (allowed != null && ways.isTailCall(call)) {
      return enter(call, allowed);
    } else if (!ways.isLeftRecursive(call.symbol)) {
      int[] known = knownEnds.get(call.symbol, token);
      return known == null ? enter(call, null) : skip(call, known, 0);
    }
    lookedAt = UNKNOWN;
    if (allowed == null) {
      return skipOrEnter(call, endSets.possibleEnds(call, token, frame));
    }
    EndSet derived = endSets.derive(call, token, frame, allowed);
    return derived == null ? null : enter(call, derived);
  }

  private @Nullable Way enter(Way call, @Nullable EndSet allowed) {
    if (calls % CALLS_BETWEEN_CHECKS == 0) {
      checkMemory();
    }
    int limit = frame.limit - ways.fewestTokens(call.target);
    frame = new CallFrame(call, frame, call.symbol, token, limit, trail.size(), calls++, allowed);
    frames.add(frame);
    return ways.inside(call, types[token]);
  }

  private void checkMemory() {
    long bytes = (long) BYTES_PER_FRAME * frames.size() + (long) Meter.GROWING_INT * trail.size();
    try {
      ways.network.model().limits().checkMemory(bytes);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atToken(token);
    }
  }

  /** Goes on from one of a callee's ends, which are in order of preference. */
  private @Nullable Way skip(Way call, int[] ends, int index) {
    if (index == ends.length) {
      lookedAt = UNKNOWN;
      return null;
    } else if (index + 1 < ends.length) {
      ChoicePoint choice = addChoice(call, token, frame, trail.size());
      choice.ends = ends;
      choice.nextEnd = index + 1;
    }
    lookedAt = UNKNOWN;
    int start = token;
    token = ends[index];
    trail.add(~call.symbol);
    trail.add(start);
    trail.add(token);
    return call.allowsSpan(start, token) ? waysFrom(call.target) : null;
  }

  /**
   * Calls a left-recursive nonterminal whose ends are known, but not which of them is preferred.
   */
  private @Nullable Way skipOrEnter(Way call, int[] ends) {
    return ends.length < 2 ? skip(call, ends, 0) : enter(call, new EndSet.Listed(ends));
  }

  private @Nullable Way end() {
    CallFrame ended = frame;
    Way call = ended.call;
    CallFrame caller = ended.caller;
    EndSet allowed = ended.allowedEnds;
    ended.endsTried++;
    if (allowed != null) {
      lookedAt = UNKNOWN;
    }
    if (call == null
        || caller == null
        || (allowed != null && !allowed.mayContain(token))
        || !ended.addEnd(token)
        || !call.allowsSpan(ended.start, token)) {
      return null;
    }
    if (allowed instanceof EndSet.Listed listed && caller.allowedEnds == null) {
      commit(ended, call, caller, listed.members);
    } else if (token - ended.start <= SHORT_SPAN) {
      forgetIfExhausted(ended);
    }
    frame = caller;
    return waysFrom(call.target);
  }

  /** Most calls are short and leave no choice, so their frames need not outlive them. */
  private void forgetIfExhausted(CallFrame ended) {
    int last = frames.size() - 1;
    if (last >= 0
        && frames.get(last) == ended
        && (choices.isEmpty() || choices.get(choices.size() - 1).frameCount <= last)) {
      frames.remove(last);
    }
  }

  /** Replaces all choice points within a call by one that repeats it without the end just found. */
  private void commit(CallFrame ended, Way call, CallFrame caller, int[] ends) {
    while (frames.remove(frames.size() - 1) != ended) {
      // The frames after it are those of its callees.
    }
    while (!choices.isEmpty() && choices.get(choices.size() - 1).frameCount > frames.size()) {
      choices.remove(choices.size() - 1);
    }
    IntList others = new IntArrayList(ends);
    others.rem(token);
    oracle.spend(ends.length / 8);
    lookedAt = UNKNOWN;
    addChoice(call, ended.start, caller, ended.trailSize).ends = others.toIntArray();
  }

  private @Nullable Way backtrack() {
    oracle.spend(1);
    if (token > furthest) {
      furthest = token;
      stepsAtHeadway = oracle.steps();
    }
    if (isStuck()) {
      dropDeadChoices();
    }
    if (choices.isEmpty()) {
      throw new SpanOracle.GivenUp();
    }
    ChoicePoint choice = choices.remove(choices.size() - 1);
    while (frames.size() > choice.frameCount) {
      remember(frames.remove(frames.size() - 1));
    }
    trail.size(choice.trailSize);
    int last = Math.max(lookedAt, token);
    lookedAt = Math.max(last, choice.lookedAt);
    token = choice.token;
    frame = choice.frame;
    Way taken = choice.taken;
    int[] ends = choice.ends;
    if (ends != null) {
      return ways.isLeftRecursive(taken.symbol)
          ? skipOrEnter(taken, ends)
          : skip(taken, ends, choice.nextEnd);
    }
    if (last - token <= DeadEnds.MAX_LENGTH && frame.endsTried == choice.endsTried) {
      ways.addDeadEnd(taken, types, token, last);
    }
    return taken.next;
  }

  /** Keeps the ends of a call that has no more choices. */
  private void remember(CallFrame finished) {
    if (calls - finished.serial >= FEWEST_CALLS_TO_REMEMBER
        && finished.serial >= firstWholeFrame
        && !finished.dependsOnCallers) {
      int[] ends = finished.ends();
      if (ends.length == 0 || ends[0] - finished.start > SHORT_SPAN || ends.length > 1) {
        knownEnds.put(finished.nonterminal, finished.start, ends);
      }
    }
  }

  private boolean isStuck() {
    long wasted = oracle.steps() - stepsAtHeadway;
    return wasted > PATIENCE + (long) PATIENCE_PER_TOKEN * (furthest - token);
  }

  /**
   * Drops the choice points from which no derivation gets beyond the furthest token. Each lies on
   * the way to those after it, so if one is dead they all are, and a galloping search finds it.
   */
  private void dropDeadChoices() {
    int dead = choices.size();
    int live = dead - 1;
    for (int stride = 1; live >= 0 && !isLive(choices.get(live)); stride *= 2) {
      dead = live;
      live = Math.max(-1, live - stride);
    }
    while (dead - live > 1) {
      int middle = (live + dead) >>> 1;
      if (isLive(choices.get(middle))) {
        live = middle;
      } else {
        dead = middle;
      }
    }
    if (dead < choices.size()) {
      choices.subList(dead, choices.size()).clear();
      firstWholeFrame = calls;
      lookedAt = UNKNOWN;
    }
    stepsAtHeadway = oracle.steps();
  }

  private boolean isLive(ChoicePoint choice) {
    int limit = Math.min(furthest + 1, goal);
    IntList ends = new IntArrayList();
    int[] stack = choice.frame.stackWith(choice.taken.source);
    return choice.token <= limit
        && oracle.ends(stack, choice.token, limit, ends) == limit
        && (limit < goal || ends.contains(goal));
  }
}
