package dev.thicket.internal.result.schema;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A summary of a set of sequences of children: how often each field, and each symbol without a
 * field, occurs in them. It is immutable.
 */
record ChildTally(Map<Heading, Occurrence> counts) {
  /** What children are counted under. */
  record Heading(Origin origin, String name) {}

  /** Where the name of a {@link Heading} comes from. */
  enum Origin {
    FIELD,
    /** A rule, or a token whose text varies, that has no field. */
    SYMBOL,
    /** A {@linkplain FixedTokens fixed token} that has no field. */
    FIXED,
    /** A sum over other keys. It is more exact than adding them up afterwards. */
    TOTAL
  }

  static final Heading ALL = new Heading(Origin.TOTAL, "all");

  /** The children with no field. */
  static final Heading UNNAMED = new Heading(Origin.TOTAL, "unnamed");

  /** The children that are not {@link Origin#FIXED}. */
  static final Heading CONTENT = new Heading(Origin.TOTAL, "content");

  /** The children of the kinds that the {@link ChildAnalysis} was asked to count. */
  static final Heading MARKED = new Heading(Origin.TOTAL, "marked");

  static final ChildTally NOTHING = new ChildTally(Map.of());

  /** One child, of one of some kinds. */
  static ChildTally of(Heading key, BitSet kinds, Occurrence marked) {
    Occurrence once = Occurrence.once(kinds);
    Map<Heading, Occurrence> counts = new LinkedHashMap<>();
    counts.put(key, once);
    counts.put(ALL, once);
    counts.put(UNNAMED, key.origin() == Origin.FIELD ? Occurrence.NEVER : once);
    counts.put(CONTENT, key.origin() == Origin.FIXED ? Occurrence.NEVER : once);
    counts.put(MARKED, marked);
    return new ChildTally(counts);
  }

  Occurrence get(Heading key) {
    return counts.getOrDefault(key, Occurrence.NEVER);
  }

  /** The sequences of either tally, where null stands for no sequence at all. */
  static @Nullable ChildTally or(@Nullable ChildTally a, @Nullable ChildTally b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    Map<Heading, Occurrence> counts = new LinkedHashMap<>();
    // The longer comes first, which keeps the keys of `x? y` in the order of the grammar.
    for (ChildTally tally : a.counts.size() >= b.counts.size() ? List.of(a, b) : List.of(b, a)) {
      tally.counts.keySet().forEach(key -> counts.computeIfAbsent(key, k -> a.get(k).or(b.get(k))));
    }
    return new ChildTally(counts);
  }

  /** A sequence of this tally, followed by one of the other. */
  ChildTally then(ChildTally other) {
    Map<Heading, Occurrence> sum = new LinkedHashMap<>(counts);
    other.counts.forEach((key, count) -> sum.merge(key, count, Occurrence::and));
    return new ChildTally(sum);
  }

  /** This tally with the children that have no field counted under one key. */
  ChildTally withUnnamedAs(Heading key) {
    Map<Heading, Occurrence> renamed = new LinkedHashMap<>(counts);
    renamed.keySet().removeIf(old -> old.origin() == Origin.SYMBOL || old.origin() == Origin.FIXED);
    if (!get(UNNAMED).kinds().isEmpty()) {
      renamed.merge(key, get(UNNAMED), Occurrence::and);
    }
    renamed.put(CONTENT, get(ALL));
    if (key.origin() == Origin.FIELD) {
      renamed.remove(UNNAMED);
    }
    return new ChildTally(renamed);
  }
}
