package dev.thicket.internal.lexer.automata;

import java.util.Arrays;

/**
 * One state of the subset construction: the NFA's configurations after some text, by falling
 * priority, each packed as {@link PriorityClosure} says. Order means nothing in a rule with no lazy
 * repeat, so there they are sorted, which makes equal sets equal states.
 */
final class OrderedNfaStates {
  /** The state that has lost track of the match. No text leads on from it. */
  static final OrderedNfaStates LOST = new OrderedNfaStates(new int[0], true);

  /** Only configurations that read, accept or are {@linkplain Assumptions#watched watched}. */
  final int[] configurations;

  final boolean isLost;

  private OrderedNfaStates(int[] configurations, boolean isLost) {
    this.isLost = isLost;
    this.configurations = configurations;
  }

  static int state(int configuration) {
    return PriorityClosure.state(configuration);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OrderedNfaStates that
        && isLost == that.isLost
        && Arrays.equals(configurations, that.configurations);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int configuration : configurations) {
      hash = Integer.rotateLeft((hash + configuration) * 0x9E3779B9, 15);
    }
    return hash;
  }

  /**
   * Follows the empty moves from configurations that are added rule by rule, in order of priority.
   * It goes by the {@link Assumptions}.
   */
  static final class Closure extends PriorityClosure {
    private final Assumptions assumptions;
    private final int[] found;

    /** By configuration: the last {@link #round} that reached it. */
    private final int[] reached;

    private int round = 1;
    private int size;
    private boolean mayAccept;
    private boolean isLost;

    /** Whether a trailing test may have had its other outcome. */
    private boolean isInDoubt;

    private boolean accepts;

    /** How many configurations all rounds have reached. */
    long work;

    Closure(Nfa nfa, Assumptions assumptions) {
      super(nfa);
      this.assumptions = assumptions;
      found = new int[2 * nfa.size];

      reached = new int[2 * nfa.size];
    }

    /** Adds a rule before any text is read, where it may not accept. */
    void addStart(int rule) {
      mayAccept = false;
      close(rule, pack(0, nfa.entries[rule], false));
    }

    /** Adds what a configuration becomes when it has read its code point. */
    void addSuccessor(int configuration) {
      int state = state(configuration);
      mayAccept = true;
      if (assumptions.trailing.get(state)) {
        isInDoubt = true;
      } else if (assumptions.watched.get(state)) {
        isLost = true;
      } else {
        close(nfa.rules[state], moved(configuration, nfa.next[state]));
      }
    }

    @Override
    boolean reach(int rule, long configuration) {
      if (reached[(int) configuration] == round) {
        return false;
      }
      reached[(int) configuration] = round;
      work++;
      return true;
    }

    @Override
    void visit(int rule, long configuration) {
      int state = state(configuration);
      Nfa.Kind kind = nfa.kinds[state];
      boolean stays =
          kind == Nfa.Kind.READ || kind == Nfa.Kind.END || assumptions.watched.get(state);
      if (stays) {
        found[size++] = (int) configuration;
      }
      if (!stays || assumptions.holding.get(state)) {
        push(moved(configuration, nfa.next[state]));
      }
    }

    @Override
    void accept(int rule, long configuration) {
      // Accepting ends the rule's lazy repeats, which would go on if a guard did not hold.
      isLost |= nfa.lazy[rule] && assumptions.undecided.get(rule);
      if (mayAccept) {
        accepts = true;
        found[size++] = (int) pack(0, state(configuration), false);
      }
    }

    /** The configurations found since the last call. */
    OrderedNfaStates finish() {
      int start = 0;
      for (int end = 1; end <= size; end++) {
        int rule = nfa.rules[state(found[start])];
        if (end == size || nfa.rules[state(found[end])] != rule) {
          if (!nfa.lazy[rule] && end - start > 1) {
            Arrays.sort(found, start, end);
          }
          start = end;
        }
      }
      OrderedNfaStates result =
          isLost || (isInDoubt && !accepts)
              ? LOST
              : new OrderedNfaStates(Arrays.copyOf(found, size), false);
      isLost = false;
      isInDoubt = false;
      accepts = false;
      round++;
      size = 0;
      forgetAccepted();
      return result;
    }
  }
}
