package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.engine.lr.items.FlatRule;
import dev.thicket.internal.engine.lr.items.FlatRule.Letter;
import dev.thicket.internal.grammar.model.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * The fields and shown types that a rule gives its children. An LR parser knows them only when it
 * reduces, so they are written into a tree that already has the children.
 *
 * <p>A role is two integers. The first is the index of a child. The second is its field, or for a
 * token that is shown as another type, the complement of the index of its {@link #shownTypes}.
 */
final class ChildRoles {
  /** The integers in a role, and the offset of the second. */
  static final int WIDTH = 2;

  static final int FIELD = 1;

  private final int tokenCount;

  /** Each has, for the token types of one child, the type that they are shown as. */
  final List<int[]> shownTypes = new ArrayList<>();

  ChildRoles(int tokenCount) {
    this.tokenCount = tokenCount;
  }

  /** Whether a rule gives none of its children a role. */
  static boolean isBare(FlatRule rule) {
    for (Letter letter : rule.body()) {
      if (letter.field() != Step.NO_FIELD || changesType(letter)) {
        return false;
      }
    }
    return true;
  }

  /** The roles of the first {@code length} children of a rule. */
  IntList of(FlatRule rule, int length) {
    IntList roles = new IntArrayList();
    for (int index = 0; index < length; index++) {
      Letter letter = rule.body().get(index);
      if (changesType(letter)) {
        int[] shown = new int[tokenCount];
        letter.steps().forEach(step -> shown[step.symbol()] = step.shownAs());
        roles.add(index);
        roles.add(~shownTypes.size());
        shownTypes.add(shown);
      }
      if (letter.field() != Step.NO_FIELD) {
        roles.add(index);
        roles.add(letter.field());
      }
    }
    return roles;
  }

  private static boolean changesType(Letter letter) {
    if (letter.isToken()) {
      for (Step step : letter.steps()) {
        if (step.shownAs() != step.symbol()) {
          return true;
        }
      }
    }
    return false;
  }
}
