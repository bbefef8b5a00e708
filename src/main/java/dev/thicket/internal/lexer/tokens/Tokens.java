package dev.thicket.internal.lexer.tokens;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;

/**
 * All tokens of an input, as parallel arrays, which may be longer than {@link #count}. They do not
 * change, except that an engine's {@code parse}, if it returns a tree, has taken {@link #types}
 * over.
 *
 * <p>The last token is an empty {@link dev.thicket.internal.grammar.model.Lexicon#END} at the end
 * of the text, or an {@link dev.thicket.internal.grammar.model.Lexicon#INVALID} from where no rule
 * matched to where the last candidate failed (one code point at least). One for a mode that was not
 * closed may be empty. So a parser meets a lexical error as it meets any other, and reports the
 * earlier. Only for recovery do tokens go on after an invalid one.
 */
public final class Tokens {
  public final int[] types;
  public final int[] starts;
  public final int[] ends;
  public final int count;

  /** Type, start and end of each skipped token that is kept, in order. */
  public final IntList skipped;

  /** By its start: why a token is invalid, where that is not because no rule matched. */
  public final Map<Integer, String> faults;

  /** The texts that lexer actions gave to tokens, as {@code Source.withTokenTexts} takes them. */
  public final Map<Long, String> texts;

  public Tokens(int[] types, int[] starts, int[] ends, int count, IntList skipped) {
    this(types, starts, ends, count, skipped, Map.of());
  }

  public Tokens(
      int[] types,
      int[] starts,
      int[] ends,
      int count,
      IntList skipped,
      Map<Integer, String> faults) {
    this(types, starts, ends, count, skipped, faults, Map.of());
  }

  private Tokens(
      int[] types,
      int[] starts,
      int[] ends,
      int count,
      IntList skipped,
      Map<Integer, String> faults,
      Map<Long, String> texts) {
    this.texts = texts;
    this.faults = faults;
    this.types = types;
    this.starts = starts;
    this.ends = ends;
    this.count = count;
    this.skipped = skipped;
  }

  /** These tokens with changed {@link #texts}. The two share their arrays. */
  public Tokens withTexts(Map<Long, String> changed) {
    return changed.isEmpty()
        ? this
        : new Tokens(types, starts, ends, count, skipped, faults, changed);
  }

  /** These tokens as one batch. */
  public TokenStream stream() {
    return new TokenStream() {
      @Override
      public int advance() {
        return count;
      }

      @Override
      public int[] batch() {
        return types;
      }
    };
  }
}
