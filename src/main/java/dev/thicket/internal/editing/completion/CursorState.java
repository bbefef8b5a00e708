package dev.thicket.internal.editing.completion;

import dev.thicket.internal.editing.partial.Bookmark;
import dev.thicket.internal.editing.partial.Settler;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.stepwise.TokenReplay;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Leaves;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * The lexer and the parser just before a cursor. They take the leaves of the recovered tree up to
 * some way before it, and from there the text itself.
 *
 * <p>The last leaves are not trusted, since recovery chose them to suit the text after the cursor,
 * and may have deleted the very word that is being typed. A repair counts only if the text before
 * the cursor cannot do without it.
 *
 * @param leaves the number of leaves that were taken
 * @param types the tokens that were read after those
 */
record CursorState(int leaves, IntList types, Bookmark bookmark) {
  /** The number of leaves before the cursor that are read again from the text. */
  private static final int WINDOW = 32;

  /**
   * Resumes before an offset.
   *
   * @param firstRepair given an offset, the first at which the repair of an error from there on
   *     lies
   */
  static CursorState at(
      Lexer lexer, Prefix empty, FlatTree tree, int offset, IntUnaryOperator firstRepair) {
    Leaves leaves = tree.leaves();
    int last = 0;
    while (last < leaves.count - 1 && leaves.ends[last] < offset) {
      last++;
    }
    // Without its actions a lexer may cut the text differently, so it is given as little as can be.
    int count = afterText(tree, lexer.hasReader() ? Math.max(0, last - WINDOW) : last);
    int repair = firstRepair.applyAsInt(count == 0 ? 0 : leaves.ends[count - 1]);
    while (count > 0 && leaves.ends[count - 1] > repair) {
      count = afterText(tree, count - 1);
    }
    LeafReader reader = new LeafReader(lexer, empty, tree);
    while (true) {
      int next = afterRepair(tree, count, last);
      Settler settler = new Settler(lexer, reader.after(count, offset));
      Bookmark settled = settler.settle(next == count);
      if (settled != null) {
        return new CursorState(count, settler.types, settled);
      }
      count = next;
    }
  }

  /** The greatest count up to a given one at which the leaves end with a token of the text. */
  private static int afterText(FlatTree tree, int most) {
    int count = most;
    while (count > 0 && !isText(tree, count - 1)) {
      count--;
    }
    return count;
  }

  /** The count after the next repair and a token of the text; or the given one if there is none. */
  private static int afterRepair(FlatTree tree, int count, int most) {
    boolean isRepaired = false;
    for (int leaf = count; leaf < most; leaf++) {
      isRepaired |= tree.isError(~leaf) || tree.isMissing(~leaf);
      if (isRepaired && isText(tree, leaf)) {
        return leaf + 1;
      }
    }
    return count;
  }

  /** Whether a leaf ends a match of the lexer. One that another touches may be only a piece. */
  private static boolean isText(FlatTree tree, int leaf) {
    Leaves leaves = tree.leaves();
    boolean mayBePiece =
        leaves.ends[leaf] == leaves.starts[leaf + 1]
            && leaves.starts[leaf + 1] < leaves.ends[leaf + 1]
            && tree.model().lexicon().types().get(FlatTree.kindOfRole(leaves.roles[leaf])).literal()
                != null
            && !tree.model().lexicon().pieces().isEmpty();
    return leaves.starts[leaf] < leaves.ends[leaf] && !tree.isError(~leaf) && !mayBePiece;
  }

  /** Gives the leaves of a tree, without its error leaves, to a parser and a lexer. */
  private static final class LeafReader {
    private final Lexer lexer;
    private final FlatTree tree;
    private final TokenReplay replay;
    private Prefix parser;
    private int read;

    LeafReader(Lexer lexer, Prefix empty, FlatTree tree) {
      this.lexer = lexer;
      this.tree = tree;
      parser = empty;
      replay = new TokenReplay(lexer.choice(), tree.source().text());
    }

    /** The bookmark after a number of leaves, before the text up to an offset. */
    Bookmark after(int count, int offset) {
      Leaves leaves = tree.leaves();
      int[] types = new int[count - read];
      int size = 0;
      for (; read < count; read++) {
        int type = FlatTree.kindOfRole(leaves.roles[read]);
        if (type != Lexicon.INVALID) {
          types[size++] = type;
          replay.add(type, leaves.starts[read], leaves.ends[read]);
        }
      }
      parser = Objects.requireNonNull(parser.read(types, 0, size));
      return new Bookmark(replay.state(), parser, tree.source().text().substring(0, offset), 0)
          .trimmed(lexer);
    }
  }
}
