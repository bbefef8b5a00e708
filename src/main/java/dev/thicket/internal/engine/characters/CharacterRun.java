package dev.thicket.internal.engine.characters;

import static dev.thicket.internal.engine.characters.CharacterAutomaton.SLOW;

import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.base.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** One pass of a {@link CharacterAutomaton} over a text. */
final class CharacterRun {
  /** The most characters between two checks for an interrupt. */
  private static final int BLOCK = 1 << 12;

  private final CharacterAutomaton automaton;
  private final String text;
  private final @Nullable MoveTrace trace;

  /** The lists of callers that moves have pushed. */
  private final IntArrayList stack = new IntArrayList();

  private int row;
  private int at;

  /** A run that notes in a trace, if it has one, the moves that are not silent. */
  CharacterRun(CharacterAutomaton automaton, String text, @Nullable MoveTrace trace) {
    this.automaton = automaton;
    this.text = text;
    this.trace = trace;
    row = automaton.startRow;
  }

  /** The last move: one that reads the end of the input, rejects, or gives up. */
  CharacterMove.Kind finish() {
    while (true) {
      int stop = at + Math.min(text.length() - at, BLOCK);
      if (trace == null) {
        read(stop);
      } else {
        trace.reserve(stop - at + 1, at);
        readTracing(stop, trace);
      }
      if (at == stop && at < text.length()) {
        Interrupts.check();
        continue;
      }
      boolean isEnd = at == text.length();
      CharacterMove.Kind kind = step();
      if (kind != CharacterMove.Kind.RETURN && (isEnd || kind != CharacterMove.Kind.READ)) {
        return kind;
      }
    }
  }

  /** Reads up to an offset, or to a cell that is {@link CharacterAutomaton#SLOW}. */
  private void read(int stop) {
    int[] targets = automaton.table().targets;
    char[] columns = automaton.alphabet.columns;
    String input = text;
    int state = row;
    int i = at;
    for (; i < stop; i++) {
      int target = targets[state + columns[input.charAt(i)]];
      if (target == SLOW) {
        break;
      }
      state = target;
    }
    row = state;
    at = i;
  }

  /** As {@link #read}. Every move is written down, and a silent one is then written over. */
  private void readTracing(int stop, MoveTrace out) {
    CharacterAutomaton.Table table = automaton.table();
    int[] targets = table.targets;
    byte[] silent = table.silent;
    char[] columns = automaton.alphabet.columns;
    String input = text;
    long[] entries = out.entries;
    int size = out.size;
    int state = row;
    int i = at;
    for (; i < stop; i++) {
      int cell = state + columns[input.charAt(i)];
      int target = targets[cell];
      if (target == SLOW) {
        break;
      }
      entries[size] = IntPairs.of(cell, i);
      size += 1 - silent[cell];
      state = target;
    }
    out.size = size;
    row = state;
    at = i;
  }

  /** Makes any one move. */
  private CharacterMove.Kind step() {
    boolean isEnd = at == text.length();
    int c = isEnd ? 0 : text.codePointAt(at);
    int column = isEnd ? automaton.endColumn : automaton.alphabet.classOf(c);
    CharacterMove move = automaton.move(row, column);
    if (trace != null) {
      trace.entries[trace.size++] = IntPairs.of(row + column, at);
    }
    if (move.kind == CharacterMove.Kind.RETURN) {
      row = automaton.join(row, stack.popInt());
      return row == SLOW ? CharacterMove.Kind.GIVE_UP : move.kind;
    }
    for (int callers : move.pushed) {
      stack.add(callers);
    }
    row = move.target;
    at += Character.charCount(c);
    return move.kind;
  }
}
