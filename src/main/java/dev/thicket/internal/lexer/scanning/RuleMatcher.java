package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import dev.thicket.internal.lexer.automata.NfaSimulation;
import dev.thicket.internal.lexer.automata.RuleSet;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches a chosen set of rules at any offset of one text, in any order. It serves one thread.
 *
 * <p>Like {@link LongestMatch}, it remembers where a long search found nothing more, so that text
 * which is overrun again and again is read once. What guards answer may depend on where the match
 * began, so with guards it remembers nothing, and only the limit on work holds it.
 */
public final class RuleMatcher {
  /** A search counts its work, and consults the memo, once in this many characters. */
  private static final int STRIDE = 64;

  /** Takes matches, the shortest first. */
  public interface Listener {
    /** The rules match up to an offset. They are in order of priority; do not change them. */
    void matched(int[] rules, int end);
  }

  /** A state of the automaton at an offset of the text. */
  private record Place(State state, int offset) {}

  /** The rules of the last match, in order of priority; none if the search failed. */
  public int[] rules = IntArrays.EMPTY_ARRAY;

  /** Where the last match ends. */
  public int end;

  /** The offset of the first character with which no rule could go on in the last search. */
  public int stop;

  private final LazyDfa dfa;
  private final String text;
  private final PendingToken token;
  private final Meter meter;

  /** The places from which no rule matches, each with the offset at which that shows. */
  private @Nullable Object2IntMap<Place> deadEnds;

  /** The places that the current search has passed since its last match. */
  private final List<Place> passed = new ArrayList<>();

  public RuleMatcher(LazyDfa dfa, String text, Limits limits) {
    this.dfa = dfa;
    this.text = text;
    token = new PendingToken(dfa, text, new ModeStack());
    meter = new Meter(limits);
    meter.grant(text.length() / STRIDE);
  }

  /** Sets what guards see in the searches that follow. */
  public void beginToken(int start, ModeStack modes, int previousType) {
    token.start = start;
    token.modes.become(modes);
    token.previousType = previousType;
  }

  /** Finds the longest match from an offset, and tells whether there is one. */
  public boolean longest(RuleSet set, int start) {
    search(set, start, Integer.MAX_VALUE, null);
    return rules.length > 0;
  }

  /** Finds the shortest match from an offset that ends at {@code least} or later. */
  public boolean reaches(RuleSet set, int start, int least) {
    search(set, start, least, null);
    return rules.length > 0 && end >= least;
  }

  /** Finds all matches from an offset that are not empty. */
  public void all(RuleSet set, int start, Listener listener) {
    search(set, start, Integer.MAX_VALUE, listener);
  }

  private void search(RuleSet set, int start, int enough, @Nullable Listener listener) {
    token.end = start;
    token.position = start;
    passed.clear();
    State state = dfa.start(set, token);
    int[] found = dfa.lexicon.followsAntlr() ? state.accepted : IntArrays.EMPTY_ARRAY;
    int foundEnd = start;
    int at = start;
    while (state != dfa.dead && at < text.length() && foundEnd < enough) {
      int c = text.codePointAt(at);
      int after = at + Character.charCount(c);
      State next = state.successor(dfa.alphabet.classOf(c));
      if (next == null || next.guard != null) {
        token.position = after;
        next = dfa.step(state, c, token);
      }
      state = next;
      if (state == dfa.dead) {
        break;
      }
      boolean entersStride = (at ^ after) >= STRIDE;
      at = after;
      if (state.winner != null) {
        found = state.accepted;
        foundEnd = at;
        if (listener != null) {
          listener.matched(found, at);
        }
      }
      int knownStop = entersStride ? enterStride(state, at, foundEnd, start) : 0;
      if (knownStop > 0) {
        at = knownStop;
        state = dfa.dead;
      }
    }
    if (state != dfa.dead && at == text.length()) {
      token.position = at;
      State last = dfa.step(state, NfaSimulation.END_OF_TEXT, token);
      if (last.winner != null) {
        found = last.accepted;
        foundEnd = at;
        if (listener != null && at > start) {
          listener.matched(found, at);
        }
      }
    }
    rules = found;
    end = foundEnd;
    stop = at;
    if (!passed.isEmpty()) {
      rememberDeadEnds();
    }
  }

  /** Returns the offset at which the search will stop with no further match, or 0 if unknown. */
  private int enterStride(State state, int at, int foundEnd, int start) {
    try {
      meter.spend(STRIDE);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atOffset(start);
    }
    if (at - foundEnd <= STRIDE || !dfa.nfa.code.isEmpty()) {
      return 0;
    }
    Place place = new Place(state, at);
    passed.add(place);
    return deadEnds == null ? 0 : deadEnds.getInt(place);
  }

  private void rememberDeadEnds() {
    if (deadEnds == null) {
      deadEnds = new Object2IntOpenHashMap<>();
    }
    for (Place place : passed) {
      if (place.offset() > end) {
        deadEnds.put(place, stop);
      }
    }
  }
}
