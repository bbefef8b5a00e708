package dev.thicket.internal.grammar.model;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How each token's type is refined by the outcomes of parser predicates, so that an engine needs to
 * know of none.
 *
 * @param lexicon has the refined types
 * @param decisions by plain type: how to find the refined one; null where no outcome matters
 */
public record Refinements(Lexicon lexicon, List<@Nullable Decision> decisions) {
  /** Where a predicate is asked, as seen from the token that records its outcome. */
  public enum Place {
    BEFORE,
    AFTER,
    /** At the end of the input. Only the first token records it. */
    END
  }

  /** A node of a decision tree. */
  public sealed interface Decision {}

  public record Refined(int type) implements Decision {}

  public record Question(Predicate<TokenWindow> predicate, Place place, Decision yes, Decision no)
      implements Decision {}
}
