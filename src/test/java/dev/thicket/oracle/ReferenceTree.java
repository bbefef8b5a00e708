package dev.thicket.oracle;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A tree or a token. Two trees are the same parse exactly when they are equal.
 *
 * @param symbol the rule's name or the token's text
 * @param alternative the alternative's index, or {@link #TOKEN}
 */
public record ReferenceTree(String symbol, int alternative, List<ReferenceTree> children) {
  /** The alternative of a token. */
  public static final int TOKEN = -1;

  public static ReferenceTree token(String text) {
    return new ReferenceTree(text, TOKEN, List.of());
  }

  public boolean isToken() {
    return alternative == TOKEN;
  }

  /** The tokens' text. */
  public String text() {
    return isToken() ? symbol : children.stream().map(ReferenceTree::text).collect(joining());
  }

  /** The tokens and alternatives in post-order, as in {@code "a b t0 s1 "}. */
  public String postOrder() {
    return children.stream().map(ReferenceTree::postOrder).collect(joining())
        + (isToken() ? symbol : symbol + alternative)
        + " ";
  }

  /** As the library prints a tree, which does not show the alternatives. */
  public String sexp() {
    return isToken()
        ? '"' + symbol + '"'
        : children.stream()
            .map(child -> " " + child.sexp())
            .collect(joining("", "(" + symbol, ")"));
  }

  @Override
  public String toString() {
    return isToken()
        ? symbol
        : children.stream()
            .map(child -> " " + child)
            .collect(joining("", "(" + symbol + alternative, ")"));
  }
}
