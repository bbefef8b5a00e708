package dev.thicket;

import java.util.List;

/**
 * An input is not in the grammar's language. The error is at the first token with which no sentence
 * goes on, and the message reads:
 *
 * <pre>
 * input:1:5: error: unexpected '*'; expected a number, '(' or '-'
 *   1 + * 2
 *       ^
 * </pre>
 */
public final class ParseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;
  private final Token found;
  private final String[] expected;

  ParseException(Diagnostic diagnostic, Token found, List<String> expected) {
    super(diagnostic.toString());
    this.diagnostic = diagnostic;
    this.found = found;
    this.expected = expected.toArray(new String[0]);
  }

  /** The message with its place. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** The token that was refused. Its type may be {@link Token#END} or {@link Token#INVALID}. */
  public Token found() {
    return found;
  }

  /**
   * Exactly the token types with which some sentence goes on here, sorted, with {@link Token#END}
   * if the input could have ended.
   */
  public List<String> expected() {
    return List.of(expected);
  }
}
