package dev.thicket.internal.result.tree;

import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** What a tree keeps of the input's {@link Tokens}, with little room to spare. */
public final class Leaves {
  /** Each token's type as it is shown, and its field, as a node holds its production and field. */
  final int[] roles;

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

  /** An array of which {@code length} are used, copied only if that saves much. */
  static int[] trimmed(int[] array, int length) {
    return array.length - length > 64 + length / 4 ? Arrays.copyOf(array, length) : array;
  }
}
