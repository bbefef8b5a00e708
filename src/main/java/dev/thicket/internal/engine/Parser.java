package dev.thicket.internal.engine;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;

/** An engine made ready for one model. It is safe to share between threads. */
public interface Parser {
  boolean recognizes(TokenStream tokens);

  /**
   * The preferred tree. It takes over the tokens, so if it returns they must not be used again.
   *
   * @throws Rejection if there is none
   */
  FlatTree parse(Source source, Tokens tokens);

  /**
   * All trees.
   *
   * @throws Rejection if there are none
   */
  Parses parseAll(Source source, Tokens tokens);
}
