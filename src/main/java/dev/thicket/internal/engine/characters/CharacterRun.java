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

  /** A copy of the text from {@link #blockStart} to {@link #blockEnd}, which is quicker to read. */
  private final char[] block;

  private int blockStart;
  private int blockEnd;
  private int row;
  private int at;

  /** A run that notes in a trace, if it has one, the moves that are not silent. */
  CharacterRun(CharacterAutomaton automaton, String text, @Nullable MoveTrace trace) {
    this.automaton = automaton;
    this.text = text;
    this.trace = trace;
    block = new char[Math.min(text.length(), BLOCK)];
    row = automaton.startRow;
  }

  /** The last move: one that reads the end of the input, rejects, or gives up. */
  CharacterMove.Kind finish() {
    while (true) {
      if (at >= blockEnd && at < text.length()) {
        nextBlock();
      }
      if (trace == null) {
        read();
      } else {
        readTracing(trace);
      }
      boolean isEnd = at == text.length();
      CharacterMove.Kind kind = step();
      if (kind != CharacterMove.Kind.RETURN && (isEnd || kind != CharacterMove.Kind.READ)) {
        return kind;
      }
    }
  }

  private void nextBlock() {
    Interrupts.check();
    blockStart = at;
    blockEnd = at + Math.min(text.length() - at, block.length);
    text.getChars(blockStart, blockEnd, block, 0);
  }

  /** Reads up to the end of the block, or to a cell that is {@link CharacterAutomaton#SLOW}. */
  private void read() {
    int[] targets = automaton.table().targets;
    char[] columns = automaton.alphabet.columns;
    char[] input = block;
    int state = row;
    int i = at - blockStart;
    for (int stop = blockEnd - blockStart; i < stop; i++) {
      int target = targets[state + columns[input[i]]];
      if (target != state) {
        if (target == SLOW) {
          break;
        }
        state = Math.abs(target);
      }
    }
    row = state;
    at = blockStart + i;
  }

  /** As {@link #read}. Every move is written down, and a silent one is then written over. */
  private void readTracing(MoveTrace out) {
    out.reserve(Math.max(0, blockEnd - at) + 1, at);
    int[] targets = automaton.table().targets;
    char[] columns = automaton.alphabet.columns;
    char[] input = block;
    long[] entries = out.entries;
    int size = out.size;
    int state = row;
    int start = blockStart;
    int i = at - start;
    for (int stop = blockEnd - start; i < stop; i++) {
      int cell = state + columns[input[i]];
      int target = targets[cell];
      if (target != state) {
        if (target == SLOW) {
          break;
        }
        entries[size] = IntPairs.of(cell, start + i);
        size += target >>> 31;
        state = Math.abs(target);
      }
    }
    out.size = size;
    row = state;
    at = start + i;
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
