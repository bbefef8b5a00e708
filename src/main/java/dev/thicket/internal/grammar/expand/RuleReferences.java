package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Expression;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Lists the occurrences of rules in an expression. */
final class RuleReferences {
  private RuleReferences() {}

  static List<Expression.Reference> in(Expression expression) {
    List<Expression.Reference> found = new ArrayList<>();
    collect(expression, found);
    return found;
  }

  /** The occurrences that are all that the expression matches: it is one, or a choice with them. */
  static List<Expression.Reference> alone(Expression expression) {
    List<Expression.Reference> found = new ArrayList<>();
    if (expression instanceof Expression.Reference reference) {
      found.add(reference);
    } else if (expression instanceof Expression.Choice choice) {
      for (Expression branch : choice.branches()) {
        found.addAll(alone(branch));
      }
    }
    return found;
  }

  /** The rules whose trees can be the first or the last child. */
  static BitSet atEnds(Expression expression) {
    BitSet rules = new BitSet();
    collectEnd(expression, true, rules);
    collectEnd(expression, false, rules);
    return rules;
  }

  /** Adds the rules at one end of an expression, and tells whether it can match no child. */
  private static boolean collectEnd(Expression expression, boolean isStart, BitSet rules) {
    if (expression instanceof Expression.Reference reference) {
      rules.set(reference.rule());
    } else if (expression instanceof Expression.Repeat repeat) {
      return repeat.max() == 0 || collectEnd(repeat.body(), isStart, rules) || repeat.optional();
    } else if (expression instanceof Expression.Sequence sequence) {
      List<Expression> parts = sequence.parts();
      int passed = 0;
      while (passed < parts.size()
          && collectEnd(parts.get(isStart ? passed : parts.size() - 1 - passed), isStart, rules)) {
        passed++;
      }
      return passed == parts.size();
    } else if (expression instanceof Expression.Choice choice) {
      boolean canBeEmpty = false;
      for (Expression branch : choice.branches()) {
        canBeEmpty |= collectEnd(branch, isStart, rules);
      }
      return canBeEmpty;
    }
    return false;
  }

  private static void collect(Expression expression, List<Expression.Reference> found) {
    if (expression instanceof Expression.Reference reference) {
      found.add(reference);
    } else if (expression instanceof Expression.Repeat repeat) {
      collect(repeat.body(), found);
    } else if (expression instanceof Expression.Sequence sequence) {
      for (Expression part : sequence.parts()) {
        collect(part, found);
      }
    } else if (expression instanceof Expression.Choice choice) {
      for (Expression branch : choice.branches()) {
        collect(branch, found);
      }
    } else if (expression instanceof Expression.Paths paths) {
      paths.states().forEach(arcs -> arcs.forEach(arc -> found.add(arc.reference())));
    }
  }
}
