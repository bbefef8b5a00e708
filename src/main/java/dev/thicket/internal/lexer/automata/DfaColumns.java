package dev.thicket.internal.lexer.automata;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The columns of a {@link RestartingDfa}. An ASCII character is its own column, so most text needs
 * no look-up for it. Then comes one for the surrogates, and one for each class of other characters.
 */
public final class DfaColumns {
  public static final int ASCII = 128;
  static final int SURROGATE = ASCII;

  /** By column: its class in the alphabet. That of {@link #SURROGATE} means nothing. */
  final int[] classes;

  private final char[] classOfChar;

  /** By value of {@link Alphabet#columns}: the column of its characters beyond ASCII. */
  private final char[] ofClass;

  public DfaColumns(Alphabet alphabet) {
    classOfChar = alphabet.columns;
    IntArrayList found = new IntArrayList();
    for (int c = 0; c <= SURROGATE; c++) {
      found.add(alphabet.classOf(c));
    }
    ofClass = new char[alphabet.size + 1];
    ofClass[alphabet.size] = SURROGATE;
    for (int other : alphabet.classesOf(IntArrayList.of(ASCII, Character.MAX_VALUE + 1))) {
      ofClass[other] = (char) found.size();
      found.add(other);
    }
    classes = found.toIntArray();
  }

  /** The most columns that an alphabet can need. */
  static int atMost(int classes) {
    return ASCII + 1 + classes;
  }

  /** The column of a character. */
  public int of(char c) {
    return c < ASCII ? c : ofClass[classOfChar[c]];
  }

  /** Replaces each character in a range with its column, and tells whether any was not ASCII. */
  public boolean translate(char[] chars, int from, int to) {
    boolean hasOthers = false;
    for (int i = from; i < to; i++) {
      if (chars[i] >= ASCII) {
        chars[i] = ofClass[classOfChar[chars[i]]];
        hasOthers = true;
      }
    }
    return hasOthers;
  }
}
