package dev.thicket.internal.editing.recovery;

/**
 * One step of a repair. It inserts a token of a {@code type} before the token whose index is {@code
 * token}, or deletes that token. A split token is inserted and deleted whole, and has the index of
 * its first piece.
 */
public record Edit(int token, int type) {
  private static final int DELETION = -1;

  static Edit deletion(int token) {
    return new Edit(token, DELETION);
  }

  public boolean isDeletion() {
    return type == DELETION;
  }
}
