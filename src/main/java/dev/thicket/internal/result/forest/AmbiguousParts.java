package dev.thicket.internal.result.forest;

import java.util.List;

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
   * The forest of some parts that do not overlap, which need not be the ambiguous ones. Its root is
   * their {@linkplain ForestBuilder#join join}.
   */
  PackedForest pack(List<Part> parts);
}
