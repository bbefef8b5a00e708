package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.expand.OperatorFamilies.Family;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one {@link Template} under one set of {@link AttributeBounds}.
 *
 * <p>An operand that may or may not be the last child, as in {@code e ('<' e)+}, can have different
 * bounds in the two cases. It then becomes two steps, one to a state that only ends and one to a
 * copy of its target that never does. That choice is made before the operand's own, so the step
 * that ends comes first: the operand takes all it can, and a dangling {@code else} goes to the
 * nearest {@code if}.
 */
final class Instantiation {
  /** Numbers what steps refer to. */
  interface Symbols {
    /**
     * The nonterminal of an occurrence, given its parent's bounds and its own least prL and prR.
     */
    int callee(Expression.Reference reference, AttributeBounds parent, int left, int right);

    /** The step by which a terminal reads a token of a type. */
    Step token(Expression.Terminal terminal, int type, int target);

    int field(@Nullable String name);
  }

  private static final int EXCLUDED = -1;

  private final Template template;
  private final Family family;
  private final AttributeBounds bounds;
  private final Operators operators;
  private final Symbols symbols;

  /**
   * The template's number of states. State {@code size + s} is the copy of {@code s} that never
   * ends, and state {@code 2 * size} is the one that only ends.
   */
  private final int size;

  private boolean hasSplit;
  private boolean dependsOnBounds;

  Instantiation(
      Template template,
      Family family,
      AttributeBounds bounds,
      Operators operators,
      Symbols symbols) {
    this.template = template;
    this.family = family;
    this.bounds = bounds;
    this.operators = operators;
    this.symbols = symbols;
    size = template.states().size();
  }

  List<List<Step>> states() {
    List<List<Step>> states = new ArrayList<>(size);
    for (List<Edge> edges : template.states()) {
      List<Step> steps = new ArrayList<>(edges.size());
      for (Edge edge : edges) {
        addSteps(edge, states.isEmpty(), steps);
      }
      states.add(steps);
    }
    if (hasSplit) {
      for (int state = 0; state < size; state++) {
        states.add(states.get(state).stream().filter(s -> s.kind() != Step.Kind.END).toList());
      }
      states.add(List.of(Step.END));
    }
    return states;
  }

  /** Whether other bounds might have given other {@link #states}. */
  boolean dependsOnBounds() {
    return dependsOnBounds;
  }

  private void addSteps(Edge edge, boolean isFirst, List<Step> steps) {
    Position position = edge.position();
    if (position.leaf instanceof Expression.Terminal terminal) {
      steps.add(symbols.token(terminal, edge.symbol(), edge.target()));
    } else if (!(position.leaf instanceof Expression.Reference reference)) {
      steps.add(Step.END);
    } else if (family.isLink(position)) {
      dependsOnBounds = true;
      int callee = symbols.callee(reference, bounds, bounds.left(), bounds.right());
      steps.add(call(reference, callee, edge.target()));
    } else if (family.isOperand(position)) {
      dependsOnBounds = true;
      if (!isFirst || Operators.canOpen(template.alternative(), bounds.left())) {
        addOperand(edge, reference, isFirst, steps);
      }
    } else {
      dependsOnBounds |= !reference.demands().isEmpty();
      steps.add(call(reference, symbols.callee(reference, bounds, 0, 0), edge.target()));
    }
  }

  private void addOperand(
      Edge edge, Expression.Reference reference, boolean isFirst, List<Step> steps) {
    boolean canEnd = false;
    boolean canGoOn = false;
    for (Edge next : template.states().get(edge.target())) {
      canEnd |= next.isEnd();
      canGoOn |= !next.isEnd();
    }
    int last =
        canEnd && Operators.canOpen(template.alternative(), bounds.right())
            ? operand(edge.position(), reference, isFirst, true)
            : EXCLUDED;
    int inner = canGoOn ? operand(edge.position(), reference, isFirst, false) : EXCLUDED;
    boolean split = canEnd && canGoOn && last != inner;
    hasSplit |= split;
    if (last != EXCLUDED) {
      steps.add(call(reference, last, split ? 2 * size : edge.target()));
    }
    if (inner != EXCLUDED && inner != last) {
      steps.add(call(reference, inner, split ? size + edge.target() : edge.target()));
    }
  }

  private int operand(
      Position position, Expression.Reference reference, boolean isFirst, boolean isLast) {
    RuleAlternative alternative = template.alternative();
    return symbols.callee(
        reference,
        bounds,
        operators.leftBound(alternative, position, isFirst, bounds),
        operators.rightBound(alternative, position, isLast, bounds));
  }

  private Step call(Expression.Reference reference, int callee, int target) {
    return new Step(
        Step.Kind.CALL,
        callee,
        target,
        symbols.field(reference.field()),
        TokenType.NONE,
        reference.descends());
  }
}
