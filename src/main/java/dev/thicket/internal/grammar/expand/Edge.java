package dev.thicket.internal.grammar.expand;

/**
 * One way for a position to match a child.
 *
 * @param symbol what tells children apart: a token type, or the complement of a rule's index
 */
record Edge(Position position, int symbol, int target) {
  /** Ends the alternative. Its symbol is no child's. */
  static final Edge END = new Edge(Position.EXIT, Integer.MIN_VALUE, -1);

  boolean isEnd() {
    return position == Position.EXIT;
  }
}
