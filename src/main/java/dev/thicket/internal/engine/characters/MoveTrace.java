package dev.thicket.internal.engine.characters;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Growth;
import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import dev.thicket.internal.result.tree.TreeBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The moves of a run that are not silent, and the tree that they lead to. Only the end of the input
 * tells which thread wins. So a pass from the end follows that thread back and keeps its scripts,
 * and a pass from the start plays them.
 */
final class MoveTrace {
  /** Each a pair of a cell of the automaton, or later a script, and an offset in the text. */
  long[] entries = {};

  int size;

  private final NodeShapes shapes;
  private final Limits limits;
  private final Source source;

  MoveTrace(NodeShapes shapes, Limits limits, Source source) {
    this.shapes = shapes;
    this.limits = limits;
    this.source = source;
  }

  /** Makes room for more entries. The offset reached tells how many more to expect. */
  void reserve(int more, int offset) {
    if (size + more > entries.length) {
      int length = source.text().length();
      long wanted = more + (size == 0 ? 0 : Growth.capacity(size, offset, length));
      try {
        limits.checkMemory(Long.BYTES * wanted);
      } catch (Limits.Exceeded exceeded) {
        throw exceeded.atOffset(offset);
      }
      entries = Arrays.copyOf(entries, (int) Math.min(wanted, Integer.MAX_VALUE));
    }
  }

  /** The preferred tree of an accepted input, or null if the run met a cycle. */
  @Nullable FlatTree tree(CharacterAutomaton automaton) {
    int[] code = automaton.scripts();
    int first = keepWinningScripts(automaton.table().moves);
    return first < 0 ? null : play(code, first);
  }

  /** Leaves the scripts that have events at the end of the entries, and says where they begin. */
  private int keepWinningScripts(@Nullable CharacterMove[] moves) {
    IntArrayList callers = new IntArrayList();
    long[] all = entries;
    int kept = size;
    int thread = 0;
    for (int i = size - 1; i >= 0; i--) {
      long entry = all[i];
      CharacterMove move = Objects.requireNonNull(moves[IntPairs.first(entry)]);
      if (!move.isPlain) {
        if (move.hasCycle) {
          return -1;
        } else if (move.kind == CharacterMove.Kind.RETURN) {
          callers.add(thread / move.threadCount);
          thread %= move.threadCount;
          continue;
        }
        for (int level = move.pushed.length - 1; level >= 0; level--) {
          thread += callers.popInt() * move.threadsLeft[level];
        }
      }
      int script = move.scripts[thread];
      all[kept - 1] = IntPairs.of(script, IntPairs.second(entry));
      kept -= Integer.signum(script);
      thread = move.origins[thread];
    }
    return kept;
  }

  /**
   * Builds the tree. The first script opens the root and the last closes it, and the text from each
   * script to the next is a leaf.
   */
  private FlatTree play(int[] code, int first) {
    Tokens leaves = leaves(first);
    TreeBuilder out = TreeBuilder.of(shapes, source, leaves, leaves.count);
    int[] open = new int[3 * 16]; // For each open node: its event, its mark and its first leaf.
    int top = 0;
    for (int leaf = 0; leaf < leaves.count; leaf++) {
      for (int at = IntPairs.first(entries[first + leaf]); code[at] != NodeScripts.STOP; at++) {
        if (code[at] == NodeScripts.CLOSE) {
          do {
            top -= 3;
            out.add(NodeScripts.production(open[top]), open[top + 1], open[top + 2], leaf);
          } while (NodeScripts.endsWithParent(open[top]));
        } else {
          open = top < open.length ? open : Arrays.copyOf(open, 2 * top);
          open[top] = code[at];
          open[top + 1] = out.mark();
          open[top + 2] = leaf;
          top += 3;
        }
      }
    }
    return out.build();
  }

  private Tokens leaves(int first) {
    int count = size - first;
    limits.checkMemory(3L * Integer.BYTES * count);
    int[] types = new int[count];
    Arrays.fill(types, CharacterTokens.TEXT);
    types[count - 1] = Lexicon.END;
    int[] starts = new int[count];
    for (int leaf = 0; leaf < count; leaf++) {
      starts[leaf] = IntPairs.second(entries[first + leaf]);
    }
    int[] ends = Arrays.copyOfRange(starts, 1, count + 1);
    ends[count - 1] = starts[count - 1];
    return new Tokens(types, starts, ends, count, IntList.of());
  }
}
