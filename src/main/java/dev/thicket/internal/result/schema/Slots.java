package dev.thicket.internal.result.schema;

import java.util.ArrayList;
import java.util.List;

/**
 * The children that one kind of node can have.
 *
 * @param list every child is in exactly one of these
 * @param all all children together
 * @param content all but those in {@linkplain Slot#isFixed fixed} slots
 * @param isBare whether the fixed slots hold only brackets and separators, so that the node adds no
 *     meaning to its content
 */
public record Slots(List<Slot> list, Occurrence all, Occurrence content, boolean isBare) {
  static Slots of(ChildTally tally, FixedTokens tokens) {
    List<Slot> slots = new ArrayList<>();
    tally
        .counts()
        .forEach(
            (key, count) -> {
              if (key.origin() != ChildTally.Origin.TOTAL) {
                boolean isField = key.origin() == ChildTally.Origin.FIELD;
                boolean isFixed = key.origin() == ChildTally.Origin.FIXED;
                add(new Slot(key.name(), isField, isFixed, count, List.of()), slots);
              }
            });
    boolean isBare =
        slots.stream()
            .filter(Slot::isFixed)
            .allMatch(slot -> slot.count().kinds().stream().allMatch(tokens::isPunctuation));
    return new Slots(slots, tally.get(ChildTally.ALL), tally.get(ChildTally.CONTENT), isBare);
  }

  /** Adds a slot, merged with those that a tree cannot tell from it. */
  private static void add(Slot slot, List<Slot> slots) {
    Slot merged = slot;
    int place = slots.size();
    for (int i = slots.size() - 1; i >= 0 && !slot.isField(); i--) {
      Slot other = slots.get(i);
      if (!other.isField() && other.count().kinds().intersects(slot.count().kinds())) {
        merged = slots.remove(i).merge(merged);
        place = i;
      }
    }
    slots.add(place, merged);
  }

  /** Whether the node is just one child, perhaps in brackets or with a terminator. */
  public boolean wrapsOne() {
    return isBare ? content.isExactlyOne() : all.isExactlyOne();
  }
}
