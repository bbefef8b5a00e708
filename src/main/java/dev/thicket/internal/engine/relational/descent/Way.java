package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.grammar.network.Transition;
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

  /** The fewest tokens with which its state can end by this way. */
  final int fewestTokens;

  /** Whether a derivation can come back to this transition and leave no token in between. */
  final boolean isOnCycle;

  final @Nullable Way next;

  /** Of a call: the first way of its callee at the same token, once that has been looked up. */
  @Nullable Way inner;

  /** Threads that race to add to these lose only what they learn. */
  @Nullable DeadEnds deadEnds;

  Way(Transition transition, int fewestTokens, boolean isOnCycle, @Nullable Way next) {
    this.isOnCycle = isOnCycle;
    this.next = next;
    this.fewestTokens = fewestTokens;
    id = transition.id();
    source = transition.source();
    symbol = transition.symbol();
    target = transition.target();
    if (transition.isCall()) {
      kind = transition.production() == Transition.NONE ? Kind.CALL : Kind.PRODUCTION;
    } else {
      kind = transition.isShift() ? Kind.SHIFT : Kind.END;
    }
  }

  /**
   * Whether the call may end at a token. A loop takes no turn that reads nothing, since it could
   * take any number of those, and a packed forest prefers the tree that has none.
   */
  boolean allowsSpan(int start, int end) {
    return start < end || source != target;
  }
}
