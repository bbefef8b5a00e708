package dev.thicket.internal.grammar.model;

/**
 * How tightly an operator alternative binds.
 *
 * @param level from 0, the loosest
 */
public record Precedence(int level, Fixity fixity) {
  /** The declaration that made a level, which settles ties within it. */
  public enum Fixity {
    LEFT,
    RIGHT,
    NONASSOC,
    PREFIX,
    POSTFIX
  }
}
