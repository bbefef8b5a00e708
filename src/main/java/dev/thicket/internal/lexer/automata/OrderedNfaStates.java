package dev.thicket.internal.lexer.automata;

import java.util.Arrays;

/**
 * The NFA's threads after some text, by falling priority: one state of the subset construction.
 *
 * <p>A thread is {@code state * 2 + 1} if it has passed a lazy decision, and otherwise {@code state
 * * 2}. As in ANTLR, once a thread of a rule accepts, that rule's later threads that have passed a
 * lazy decision are dropped. Order means nothing in a rule with no lazy repeat, so there the
 * threads are sorted, and equal sets meet.
 */
final class OrderedNfaStates {
  private static final int PASSED_LAZY = 1;

  /** Only threads that read or accept. */
  final int[] threads;

  private OrderedNfaStates(int[] threads) {
    this.threads = threads;
  }

  static int state(int thread) {
    return thread >> 1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OrderedNfaStates that && Arrays.equals(threads, that.threads);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int thread : threads) {
      hash = Integer.rotateLeft((hash + thread) * 0x9E3779B9, 15);
    }
    return hash;
  }

  /** Follows the empty moves from threads that are added rule by rule, in order of priority. */
  static final class Closure {
    private final Nfa nfa;
    private final int[] found;
    private final int[] stack;

    /** By thread: the last {@link #round} that reached it. */
    private final int[] reached;

    private int round = 1;
    private int size;
    private int acceptingRule = Dfa.NO_RULE;

    /** How many threads all rounds have reached. */
    long work;

    Closure(Nfa nfa) {
      this.nfa = nfa;
      found = new int[2 * nfa.size];
      stack = new int[2 * nfa.size + 1];
      reached = new int[2 * nfa.size];
    }

    /** Adds a rule before any text is read, where it may not accept. */
    void addStart(int rule) {
      add(2 * nfa.entries[rule], false);
    }

    /** Adds what a thread becomes when it has read its code point. */
    void addSuccessor(int thread) {
      add(2 * nfa.next[state(thread)] + (thread & PASSED_LAZY), true);
    }

    private void add(int first, boolean mayAccept) {
      int rule = nfa.rules[state(first)];
      int depth = 0;
      stack[depth++] = first;
      while (depth > 0) {
        int thread = stack[--depth];
        if (reached[thread] == round || ((thread & PASSED_LAZY) != 0 && rule == acceptingRule)) {
          continue;
        }
        reached[thread] = round;
        work++;
        int state = state(thread);
        Nfa.Kind kind = nfa.kinds[state];
        if (kind == Nfa.Kind.READ) {
          found[size++] = thread;
        } else if (kind == Nfa.Kind.ACCEPT) {
          if (mayAccept && rule != acceptingRule) {
            found[size++] = 2 * state;
          }
          acceptingRule = rule;
        } else {
          int passed = kind == Nfa.Kind.LAZY_FORK ? PASSED_LAZY : thread & PASSED_LAZY;
          stack[depth++] = 2 * nfa.other[state] + passed;
          stack[depth++] = 2 * nfa.next[state] + passed;
        }
      }
    }

    /** The threads found since the last call. */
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
      OrderedNfaStates result = new OrderedNfaStates(Arrays.copyOf(found, size));
      round++;
      size = 0;
      acceptingRule = Dfa.NO_RULE;
      return result;
    }
  }
}
