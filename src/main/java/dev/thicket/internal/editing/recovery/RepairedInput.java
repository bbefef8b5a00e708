package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.base.util.Bisection;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Splice;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * An input with its repairs applied. Its <i>leaves</i> are the tokens that were kept, an empty one
 * for each that was inserted, and one {@link Lexicon#INVALID} for each run that was deleted.
 * Without the invalid ones they are a sentence of the grammar. It is immutable, and does not refer
 * to the input from which an edit made it.
 *
 * @param fixes the errors and their repairs, in the order of the input
 * @param sameBefore how many leaves at the start were taken from the input before an edit
 * @param sameAfter how many at the end
 */
public record RepairedInput(
    Tokens leaves, List<Fix> fixes, List<Checkpoint> checkpoints, int sameBefore, int sameAfter) {
  /** The indices of the leaves that were inserted. */
  public BitSet missing() {
    BitSet missing = new BitSet();
    fixes.forEach(fix -> fix.markMissing(missing));
    return missing;
  }

  /** The parser that has read the leaves before an index. */
  public Prefix parserBefore(int leaf) {
    Checkpoint from =
        checkpoints.get(
            Bisection.lastUpTo(checkpoints.size(), i -> checkpoints.get(i).leaf(), leaf));
    Prefix parser = from.saved().parser();
    for (int i = from.leaf(); i < leaf; i++) {
      int type = leaves.types[i];
      parser = type == Lexicon.INVALID ? parser : Objects.requireNonNull(parser.read(type));
    }
    return parser;
  }

  /**
   * The tree of some leaves, which stay as they are.
   *
   * @param parser gives the tree of a sentence, of whose tokens only the types matter
   */
  public static FlatTree parse(Tokens leaves, BitSet missing, Function<Tokens, FlatTree> parser) {
    int[] read = Arrays.copyOf(leaves.types, leaves.count);
    int count = 0;
    for (int type : read) {
      read[count] = type;
      count += type == Lexicon.INVALID ? 0 : 1;
    }
    Tokens sentence = new Tokens(read, leaves.starts, leaves.ends, count, IntList.of());
    return Splice.of(parser.apply(sentence), leaves, missing);
  }
}
