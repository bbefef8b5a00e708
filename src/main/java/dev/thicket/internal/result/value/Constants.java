package dev.thicket.internal.result.value;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import org.jspecify.annotations.Nullable;

/**
 * A semiring as one grammar uses it: its operations, and the values that do not depend on an input,
 * each computed when first needed. It is safe to share between threads if the semiring is.
 *
 * <p>Null stands for one, so that most products need no call of the semiring.
 */
public final class Constants<T> {
  /** Stands for these constants in a cache that must not keep them in memory. */
  public final Object identity = new Object();

  private final ForestGrammar grammar;
  private final Algebra<T> algebra;
  private final Valuation<T> valuation;
  private final boolean seesTokens;
  private final IdCache<T> alternatives = new IdCache<>();
  private final IdCache<T> nulls = new IdCache<>();
  private final IdCache<Context<T>> contexts = new IdCache<>();

  public Constants(ForestGrammar grammar, Algebra<T> algebra, Valuation<T> valuation) {
    this.grammar = grammar;
    this.algebra = algebra;
    this.valuation = valuation;
    seesTokens = valuation.seesTokens();
  }

  public ForestGrammar grammar() {
    return grammar;
  }

  public Algebra<T> algebra() {
    return algebra;
  }

  /** Whether the product is known to commute. */
  public boolean commutes() {
    return algebra instanceof WeightAlgebra;
  }

  /** Whether the values of alternatives depend on their spans, and so are no constants. */
  public boolean seesSpans() {
    return valuation.seesSpans();
  }

  /** Where the grammar's engine keeps values of its own, under numbers of its own. */
  public IdCache<Context<T>> contexts() {
    return contexts;
  }

  public T plus(@Nullable T a, @Nullable T b) {
    return algebra.plus(orOne(a), orOne(b));
  }

  public @Nullable T times(@Nullable T a, @Nullable T b) {
    if (a == null) {
      return b;
    }
    return b == null ? a : algebra.times(a, b);
  }

  public T orOne(@Nullable T value) {
    return value == null ? algebra.one() : value;
  }

  /** The value that comes after a production's children; the production may be none. */
  public @Nullable T alternative(int production) {
    if (production == Transition.NONE) {
      return null;
    }
    IdCache.Entry<T> known = alternatives.find(production);
    if (known != null) {
      return known.value();
    }
    RuleAlternative written = grammar.alternative(production);
    return alternatives.keep(
        production, written == null ? null : valuation.alternative(production, written));
  }

  /** As {@link #alternative(int)}, over a span of tokens. */
  public @Nullable T alternative(int production, ForestInput input, int start, int end) {
    if (production == Transition.NONE || !seesSpans()) {
      return alternative(production);
    }
    RuleAlternative written = grammar.alternative(production);
    if (written == null) {
      return null;
    } else if (grammar.model().productions().get(production).display() == Display.EXTEND) {
      throw ForestGrammar.unknownSpans(written.rule());
    }
    return valuation.alternativeAt(
        production, written, input.startOffset(start), input.endOffset(start, end));
  }

  /**
   * The value of a token that is read as one type and shown as another. A split token that is read
   * whole has its value at its first piece.
   */
  public @Nullable T token(ForestInput input, int token, int readAs, int shownAs) {
    return token(input, token, token + 1, readAs, shownAs);
  }

  /** The same, for a token that may cover several positions of a lattice. */
  public @Nullable T token(ForestInput input, int token, int next, int readAs, int shownAs) {
    if (!seesTokens && input.choices() == null) {
      return null;
    }
    int type = grammar.wholeType(shownAs);
    if (type == Lexicon.END || type == ForestGrammar.LATER_PIECE) {
      return null;
    }
    int end =
        type == shownAs
            ? next
            : input.after(next, grammar.model().lexicon().spelling(type).size() - 1);
    return valuation.token(input, type, token, end, input.weight(token, readAs));
  }

  /** The sum over a nullable state's derivations of the empty input, unless it sees spans. */
  public @Nullable T nulled(int state) {
    IdCache.Entry<T> known = nulls.find(state);
    if (known != null) {
      return known.value();
    }
    return nulls.keep(state, Evaluation.ofNulled(state, this));
  }
}
