package dev.thicket.internal.result.schema;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;

/** Checks the names for which a fold has actions against a grammar. */
public final class FoldCheck {
  private final TreeSchema schema;
  private final NodeKinds kinds;
  private final Set<String> actions;

  /** The names of the actions that fit nothing, among which a missing one may be misspelt. */
  private final Set<String> strays = new TreeSet<>();

  public FoldCheck(TreeSchema schema, Set<String> actions) {
    this.schema = schema;
    this.actions = actions;
    kinds = schema.kinds();
    for (String name : actions) {
      if (kinds.called(name).stream().noneMatch(kinds::isShown)) {
        strays.add(name);
      }
    }
  }

  /** Reports each action that can never run, at the place given for the whole grammar. */
  public void reportStrayActions(Span place, Problems problems) {
    for (String name : strays) {
      String reason = kinds.called(name).isEmpty() ? schema.unknown(name) : TreeSchema.hidden(name);
      problems.error(place, "the fold has an action that never runs: " + reason);
    }
  }

  /** Reports each kind of node that needs an action and has none. */
  public void reportMissingActions(Problems problems) {
    BitSet withSeveralValues = schema.withSeveralOf(kindsWithValues());
    for (int kind = 0; kind < kinds.count(); kind++) {
      if (kinds.isToken(kind) || !kinds.isShown(kind) || hasAction(kind)) {
        continue;
      }
      boolean losesMeaning = kinds.label(kind) != null && !passesOnAValue(kind);
      if (losesMeaning || withSeveralValues.get(kind)) {
        problems.error(
            kinds.alternative(kind).span(),
            "the fold has no action for "
                + kinds.describe(kind)
                + (losesMeaning ? "" : ", which can have several children with values")
                + Suggestions.didYouMean(kinds.title(kind), strays));
      }
    }
  }

  /** Whether a node only wraps another node, or a token that has an action. */
  private boolean passesOnAValue(int kind) {
    Slots slots = schema.slots(kind);
    Occurrence child = slots.all().isExactlyOne() ? slots.all() : slots.content();
    return slots.wrapsOne()
        && child.kinds().stream().allMatch(inner -> !kinds.isToken(inner) || hasAction(inner));
  }

  private boolean hasAction(int kind) {
    return actions.contains(kinds.title(kind)) || actions.contains(kinds.name(kind));
  }

  private BitSet kindsWithValues() {
    BitSet valued = new BitSet();
    int before;
    do {
      before = valued.cardinality();
      for (int kind = kinds.count() - 1; kind >= 0; kind--) {
        if (hasAction(kind)
            || (!kinds.isToken(kind) && schema.slots(kind).all().kinds().intersects(valued))) {
          valued.set(kind);
        }
      }
    } while (valued.cardinality() > before);
    return valued;
  }
}
