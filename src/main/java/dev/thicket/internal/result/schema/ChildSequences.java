package dev.thicket.internal.result.schema;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The sequences of children that part of a grammar can produce, told apart by their length. The
 * length matters because a {@code ?rule} with exactly one child has no node, and because a field
 * replaces the field of a single child but not those of several.
 *
 * @param one null if no sequence has exactly one child
 * @param several null if no sequence has more
 */
record ChildSequences(boolean mayBeEmpty, @Nullable ChildTally one, @Nullable ChildTally several) {
  static final ChildSequences IMPOSSIBLE = new ChildSequences(false, null, null);
  static final ChildSequences EMPTY = new ChildSequences(true, null, null);

  static ChildSequences single(@Nullable ChildTally child) {
    return new ChildSequences(false, child, null);
  }

  ChildSequences or(ChildSequences other) {
    return new ChildSequences(
        mayBeEmpty || other.mayBeEmpty,
        ChildTally.or(one, other.one),
        ChildTally.or(several, other.several));
  }

  ChildSequences then(ChildSequences next) {
    ChildTally left = ChildTally.or(one, several);
    ChildTally right = ChildTally.or(next.one, next.several);
    return new ChildSequences(false, null, left == null || right == null ? null : left.then(right))
        .or(mayBeEmpty ? next : IMPOSSIBLE)
        .or(next.mayBeEmpty ? this : IMPOSSIBLE);
  }

  /** These sequences as the children of an occurrence with a field, as the tree builder sets it. */
  ChildSequences inField(String field) {
    ChildTally.Heading key = new ChildTally.Heading(ChildTally.Origin.FIELD, field);
    return new ChildSequences(
        mayBeEmpty,
        one == null
            ? null
            : ChildTally.of(key, one.get(ChildTally.ALL).kinds(), one.get(ChildTally.MARKED)),
        several == null ? null : several.withUnnamedAs(key));
  }

  ChildSequences withoutSingles() {
    return new ChildSequences(mayBeEmpty, null, several);
  }

  /** One tally for all lengths; null if there is no sequence. */
  @Nullable ChildTally tally() {
    return ChildTally.or(ChildTally.or(several, one), mayBeEmpty ? ChildTally.NOTHING : null);
  }

  /** The kinds of all children. */
  BitSet kinds() {
    ChildTally tally = tally();
    return tally == null ? new BitSet() : tally.get(ChildTally.ALL).kinds();
  }
}
