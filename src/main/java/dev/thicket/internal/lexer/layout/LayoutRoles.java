package dev.thicket.internal.lexer.layout;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;

/** A {@link Layout} as tables by token type. */
public final class LayoutRoles {
  /**
   * In {@link #nesting}, marks the types that end a run of copied tokens: the end of input, and a
   * continuation.
   */
  static final byte STOP = Byte.MIN_VALUE;

  final Layout layout;

  /** What each type adds to the depth of brackets, or {@link #STOP}. */
  final byte[] nesting;

  final boolean[] endsLine;

  public LayoutRoles(Layout layout, int types) {
    this.layout = layout;
    nesting = new byte[types];
    endsLine = new boolean[types];
    layout.lastInLine().forEach((int type) -> endsLine[type] = true);
    layout.openers().forEach((int type) -> nesting[type] = 1);
    layout.closers().forEach((int type) -> nesting[type] = -1);
    endsLine[Lexicon.INVALID] = true;
    nesting[Lexicon.END] = STOP;
    if (layout.continuation() != TokenType.NONE) {
      nesting[layout.continuation()] = STOP;
    }
  }
}
