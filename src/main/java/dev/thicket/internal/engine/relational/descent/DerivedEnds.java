package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.grammar.network.Network;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** The ends of a callee from which the rest of its caller can get to one of the caller's ends. */
final class DerivedEnds extends EndSet {
  /** A question that would go through more sets than this is answered with yes. */
  private static final int MAX_DEPTH = 32;

  private enum Verdict {
    MEMBER,
    /** It fails for these ends of the caller. */
    FAILS_HERE,
    /** It fails for any set that is derived by the same two states. */
    FAILS_ALWAYS
  }

  /** The state that follows the call. */
  final int rest;

  final Matches candidates;
  private final EndSet caller;
  private final int callerMax;
  private final SpanOracle oracle;

  /** The candidates at this position and above have been scanned. */
  private int scanned;

  private int max = NONE;
  private @Nullable Int2ObjectMap<Verdict> verdicts;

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
    if (max == NONE && scanned > 0 && candidates.get(scanned - 1) >= floor) {
      scan(floor);
    }
    return max >= floor ? max : NONE;
  }

  private void scan(int floor) {
    int next = caller instanceof DerivedEnds above ? above.rest : Network.ROOT;
    Matches.Gap gap = candidates.gap(rest, next);
    int failedBelow = scanned; // All from here down to the scanned position fail always.
    while (max == NONE && scanned > 0 && candidates.get(scanned - 1) >= floor) {
      if (gap.low < scanned && scanned <= gap.high) {
        scanned = gap.low;
      } else {
        Verdict verdict = test(candidates.get(--scanned), 0);
        max = verdict == Verdict.MEMBER ? candidates.get(scanned) : NONE;
        failedBelow = verdict == Verdict.FAILS_ALWAYS ? failedBelow : scanned;
      }
      if (failedBelow > scanned
          && (failedBelow >= gap.high
              || failedBelow - scanned > gap.high - gap.low
              || scanned < gap.low)) {
        gap.low = scanned;
        gap.high = failedBelow;
      }
    }
  }

  @Override
  boolean contains(int end, int depth) {
    // After a call in the middle of a rule, the rest may be a list that is too long to read each
    // time.
    if (end == max || !mayContain(end) || depth == MAX_DEPTH || candidates.isEverywhere()) {
      return mayContain(end);
    }
    if (verdicts == null) {
      verdicts = new Int2ObjectOpenHashMap<>(2);
    }
    Verdict verdict = verdicts.get(end);
    if (verdict == null) {
      verdict = test(end, depth);
      verdicts.put(end, verdict);
    }
    return verdict == Verdict.MEMBER;
  }

  @Override
  boolean mayContain(int end) {
    return end <= max && oracle.suits(rest, end) && candidates.contains(end);
  }

  private Verdict test(int from, int depth) {
    oracle.spend(1);
    if (!oracle.suits(rest, from)) {
      return Verdict.FAILS_ALWAYS;
    }
    IntList ends = new IntArrayList();
    boolean isFinal = oracle.ends(new int[] {rest}, from, callerMax, ends) < callerMax;
    for (int i = ends.size() - 1; i >= 0; i--) {
      int end = ends.getInt(i);
      if (caller.contains(end, depth + 1)) {
        return Verdict.MEMBER;
      }
      isFinal &= caller instanceof DerivedEnds above && !oracle.suits(above.rest, end);
    }
    return isFinal ? Verdict.FAILS_ALWAYS : Verdict.FAILS_HERE;
  }
}
