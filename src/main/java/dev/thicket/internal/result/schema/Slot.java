package dev.thicket.internal.result.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Some children of a node that a program can pick out: those with one field, or those without a
 * field that come from one rule or token of the alternative.
 *
 * @param name the field, rule or token
 * @param isFixed whether these are keywords or symbols with no field
 * @param lookalikes other rules and tokens of the alternative whose children are in this slot too,
 *     because a tree does not show from which of them a child came
 */
public record Slot(
    String name, boolean isField, boolean isFixed, Occurrence count, List<String> lookalikes) {

  /** Of slots with like names, a field comes first and a keyword last. */
  public static final Comparator<Slot> BY_CLAIM_TO_A_NAME =
      Comparator.comparing((Slot slot) -> !slot.isField).thenComparing(Slot::isFixed);

  /** This slot and another without a field, as one. */
  Slot merge(Slot other) {
    if (isFixed && !other.isFixed) {
      return other.merge(this);
    }
    List<String> names = new ArrayList<>(lookalikes);
    names.add(other.name);
    names.addAll(other.lookalikes);
    return new Slot(name, false, isFixed, count.and(other.count), names);
  }
}
