package dev.thicket.internal.engine;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.lexer.tokens.ParserState;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A parser that has read the beginning of a sentence. It never changes, so keeping it is a fork,
 * and threads may share it. Equal prefixes go on in the same ways.
 */
public interface Prefix extends ParserState {
  /** The prefix after one more token, or null if no sentence goes on with it. */
  @Override
  @Nullable Prefix read(int type);

  /**
   * The states of the {@link dev.thicket.internal.grammar.network.Network} that may read the next
   * token.
   */
  IntList holes();

  /**
   * States whose shortest inputs, one after another, are a shortest way to the end of input; null
   * if there is none. Resolved conflicts are not heeded.
   *
   * @param depth roughly how many levels of nesting to close before stopping short
   */
  @Nullable IntList shortestRest(ShortestInputs inputs, int depth);

  /** A prefix, and the index of the first token that it has not read. */
  record Reach(Prefix prefix, int index) implements Progress {}

  /** Reads a range of tokens, up to the first that is refused. */
  @Override
  default Reach reach(int[] types, int from, int to) {
    Prefix prefix = this;
    for (int i = from; i < to; i++) {
      Prefix next;
      try {
        next = prefix.read(types[i]);
      } catch (Limits.Exceeded exceeded) {
        throw exceeded.atToken(i);
      }
      if (next == null) {
        return new Reach(prefix, i);
      }
      prefix = next;
    }
    return new Reach(prefix, to);
  }

  /** The prefix after a range of tokens, or null if one is refused. */
  default @Nullable Prefix read(int[] types, int from, int to) {
    Reach reach = reach(types, from, to);
    return reach.index() == to ? reach.prefix() : null;
  }

  /** The prefix after some tokens, or null if one is refused. */
  default @Nullable Prefix read(IntList types) {
    Prefix prefix = this;
    for (int i = 0; i < types.size() && prefix != null; i++) {
      prefix = prefix.read(types.getInt(i));
    }
    return prefix;
  }

  /** Whether {@link #read(int)} would succeed, which is often cheaper to tell. */
  @Override
  boolean allows(int type);

  /** Whether {@link #read(IntList)} would succeed, for one type or more. */
  @Override
  default boolean allows(IntList types) {
    return allows(types.getInt(0)) && (types.size() == 1 || read(types) != null);
  }
}
