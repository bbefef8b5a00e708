package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a {@link RestartingDfa} restarts in a text, one stretch at a time.
 *
 * <p>The text is loaded into {@link Lanes}, of which all but the first run from a guessed state.
 * When the window comes to such a lane, the true run is continued into it until both restart at the
 * same place from the same state, which usually takes a token or two, and from there they are the
 * same. No result depends on the guess. After the lexer has backed up, what was found beyond serves
 * as a guess in the same way.
 *
 * <p>Lanes pay for every character. Where matches are long, as strings and comments are, a
 * <i>sparse</i> load is quicker: it has one lane, and passes over each run on which a state loops.
 *
 * <p>A character is named by its <i>index</i> in the buffers.
 */
final class MatchWindow {
  /** A shorter text is not worth the buffers of the lanes. */
  static final int SHORTEST_TEXT_IN_LANES = 192;

  /** A load of up to this length has one lane. */
  private static final int SHORT_LOAD = 31;

  /** The length of the first load after one was thrown away. */
  static final int FIRST_LOAD = 256;

  private static final int LONGEST_LOAD = Lanes.COUNT * Lanes.LONGEST;

  /** Matches are sparse if, apart from a few, they have so many characters on average. */
  private static final int SPARSE_LENGTH = 16;

  private static final int FEW_MATCHES = 16;

  /** A bit for each index at which one match ends and the next begins. */
  final long[] restarts;

  /** The window is the indices from this up to {@link #to}; its words have no other bits. */
  int from;

  int to;

  /** The state after the last character read. */
  int state;

  private final String text;
  private @Nullable Lanes lanes;

  /** The column of each character; in a sparse load, the character itself. */
  private final char[] columns;

  /** The state before each restart, and after each lane. */
  private final int[] statesBefore;

  private RestartingDfa dfa;

  /** The offsets in the text of the next character to read, and of the window's index 0. */
  private int position;

  private int origin;

  /** The offsets of the text that is loaded, in lanes of equal length. */
  private int loadStart;

  private int loadEnd;
  private int laneLength;
  private int nextLoad = LONGEST_LOAD;

  /** Whether the load is sparse, and whether the next one is to be. */
  private boolean isSparse;

  private boolean turnsSparse;

  MatchWindow(RestartingDfa dfa, String text) {
    this.dfa = dfa;
    this.text = text;
    state = dfa.start;
    lanes = text.length() < SHORTEST_TEXT_IN_LANES ? null : Lanes.POOL.take();
    columns = lanes == null ? new char[text.length()] : lanes.columns;
    statesBefore = lanes == null ? new int[text.length() + 1] : lanes.statesBefore;
    restarts = lanes == null ? new long[word(text.length()) + 1] : lanes.restarts;
  }

  /** Gives up the buffers. The window must not advance again. */
  void close() {
    if (lanes != null) {
      Lanes.POOL.give(lanes);
      lanes = null;
    }
  }

  /** The word of {@link #restarts} that has an index. */
  static int word(int index) {
    return index >> 6;
  }

  /** In the word of an index, the bits of the smaller indices. A shift counts modulo 64. */
  private static long bitsBelow(int index) {
    return ~(-1L << index);
  }

  /** The index of the lowest bit in a word. */
  static int index(int word, long bits) {
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  /** The offset in the text up to which the automaton has read. */
  int end() {
    return position;
  }

  int offsetOf(int index) {
    return origin + index;
  }

  int stateBefore(int restart) {
    return statesBefore[restart];
  }

  int codeOf(int restart) {
    return dfa.codeAt(statesBefore[restart]);
  }

  /** The number of restarts in the window. */
  int count() {
    int count = 0;
    for (int word = word(from); word <= word(to - 1); word++) {
      count += Long.bitCount(restarts[word]);
    }
    return count;
  }

  /** The window's last restart before an index, or -1. */
  int restartBefore(int index) {
    int word = word(index);
    long bits = restarts[word] & bitsBelow(index);
    while (bits == 0 && word > word(from)) {
      bits = restarts[--word];
    }
    return bits == 0 ? -1 : index(word, Long.highestOneBit(bits));
  }

  /** Makes the window begin at an index. */
  void skipTo(int index) {
    from = index;
    restarts[word(index)] &= ~bitsBelow(index);
  }

  /**
   * Puts an automaton in its start state at an offset. What was loaded for another is thrown away.
   * To bound that waste, loads are short after it, and then double.
   */
  @SuppressWarnings("ReferenceEquality") // Each mode has one.
  void reset(RestartingDfa automaton, int at) {
    if (automaton != dfa || at < loadStart) {
      loadEnd = 0;
      nextLoad = FIRST_LOAD;
    }
    loadEnd = isSparse ? 0 : loadEnd;
    dfa = automaton;
    state = automaton.start;
    position = at;
  }

  /**
   * Reads on for one character at least. Whatever follows a restart whose code is {@link
   * MatchCode#INTERRUPT} is meaningless.
   */
  void advance() {
    boolean isExact = position >= loadEnd;
    if (isExact) {
      load();
    }
    int lane = position - loadStart < laneLength ? 0 : (position - loadStart) / laneLength;
    origin = loadStart + lane * (laneLength - Lanes.STRIDE);
    to = lane * Lanes.STRIDE + laneLength;
    skipTo(position - origin);
    if (!isExact) {
      correct();
    }
    state = statesBefore[to];
    position = origin + to;
    if (position == loadEnd && !isSparse && lanes != null) {
      turnsSparse = count() * SPARSE_LENGTH < to - from;
    }
  }

  private void load() {
    int length = Math.min(nextLoad, text.length() - position);
    nextLoad = Math.min(2 * nextLoad, LONGEST_LOAD);
    loadStart = position;
    isSparse = turnsSparse;
    if (isSparse && lanes != null) {
      text.getChars(position, position + length, columns, 0);
      laneLength = runSparsely(length, lanes.skipper);
      loadEnd = position + laneLength;
      return;
    } else if (lanes == null || length <= SHORT_LOAD) {
      laneLength = length;
      loadEnd = position + length;
      text.getChars(position, loadEnd, columns, 0);
      dfa.columns.translate(columns, 0, length);
      runOneLane(length);
      return;
    }
    laneLength = length / Lanes.COUNT;
    loadEnd = position + Lanes.COUNT * laneLength;
    lanes.run(dfa, state, text, position, laneLength);
  }

  private void runOneLane(int length) {
    int[] table = dfa.table;
    int current = state;
    for (int word = 0; word <= word(length); word++) {
      long bits = 0;
      int end = Math.min(length, (word + 1) * Long.SIZE);
      for (int i = word * Long.SIZE; i < end; i++) {
        statesBefore[i] = current;
        current = RestartingDfa.step(table, current, columns[i]);
        bits |= (long) RestartingDfa.restartBit(current) << i;
      }
      restarts[word] = bits;
    }
    statesBefore[length] = current;
  }

  /** Stops after an interruption, or once matches come thick. Returns how much it has read. */
  private int runSparsely(int length, LoopSkipper skipper) {
    skipper.reset();
    Arrays.fill(restarts, 0, word(length) + 1, 0);
    int[] table = dfa.table;
    int current = state;
    int matches = 0;
    int at = 0;
    boolean goesOn = true;
    while (goesOn && at < length) {
      int next = RestartingDfa.step(table, current, dfa.columns.of(columns[at]));
      if (RestartingDfa.restarts(next)) {
        restarts[word(at)] |= 1L << at;
        statesBefore[at] = current;
        turnsSparse = ++matches <= FEW_MATCHES + at / SPARSE_LENGTH;
        goesOn = turnsSparse && dfa.codeAt(current) != MatchCode.INTERRUPT;
        at++;
      } else {
        at = next == current ? skipper.skip(dfa, current, columns, at + 1, length) : at + 1;
      }
      current = next;
    }
    statesBefore[at] = current;
    return at;
  }

  /** Writes the true run over the guessed one, until they meet or it is interrupted. */
  private void correct() {
    int[] table = dfa.table;
    int current = state;
    int corrected = from;
    for (int i = from; i < to; i++) {
      int next = RestartingDfa.step(table, current, columns[i]);
      if (RestartingDfa.restarts(next)) {
        clear(corrected, i);
        if ((restarts[word(i)] & (1L << i)) != 0 && statesBefore[i] == current) {
          return;
        }
        restarts[word(i)] |= 1L << i;
        statesBefore[i] = current;
        if (dfa.codeAt(current) == MatchCode.INTERRUPT) {
          return;
        }
        corrected = i + 1;
      } else if (next == current) {
        i = endOfLoop(table, current, i + 1) - 1;
      }
      current = next;
    }
    clear(corrected, to);
    statesBefore[to] = current;
  }

  /**
   * The first index from {@code start} on at which a state is left. This is faster than ordinary
   * steps, since no look-up has to wait for the one before.
   */
  private int endOfLoop(int[] table, int looping, int start) {
    int i = start;
    while (i < to && RestartingDfa.step(table, looping, columns[i]) == looping) {
      i++;
    }
    return i;
  }

  /** Removes the restarts in a range of indices. */
  private void clear(int start, int end) {
    long kept = bitsBelow(start);
    for (int word = word(start); word < word(end); word++) {
      restarts[word] &= kept;
      kept = 0;
    }
    restarts[word(end)] &= kept | ~bitsBelow(end);
  }
}
