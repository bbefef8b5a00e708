package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.util.IntPairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/**
 * Finds what a text would match in one mode, had its author not slipped. Each result is the end of
 * a match and its rule, as {@link IntPairs}. It is safe to share between threads.
 */
public final class NearMatches {
  /** A slip is looked for in so many characters of a match's first line, and at its end. */
  private static final int SLIP_RANGE = 160;

  /** Runs are checked for having met at offsets that are multiples of this. */
  private static final int MEETING_STRIDE = 8;

  private final Dfa dfa;
  private final Alphabet alphabet;

  /** By state: the different states that one printable ASCII character can lead to. */
  private final int[][] successors;

  /** By state: the rule that the least further text would match, or {@link Dfa#NO_RULE}. */
  private final int[] nearestRules;

  public NearMatches(ModeAutomata automata, int mode) {
    dfa = automata.modes().get(mode);
    alphabet = automata.alphabet();
    successors = new int[dfa.size()][];
    IntArrayList[] predecessors = new IntArrayList[dfa.size()];
    Arrays.setAll(predecessors, state -> new IntArrayList());
    nearestRules = new int[dfa.size()];
    IntArrayList queue = new IntArrayList();
    for (int state = 0; state < dfa.size(); state++) {
      for (int c = 0; c < dfa.classes; c++) {
        if (dfa.step(state, c) != Dfa.DEAD) {
          predecessors[dfa.step(state, c)].add(state);
        }
      }
      IntSet next = new IntLinkedOpenHashSet();
      for (int key = ' '; key <= '~'; key++) {
        next.add(dfa.step(state, alphabet.classOf(key)));
      }
      next.remove(Dfa.DEAD);
      successors[state] = next.toIntArray();
      nearestRules[state] = Math.max(Dfa.NO_RULE, dfa.rules[state]);
      if (dfa.rules[state] >= 0) {
        queue.add(state);
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      for (int state : predecessors[queue.getInt(i)]) {
        if (nearestRules[state] == Dfa.NO_RULE) {
          nearestRules[state] = nearestRules[queue.getInt(i)];
          queue.add(state);
        }
      }
    }
  }

  /** The matches from one offset of a text. It serves one thread. */
  public final class Search {
    /** No character from this offset on was looked at. */
    public int horizon;

    /** The number of characters read. */
    public int work;

    private final String text;
    private final int start;
    private final int limit;

    /** The state at each offset from the start on, of the text as it is; dead within a pair. */
    private final IntArrayList states = new IntArrayList();

    private Search(String text, int start, int longest) {
      this.text = text;
      this.start = start;
      limit = start + Math.min(longest, text.length() - start);
      int state = dfa.start;
      for (int at = start; state != Dfa.DEAD; ) {
        states.size(at - start);
        states.add(state);
        state = at < limit ? step(state, at) : Dfa.DEAD;
        horizon = at + 2;
        at = after(at);
      }
    }

    /**
     * The matches that are under way at each offset, or only at the ends of lines, cut off there.
     */
    public LongList unfinished(boolean atLineEnds) {
      LongList found = new LongArrayList();
      for (int at = start + 1; at < start + states.size(); at++) {
        int state = states.getInt(at - start);
        boolean endsLine = at == text.length() || (isBreak(at) && !isBreak(at - 1));
        if (dfa.rules[state] == Dfa.NO_RULE && nearestRules[state] >= 0 && endsLine == atLineEnds) {
          found.add(IntPairs.of(at, nearestRules[state]));
        }
      }
      return found;
    }

    /** The longest matches with one character deleted, inserted or replaced. */
    public LongList withOneSlip() {
      LongSet found = new LongLinkedOpenHashSet();
      LongSet seen = new LongOpenHashSet();
      int stop = start + states.size() - 1;
      boolean isFirstLine = true;
      for (int at = start; at <= stop && at < limit; at = after(at)) {
        int state = states.getInt(at - start);
        if ((isFirstLine && at - start < SLIP_RANGE) || at >= stop - 2) {
          run(state, after(at), seen, found);
          for (int next : successors[state]) {
            run(next, at, seen, found);
            run(next, after(at), seen, found);
          }
        }
        isFirstLine &= !isBreak(at);
      }
      return new LongArrayList(found);
    }

    /** Reads on from a state, unless that leads to where the text or another slip has led. */
    private void run(int from, int offset, LongSet seen, LongSet found) {
      long match = -1;
      int state = from;
      for (int at = offset; state != Dfa.DEAD; at = after(at)) {
        boolean isPlain = at - start < states.size() && states.getInt(at - start) == state;
        boolean isCompared = at > offset && at % MEETING_STRIDE == 0;
        if (isPlain || (isCompared && !seen.add(IntPairs.of(at, state)))) {
          return;
        } else if (dfa.rules[state] >= 0 && at > start) {
          match = IntPairs.of(at, dfa.rules[state]);
        }
        horizon = Math.max(horizon, at + 2);
        state = at < limit ? step(state, at) : Dfa.DEAD;
      }
      if (match >= 0) {
        found.add(match);
      }
    }

    private int step(int state, int at) {
      work++;
      return dfa.step(state, alphabet.classOf(text.codePointAt(at)));
    }

    private int after(int at) {
      return at < text.length() ? at + Character.charCount(text.codePointAt(at)) : at + 1;
    }

    private boolean isBreak(int at) {
      return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
  }

  /** A search for matches of up to so many characters. */
  public Search from(String text, int start, int longest) {
    return new Search(text, start, longest);
  }
}
