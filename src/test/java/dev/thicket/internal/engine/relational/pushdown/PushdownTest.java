package dev.thicket.internal.engine.relational.pushdown;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The table and its loop against a random automaton that is run on a plain list. */
class PushdownTest {
  private static final int BOTTOM = 1;

  /** A move that depends on the symbol and on the states that it pops, and keeps the bottom. */
  private static Move move(long automaton, IntList stack, int symbol) {
    Random random = new Random(Objects.hash(automaton, symbol));
    int pops = 0;
    do {
      random.setSeed(random.nextLong() + 1_000_003L * stack.getInt(pops++));
    } while (pops < Math.min(3, stack.size()) && random.nextInt(3) == 0);
    IntList pushes = IntArrayList.toList(random.ints(1 + random.nextInt(7) / 3, 2, 6));
    if (pops == stack.size()) {
      pushes.add(BOTTOM);
    }
    return new Move(pops, pushes.toIntArray(), random.nextInt());
  }

  /** Reads all symbols, and writes the notes over them. */
  private static int read(Pushdown stack, BackwardMoves moves, int[] symbols, boolean backwards) {
    return backwards
        ? stack.readBackwards(moves, symbols, symbols.length - 1, -1, symbols)
        : stack.read(moves.table, symbols, 0, symbols.length, symbols);
  }

  @Property(seed = "1", tries = 30)
  void replaysWhatItLearned(@ForAll long automaton, @ForAll boolean backwards) {
    int[] symbols = new Random(automaton).ints(3000, 0, backwards ? 200 : 4).toArray();
    int step = backwards ? -1 : 1;
    int start = backwards ? symbols.length - 1 : 0;
    int end = backwards ? -1 : symbols.length;
    BackwardMoves moves = new BackwardMoves();
    IntList stack = IntArrayList.of(BOTTOM);
    int[] expected = new int[symbols.length];
    assertThat(read(new Pushdown(BOTTOM), moves, symbols, backwards)).isEqualTo(start);
    for (int at = start; at != end; at += step) {
      Move move = move(automaton, stack, symbols[at]);
      moves.add(
          stack.subList(0, move.pops()).toIntArray(), symbols[at], move.pushes(), move.note());
      stack.removeElements(0, move.pops());
      stack.addElements(0, move.pushes());
      expected[at] = move.note();
    }
    Pushdown replay = new Pushdown(BOTTOM);
    assertThat(read(replay, moves, symbols, backwards)).isEqualTo(end);
    assertThat(symbols).isEqualTo(expected);
    assertThat(replay.top(replay.depth())).isEqualTo(stack.toIntArray());
  }
}
