package dev.thicket.internal.lexer.automata;

/** The deterministic automaton of one mode, over the classes of an {@link Alphabet}. */
public final class Dfa {
  /** The state that accepts nothing and is never left. */
  public static final int DEAD = 0;

  /** The {@link #rules} entry of a state that does not accept. */
  public static final int NO_RULE = -1;

  /**
   * The {@link #rules} entry of a state in which only a {@link LazyDfa} can tell what has matched.
   */
  public static final int UNDECIDED = -2;

  /** Never accepts, as the empty text is no token. */
  public final int start;

  public final int classes;

  /** The successor, at {@code state * classes + class}. */
  final int[] next;

  /** By state: the winning rule, or an earlier one that has the same effect. */
  public final int[] rules;

  Dfa(int start, int classes, int[] next, int[] rules) {
    this.start = start;
    this.classes = classes;
    this.next = next;
    this.rules = rules;
  }

  public int size() {
    return rules.length;
  }

  public int step(int state, int characterClass) {
    return next[state * classes + characterClass];
  }
}
