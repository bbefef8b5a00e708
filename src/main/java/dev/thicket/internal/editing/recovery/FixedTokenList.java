package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Tokens that no repair can change, since the caller supplied them or the lexer runs the caller's
 * code. The offset of a state is the index of its next token.
 */
record FixedTokenList(String text, Tokens tokens) implements TokenSupply {
  @Override
  public ReadToken next(LexerState state, @Nullable Prefix parser) {
    int index = state.offset();
    int type = tokens.types[index];
    return new ReadToken(
        type,
        tokens.starts[index],
        tokens.ends[index],
        type == Lexicon.INVALID ? tokens.faults.get(tokens.starts[index]) : null,
        IntList.of(),
        index + 1 < tokens.count ? state.shifted(1) : state,
        Integer.MAX_VALUE);
  }

  @Override
  public int takeHorizon() {
    return Integer.MAX_VALUE;
  }

  @Override
  public boolean isContextual() {
    return false;
  }

  @Override
  public boolean canMake(LexerState state, int type) {
    return true;
  }

  @Override
  public LexerState insert(LexerState state, int type) {
    return state;
  }

  @Override
  public LexerState delete(LexerState before, int type, ReadToken last) {
    return last.after();
  }
}
