package dev.thicket.internal.grammar.model;

/**
 * A number from 0 to {@code max} that every tree has; a boolean has a {@code max} of 1. A tree's
 * value is the greatest that its constraints allow, so it is {@code max} where there are none. The
 * three forms of constraint are those of <i>Practical LR Parser Generation</i>, Definition 3.37.
 * They name attributes by their index in {@link Definition#attributes}.
 */
public record Attribute(String name, int max) {
  /** An alternative's trees have at most this value: {@code lhs[attribute] <= value}. */
  public record Cap(int attribute, int value) {}

  /** What an occurrence of a rule asks of the child that it matches. */
  public sealed interface Demand {}

  /** {@code child[attribute] >= value}. */
  public record AtLeast(int attribute, int value) implements Demand {}

  /** {@code lhs[parentAttribute] <= child[attribute]}. */
  public record Inherit(int attribute, int parentAttribute) implements Demand {}

  /**
   * No operator at either edge of the child has this {@link Precedence#level} or a looser one.
   * Precedence is a pair of attributes that needs no declaration.
   */
  public record Above(int level) implements Demand {}
}
