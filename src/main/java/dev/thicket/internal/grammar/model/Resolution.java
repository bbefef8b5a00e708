package dev.thicket.internal.grammar.model;

import dev.thicket.internal.base.text.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a Bison grammar settles the conflicts of its LR tables. Unlike a {@link Precedence}, this
 * cannot be expanded into the {@link Model}: it speaks of a parser's states, not of trees.
 *
 * @param tokens the precedence of each token type that has one
 * @param rules for each rule's name, the rank of each of its alternatives
 * @param keepsConflicts whether what precedence leaves open stays open; if not, a shift wins, and
 *     then the earliest alternative
 */
public record Resolution(
    Map<Integer, Level> tokens,
    Map<String, List<Rank>> rules,
    boolean keepsConflicts,
    @Nullable Expectation shiftReduce,
    @Nullable Expectation reduceReduce) {
  /** Settles nothing. */
  public static final Resolution NONE = new Resolution(Map.of(), Map.of(), true, null, null);

  /** The {@link Rank#level} of an alternative with no precedence. */
  public static final int NO_LEVEL = -1;

  /** A token's precedence; the higher level binds tighter. */
  public record Level(int level, Tie tie) {}

  /** What happens when a token meets an alternative of its own level. */
  public enum Tie {
    REDUCE,
    SHIFT,
    ERROR,
    CONFLICT
  }

  /** An alternative's place among all alternatives of the grammar, and its precedence. */
  public record Rank(int order, int level) {}

  /** How many conflicts of a kind the author declared, and where. */
  public record Expectation(int count, Span span) {}

  /** Whether it may remove an action from some table. */
  public boolean mayResolve() {
    return !keepsConflicts || !tokens.isEmpty();
  }
}
