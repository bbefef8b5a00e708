package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.lexer.automata.Alphabet;
import dev.thicket.internal.lexer.automata.Dfa;
import dev.thicket.internal.lexer.automata.ModeAutomata;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds one longest match at a time, from left to right, in time linear in the whole text.
 *
 * <p>Backing up to the last accepting state alone is quadratic: think of the rules {@code a} and
 * {@code a*b} on a run of a's. The cure is the memo of Reps, "Maximal-munch tokenization in linear
 * time": a search that comes to a state and offset where an earlier one has been can stop, for that
 * one found no match further on. Here the memo covers only text that a search has overrun by more
 * than a stride, and holds only one offset in each stride.
 */
final class LongestMatch {
  private static final int STRIDE = 64;
  private static final int INTERRUPT_INTERVAL = 1 << 16;

  private final ModeAutomata automata;
  private final String text;

  /** The last match's rule, or {@link Dfa#NO_RULE}. */
  int rule;

  /** Where the last match ends; if there is none, where the last candidate failed. */
  int end;

  /** The memo is in use before this offset. */
  private int memoEnd;

  /** Places that searches have passed: the stride, then the mode and state, in 32 bits each. */
  private @Nullable LongOpenHashSet visited;

  private int sizeToPruneAt = STRIDE;

  LongestMatch(ModeAutomata automata, String text) {
    this.automata = automata;
    this.text = text;
  }

  /** Whether a search from this offset that ignored the memo might repeat much work. */
  boolean needsMemo(int start) {
    return start < memoEnd;
  }

  /** Sets {@link #rule} and {@link #end}. {@code start} is not before the last match's end. */
  void find(int mode, int start) {
    int stop = search(mode, start);
    if (rule == Dfa.NO_RULE) {
      memoEnd = 0;
      stop = search(mode, start);
      end = Math.max(stop, text.offsetByCodePoints(start, 1));
    } else if (stop - end > STRIDE) {
      memoEnd = Math.max(memoEnd, stop);
    }
  }

  /** Drops the memo, so that the next search may start before the last match's end. */
  void forget() {
    visited = null;
  }

  /** Returns the offset at which the search stopped. */
  private int search(int mode, int start) {
    Dfa dfa = automata.modes().get(mode);
    Alphabet alphabet = automata.alphabet();
    rule = Dfa.NO_RULE;
    int state = dfa.start;
    int at = start;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      state = dfa.step(state, alphabet.classOf(c));
      if (state == Dfa.DEAD) {
        break;
      }
      if (at % INTERRUPT_INTERVAL == 0) {
        Interrupts.check();
      }
      int before = at;
      at += Character.charCount(c);
      if (dfa.rules[state] != Dfa.NO_RULE) {
        rule = dfa.rules[state];
        end = at;
      } else if (at < memoEnd && at / STRIDE != before / STRIDE) {
        long place = (long) state * automata.modes().size() + mode;
        if (!visit(((long) (at / STRIDE) << 32) | place, start)) {
          break;
        }
      }
    }
    return at;
  }

  /** Whether the place is new. Forgets the places before {@code start} once they are many. */
  private boolean visit(long place, int start) {
    if (visited == null) {
      visited = new LongOpenHashSet();
    }
    if (visited.size() >= sizeToPruneAt) {
      for (LongIterator places = visited.iterator(); places.hasNext(); ) {
        if (places.nextLong() >> 32 < start / STRIDE) {
          places.remove();
        }
      }
      visited.trim();
      sizeToPruneAt = 2 * visited.size() + STRIDE;
    }
    return visited.add(place);
  }
}
