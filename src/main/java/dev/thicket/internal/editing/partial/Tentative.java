package dev.thicket.internal.editing.partial;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.scanning.OpenMatch;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.TokenReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text after a {@link Bookmark}, lexed and parsed as if the input ended with it. */
public final class Tentative {
  /**
   * A token, and the parser before it. That is null only after a refused token of a layout, since
   * reading goes on to the token that caused it.
   */
  public record Move(ReadToken token, @Nullable Prefix parser) {}

  public final Bookmark from;

  /** Up to the end of input, or to the first token of the text that the parser cannot read. */
  public final List<Move> moves = new ArrayList<>();

  /** The searches that ran into the end of the text. */
  public final List<OpenMatch> open;

  private final @Nullable Layout layout;

  /** Whether the last line that ended did so at a line break, and not just with the text. */
  private final boolean isLineBroken;

  /** The text as a whole input has it. */
  static Tentative asItStands(Lexer lexer, Bookmark from) {
    return new Tentative(lexer, from, false, Integer.MAX_VALUE);
  }

  /** The text with each look-ahead and the like holding where more text could make it hold. */
  public static Tentative optimistic(Lexer lexer, Bookmark from) {
    return new Tentative(lexer, from, true, Integer.MAX_VALUE);
  }

  /**
   * As {@link #optimistic}, up to the first token from an offset on, which the parser is spared.
   */
  static Tentative upTo(Lexer lexer, Bookmark from, int offset) {
    return new Tentative(lexer, from, true, offset);
  }

  private Tentative(Lexer lexer, Bookmark from, boolean isOptimistic, int stop) {
    this.from = from;
    layout = lexer.lexicon().layout();
    TokenReader reader = lexer.reader(from.text());
    if (isOptimistic) {
      reader.beOptimistic();
    }
    LexerState state = from.state();
    Prefix parser = from.parser();
    boolean breaks = false;
    while (true) {
      ReadToken token = reader.next(state, parser);
      boolean isNewline = layout != null && token.type() == layout.newline() && isLayout(token);
      breaks = isNewline ? reader.hasBrokenLine() : breaks;
      moves.add(new Move(token, parser));
      boolean isLast = token.type() == Lexicon.END || (token.start() >= stop && !isLayout(token));
      parser = parser == null || isLast ? null : parser.read(token.type());
      if (parser == null && !isLayout(token)) {
        break;
      }
      state = token.after();
    }
    isLineBroken = breaks;
    open = reader.openMatches();
  }

  public boolean isLayout(ReadToken token) {
    return layout != null && token.start() == token.end() && token.type() > Lexicon.INVALID;
  }

  /** The token at which reading stopped. */
  Move last() {
    return moves.get(moves.size() - 1);
  }

  boolean canEnd() {
    Prefix parser = last().parser();
    return last().token().type() == Lexicon.END && parser != null && parser.allows(Lexicon.END);
  }

  /**
   * The parser after the text as it stands, or null if it refuses that. It has read none of the
   * tokens that are there only because the text ends.
   */
  @Nullable Prefix parserAfter() {
    if (!reachesEnd()) {
      return null;
    }
    int index = firstTrailing();
    boolean endsLine =
        isLineBroken && layout != null && moves.get(index).token().type() == layout.newline();
    return moves.get(endsLine ? index + 1 : index).parser();
  }

  /** The lexer's mode after the last token of the text. */
  int mode() {
    int index = firstTrailing();
    return (index == 0 ? from.state() : moves.get(index - 1).token().after()).mode();
  }

  /** Whether all that is wrong with the last token, if anything, is that a mode is still open. */
  public boolean reachesEnd() {
    ReadToken token = last().token();
    return token.type() == Lexicon.END
        || (token.fault() != null
            && token.end() == from.text().length()
            && token.after().offset() == token.end());
  }

  /** The index of the first of the layout's tokens before the last token, or else of that one. */
  private int firstTrailing() {
    int index = moves.size() - 1;
    while (index > 0 && isLayout(moves.get(index - 1).token())) {
      index--;
    }
    return index;
  }
}
