package dev.thicket.internal.result.schema;

import java.util.BitSet;

/**
 * How often some children occur in a node, and of what kinds they are.
 *
 * @param isCertain whether there is always at least one
 * @param repeats whether there can be more than one
 * @param kinds never changed
 */
public record Occurrence(boolean isCertain, boolean repeats, BitSet kinds) {
  /** No child at all. */
  public static final Occurrence NEVER = new Occurrence(false, false, new BitSet());

  static Occurrence once(BitSet kinds) {
    return new Occurrence(true, false, kinds);
  }

  public boolean isExactlyOne() {
    return isCertain && !repeats;
  }

  /** Either these children or the others. */
  public Occurrence or(Occurrence other) {
    return new Occurrence(isCertain && other.isCertain, repeats || other.repeats, union(other));
  }

  /** These children and the others too. */
  Occurrence and(Occurrence other) {
    boolean hasBoth = !kinds.isEmpty() && !other.kinds.isEmpty();
    return new Occurrence(
        isCertain || other.isCertain, hasBoth || repeats || other.repeats, union(other));
  }

  private BitSet union(Occurrence other) {
    BitSet all = (BitSet) kinds.clone();
    all.or(other.kinds);
    return all;
  }
}
