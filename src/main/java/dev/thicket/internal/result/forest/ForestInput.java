package dev.thicket.internal.result.forest;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.lexer.tokens.TypeChoices;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * What the leaves of a forest stand for.
 *
 * @param choices null if each token has one type and no weight
 * @param lattice null unless the text has several cuts; the tokens are then its {@linkplain
 *     TokenLattice#positions positions}
 */
public record ForestInput(
    Source source, Tokens tokens, @Nullable TypeChoices choices, @Nullable TokenLattice lattice) {
  /** An input with one cut into tokens. */
  public ForestInput(Source source, Tokens tokens, @Nullable TypeChoices choices) {
    this(source, tokens, choices, null);
  }

  /** The index after so many more pieces of a split token, given that after its first. */
  public int after(int index, int pieces) {
    return lattice == null ? index + pieces : lattice.after(index, pieces);
  }

  /** The number of tokens, without the end of input. */
  public int length() {
    return tokens.count - 1;
  }

  /** The types that a token may be read as. */
  public IntList types(int token) {
    return choices == null ? IntList.of(tokens.types[token]) : choices.types(token);
  }

  /** The weight of reading a token as one of its types; NaN if it has none. */
  public double weight(int token, int type) {
    return choices == null ? Double.NaN : choices.weight(token, type);
  }

  /** The offset in the text at which a span of tokens starts. An empty one is at the next token. */
  public int startOffset(int start) {
    return tokens.starts[start];
  }

  /** The offset in the text at which a span of tokens ends. */
  public int endOffset(int start, int end) {
    return start == end ? tokens.starts[start] : tokens.ends[end - 1];
  }
}
