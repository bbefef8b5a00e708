package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.stepwise.LexerState;
import org.jspecify.annotations.Nullable;

/**
 * All that is known between two tokens. Equal states go on in the same way. The methods are written
 * out, since a record's generated ones are slow until the JIT has compiled them.
 */
record ReadState(LexerState lexer, Prefix parser, BracketLines lines) {
  int offset() {
    return lexer.offset();
  }

  ReadState withLexer(LexerState changed) {
    return new ReadState(changed, parser, lines);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadState that
        && lexer.equals(that.lexer)
        && lines.equals(that.lines)
        && parser.equals(that.parser);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * parser.hashCode() + lines.hashCode()) + lexer.offset();
  }
}
