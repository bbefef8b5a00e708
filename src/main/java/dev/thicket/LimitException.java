package dev.thicket;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An input was given up, since it passed a {@link Limit}. That says nothing of whether it is in the
 * language. The grammar is as usable as before.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;
  private final @Nullable Diagnostic place;
  private final @Nullable String rule;

  LimitException(Limit limit, String message, @Nullable Diagnostic place, @Nullable String rule) {
    super(message);
    this.limit = limit;
    this.place = place;
    this.rule = rule;
  }

  /** The limit that was passed. */
  public Limit limit() {
    return limit;
  }

  /**
   * The place in the input that the work had reached. It is empty where the limit was passed by the
   * input as a whole, as {@link Limit#INPUT_SIZE} is.
   */
  public Optional<Diagnostic> place() {
    return Optional.ofNullable(place);
  }

  /** The name of the rule whose ambiguity made the work, where that is the cause. */
  public Optional<String> rule() {
    return Optional.ofNullable(rule);
  }
}
