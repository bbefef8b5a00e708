package dev.thicket.internal.lexer.automata;

/** Ends the construction of an automaton that has outgrown its limit. */
public final class AutomatonTooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The index of the rule that is most to blame. */
  public final int rule;

  /** What follows the rule's name in the error. */
  public final String reason;

  AutomatonTooLarge(int rule, String reason) {
    super(reason, null, false, false);
    this.rule = rule;
    this.reason = reason;
  }
}
