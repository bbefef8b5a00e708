package dev.thicket.internal.lr;

import dev.thicket.internal.model.Step;
import dev.thicket.internal.tables.FlatRule;
import dev.thicket.internal.tables.FlatRule.Letter;
import dev.thicket.internal.tree.TreeBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields and shown types that a rule gives its children. An LR parser knows them only when it
 * reduces, so they are written into a tree that already has the children.
 *
 * <p>A <i>position</i> is a {@code long}: the tree's mark, and below it the index of a token.
 */
final class Roles {
  static final Roles NONE = new Roles(new Child[0], 0);

  private final Child[] children;
  private final int length;

  private static final class Child {
    final int index;
    final int field;
    final boolean isToken;

    /** For each token type, the other type that it is shown as, or 0; null if none is. */
    final int @Nullable [] shownAs;

    Child(int index, Letter letter, int @Nullable [] shownAs) {
      this.index = index;
      this.shownAs = shownAs;
      field = letter.field();
      isToken = letter.isToken();
    }
  }

  private Roles(Child[] children, int length) {
    this.children = children;
    this.length = length;
  }

  /** The roles of the first {@code length} children of a rule. */
  static Roles of(FlatRule rule, int length, int tokenCount) {
    List<Child> children = new ArrayList<>();
    for (int index = 0; index < length; index++) {
      Letter letter = rule.body().get(index);
      int[] shownAs = null;
      for (Step step : letter.steps()) {
        if (letter.isToken() && step.shownAs() != step.symbol()) {
          shownAs = shownAs == null ? new int[tokenCount] : shownAs;
          shownAs[step.symbol()] = step.shownAs();
        }
      }
      if (shownAs != null || letter.field() != Step.NO_FIELD) {
        children.add(new Child(index, letter, shownAs));
      }
    }
    return children.isEmpty() ? NONE : new Roles(children.toArray(Child[]::new), length);
  }

  boolean isEmpty() {
    return children.length == 0;
  }

  static long position(int mark, int token) {
    return (long) mark << Integer.SIZE | token;
  }

  static int mark(long position) {
    return (int) (position >> Integer.SIZE);
  }

  /** The children start at the positions from {@code base} on, and the last ends at {@code now}. */
  void give(TreeBuilder tree, int[] types, long[] positions, int base, long now) {
    for (Child child : children) {
      long start = positions[base + child.index];
      int token = (int) start;
      if (!child.isToken) {
        long end = child.index == length - 1 ? now : positions[base + child.index + 1];
        tree.setField(child.field, mark(start), mark(end), token, (int) end);
        continue;
      }
      if (child.shownAs != null && child.shownAs[types[token]] != 0) {
        tree.setType(token, child.shownAs[types[token]]);
      }
      if (child.field != Step.NO_FIELD) {
        tree.setTokenFields(child.field, token, token + 1);
      }
    }
  }
}
