package dev.thicket.internal.lexer.automata;

/** A condition on the text around a place: an anchor, a look-ahead or a back-reference. */
interface TextTest extends StepCondition {
  boolean holds(TextMatch match, int offset);

  @Override
  default int branch(TextMatch match, int offset) {
    Lookaround around = match.lookaround();
    boolean holds =
        around.isOptimistic ? around.mayHold(() -> holds(match, offset)) : holds(match, offset);
    return holds ? 1 : 0;
  }
}
