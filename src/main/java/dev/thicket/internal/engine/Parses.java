package dev.thicket.internal.engine;

import dev.thicket.internal.result.forest.AmbiguousParts;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.value.Constants;
import dev.thicket.internal.result.value.Numeric;
import dev.thicket.internal.result.value.Weighting;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Optional;

/** The trees of an accepted input, in whatever form their engine found them. */
public interface Parses {
  /** Their number, if it is finite and the engine can tell without packing them. */
  Optional<BigInteger> quickCount();

  /** The preferred one, if the engine can tell without packing them. */
  default Optional<FlatTree> quickPreferred() {
    return Optional.empty();
  }

  /**
   * The tree with {@linkplain dev.thicket.internal.result.tree.NodeShapes#unabridged every rule}
   * shown, if there is only one and the engine can build it as fast as it parses.
   */
  default Optional<FlatTree> onlyTree() {
    return Optional.empty();
  }

  /** Their value, if the engine can tell without packing them. The semiring must not see spans. */
  default <T> Optional<T> quickValue(Constants<T> constants, ForestInput input) {
    return Optional.empty();
  }

  /** As {@link #quickValue}, without boxing. */
  default Optional<Double> quickNumber(Numeric numeric, Constants<Double> constants) {
    return Optional.empty();
  }

  /**
   * The best one under weights of which none is negative, if the engine can tell without packing
   * them. The derivation may lack calls that leave no mark on the grammar's trees.
   */
  default Optional<IntList> quickBest(Weighting weighting) {
    return Optional.empty();
  }

  /** Where they differ, if the engine can tell without packing them. */
  default Optional<AmbiguousParts> ambiguousParts() {
    return Optional.empty();
  }

  /** Whether the input is so ambiguous that a table of spans is smaller than its packed forest. */
  default boolean isDense() {
    return false;
  }

  /** Builds the form from which every question can be answered. */
  PackedForest pack();
}
