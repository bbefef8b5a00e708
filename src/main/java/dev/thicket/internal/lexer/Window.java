package dev.thicket.internal.lexer;

import static dev.thicket.internal.lexer.RestartingDfa.restarts;

/**
 * Finds where a {@link RestartingDfa} restarts in a stretch of text: the lexer's inner loops.
 *
 * <p>One run waits a whole table look-up for each character, since each step needs the last. So the
 * two halves of a window run in one loop, the second from a guessed state. The true run is then
 * continued into the second half until both restart at the same place from the same state, which
 * usually takes a token or two, and from there they are the same. No result depends on the guess.
 */
final class Window {
  /** A restart holds a state in its low bits, and an index into the window in the rest. */
  private static final int INDEX_SHIFT = RestartingDfa.STATE_BITS;

  static final int LONGEST = 1 << (Integer.SIZE - INDEX_SHIFT);

  /** A shorter window is not worth halving. */
  static final int SHORTEST_HALVED = 32;

  private final char[] columns;
  private final char[] chars;

  /**
   * Each restart as the state before it, with the index of its character in the higher bits. The
   * guessed run keeps its own from the index {@code chars.length} on.
   */
  private final int[] found;

  private RestartingDfa dfa;

  /** The offset of the window in the text, and how much of it has been read. */
  private int offset;

  private int length;

  /** The number of restarts, and the state after the last character read. */
  int count;

  int state;

  /** The unread restarts of the guessed run, with indices into the second half. */
  private int nextGuess;

  private int guessesEnd;

  Window(RestartingDfa dfa, char[] columns, int textLength) {
    this.dfa = dfa;
    this.columns = columns;
    chars = new char[Math.min(LONGEST, textLength)];
    found = new int[chars.length + (chars.length < SHORTEST_HALVED ? 0 : chars.length / 2)];
    state = dfa.start;
  }

  /** The offset in the text up to which the automaton has read. */
  int end() {
    return offset + length;
  }

  /** The offset in the text of a restart, where one match ends and the next begins. */
  int offsetOf(int restart) {
    return offset + (found[restart] >>> INDEX_SHIFT);
  }

  int stateBefore(int restart) {
    return found[restart] & ((1 << INDEX_SHIFT) - 1);
  }

  int yieldOf(int restart) {
    return dfa.yieldAt(stateBefore(restart));
  }

  /** Puts an automaton in its start state at an offset. */
  void reset(RestartingDfa automaton, int at) {
    dfa = automaton;
    state = automaton.start;
    offset = at;
    length = 0;
  }

  /**
   * Reads on for up to {@code limit} characters, and at least one. Whatever follows a restart that
   * yields {@link Yield#INTERRUPT} is meaningless.
   */
  void advance(String text, int limit) {
    offset += length;
    length = Math.min(limit, text.length() - offset);
    int half = length < SHORTEST_HALVED ? 0 : length / 2;
    length = half == 0 ? length : 2 * half;
    text.getChars(offset, offset + length, chars, 0);
    count = 0;
    guessesEnd = nextGuess;
    int guessedState = half == 0 ? state : runHalves(half);
    if (runUntilGuessHolds(half)) {
      adoptGuesses(half << INDEX_SHIFT);
      state = guessedState;
    }
  }

  /** Returns the last state of the guessed run. */
  private int runHalves(int half) {
    int[] table = dfa.table;
    int first = state;
    int second = dfa.start;
    int firstCount = 0;
    int secondCount = chars.length;
    for (int i = 0; i < half; i++) {
      int index = i << INDEX_SHIFT;
      found[firstCount] = index + first;
      found[secondCount] = index + second;
      first = table[first + columns[chars[i]]];
      second = table[second + columns[chars[half + i]]];
      firstCount += restarts(first);
      secondCount += restarts(second);
    }
    state = first;
    count = firstCount;
    nextGuess = chars.length;
    guessesEnd = secondCount;
    return second;
  }

  /** Continues the true run from {@code from}, and tells whether it met the guessed one. */
  private boolean runUntilGuessHolds(int from) {
    int[] table = dfa.table;
    int current = state;
    for (int i = from; i < length; i++) {
      int next = table[current + columns[chars[i]]];
      if (restarts(next) == 1) {
        if (wasGuessed(((i - from) << INDEX_SHIFT) + current)) {
          return true;
        }
        found[count++] = (i << INDEX_SHIFT) + current;
        if (dfa.yieldAt(current) == Yield.INTERRUPT) {
          break;
        }
      } else if (next == current) {
        i = endOfLoop(table, current, i + 1) - 1;
      }
      current = next;
    }
    state = current;
    return false;
  }

  /** These look-ups do not wait for each other, as the state stays the same. */
  private int endOfLoop(int[] table, int looping, int from) {
    int i = from;
    while (i < length && table[looping + columns[chars[i]]] == looping) {
      i++;
    }
    return i;
  }

  private boolean wasGuessed(int restart) {
    while (nextGuess < guessesEnd && Integer.compareUnsigned(found[nextGuess], restart) < 0) {
      nextGuess++;
    }
    return nextGuess < guessesEnd && found[nextGuess] == restart;
  }

  private void adoptGuesses(int shift) {
    int adopted = guessesEnd - nextGuess;
    System.arraycopy(found, nextGuess, found, count, adopted);
    for (int i = count; i < count + adopted; i++) {
      found[i] += shift;
    }
    count += adopted;
  }
}
