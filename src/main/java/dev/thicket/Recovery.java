package dev.thicket;

import java.util.List;

/**
 * A tree of any input, with the errors that had to be repaired to get it.
 *
 * <pre>{@code
 * Recovery result = Grammar.bundled("json").recover("[1 2, @]");
 * result.tree();  // (json (array "[" "1" (missing "','") "2" "," (error "@") (missing "STRING") "]"))
 * for (Recovery.Fault error : result.errors()) {
 *   System.err.println(error.diagnostic());
 * }
 * }</pre>
 */
public final class Recovery {
  private final Tree tree;
  private final List<Fault> errors;

  Recovery(Tree tree, List<Fault> errors) {
    this.tree = tree;
    this.errors = errors;
  }

  /**
   * The tree of the repaired input. It has a {@linkplain Tree#isMissing missing} token for each
   * that was inserted and an {@linkplain Tree#isError error} token for each run that was deleted,
   * so it covers the whole input.
   */
  public Tree tree() {
    return tree;
  }

  /** The errors in order. There are none exactly if {@link Grammar#parse} succeeds. */
  public List<Fault> errors() {
    return errors;
  }

  /** A syntax error and its repair. */
  public static final class Fault {
    private final Diagnostic diagnostic;
    private final Token found;
    private final List<String> expected;
    private final List<Token> deleted;
    private final List<Token> inserted;

    Fault(
        Diagnostic diagnostic,
        Token found,
        List<String> expected,
        List<Token> deleted,
        List<Token> inserted) {
      this.diagnostic = diagnostic;
      this.found = found;
      this.expected = expected;
      this.deleted = deleted;
      this.inserted = inserted;
    }

    /**
     * As {@link ParseException#diagnostic}. But where indentation shows that a bracket is missing
     * or too many, the error is placed there, and not where the parser at last refused a token.
     */
    public Diagnostic diagnostic() {
      return diagnostic;
    }

    /** As {@link ParseException#found}. */
    public Token found() {
      return found;
    }

    /** As {@link ParseException#expected}, with the errors before this one repaired. */
    public List<String> expected() {
      return expected;
    }

    /**
     * The tokens that the repair left out, in order. They may come before {@link #found}. Text that
     * is no whole token, such as a string that lacks a quote, has the type {@link Token#INVALID}.
     */
    public List<Token> deleted() {
      return deleted;
    }

    /** The tokens that the repair put in, in order. Each has a type and a place, and no text. */
    public List<Token> inserted() {
      return inserted;
    }

    /** The {@link #diagnostic} as text. */
    @Override
    public String toString() {
      return diagnostic.toString();
    }
  }
}
