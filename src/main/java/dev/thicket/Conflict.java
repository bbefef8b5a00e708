package dev.thicket;

import dev.thicket.internal.analysis.conflict.Explanation;
import dev.thicket.internal.base.util.Lazy;
import java.util.List;

/**
 * Conflicts of a grammar's LR tables that have one cause, explained by an example. The search for
 * that example runs when the first method is called.
 *
 * <pre>{@code
 * Conflict conflict = Grammar.compile("e : e '+' e | 'x' ;").analysis().conflicts().get(0);
 * conflict.isAmbiguous();  // true
 * conflict.inputs();       // [x+x+x, x+x+x]
 * }</pre>
 */
public final class Conflict {
  private final Lazy<Explanation> explanation;

  Conflict(Lazy<Explanation> explanation) {
    this.explanation = explanation;
  }

  /** The token types before which the parser cannot choose, the example's first. */
  public List<String> tokens() {
    return explanation.get().tokens();
  }

  /** The alternatives that could end there: one against reading on, or two against each other. */
  public List<Alternative> alternatives() {
    return explanation.get().ended().stream().map(Alternative::new).toList();
  }

  /** Whether one input with a tree for each choice was found. False does not rule one out. */
  public boolean isAmbiguous() {
    return explanation.get().isAmbiguous();
  }

  /**
   * A sentence for each of the two choices, or none if no example was found. Where the grammar's
   * lexer has no text for one, it is the names of its tokens.
   */
  public List<String> inputs() {
    return explanation.get().ways().stream().map(way -> way.input().text()).toList();
  }

  /** For people: the place, both inputs and trees, and what would settle it. */
  @Override
  public String toString() {
    return explanation.get().toString();
  }
}
