package dev.thicket.oracle;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where each rule can end from each offset of one input, found by iterating until nothing grows.
 */
final class SpanTable {
  private record Place(Remainder remainder, int offset) {}

  private final String input;
  private final boolean openEnded;
  private final BitSet[][] ruleEnds;
  private final Map<Place, BitSet> remainderEnds = new HashMap<>();

  /**
   * @param rules the bodies of each rule's alternatives
   * @param openEnded whether any tokens at all may follow the input; they do not advance the offset
   */
  SpanTable(List<List<Remainder>> rules, String input, boolean openEnded) {
    this.input = input;
    this.openEnded = openEnded;
    ruleEnds = new BitSet[input.length() + 1][rules.size()];
    for (int offset = input.length(); offset >= 0; offset--) {
      BitSet[] row = ruleEnds[offset];
      for (int rule = 0; rule < row.length; rule++) {
        row[rule] = new BitSet();
      }
      boolean grew = true;
      while (grew) {
        grew = false;
        for (int rule = 0; rule < row.length; rule++) {
          int before = row[rule].cardinality();
          for (Remainder body : rules.get(rule)) {
            row[rule].or(search(new Place(body, offset)));
          }
          grew |= row[rule].cardinality() > before;
        }
      }
    }
  }

  boolean matchesAll() {
    return ruleEnds[0][0].get(input.length());
  }

  /** Where a child that begins at an offset can end. */
  int[] ends(Term.Leaf leaf, int offset) {
    if (leaf instanceof Term.Call call) {
      return ruleEnds[offset][call.rule()].stream().toArray();
    }
    if (input.startsWith(leaf.symbol(), offset)) {
      return new int[] {offset + 1};
    }
    return openEnded && offset == input.length() ? new int[] {offset} : new int[0];
  }

  /** Where a remainder that begins at an offset can end. */
  BitSet ends(Remainder remainder, int offset) {
    return remainderEnds.computeIfAbsent(new Place(remainder, offset), this::search);
  }

  private BitSet search(Place start) {
    BitSet ends = new BitSet();
    search(start, new HashSet<>(), ends);
    return ends;
  }

  private void search(Place place, Set<Place> seen, BitSet ends) {
    if (!seen.add(place)) {
      return;
    }
    for (Remainder.Move move : place.remainder().moves()) {
      if (move.ends()) {
        ends.set(place.offset());
      } else {
        for (int next : ends(move.leaf(), place.offset())) {
          search(new Place(move.next(), next), seen, ends);
        }
      }
    }
  }
}
