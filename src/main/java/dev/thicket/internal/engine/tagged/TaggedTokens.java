package dev.thicket.internal.engine.tagged;

import dev.thicket.internal.lexer.tokens.TokenGraph;
import dev.thicket.internal.result.forest.ForestInput;
import it.unimi.dsi.fastutil.ints.IntList;

/** Tokens with several types each, as a graph whose positions are their indices. */
record TaggedTokens(ForestInput input) implements TokenGraph {
  @Override
  public IntList starts() {
    return IntList.of(0);
  }

  @Override
  public IntList types(int position) {
    return input.types(position);
  }

  @Override
  public IntList targets(int position, int type) {
    return IntList.of(position + 1);
  }

  @Override
  public int compare(int first, int second) {
    return Integer.compare(first, second);
  }
}
