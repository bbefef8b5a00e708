package dev.thicket.internal.editing.reuse;

import dev.thicket.internal.base.text.Replacement;
import dev.thicket.internal.lexer.tokens.Tokens;

/**
 * The tokens that an edit has changed: the old ones from {@code from} up to {@code oldTo} became
 * the new ones from there up to {@code newTo}. A token that only moved, or grew or shrank by the
 * edit, is not changed.
 */
public record TokenChange(int from, int oldTo, int newTo) {
  /** Compares two lists of tokens, of which so many at each end are known to be the same. */
  public static TokenChange between(
      Tokens old, Tokens now, Replacement edit, int sameBefore, int sameAfter) {
    int from = sameBefore;
    int oldTo = old.count - sameAfter;
    int newTo = now.count - sameAfter;
    while (from < oldTo && from < newTo && isSame(old, from, now, from, edit)) {
      from++;
    }
    while (from < oldTo && from < newTo && isSame(old, oldTo - 1, now, newTo - 1, edit)) {
      oldTo--;
      newTo--;
    }
    return new TokenChange(from, oldTo, newTo);
  }

  private static boolean isSame(Tokens old, int before, Tokens now, int after, Replacement edit) {
    return old.types[before] == now.types[after]
        && edit.mayMove(old.starts[before], now.starts[after])
        && edit.mayMove(old.ends[before], now.ends[after]);
  }

  boolean isEmpty() {
    return from == oldTo && from == newTo;
  }

  /** Whether an old token is not changed. */
  boolean keeps(int token) {
    return token < from || token >= oldTo;
  }

  /** The new index of an old token that is not changed. */
  int moved(int token) {
    return token < from ? token : token + newTo - oldTo;
  }
}
