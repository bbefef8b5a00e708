package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.LazyDfa.Place;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import dev.thicket.internal.lexer.automata.Lookaround;
import dev.thicket.internal.lexer.automata.NfaSimulation;
import dev.thicket.internal.lexer.automata.RuleSet;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches a chosen set of rules at any offset of one text, in any order. It serves one thread.
 *
 * <p>Like {@link LongestMatch}, it remembers where a long search found nothing more, so that text
 * which is overrun again and again is read once. What guards answer may depend on where the match
 * began, so with guards it remembers nothing, and only the limit on work holds it.
 */
public final class RuleMatcher {
  /** Takes matches, the shortest first. */
  public interface Listener {
    /** The rules match up to an offset. They are in order of priority; do not change them. */
    void matched(int[] rules, int end);
  }

  /** The {@link #stop} and {@link #furthest} of a search that found no further match. */
  private record DeadEnd(int stop, int furthest) {}

  /** The rules of the last match, in order of priority; none if the search failed. */
  public int[] rules = IntArrays.EMPTY_ARRAY;

  /** Where the last match ends. */
  public int end;

  /** The offset of the first character with which no rule could go on in the last search. */
  public int stop;

  /** The searches so far that ran into the end of the text. */
  public final Set<OpenMatch> open = new LinkedHashSet<>();

  /**
   * The furthest offset that the last search looked at, which a test may have put beyond the stop.
   */
  public int furthest;

  /** The state in which the last match ends; the dead one if there is none. */
  State matched;

  /** The last search's state at the stop, before the step that killed it, if one did. */
  State stopped;

  /** Whether the text ended inside a recursive token, and no match covers its opening. */
  private boolean isUnterminated;

  private final Lookaround around;
  private final LazyDfa dfa;
  private final String text;
  private final PendingToken token;

  /** The places from which no rule matches. */
  private @Nullable Map<Place, DeadEnd> deadEnds;

  /** The places that the current search has passed since its last match. */
  private final List<Place> passed = new ArrayList<>();

  public RuleMatcher(LazyDfa dfa, String text) {
    this(dfa, new PendingToken(dfa, text, new ModeStack()));
  }

  /** A matcher whose guards see a scanner's token. A search moves its end and its position. */
  RuleMatcher(LazyDfa dfa, PendingToken token) {
    this.dfa = dfa;
    this.token = token;
    text = token.text();
    around = token.lookaround();
    matched = dfa.dead;
    stopped = dfa.dead;
  }

  /** From now on a test that sees the end of the text holds, as it might with more text. */
  public void beOptimistic() {
    around.isOptimistic = true;
  }

  /** Sets what guards see in the searches that follow. */
  public void beginToken(int start, ModeStack modes, int previousType) {
    token.start = start;
    token.modes.become(modes);
    token.previousType = previousType;
  }

  /**
   * Finds the longest match from an offset, and tells whether there is one. There is none if the
   * text ends inside a recursive token whose opening is longer than any match: an open comment is
   * not read as a slash and a star.
   *
   * @param set null for the rules of the current mode
   */
  public boolean longest(@Nullable RuleSet set, int start) {
    search(set, start, Integer.MAX_VALUE, null);
    if (isUnterminated) {
      matched = dfa.dead;
      rules = matched.accepted;
      end = start;
    }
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

  private void search(@Nullable RuleSet set, int start, int enough, @Nullable Listener listener) {
    token.end = start;
    token.position = start;
    around.reach = 0;
    passed.clear();
    State state = set == null ? dfa.start(token) : dfa.start(set, token);
    State found = dfa.lexicon.followsAntlr() && state.winner != null ? state : dfa.dead;
    int foundEnd = start;
    int opening = 0; // Where a recursive token could first have called itself.
    int at = start;
    DeadEnd known = null;
    while (state != dfa.dead && at < text.length() && foundEnd < enough && known == null) {
      int c = text.codePointAt(at);
      int after = at + Character.charCount(c);
      State next = state.successor(dfa.alphabet.classOf(c));
      if (next == null || next.guard != null) {
        token.position = after;
        next = dfa.step(state, c, token);
      }
      if (next == dfa.dead) {
        break;
      }
      state = next;
      if (state.winner != null) {
        found = state;
        foundEnd = after;
        if (listener != null) {
          listener.matched(state.accepted, after);
        }
      }
      opening = opening == 0 && state.isInCall ? after : opening;
      known = Place.entersStride(at, after) ? enterStride(state, after, foundEnd, start) : null;
      at = after;
    }
    boolean isAtEnd = state != dfa.dead && at == text.length() && known == null;
    if (isAtEnd) {
      open.add(new OpenMatch(token.start, state));
      token.position = at;
      State last = dfa.step(state, NfaSimulation.END_OF_TEXT, token);
      if (last.winner != null) {
        found = last;
        foundEnd = at;
        if (listener != null && at > start) {
          listener.matched(last.accepted, at);
        }
      }
    }
    matched = found;
    rules = found.accepted;
    end = foundEnd;
    stopped = state;
    stop = known == null ? at : known.stop;
    furthest =
        Math.max(known == null ? at : known.furthest, Math.min(around.reach - 1, text.length()));
    isUnterminated =
        isAtEnd
            && foundEnd < opening
            && !dfa.lexicon.followsAntlr()
            && dfa.isInRecursiveRule(state);
    if (!passed.isEmpty() && !isUnterminated) {
      rememberDeadEnds();
    }
  }

  /** Counts the work of a stride, and returns how the search will end, if that is known. */
  private @Nullable DeadEnd enterStride(State state, int at, int foundEnd, int start) {
    around.spend(dfa, Place.STRIDE, start);
    Place place = new Place(state, at);
    // The depth of calls is seldom the same twice, so such places would only fill the memo.
    if (at - foundEnd <= Place.STRIDE
        || !dfa.nfa.code.isEmpty()
        || !place.isShared()
        || state.isInCall) {
      return null;
    }
    passed.add(place);
    return deadEnds == null ? null : deadEnds.get(place);
  }

  private void rememberDeadEnds() {
    if (passed.get(passed.size() - 1).offset() <= end) {
      return; // A long token that has matched, such as a comment, leaves nothing to look up.
    } else if (deadEnds == null) {
      deadEnds = new HashMap<>();
    }
    DeadEnd deadEnd = new DeadEnd(stop, furthest);
    for (Place place : passed) {
      if (place.offset() > end) {
        deadEnds.put(place, deadEnd);
      }
    }
  }
}
