package dev.thicket.internal.lexer.automata;

import java.util.Arrays;

/**
 * Follows the empty moves of an {@link Nfa} in order of priority. This is the one statement of
 * ANTLR's rules for lazy repeats, for both the automaton that is built ahead and the one that is
 * built on demand:
 *
 * <ul>
 *   <li>At a fork, the first branch has priority over the second. A lazy repeat's first branch is
 *       the one that leaves it.
 *   <li>Once a token rule has accepted, its configurations of lower priority that have passed a
 *       lazy fork are dropped. So {@code '<' .*? '>'} ends at the first {@code >}.
 * </ul>
 *
 * <p>A <i>configuration</i> is one way in which a rule is being matched. It is packed into a {@code
 * long}: bit 0 tells whether it has passed a lazy fork, the rest of the low half is its NFA state,
 * and the high half is a <i>context</i> that a subclass may use for stacks. Without a context it
 * fits in an {@code int}.
 */
abstract class PriorityClosure {
  private static final int PASSED_LAZY = 1;
  private static final long STATE_BITS = 0xFFFF_FFFEL;

  final Nfa nfa;

  private long[] pending = new long[16];
  private int pendingCount;
  private int acceptingRule = Dfa.NO_RULE;

  PriorityClosure(Nfa nfa) {
    this.nfa = nfa;
  }

  static long pack(int context, int state, boolean passedLazy) {
    return (long) context << Integer.SIZE | (long) state << 1 | (passedLazy ? PASSED_LAZY : 0);
  }

  static int context(long configuration) {
    return (int) (configuration >>> Integer.SIZE);
  }

  static int state(long configuration) {
    return (int) configuration >> 1;
  }

  static boolean passedLazy(long configuration) {
    return (configuration & PASSED_LAZY) != 0;
  }

  /** The same configuration in another state. */
  static long moved(long configuration, int state) {
    return (configuration & ~STATE_BITS) | (long) state << 1;
  }

  /** Visits all that a configuration of a rule reaches. Calls come in order of priority. */
  final void close(int rule, long first) {
    push(first);
    while (pendingCount > 0) {
      long configuration = pending[--pendingCount];
      if ((passedLazy(configuration) && rule == acceptingRule) || !reach(rule, configuration)) {
        continue;
      }
      int state = state(configuration);
      Nfa.Kind kind = nfa.kinds[state];
      if (kind == Nfa.Kind.FORK || kind == Nfa.Kind.LAZY_FORK) {
        long forked = kind == Nfa.Kind.LAZY_FORK ? configuration | PASSED_LAZY : configuration;
        push(moved(forked, nfa.other[state]));
        push(moved(forked, nfa.next[state]));
      } else if (kind != Nfa.Kind.ACCEPT) {
        visit(rule, configuration);
      } else if (rule != acceptingRule) {
        acceptingRule = rule;
        accept(rule, configuration);
      }
    }
  }

  /** Makes a configuration the next one that {@link #close} follows. */
  final void push(long configuration) {
    if (pendingCount == pending.length) {
      pending = Arrays.copyOf(pending, 2 * pendingCount);
    }
    pending[pendingCount++] = configuration;
  }

  /** Starts on the next state of the deterministic automaton. */
  final void forgetAccepted() {
    acceptingRule = Dfa.NO_RULE;
  }

  /** Marks a configuration as reached, and tells whether it is new. */
  abstract boolean reach(int rule, long configuration);

  /** Takes a configuration that neither forks nor accepts. */
  abstract void visit(int rule, long configuration);

  /** Takes the first configuration of a rule that accepts. */
  abstract void accept(int rule, long configuration);
}
