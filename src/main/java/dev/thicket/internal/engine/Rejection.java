package dev.thicket.internal.engine;

import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The first token with which no sentence goes on, and the tokens with which one would. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int token;
  private final IntArrayList expected;
  private final transient @Nullable Prefix before;

  /**
   * Finds the expected tokens by trying each.
   *
   * @param token the index of the token that was refused
   * @param canFollow whether some sentence goes on with these types after the tokens before it; it
   *     gets more than one type only for the pieces of a split token
   */
  public Rejection(Lexicon lexicon, int token, Predicate<IntList> canFollow) {
    this(lexicon, token, canFollow, null);
  }

  /** The rejection of the token after a prefix, which the message then need not read again. */
  public Rejection(Lexicon lexicon, int token, Prefix before) {
    this(lexicon, token, before::allows, before);
  }

  private Rejection(
      Lexicon lexicon, int token, Predicate<IntList> canFollow, @Nullable Prefix before) {
    super(null, null, false, false);
    this.before = before;
    this.token = token;
    expected =
        IntArrayList.toList(
            lexicon.offeredTypes().filter(type -> canFollow.test(lexicon.spelling(type))));
  }

  /** The prefix before the token, if the engine has one. */
  public @Nullable Prefix before() {
    return before;
  }

  public int token() {
    return token;
  }

  /** Token types in ascending order, split ones whole. */
  public IntList expected() {
    return expected;
  }
}
