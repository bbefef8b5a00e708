package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.lexer.stepwise.ReadToken;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * One step of a repair. A split token is inserted and deleted whole.
 *
 * @param start of an inserted token: that of the next token, until the leaf before it is known
 * @param skipped the type, start and end of each skipped token that is passed first and is kept
 */
public record RepairStep(Action action, int type, int start, int end, IntList skipped) {
  /** What happens to the token. */
  public enum Action {
    KEEP,
    DELETE,
    INSERT
  }

  static RepairStep keeping(ReadToken token) {
    return new RepairStep(Action.KEEP, token.type(), token.start(), token.end(), token.skipped());
  }

  static RepairStep deletion(int type, int start, int end, IntList skipped) {
    return new RepairStep(Action.DELETE, type, start, end, skipped);
  }

  static RepairStep insertion(int type, int offset) {
    return new RepairStep(Action.INSERT, type, offset, offset, IntList.of());
  }
}
