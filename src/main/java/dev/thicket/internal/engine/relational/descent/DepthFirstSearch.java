package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.jspecify.annotations.Nullable;

/** The backtracking machine of a {@link Descent}. It serves all searches of one input in turn. */
final class DepthFirstSearch {
  /** A callee of so few tokens or calls is cheaper to search again than to remember. */
  private static final int SHORT_SPAN = 2;

  private static final int FEWEST_CALLS_TO_REMEMBER = 12;

  /** The steps without headway, beyond some for each token taken back, that count as stuck. */
  private static final int PATIENCE = 2_000;

  private static final int PATIENCE_PER_TOKEN = 32;

  /** For {@link #lookedAt}, when more than the tokens nearby has played a part. */
  private static final int UNKNOWN = Integer.MAX_VALUE;

  private final SpanOracle oracle;
  private final WayTable ways;
  private final int[] types;
  private final Trail trail;
  private final Frames frames;
  private final KnownEnds knownEnds = new KnownEnds();
  private @Nullable EndSets endSets;

  /** The latest choice point. */
  private @Nullable ChoicePoint choices;

  /** Each transition on a cycle that has been taken, with its token. */
  private @Nullable LongSet takenOnCycles;

  private int frame;
  private int token;
  private int goal;

  /** The furthest token that the search has come to, and the steps that it had taken by then. */
  private int furthest;

  private long stepsAtHeadway;

  /** The last token that has played a part in what the search did since its latest choice point. */
  private int lookedAt;

  /** The frames below this offset may have other ends than those found, beyond their limits. */
  private int firstUnlimitedFrame;

  /** Those below this may have other ends anywhere, since ways were left out for callers' sake. */
  private int firstWholeFrame;

  DepthFirstSearch(SpanOracle oracle, Trail trail) {
    this.oracle = oracle;
    this.trail = trail;
    ways = oracle.ways;
    types = oracle.types;
    frames = new Frames(ways.network.model().limits());
  }

  /** The token that the search is at. */
  int token() {
    return token;
  }

  /** Appends to the trail the preferred derivation of some tokens by a call, with gaps. */
  void find(int call, int from, int to) {
    dropFramesFrom(0);
    choices = null;
    takenOnCycles = null;
    token = from;
    goal = to;
    furthest = from;
    stepsAtHeadway = oracle.steps();
    Way outermost = ways.alone(call);
    frame = frames.push(outermost, Frames.NONE, from, to, trail.size());
    frames.allowOnly(frame, new EndSet.Listed(to));
    Way way = waysFrom(outermost.symbol);
    while (way == null || !follow(way)) {
      way = backtrack();
    }
  }

  /** Takes the first way at each state, until it fails or the goal is reached. */
  private boolean follow(Way first) {
    Way way = first;
    while (way != null) {
      if (isRuledOut(way)) {
        way = way.next;
        continue;
      } else if (way.next != null) {
        addChoice(way, token, frame, trail.size());
      }
      if (way.isOnCycle) {
        checkCycle(way);
      }
      if (way.kind == Way.Kind.CALL) {
        way = call(way);
      } else if (way.kind == Way.Kind.PRODUCTION) {
        frames.setProduction(frame, way.role);
        way = ways.inside(way, types[token]);
      } else if (way.kind == Way.Kind.SHIFT) {
        way = shift(way);
      } else {
        int ended = frame;
        trail.addMatch(frames.role(ended), frames.trailSize(ended), frames.start(ended), token);
        if (token == goal && frames.caller(ended) == Frames.NONE) {
          return true;
        }
        way = end(ended);
      }
    }
    return false;
  }

  private boolean isRuledOut(Way way) {
    if (way.fewestTokens > frames.limit(frame) - token) {
      firstUnlimitedFrame = frames.top();
      lookedAt = UNKNOWN;
      return true;
    }
    DeadEnds deadEnds = way.deadEnds;
    if (deadEnds == null) {
      return false;
    }
    int last = deadEnds.find(types, token);
    lookedAt = Math.max(lookedAt, last);
    return last != DeadEnds.NOT_DEAD;
  }

  private void checkCycle(Way way) {
    if (takenOnCycles == null) {
      takenOnCycles = new LongOpenHashSet();
    }
    if (!takenOnCycles.add((long) way.id << Integer.SIZE | token)) {
      throw new SpanOracle.GivenUp();
    }
  }

  private ChoicePoint addChoice(Way taken, int at, int in, int trailSize) {
    ChoicePoint choice = new ChoicePoint(choices, taken, at, frames, in, trailSize, lookedAt);
    choices = choice;
    lookedAt = at;
    return choice;
  }

  private @Nullable Way waysFrom(int state) {
    return ways.at(state, types[token]);
  }

  private @Nullable Way shift(Way shift) {
    if (shift.role != shift.symbol) {
      trail.addRole(shift.role, token);
    }
    if (++token % Interrupts.INTERVAL == 0) {
      Interrupts.check();
    }
    return waysFrom(shift.target);
  }

  private @Nullable Way call(Way call) {
    oracle.spend(1);
    EndSet allowed = frames.allowedEnds(frame);
    if (allowed != null && ways.isTail(call.target)) {
      return enter(call, allowed);
    } else if (call.isLeftRecursive) {
      return callLeftRecursive(call, allowed);
    }
    KnownEnds.Entry known = knownEnds.get(call.symbol, token, limitOf(call));
    if (known == null) {
      return enter(call);
    } else if (known.limit() != KnownEnds.NO_LIMIT) {
      firstUnlimitedFrame = frames.top();
    }
    return skip(call, known.ends(), 0);
  }

  private @Nullable Way callLeftRecursive(Way call, @Nullable EndSet allowed) {
    lookedAt = UNKNOWN;
    if (endSets == null) {
      endSets = new EndSets(oracle, frames);
    }
    if (allowed == null) {
      return skipOrEnter(call, endSets.possibleEnds(call, token, frame));
    }
    EndSet derived = endSets.derive(call, token, frame, allowed);
    return derived == null ? null : enter(call, derived);
  }

  private int limitOf(Way call) {
    return frames.limit(frame) - call.fewestTokensAfter;
  }

  private @Nullable Way enter(Way call) {
    frame = frames.push(call, frame, token, limitOf(call), trail.size());
    return ways.inside(call, types[token]);
  }

  private @Nullable Way enter(Way call, EndSet allowed) {
    Way inside = enter(call);
    frames.allowOnly(frame, allowed);
    return inside;
  }

  /** Goes on from one of a callee's ends, which are in order of preference. */
  private @Nullable Way skip(Way call, int[] ends, int index) {
    if (index + 1 < ends.length) {
      ChoicePoint choice = addChoice(call, token, frame, trail.size());
      choice.ends = ends;
      choice.nextEnd = index + 1;
    }
    lookedAt = UNKNOWN;
    if (index == ends.length) {
      return null;
    }
    int start = token;
    token = ends[index];
    trail.addGap(call.id, start, token);
    return ways.allowsSpan(call.id, start, token) ? waysFrom(call.target) : null;
  }

  /**
   * Calls a left-recursive nonterminal whose ends are known, but not which of them is preferred.
   */
  private @Nullable Way skipOrEnter(Way call, int[] ends) {
    return ends.length < 2 ? skip(call, ends, 0) : enter(call, new EndSet.Listed(ends));
  }

  private @Nullable Way end(int ended) {
    int caller = frames.caller(ended);
    if (!frames.isKept(ended)) {
      dropFramesFrom(ended);
    } else if (!endKept(ended, caller)) {
      return null;
    }
    frame = caller;
    return ways.allowsSpan(frames.call(ended), frames.start(ended), token)
        ? waysFrom(frames.target(ended))
        : null;
  }

  /** Tells whether the caller is to go on from this end. */
  private boolean endKept(int ended, int caller) {
    EndSet allowed = frames.allowedEnds(ended);
    if (allowed != null) {
      lookedAt = UNKNOWN;
    }
    if (!frames.addEnd(ended, token) || caller == Frames.NONE) {
      return false;
    }
    if (allowed instanceof EndSet.Listed listed && frames.allowedEnds(caller) == null) {
      commit(ended, caller, listed.members);
    }
    return true;
  }

  /** Replaces all choice points within a call by one that repeats it without the end just found. */
  private void commit(int ended, int caller, int[] ends) {
    dropFramesFrom(ended);
    while (choices != null && choices.framesTop > ended) {
      choices = choices.earlier;
    }
    IntList others = new IntArrayList(ends);
    others.rem(token);
    oracle.spend(ends.length / 8);
    lookedAt = UNKNOWN;
    Way call = ways.alone(frames.call(ended));
    addChoice(call, frames.start(ended), caller, frames.trailSize(ended)).ends =
        others.toIntArray();
  }

  /** A frame that is dropped can still be read until the next is pushed. */
  private void dropFramesFrom(int first) {
    frames.dropFrom(first);
    firstUnlimitedFrame = Math.min(firstUnlimitedFrame, first);
    firstWholeFrame = Math.min(firstWholeFrame, first);
  }

  private @Nullable Way backtrack() {
    oracle.spend(1);
    if (token > furthest) {
      furthest = token;
      stepsAtHeadway = oracle.steps();
    }
    long wasted = oracle.steps() - stepsAtHeadway;
    if (wasted > PATIENCE && oracle.forgives(wasted)) {
      stepsAtHeadway = oracle.steps();
    } else if (wasted > PATIENCE) {
      oracle.checkSentence();
      if (wasted > PATIENCE + (long) PATIENCE_PER_TOKEN * (furthest - token)) {
        dropDeadChoices();
      }
    }
    ChoicePoint choice = choices;
    if (choice == null) {
      throw new SpanOracle.GivenUp();
    }
    choices = choice.earlier;
    for (int left = Frames.before(frames.top());
        left >= choice.framesTop;
        left = Frames.before(left)) {
      remember(left);
    }
    dropFramesFrom(choice.framesTop);
    trail.takeBackTo(choice.trailSize);
    int last = Math.max(lookedAt, token);
    lookedAt = Math.max(last, choice.lookedAt);
    token = choice.token;
    frame = choice.frame;
    Way taken = choice.taken;
    int[] ends = choice.ends;
    if (ends != null) {
      return taken.isLeftRecursive ? skipOrEnter(taken, ends) : skip(taken, ends, choice.nextEnd);
    }
    if (last - token <= DeadEnds.MAX_LENGTH && frames.endsTried(frame) == choice.endsTried) {
      ways.addDeadEnd(taken, types, token, last);
    }
    return taken.next;
  }

  /** Keeps the ends of a call that has no more choices. */
  private void remember(int finished) {
    if (frames.callsSince(finished) < FEWEST_CALLS_TO_REMEMBER
        || finished < firstWholeFrame
        || frames.dependsOnCallers(finished)) {
      return;
    }
    int[] ends = frames.ends(finished);
    int start = frames.start(finished);
    if (ends.length != 1 || ends[0] - start > SHORT_SPAN) {
      int limit = finished < firstUnlimitedFrame ? frames.limit(finished) : KnownEnds.NO_LIMIT;
      knownEnds.put(ways.callee(frames.call(finished)), start, ends, limit);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Choice points have no other equality.
  private void dropDeadChoices() {
    ChoicePoint live = new LiveChoices(oracle, frames, furthest, goal).latest(choices);
    if (live != choices) {
      choices = live;
      firstWholeFrame = frames.top();
      lookedAt = UNKNOWN;
    }
    stepsAtHeadway = oracle.steps();
  }
}
