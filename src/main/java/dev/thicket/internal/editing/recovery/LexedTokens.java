package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.StateEdits;
import dev.thicket.internal.lexer.stepwise.TokenReader;
import org.jspecify.annotations.Nullable;

/** Tokens that are cut from the text on demand, so that a repair changes those after it. */
final class LexedTokens implements TokenSupply {
  private static final int SLOTS = 1 << 11;

  final StateEdits edits;
  private final String text;
  private final TokenReader reader;
  private final boolean isContextual;

  /** The tokens after some recent states, since each candidate reads much the same ones. */
  private final @Nullable LexerState[] states = new LexerState[SLOTS];

  private final @Nullable ReadToken[] tokens = new ReadToken[SLOTS];

  /** No character from this offset on was looked at since the last {@link #takeHorizon}. */
  private int horizon;

  LexedTokens(Lexer lexer, StateEdits edits, String text) {
    this.edits = edits;
    this.text = text;
    reader = lexer.reader(text);
    isContextual = lexer.isContextual();
  }

  /** Notes that a decision depends on the text before an offset. */
  void lookedUpTo(int offset) {
    horizon = Math.max(horizon, offset);
  }

  @Override
  public int takeHorizon() {
    int taken = horizon;
    horizon = 0;
    return taken;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public ReadToken next(LexerState state, @Nullable Prefix parser) {
    int slot = (2 * state.offset() + (StateEdits.isAtText(state) ? 0 : 1)) & (SLOTS - 1);
    ReadToken token = tokens[slot];
    if (token == null
        || isContextual
        || !StateEdits.isMovable(state)
        || !state.equals(states[slot])) {
      token = reader.next(state, parser);
      states[slot] = state;
      tokens[slot] = token;
    }
    lookedUpTo(token.horizon());
    return token;
  }

  @Override
  public boolean isContextual() {
    return isContextual;
  }

  @Override
  public boolean canMake(LexerState state, int type) {
    return edits.canMake(state, type);
  }

  @Override
  public LexerState insert(LexerState state, int type) {
    return edits.insert(state, type);
  }

  @Override
  public LexerState delete(LexerState before, int type, ReadToken last) {
    return edits.delete(before, type, last, text);
  }
}
