package dev.thicket.internal.engine;

import dev.thicket.internal.result.forest.PackedForest;
import dev.thicket.internal.result.tree.FlatTree;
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

  /** Builds the form that all other questions are answered from. */
  PackedForest pack();
}
