package dev.thicket.internal.lexer.tokens;

import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * The text between two tokens.
 *
 * @param from where the token before it ends
 * @param to where the token after it begins
 * @param skipped the type, start and end of each skipped match; the type is {@link TokenType#NONE}
 *     if it is not kept
 */
public record Gap(int from, int to, IntList skipped) {
  /** The integers for each match in {@link #skipped}. */
  public static final int WIDTH = 3;

  /** One token of a type after each gap. The last ends at an offset, and the others at a gap. */
  public static Tokens tokensAfter(List<Gap> gaps, IntList types, int lastEnd) {
    int[] starts = new int[gaps.size()];
    int[] ends = new int[gaps.size()];
    IntList kept = new IntArrayList();
    for (int i = 0; i < starts.length; i++) {
      starts[i] = gaps.get(i).to;
      ends[i] = i + 1 < ends.length ? gaps.get(i + 1).from : lastEnd;
      IntList skipped = gaps.get(i).skipped;
      for (int at = 0; at < skipped.size(); at += WIDTH) {
        if (skipped.getInt(at) != TokenType.NONE) {
          kept.addAll(skipped.subList(at, at + WIDTH));
        }
      }
    }
    return new Tokens(types.toIntArray(), starts, ends, starts.length, kept);
  }
}
