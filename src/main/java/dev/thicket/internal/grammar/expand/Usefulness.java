package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.grammar.expand.OperatorFamilies.Family;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.List;

/** Finds what a grammar's author is unlikely to have meant, whichever start rule is used. */
public final class Usefulness {
  private Usefulness() {}

  /**
   * Warns of rules that no start rule reaches, rules that match no input, and operators left out of
   * their rule's precedence. A precedence that does not fit its alternative is an error.
   */
  public static void check(Definition definition, Problems problems) {
    checkReachable(definition, problems);
    checkProductive(definition.rules(), problems);
    OperatorFamilies families = new OperatorFamilies(definition.rules());
    for (int rule = 0; rule < definition.rules().size(); rule++) {
      List<RuleAlternative> alternatives = definition.rules().get(rule).alternatives();
      Family family = families.of(rule);
      if (family.rules.size() > 1 || hasPrecedence(alternatives)) {
        for (RuleAlternative alternative : alternatives) {
          checkOperator(alternative, family, problems);
        }
      }
    }
  }

  private static void checkReachable(Definition definition, Problems problems) {
    List<Rule> rules = definition.rules();
    Renumbering reached = new Renumbering(rules.size());
    for (int start : definition.starts()) {
      reached.number(start);
    }
    for (int next = 0; next < reached.size(); next++) {
      for (RuleAlternative alternative : rules.get(reached.original(next)).alternatives()) {
        for (Expression.Reference reference : RuleReferences.in(alternative.body())) {
          reached.number(reference.rule());
        }
      }
    }
    for (int index = 0; index < rules.size(); index++) {
      Rule rule = rules.get(index);
      if (!reached.hasMet(index)) {
        problems.warning(
            rule.span(), "rule '" + rule.name() + "' is unreachable: no start rule leads to it");
      }
    }
  }

  private static void checkProductive(List<Rule> rules, Problems problems) {
    HornClauses clauses = new HornClauses();
    int firstRule = clauses.newFacts(rules.size());
    for (int rule = 0; rule < rules.size(); rule++) {
      for (RuleAlternative alternative : rules.get(rule).alternatives()) {
        clauses.add(firstRule + rule, matches(alternative.body(), firstRule, clauses));
      }
    }
    boolean[] holds = clauses.solve();
    for (int index = 0; index < rules.size(); index++) {
      Rule rule = rules.get(index);
      if (!holds[firstRule + index]) {
        problems.warning(
            rule.span(),
            "rule '"
                + rule.name()
                + "' is unproductive: it matches no input, because no alternative ever finishes");
      }
    }
  }

  /** The fact that an expression matches some input. */
  private static int matches(Expression expression, int firstRule, HornClauses clauses) {
    int fact = HornClauses.TRUE;
    if (expression instanceof Expression.Reference reference) {
      fact = firstRule + reference.rule();
    } else if (expression instanceof Expression.Repeat repeat && !repeat.optional()) {
      fact = matches(repeat.body(), firstRule, clauses);
    } else if (expression instanceof Expression.Choice choice) {
      fact = clauses.newFacts(1);
      for (Expression branch : choice.branches()) {
        clauses.add(fact, matches(branch, firstRule, clauses));
      }
    } else if (expression instanceof Expression.Paths paths) {
      fact = clauses.newFacts(1);
      for (Expression.Arc arc : paths.states().get(0)) {
        clauses.add(fact, firstRule + arc.reference().rule());
      }
    } else if (expression instanceof Expression.Sequence sequence) {
      for (Expression part : sequence.parts()) {
        int longer = clauses.newFacts(1);
        clauses.add(longer, fact, matches(part, firstRule, clauses));
        fact = longer;
      }
    }
    return fact;
  }

  private static boolean hasPrecedence(List<RuleAlternative> alternatives) {
    for (RuleAlternative alternative : alternatives) {
      if (alternative.precedence() != null) {
        return true;
      }
    }
    return false;
  }

  private static void checkOperator(RuleAlternative alternative, Family family, Problems problems) {
    try {
      AlternativeShape shape =
          AlternativeShape.of(
              new PositionAutomaton(alternative.body(), new AlternativeBudget(problems.limits())),
              family);
      Operators.checkShape(alternative, shape, family, problems);
      if (shape.isOperator() && alternative.precedence() == null) {
        problems.warning(
            alternative.span(),
            "this operator has no precedence, though others "
                + (family.rules.size() == 1
                    ? "of '" + alternative.rule() + "'"
                    : "with its operands")
                + " do, so inputs that mix them are ambiguous");
      }
    } catch (AlternativeBudget.Exceeded e) {
      problems.error(alternative.span(), e.getMessage());
    }
  }
}
