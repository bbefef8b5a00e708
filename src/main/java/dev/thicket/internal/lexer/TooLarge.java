package dev.thicket.internal.lexer;

/** Ends the construction of an automaton that has outgrown its limit. */
final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The index of the rule that is most to blame. */
  final int rule;

  /** What follows the rule's name in the error. */
  final String reason;

  TooLarge(int rule, String reason) {
    super(reason, null, false, false);
    this.rule = rule;
    this.reason = reason;
  }
}
