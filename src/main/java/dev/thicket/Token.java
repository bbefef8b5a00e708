package dev.thicket;

import dev.thicket.internal.base.text.Escapes;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A token of an input. Tokens are equal if their types, weights, text and place are. */
@SuppressWarnings("exports")
public final class Token implements Serializable {
  /** The type of the empty token after the last. It appears only in errors. */
  public static final String END = "end of input";

  /** The type of text that no token matches, and in a tree of text that recovery skipped. */
  public static final String INVALID = "invalid text";

  private static final long serialVersionUID = 1L;

  private final String type;
  private final String text;
  private final int start;

  /** The length of the span less that of the text; 0 unless a lexer action changed the text. */
  private final int lengthChange;

  /** The weight of each type that it may be read as; null unless it is from {@link #ofAny}. */
  @SuppressWarnings("serial") // The maps that are stored here are serializable.
  final @Nullable Map<String, Double> weights;

  private Token(
      String type,
      String text,
      int start,
      int lengthChange,
      @Nullable Map<String, Double> weights) {
    this.weights = weights;
    this.lengthChange = lengthChange;
    this.type = Objects.requireNonNull(type, "type");
    this.text = Objects.requireNonNull(text, "text");
    this.start = start;
  }

  /** A token from another lexer, for {@link Input#withTokens}. */
  public static Token of(String type, String text, int start) {
    return new Token(type, text, start, 0, null);
  }

  /**
   * A token that may be read as any of several types, each with a weight, as a tagger gives them. A
   * tree takes one of the types, and its weight counts as an alternative's does. The {@link #type}
   * of this token is the one with the greatest weight.
   *
   * <pre>{@code
   * Token.ofAny(Map.of("NOUN", 0.7, "VERB", 0.3), "duck", 10)
   * }</pre>
   *
   * @throws IllegalArgumentException if there is no type, or a weight is not a finite number
   */
  public static Token ofAny(Map<String, Double> weightsByType, String text, int start) {
    Map<String, Double> sorted = Collections.unmodifiableMap(new TreeMap<>(weightsByType));
    if (sorted.isEmpty() || !sorted.values().stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the token "
              + Escapes.json(text)
              + " at "
              + start
              + " needs one type at least, each with a finite weight, but has "
              + sorted);
    }
    String heaviest = Collections.max(sorted.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new Token(heaviest, text, start, 0, sorted);
  }

  /** This token, with a weight for its one type. */
  Token withWeight(double weight) {
    return new Token(type, text, start, lengthChange, Map.of(type, weight));
  }

  /** A token whose text may differ from what stands between its offsets. */
  static Token spanning(String type, String text, int start, int end) {
    return new Token(type, text, start, end - start - text.length(), null);
  }

  /** The type as the grammar writes it: {@code NUMBER}, or {@code '+'} with its quotes. */
  public String type() {
    return type;
  }

  /** The weight of its {@link #type}, if it was supplied with {@link #ofAny}. */
  public OptionalDouble weight() {
    Double weight = weights == null ? null : weights.get(type);
    return weight == null ? OptionalDouble.empty() : OptionalDouble.of(weight);
  }

  /** The text, as it stands in the input, unless a lexer action changed it. */
  public String text() {
    return text;
  }

  /** The offset of the first {@code char}. */
  public int start() {
    return start;
  }

  /** The offset after the last {@code char}. */
  public int end() {
    return start + text.length() + lengthChange;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Token token
        && start == token.start
        && lengthChange == token.lengthChange
        && type.equals(token.type)
        && Objects.equals(weights, token.weights)
        && text.equals(token.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, text, start);
  }

  /** The type, the text as a JSON string, and the start: {@code NUMBER "12" at 4}. */
  @Override
  public String toString() {
    return type + " " + Escapes.json(text) + " at " + start;
  }
}
