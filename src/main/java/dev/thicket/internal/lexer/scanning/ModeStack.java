package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.TokenRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The current mode, and those to return to. Popping the last one returns to the first mode. */
final class ModeStack {
  int current;

  private final IntArrayList outer = new IntArrayList();

  int depth() {
    return outer.size();
  }

  boolean isInitial() {
    return current == 0 && outer.isEmpty();
  }

  void apply(TokenRule.ModeChange change) {
    if (change.operation() == TokenRule.Operation.POP) {
      current = outer.isEmpty() ? 0 : outer.popInt();
      return;
    }
    if (change.operation() == TokenRule.Operation.PUSH) {
      outer.push(current);
    }
    current = change.mode();
  }
}
