package dev.thicket.internal.result.rewrite;

import dev.thicket.internal.base.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * New text for a range of the old. An insertion has an empty range.
 *
 * @param cause the code that it was asked for, at which a problem with it is reported
 * @param claims what must be true of the new text once the result is parsed
 */
public record TextEdit(Span cause, Placement placement, String text, List<Claim> claims) {
  /** Where the text goes. Edits at one offset are made in this order. */
  public enum Placement {
    AFTER,
    BEFORE,
    INSTEAD
  }

  /**
   * A range of an edit's text that must not regroup with its neighbours.
   *
   * @param hole the hole as it is written, or null for a whole template
   */
  public record Claim(int start, int end, @Nullable String hole) {}

  public int start() {
    return placement == Placement.AFTER ? cause.end() : cause.start();
  }

  public int end() {
    return placement == Placement.BEFORE ? cause.start() : cause.end();
  }
}
