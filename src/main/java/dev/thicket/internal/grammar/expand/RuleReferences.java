package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Expression;
import java.util.ArrayList;
import java.util.List;

/** Lists the occurrences of rules in an expression. */
final class RuleReferences {
  private RuleReferences() {}

  static List<Expression.Reference> in(Expression expression) {
    List<Expression.Reference> found = new ArrayList<>();
    collect(expression, found);
    return found;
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
