package dev.thicket.internal.grammar.model;

/** What a match leaves in the displayed tree. It never changes which trees there are. */
public enum Display {
  /** A node. */
  NODE,
  /** Its children, in its place. */
  INLINE,
  /** Its child if it has exactly one, and otherwise a node. */
  COLLAPSE,
  /**
   * A node whose first child is the node before the match: an operator of a {@linkplain
   * RuleAlternative#isChain chain}. The field of its occurrence is that of this first child.
   */
  EXTEND,
  /** One token, joined from the pieces of a {@linkplain TokenType#pieces split} token. */
  TOKEN
}
