package dev.thicket.internal.result.forest;

import dev.thicket.internal.grammar.network.Transition;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where the trees of an input differ. A tree is one derivation of each part, in a context that all
 * trees share. So the parts are all that need to be packed.
 */
public interface AmbiguousParts {
  /**
   * In the order of the input. They do not overlap, and each is a rule with several derivations.
   */
  List<Part> parts();

  /**
   * The smallest parts that have only some calls; empty if an ambiguity is within none of those.
   */
  Optional<AmbiguousParts> atCalls(Predicate<Transition> calls);

  /** The forest of some of the parts. Its root is their {@linkplain ForestBuilder#join join}. */
  PackedForest pack(List<Part> parts);
}
