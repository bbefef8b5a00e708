package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import org.jspecify.annotations.Nullable;

/** The tokens of one input, which can be read from any state and edited. It serves one thread. */
sealed interface TokenSupply permits LexedTokens, FixedTokenList {
  String text();

  /** The token after a state. The parser, if there is one, has read those before it. */
  ReadToken next(LexerState state, @Nullable Prefix parser);

  /** Whether {@link #next} depends on the parser. */
  boolean isContextual();

  /** Whether a token of a type can stand at a state, as far as the lexer is concerned. */
  boolean canMake(LexerState state, int type);

  /** The state after a token that is not there. */
  LexerState insert(LexerState state, int type);

  /** The state after a token of a whole type that is left out, given its last piece. */
  LexerState delete(LexerState before, int type, ReadToken last);

  /** No character from this offset on was looked at since the last call. */
  int takeHorizon();
}
