package dev.thicket.internal.result.tree;

import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** What a tree keeps of the input's {@link Tokens}, in arrays trimmed to about their length. */
public final class Leaves {
  /** For each token, the type that the tree shows and its field, packed as in {@link FlatTree}. */
  public final int[] roles;

  public final int[] starts;
  public final int[] ends;
  public final int count;
  public final IntList skipped;

  Leaves(Tokens tokens, int[] roles) {
    count = tokens.count;
    this.roles = trimmed(roles, count);
    starts = trimmed(tokens.starts, count);
    ends = trimmed(tokens.ends, count);
    skipped = tokens.skipped.isEmpty() ? IntList.of() : new IntArrayList(tokens.skipped);
  }

  /**
   * The first {@code length} elements: a copy if that saves much room, or else the array itself.
   */
  static int[] trimmed(int[] array, int length) {
    return array.length - length > 64 + length / 4 ? Arrays.copyOf(array, length) : array;
  }
}
