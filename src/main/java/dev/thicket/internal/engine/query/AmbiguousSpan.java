package dev.thicket.internal.engine.query;

import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.result.forest.AmbiguousNodes;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.PackedForest;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;

/** A smallest ambiguity: a node of a packed forest, at a place in the input. */
public record AmbiguousSpan(
    ForestGrammar grammar, ForestInput input, PackedForest forest, AmbiguousNodes.Place place) {
  public String rule() {
    int production = forest.transition(forest.firstPack(place.node())).production();
    return Objects.requireNonNull(grammar.model().productions().get(production).alternative())
        .rule();
  }

  public int startOffset() {
    return input.startOffset(place.start());
  }

  public int endOffset() {
    return input.endOffset(place.start(), place.start() + forest.length(place.node()));
  }

  /** Its trees, which show every rule. */
  public InputTrees readings() {
    Parses packed =
        new Parses() {
          @Override
          public Optional<BigInteger> quickCount() {
            return Optional.empty();
          }

          @Override
          public PackedForest pack() {
            return forest.under(place.node());
          }
        };
    return new InputTrees(packed, grammar, input, grammar.unabridged(), place.start());
  }
}
