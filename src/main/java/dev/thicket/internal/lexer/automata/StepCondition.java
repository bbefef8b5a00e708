package dev.thicket.internal.lexer.automata;

/** What a step of a {@link LazyDfa} may depend on, other than the code point that it reads. */
public interface StepCondition {
  /**
   * The branch that a step takes if it ends at an offset; 1 for yes and 0 for no, where those are
   * the answers. In a look-ahead, the offset is beyond the match's position.
   */
  int branch(TextMatch match, int offset);
}
