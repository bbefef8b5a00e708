package dev.thicket.internal.engine.lr.items;

import dev.thicket.internal.grammar.model.Step;
import java.util.List;

/**
 * A rule of a {@link FlatGrammar}: a path through a production, or through a part of one.
 *
 * @param kind the number of the set of nonterminals that have this rule
 * @param production an index into the model's productions, or {@link #NO_PRODUCTION}
 * @param shape equal for rules that make the same tree of the same children. Rules of one shape
 *     that end in the same state form one {@link Reduction}.
 */
public record FlatRule(Role role, int kind, List<Letter> body, int production, int shape) {
  /** The production of a rule that is no part of one. */
  public static final int NO_PRODUCTION = -1;

  /** Why a rule exists. Only a {@link #PRODUCTION} is seen in results. */
  public enum Role {
    /** The start nonterminal, then the end of input. */
    ACCEPT,
    /** A production from its start. */
    PRODUCTION,
    /** The rest of a production from one of its states: a continuation. */
    TAIL,
    /** Empty: the decision to descend into a rule, which all of its marked calls share. */
    RECUR,
    /** A {@link #RECUR}, then a nonterminal of that rule. A marked call reads this instead. */
    RETURN
  }

  /**
   * A place in a rule's body.
   *
   * @param symbol a nonterminal, or the complement ({@code ~}) of the index of a token class
   * @param steps the model's steps that it stands for: a call (of what a {@link Role#RETURN} wraps,
   *     if it is marked), or a shift for each token of the class, all with one field and one
   *     target; none if the model has no such symbol
   */
  public record Letter(int symbol, List<Step> steps) {
    public boolean isToken() {
      return symbol < 0;
    }

    public int field() {
      return steps.isEmpty() ? Step.NO_FIELD : steps.get(0).field();
    }
  }

  public int length() {
    return body.size();
  }
}
