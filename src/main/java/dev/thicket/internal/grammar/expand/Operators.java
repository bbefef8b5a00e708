package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.grammar.expand.OperatorFamilies.Family;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Precedence;
import dev.thicket.internal.grammar.model.Precedence.Fixity;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.BitSet;
import java.util.List;

/**
 * The precedence of the alternatives of one {@link Family} of rules, as bounds on two attributes.
 *
 * <p>A tree's <i>prL</i> is the lowest level on its left edge: if it begins with an operand, the
 * lower of its own level and that operand's prL, and otherwise unbounded. <i>prR</i> is the same on
 * the right. An operator competes only with the edge of an operand that faces it, so a left operand
 * needs a prR, and a right operand a prL, above the operator's level, or equal to it on the side to
 * which the operator associates. The names are those of <i>Practical LR Parser Generation</i>,
 * Construction 3.39, which also caps the closed ends of a tree; that would reject {@code - - a}.
 *
 * <p>A bound on prL passes down the left edge, which by itself would make a production for every
 * pair of levels. But each operand on that edge already has a prR that meets the bound, and this
 * excludes every lower operator that is open on the right. So the bound need only exclude the lower
 * operators that are closed on the right, and most grammars have none. The same goes for prR.
 */
final class Operators {
  /** The levels of the alternatives that are open at one end. */
  private static final class Side {
    final BitSet open = new BitSet();

    /** Those that may be closed at the other end. */
    final BitSet unary = new BitSet();

    /** Whether an operator with no level is open here. It demands nothing of its operand. */
    boolean hasUnranked;

    void add(Template template, boolean closesOtherEnd) {
      Precedence precedence = template.alternative().precedence();
      if (precedence == null) {
        hasUnranked |= template.shape().isOperator();
      } else {
        open.set(precedence.level());
        if (closesOtherEnd) {
          unary.set(precedence.level());
        }
      }
    }

    /** The weakest bound that excludes the same levels. */
    int demanded(int bound) {
      return open.previousSetBit(bound - 1) + 1;
    }

    /** What is left of a tree's bound for its operand at this end. */
    int inherited(int bound) {
      return hasUnranked ? bound : unary.previousSetBit(bound - 1) + 1;
    }
  }

  private final Side left = new Side();
  private final Side right = new Side();

  Operators(List<Template> alternatives) {
    for (Template template : alternatives) {
      if (template.shape().opensLeft()) {
        left.add(template, template.shape().closesRight());
      }
      if (template.shape().opensRight()) {
        right.add(template, template.shape().closesLeft());
      }
    }
  }

  /** Whether a tree of the alternative may be open at an end that has this bound. */
  static boolean canOpen(RuleAlternative alternative, int bound) {
    Precedence precedence = alternative.precedence();
    return precedence == null || precedence.level() >= bound;
  }

  /** The least prL of an operand, which may be the first child of a tree with the given bounds. */
  int leftBound(
      RuleAlternative alternative, Position operand, boolean isFirst, AttributeBounds parent) {
    Precedence precedence = alternative.precedence();
    int bound = 0;
    if (precedence != null && operand.repeats && !isFirst) {
      bound = precedence.level() + 1;
    } else if (precedence != null && operand.canBeLast) {
      bound = precedence.level() + (groupsLeft(precedence) || isNonassoc(precedence) ? 1 : 0);
    }
    return Math.max(left.demanded(bound), isFirst ? left.inherited(parent.left()) : 0);
  }

  /** The least prR of an operand, which may be the last child of a tree with the given bounds. */
  int rightBound(
      RuleAlternative alternative, Position operand, boolean isLast, AttributeBounds parent) {
    Precedence precedence = alternative.precedence();
    int bound = 0;
    if (precedence != null && operand.repeats && !isLast) {
      bound = precedence.level() + 1;
    } else if (precedence != null && operand.canBeFirst) {
      bound = precedence.level() + (groupsLeft(precedence) ? 0 : 1);
    }
    return Math.max(right.demanded(bound), isLast ? right.inherited(parent.right()) : 0);
  }

  /** Whether any alternative has a level. */
  boolean hasLevels() {
    return !left.open.isEmpty() || !right.open.isEmpty();
  }

  /** Some bounds, raised so that both edges of a tree are tighter than a level. */
  AttributeBounds above(int level, AttributeBounds bounds) {
    return new AttributeBounds(
        bounds.attributes(),
        Math.max(bounds.left(), left.demanded(level + 1)),
        Math.max(bounds.right(), right.demanded(level + 1)));
  }

  private static boolean groupsLeft(Precedence precedence) {
    return precedence.fixity() == Fixity.LEFT || precedence.fixity() == Fixity.POSTFIX;
  }

  private static boolean isNonassoc(Precedence precedence) {
    return precedence.fixity() == Fixity.NONASSOC;
  }

  /** Whether a level asks the same of a child at either of two positions. */
  static boolean alike(Position a, Position b, Family family) {
    return (!family.isOperand(a) && !family.isOperand(b))
        || (a.canBeFirst == b.canBeFirst && a.canBeLast == b.canBeLast && a.repeats == b.repeats);
  }

  /** Reports a precedence that does not fit its alternative. */
  static void checkShape(
      RuleAlternative alternative, AlternativeShape shape, Family family, Problems problems) {
    Precedence precedence = alternative.precedence();
    if (precedence == null) {
      return;
    }
    String rule = "'" + alternative.rule() + "'";
    String operand = family.rules.size() == 1 ? rule : "an operand";
    if (!shape.opensLeft() && !shape.opensRight()) {
      problems.error(
          alternative.span(),
          "this alternative has a precedence but no operand: it neither begins nor ends with "
              + rule
              + (alternative.body() instanceof Expression.Reference
                  ? "; put the label on the alternative that has the operator"
                  : ", or with a rule that has " + rule + " as an alternative"));
    } else if (precedence.fixity() == Fixity.PREFIX
        && !(shape.closesLeft() && shape.opensRight())) {
      problems.error(
          alternative.span(),
          "a %prefix alternative must begin with an operator and end with " + operand);
    } else if (precedence.fixity() == Fixity.POSTFIX
        && !(shape.opensLeft() && shape.closesRight())) {
      problems.error(
          alternative.span(),
          "a %postfix alternative must begin with " + operand + " and end with an operator");
    }
  }
}
