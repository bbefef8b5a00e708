package dev.thicket.internal.editing.partial;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.TokenReader;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Reads the tokens after a {@link Bookmark} that no further text can change. */
public final class Settler {
  /** The types that the parser has read. */
  public final IntArrayList types = new IntArrayList();

  private final Lexer lexer;
  private final Bookmark from;
  private final TokenReader reader;
  private final IntArrayList starts = new IntArrayList();

  public Settler(Lexer lexer, Bookmark from) {
    this.lexer = lexer;
    this.from = from;
    reader = lexer.reader(from.text());
  }

  /**
   * The bookmark after those tokens and the settled text that is skipped after them.
   *
   * @param dropsRefused whether to leave out a token that the parser refuses, and not return null
   */
  public @Nullable Bookmark settle(boolean dropsRefused) {
    // Where it can, the parser reads all in one call, which is quicker and has one budget of work.
    boolean readsEach = dropsRefused || lexer.isContextual();
    LexerState state = from.state();
    Prefix parser = from.parser();
    try {
      ReadToken token = reader.next(state, parser);
      for (; token.horizon() <= from.text().length(); token = reader.next(state, parser)) {
        Interrupts.check();
        state = token.after();
        starts.add(token.start());
        Prefix next = readsEach ? parser.read(token.type()) : parser;
        if (next != null) {
          parser = next;
          types.add(token.type());
        } else if (!dropsRefused) {
          return null;
        }
      }
      Prefix after = readsEach ? parser : parser.read(types.elements(), 0, types.size());
      return after == null
          ? null
          : new Bookmark(reader.inGap(state), after, from.text(), from.base()).trimmed(lexer);
    } catch (Limits.Exceeded exceeded) {
      int token = exceeded.token();
      int offset = readsEach || token < 0 ? state.offset() : starts.getInt(token);
      throw exceeded.atOffset(from.base() + offset);
    }
  }
}
