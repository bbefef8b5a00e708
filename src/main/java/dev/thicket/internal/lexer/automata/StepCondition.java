package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.grammar.model.Match;

/** What a step of a {@link LazyDfa} may depend on, other than the code point that it reads. */
public interface StepCondition {
  /** Whether it holds at an offset. In a look-ahead, that is beyond the match's position. */
  boolean holds(Match match, int offset);
}
