package dev.thicket.internal.engine.relational.descent;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ends of a callee from which the rest of its caller can get to one of the caller's ends. */
final class DerivedEnds extends EndSet {
  /** A question that would go through more sets than this is answered with yes. */
  private static final int MAX_DEPTH = 32;

  /** A scan of fewer candidates than this has no use for {@link FailedRun}s. */
  private static final int SHORT_SCAN = 8;

  /** The state that follows the call. */
  final int rest;

  final Matches candidates;
  private final EndSet caller;
  private final int callerMax;
  private final SpanOracle oracle;

  /** The candidates at this position and above have been scanned. */
  private int scanned;

  private int max = NONE;
  private @Nullable Int2IntMap verdicts;

  DerivedEnds(int rest, Matches candidates, EndSet caller, int callerMax, SpanOracle oracle) {
    this.rest = rest;
    this.candidates = candidates;
    this.caller = caller;
    this.callerMax = callerMax;
    this.oracle = oracle;
    scanned = candidates.countUpTo(callerMax);
  }

  @Override
  int max(int floor) {
    for (int i = 0; i < SHORT_SCAN && isScanning(floor); i++) {
      testNext();
    }
    if (isScanning(floor)) {
      scanPastFailedRuns(floor);
    }
    return max >= floor ? max : NONE;
  }

  private boolean isScanning(int floor) {
    return max == NONE && scanned > 0 && candidates.get(scanned - 1) >= floor;
  }

  private int testNext() {
    int verdict = test(candidates.get(--scanned), 0);
    if (verdict == MEMBER) {
      max = candidates.get(scanned);
    }
    return verdict;
  }

  private void scanPastFailedRuns(int floor) {
    List<FailedRun> runs = new ArrayList<>(); // By the number of callers that a verdict rests on.
    FailedRun run = candidates.failures;
    for (EndSet set = this;
        runs.size() < MAX_DEPTH && set instanceof DerivedEnds derived;
        set = derived.caller) {
      run = run.then(derived.rest);
      runs.add(run);
    }
    int high = scanned; // The candidates from the scanned position up to here have failed.
    int callers = 0;
    while (isScanning(floor)) {
      int verdict = skip(runs);
      verdict = verdict == MEMBER ? testNext() : verdict;
      if (verdict == MEMBER || verdict >= runs.size()) {
        high = scanned;
        callers = 0;
      } else {
        callers = Math.max(callers, verdict);
        runs.get(callers).offer(scanned, high);
      }
    }
  }

  /** Passes over a run and returns the verdict on it; {@link #MEMBER} if none is here. */
  private int skip(List<FailedRun> runs) {
    for (int callers = 0; callers < runs.size(); callers++) {
      FailedRun run = runs.get(callers);
      if (run.low < scanned && scanned <= run.high) {
        scanned = run.low;
        return callers;
      }
    }
    return MEMBER;
  }

  @Override
  int verdict(int end, int depth) {
    if (!oracle.suits(rest, end)) {
      return 0;
    } else if (!mayContain(end)) {
      return FAILS_HERE;
    } else if (end == max || depth == MAX_DEPTH) {
      return MEMBER;
    } else if (candidates.isEverywhere()) {
      return MEMBER; // The rest may be a list that is too long to read each time.
    } else if (verdicts == null) {
      verdicts = new Int2IntOpenHashMap(2);
    }
    if (!verdicts.containsKey(end)) {
      verdicts.put(end, test(end, depth));
    }
    return verdicts.get(end);
  }

  @Override
  boolean mayContain(int end) {
    return end <= max && oracle.suits(rest, end) && candidates.contains(end);
  }

  private int test(int from, int depth) {
    oracle.spend(1);
    if (!oracle.suits(rest, from)) {
      return 0;
    }
    IntList ends = new IntArrayList();
    int callers = oracle.ends(new int[] {rest}, from, callerMax, ends) < callerMax ? 0 : FAILS_HERE;
    for (int i = ends.size() - 1; i >= 0; i--) {
      int verdict = caller.verdict(ends.getInt(i), depth + 1);
      if (verdict == MEMBER) {
        return MEMBER;
      }
      callers = Math.max(callers, verdict == FAILS_HERE ? FAILS_HERE : verdict + 1);
    }
    return callers;
  }
}
