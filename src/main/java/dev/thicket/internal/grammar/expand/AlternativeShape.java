package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.expand.OperatorFamilies.Family;

/**
 * How an alternative's trees can begin and end. An end is <i>open</i> if the child there is an
 * operand, which is a tree of its {@link Family}, and otherwise <i>closed</i>. {@code 'yield' e?}
 * can be both open and closed on the right.
 *
 * @param isOperator whether it has an operand, and is more than that operand alone
 */
record AlternativeShape(
    boolean opensLeft,
    boolean closesLeft,
    boolean opensRight,
    boolean closesRight,
    boolean isOperator) {

  static AlternativeShape of(PositionAutomaton automaton, Family family) {
    boolean canBeEmpty = automaton.states.get(0).contains(Position.EXIT);
    boolean opensLeft = false;
    boolean closesLeft = canBeEmpty;
    boolean opensRight = false;
    boolean closesRight = canBeEmpty;
    boolean isOperator = false;
    for (Position position : automaton.positions) {
      if (family.isOperand(position)) {
        opensLeft |= position.canBeFirst;
        opensRight |= position.canBeLast;
        isOperator |= position.repeats || automaton.positions.size() > 1;
      } else if (!family.isLink(position)) {
        closesLeft |= position.canBeFirst;
        closesRight |= position.canBeLast;
      }
    }
    return new AlternativeShape(opensLeft, closesLeft, opensRight, closesRight, isOperator);
  }
}
