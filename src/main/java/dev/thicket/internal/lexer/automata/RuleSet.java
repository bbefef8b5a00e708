package dev.thicket.internal.lexer.automata;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Some token rules that one {@link LazyDfa} runs without the others. */
public final class RuleSet {
  /** The indices of the rules. Do not change the set. */
  public final BitSet rules;

  /** One cell, in which the automaton keeps the state that these rules start in. */
  final LazyDfa.@Nullable State[] start = new LazyDfa.State[1];

  public RuleSet(BitSet rules) {
    this.rules = rules;
  }
}
