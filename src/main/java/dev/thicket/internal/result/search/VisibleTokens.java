package dev.thicket.internal.result.search;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that count when code is compared: all but the empty ones and those for line ends and
 * indentation. They are numbered from 0 by their <i>rank</i>. The others fall into the gaps between
 * them, and a gap goes by the rank of the token after it.
 */
public final class VisibleTokens {
  private final String text;
  private final int[] starts;
  private final int[] ends;
  private final IntUnaryOperator typeOf;
  private final @Nullable Layout layout;
  private final int count;

  /** By rank, the index of the token; after the last, that of the end of the input. */
  private final int[] indices;

  /** By index, the number of visible tokens before it. */
  private final int[] ranks;

  /** Views the first {@code total} tokens of some arrays, of which the last ends the input. */
  VisibleTokens(
      String text, int[] starts, int[] ends, int total, IntUnaryOperator typeOf, Lexicon lexicon) {
    this.text = text;
    this.starts = starts;
    this.ends = ends;
    this.typeOf = typeOf;
    layout = lexicon.layout();
    indices = new int[total];
    ranks = new int[total];
    int rank = 0;
    for (int token = 0; token < total - 1; token++) {
      ranks[token] = rank;
      if (starts[token] < ends[token] && !isLineEnd(token)) {
        indices[rank++] = token;
      }
    }
    ranks[total - 1] = rank;
    indices[rank] = total - 1;
    count = rank;
  }

  public int count() {
    return count;
  }

  int rank(int index) {
    return ranks[index];
  }

  public int type(int rank) {
    return typeOf.applyAsInt(indices[rank]);
  }

  public int start(int rank) {
    return starts[indices[rank]];
  }

  public int end(int rank) {
    return ends[indices[rank]];
  }

  /** The rank of the first token that ends after an offset, or {@link #count}. */
  public int firstEndingAfter(int offset) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (end(middle) <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  boolean hasText(int rank, String wanted, boolean ignoresCase) {
    return end(rank) - start(rank) == wanted.length()
        && text.regionMatches(ignoresCase, start(rank), wanted, 0, wanted.length());
  }

  boolean haveEqualTexts(int a, int b) {
    int length = end(a) - start(a);
    return length == end(b) - start(b) && text.regionMatches(start(a), text, start(b), length);
  }

  /** How many tokens of a type are in the gap before a rank. */
  int countInGap(int rank, int type) {
    int found = 0;
    for (int token = rank == 0 ? 0 : indices[rank - 1] + 1; token < indices[rank]; token++) {
      found += typeOf.applyAsInt(token) == type ? 1 : 0;
    }
    return found;
  }

  boolean endsLineBefore(int rank) {
    return layout != null && countInGap(rank, layout.newline()) > 0;
  }

  /** How many blocks open in the gap before a rank, less those that close there. */
  int indentBefore(int rank) {
    return layout == null
        ? 0
        : countInGap(rank, layout.indent()) - countInGap(rank, layout.dedent());
  }

  /**
   * The rank after a block that begins at a rank. A block that is not indented ends with its line.
   */
  int endOfBlock(int first) {
    int depth = indentBefore(first);
    boolean isIndented = depth > 0;
    int rank = first + 1;
    for (; rank < count; rank++) {
      depth += indentBefore(rank);
      if (isIndented ? depth <= 0 : endsLineBefore(rank)) {
        break;
      }
    }
    return rank;
  }

  private boolean isLineEnd(int token) {
    return layout != null && typeOf.applyAsInt(token) == layout.newline();
  }
}
