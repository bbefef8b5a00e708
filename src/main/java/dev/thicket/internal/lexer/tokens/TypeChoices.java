package dev.thicket.internal.lexer.tokens;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** The types, each with a weight, of those tokens of an input that were supplied with some. */
public final class TypeChoices {
  private final Tokens tokens;
  private final Int2ObjectMap<Int2DoubleMap> weights;

  /** The map has the weight of each type by the index of its token, for the tokens with weights. */
  public TypeChoices(Tokens tokens, Int2ObjectMap<Int2DoubleMap> weights) {
    this.tokens = tokens;
    this.weights = weights;
  }

  public IntList types(int token) {
    Int2DoubleMap types = weights.get(token);
    return types == null ? IntList.of(tokens.types[token]) : new IntArrayList(types.keySet());
  }

  /** NaN if the token has no weights. */
  public double weight(int token, int type) {
    Int2DoubleMap types = weights.get(token);
    return types == null ? Double.NaN : types.get(type);
  }

  public boolean hasNegativeWeight() {
    return weights.values().stream()
        .anyMatch(types -> types.values().doubleStream().anyMatch(weight -> weight < 0));
  }
}
