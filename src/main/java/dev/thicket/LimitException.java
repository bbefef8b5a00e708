package dev.thicket;

/**
 * An input was given up, since it passed a {@link Limit}. That says nothing of whether it is in the
 * language. The grammar is as usable as before.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;

  LimitException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  /** The limit that was passed. */
  public Limit limit() {
    return limit;
  }
}
