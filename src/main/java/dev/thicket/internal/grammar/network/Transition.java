package dev.thicket.internal.grammar.network;

import dev.thicket.internal.grammar.model.Step;

/**
 * A shift, a call or a reduce ({@link Step.Kind#END}) of a {@link Network}.
 *
 * @param id its index in the network; of two transitions of a state, the lower is preferred
 * @param symbol the token type that a shift reads, or the state that a call invokes
 * @param target the state in which a shift or a call goes on
 * @param production what a call from a nonterminal's state invokes, and otherwise {@link #NONE}
 * @param field as in {@link Step}
 * @param shownAs as in {@link Step}
 */
public record Transition(
    int id,
    int source,
    Step.Kind kind,
    int symbol,
    int target,
    int production,
    int field,
    int shownAs) {
  /** No production. */
  public static final int NONE = -1;

  public boolean isShift() {
    return kind == Step.Kind.SHIFT;
  }

  public boolean isCall() {
    return kind == Step.Kind.CALL;
  }

  public boolean isEnd() {
    return kind == Step.Kind.END;
  }
}
