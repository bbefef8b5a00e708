package dev.thicket.internal.grammar.expand;

/**
 * How an alternative's trees can begin and end. An end is <i>open</i> if the child there is an
 * operand, which is a tree of the same rule, and otherwise <i>closed</i>. {@code 'yield' e?} can be
 * both open and closed on the right.
 *
 * @param isOperator whether it has an operand, and is more than that operand alone
 */
record AlternativeShape(
    boolean opensLeft,
    boolean closesLeft,
    boolean opensRight,
    boolean closesRight,
    boolean isOperator) {

  static AlternativeShape of(PositionAutomaton automaton, int rule) {
    boolean canBeEmpty = automaton.states.get(0).contains(Position.EXIT);
    boolean opensLeft = false;
    boolean closesLeft = canBeEmpty;
    boolean opensRight = false;
    boolean closesRight = canBeEmpty;
    boolean isOperator = false;
    for (Position position : automaton.positions) {
      if (position.isOperandOf(rule)) {
        opensLeft |= position.canBeFirst;
        opensRight |= position.canBeLast;
        isOperator |= position.repeats || automaton.positions.size() > 1;
      } else {
        closesLeft |= position.canBeFirst;
        closesRight |= position.canBeLast;
      }
    }
    return new AlternativeShape(opensLeft, closesLeft, opensRight, closesRight, isOperator);
  }
}
