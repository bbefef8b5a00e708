package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A mode's automaton, rewired to run from one match into the next without a branch.
 *
 * <p>A state is the offset of its row in the table. Where the {@link Dfa} would die, this one
 * <em>restarts</em>: it goes on as the start state would, but to a copy of the successor. Copies
 * have odd offsets and all other states even ones, so the lowest bit marks the restarts. The state
 * before a restart tells whether a match ended there, or whether the lexer has to back up or fail.
 *
 * <p>A character that begins no token leads to a dead state, and so does a surrogate, unless the
 * state loops on all of them. A dead state restarts in a state such as the inside of a string. That
 * matters only to a run that began with a wrong guess (see {@link
 * dev.thicket.internal.lexer.scanning.MatchWindow}), which then meets the true run sooner.
 */
public final class RestartingDfa {
  /**
   * A table may have this many cells for each state that the limit allows, up to a maximum. Its
   * array is rounded up to a power of two, and so may have nearly twice as many.
   */
  private static final int CELLS_PER_STATE = 168;

  private static final int MAX_CELLS = 1 << 30;

  /**
   * Offsets from a state to the two cells before its row. They hold the {@link MatchCode} and the
   * rule of a match that ends in that state.
   */
  private static final int CODE = -1;

  private static final int RULE = -2;
  private static final int HEADER = 2;

  /** Each row has a successor for each of the {@link #columns}. The length is a power of two. */
  public final int[] table;

  public final DfaColumns columns;

  public final int start;

  private final Dfa dfa;

  /** The even distance between rows. */
  private final int width;

  /** By the number of a state: its exits, if it loops on all but a few ASCII characters. */
  private final @Nullable LoopExits[] exits;

  /** The states that have a copy, in the order of the copies, which follow all other rows. */
  private final IntArrayList copied = new IntArrayList();

  public RestartingDfa(Dfa dfa, Alphabet alphabet, DfaColumns columns, Lexicon lexicon) {
    this.dfa = dfa;
    this.columns = columns;
    width = width(columns.classes.length);
    start = offset(dfa.start);
    int[] restarts = new int[dfa.classes];
    int[] recoveries = new int[dfa.classes];
    int inside = insideState();
    for (int c = 0; c < dfa.classes; c++) {
      restarts[c] = copyOf(dfa.step(dfa.start, c));
      recoveries[c] = copyOf(dfa.step(inside, c) == inside ? inside : dfa.start);
    }
    table = new int[2 * Integer.highestOneBit((dfa.size() + copied.size()) * width)];
    exits = new LoopExits[dfa.size()];
    int[] surrogateClasses = alphabet.classesWrittenWithSurrogates();
    for (int state = 0; state < dfa.size(); state++) {
      fillHeader(state, lexicon);
      fillRow(state, state == Dfa.DEAD ? recoveries : restarts);
      boolean loops = loops(state, surrogateClasses) == surrogateClasses.length;
      table[offset(state) + DfaColumns.SURROGATE] = offset(loops ? state : Dfa.DEAD);
      exits[state] = loops ? findExits(offset(state)) : null;
    }
    for (int i = 0; i < copied.size(); i++) {
      System.arraycopy(table, copied.getInt(i) * width, table, (dfa.size() + i) * width + 1, width);
    }
  }

  /** Whether an automaton of this size, with the most copies it can need, fits in a table. */
  static boolean fits(int states, int classes, long maxStates) {
    return ((long) states + Math.min(states, classes + 2)) * width(DfaColumns.atMost(classes))
        < Math.min(
            CELLS_PER_STATE * Math.max(maxStates, Limits.DEFAULTS.of(Quota.LEXER_STATES)),
            MAX_CELLS);
  }

  private static int width(int columns) {
    return HEADER + (columns + 1) / 2 * 2;
  }

  /**
   * The successor of a state. The mask spares the JIT a bounds check, and lets {@link
   * dev.thicket.internal.lexer.scanning.Lanes} step on a character that proves to be no column.
   */
  public static int step(int[] table, int state, int column) {
    return table[(state + column) & (table.length - 1)];
  }

  /** For a state that is no restart: its exits, if it loops on all but a few ASCII characters. */
  public @Nullable LoopExits exitsOf(int state) {
    return exits[state / width];
  }

  /** Whether the step to this state was a restart. */
  public static boolean restarts(int state) {
    return restartBit(state) != 0;
  }

  public static int restartBit(int state) {
    return state & 1;
  }

  /** The {@link MatchCode} of a match that ends in this state, or {@link MatchCode#INTERRUPT}. */
  public int codeAt(int state) {
    return table[state + CODE];
  }

  /** The rule that accepts in this state, {@link Dfa#NO_RULE} or {@link Dfa#UNDECIDED}. */
  public int ruleAt(int state) {
    return table[state + RULE];
  }

  private @Nullable LoopExits findExits(int row) {
    BitSet leaving = new BitSet();
    for (int column = 0; column < columns.classes.length; column++) {
      leaving.set(column, table[row + column] != row);
    }
    return leaving.length() > DfaColumns.ASCII ? null : LoopExits.of(leaving);
  }

  private int offset(int state) {
    return state * width + HEADER;
  }

  private int copyOf(int state) {
    if (!copied.contains(state)) {
      copied.add(state);
    }
    return offset(dfa.size() + copied.indexOf(state)) + 1;
  }

  private void fillHeader(int state, Lexicon lexicon) {
    int number = dfa.rules[state];
    TokenRule rule = number < 0 ? null : lexicon.rules().get(number);
    table[offset(state) + RULE] = number;
    table[offset(state) + CODE] =
        rule != null && rule.modeChanges().isEmpty()
            ? MatchCode.of(rule, lexicon)
            : MatchCode.INTERRUPT;
  }

  private void fillRow(int state, int[] whenDead) {
    int row = offset(state);
    int[] classes = columns.classes;
    for (int column = 0; column < classes.length; column++) {
      int next = dfa.next[state * dfa.classes + classes[column]];
      table[row + column] = next == Dfa.DEAD ? whenDead[classes[column]] : next * width + HEADER;
    }
  }

  /** The first state that loops on a space and most other ASCII characters, or else the start. */
  private int insideState() {
    int[] classes = Arrays.copyOf(columns.classes, DfaColumns.ASCII);
    for (int state = Dfa.DEAD + 1; state < dfa.size(); state++) {
      if (dfa.step(state, classes[' ']) == state && loops(state, classes) > classes.length / 2) {
        return state;
      }
    }
    return dfa.start;
  }

  private int loops(int state, int[] classes) {
    int loops = 0;
    for (int c : classes) {
      loops += dfa.step(state, c) == state ? 1 : 0;
    }
    return loops;
  }
}
