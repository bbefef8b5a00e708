package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.result.tree.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** A transition that suits some token, and the less preferred ones of its state that also do. */
final class Way {
  /** What a way does. */
  enum Kind {
    SHIFT,
    /** Goes from a nonterminal's state into one of its productions. */
    PRODUCTION,
    /** Calls a nonterminal. */
    CALL,
    END
  }

  final Kind kind;
  final int id;
  final int source;
  final int symbol;
  final int target;

  /**
   * What it gives the tree: for a shift the token's role, for a production its number, and for a
   * call the role of a match that has no production yet.
   */
  final int role;

  /** The fewest tokens with which its state can end by this way, and with which its target can. */
  final int fewestTokens;

  final int fewestTokensAfter;

  /** Whether it calls a left-recursive nonterminal. */
  final boolean isLeftRecursive;

  /** Whether a derivation can come back to this transition and leave no token in between. */
  final boolean isOnCycle;

  final @Nullable Way next;

  /** Of a call: the first way of its callee at the same token, once that has been looked up. */
  @Nullable Way inner;

  /** Threads that race to add to these lose only what they learn. */
  @Nullable DeadEnds deadEnds;

  Way(Transition transition, WayTable table, @Nullable Way next) {
    this.next = next;
    isOnCycle = table.isOnCycle(transition);
    isLeftRecursive = transition.isCall() && table.isLeftRecursive(transition.symbol());
    fewestTokensAfter = transition.isEnd() ? 0 : table.fewestTokens(transition.target());
    fewestTokens =
        fewestTokensAfter
            + (transition.isCall()
                ? table.fewestTokens(transition.symbol())
                : transition.isShift() ? 1 : 0);
    id = transition.id();
    source = transition.source();
    symbol = transition.symbol();
    target = transition.target();
    if (transition.isCall()) {
      kind = transition.production() == Transition.NONE ? Kind.CALL : Kind.PRODUCTION;
    } else {
      kind = transition.isShift() ? Kind.SHIFT : Kind.END;
    }
    role =
        kind == Kind.PRODUCTION
            ? transition.production()
            : TreeBuilder.replaceField(
                kind == Kind.SHIFT ? transition.shownAs() : 0, transition.field());
  }
}
