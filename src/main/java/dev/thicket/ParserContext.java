package dev.thicket;

import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.model.TokenWindow;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * The tokens around a parser predicate of an ANTLR grammar, as its callback sees them. It is valid
 * during that call only.
 *
 * <p>Each method takes a distance, as ANTLR's {@code _input.LT} does: 1 is the next token, -1 is
 * the last one read, and there is no 0. Hidden tokens do not count. Beyond the last token the type
 * is {@link Token#END}, and before the first it is the empty string; neither has any text.
 *
 * <pre>{@code
 * Options.defaults()
 *     .parserPredicate("sameLine()", parser -> parser.line(-1) == parser.line(1))
 *     .parserPredicate("isGetter()", parser -> parser.hasText(1, "get"));
 * }</pre>
 */
public final class ParserContext {
  private final TokenWindow window;

  ParserContext(TokenWindow window) {
    this.window = window;
  }

  /** A token's {@linkplain Token#type type}. */
  public String type(int distance) {
    int type = window.type(checked(distance));
    return type == TokenType.NONE ? "" : window.lexicon().types().get(type).name();
  }

  /** A token's text. To compare it with a constant, {@link #hasText} is cheaper. */
  public String text(int distance) {
    return window.text(checked(distance));
  }

  /**
   * Whether a token has a text. Thicket sees through this call when it compiles the grammar, so any
   * number of predicates may test one token in this way.
   */
  public boolean hasText(int distance, String text) {
    return window.hasText(checked(distance), text, false);
  }

  /** As {@link #hasText}, in any case. */
  public boolean hasTextIgnoringCase(int distance, String text) {
    return window.hasText(checked(distance), text, true);
  }

  /** The line on which a token starts, from 1. */
  public int line(int distance) {
    return window.source().line(window.start(checked(distance)));
  }

  /** The column at which a token starts, in code points from 1. */
  public int column(int distance) {
    return window.source().column(window.start(checked(distance)));
  }

  /** Whether a token starts just where the one before it ends. */
  public boolean isAdjacent(int distance) {
    return window.start(checked(distance)) == window.end(distance == 1 ? -1 : distance - 1);
  }

  /** The hidden tokens between a token and the one before it, in order. */
  public List<Token> hiddenBefore(int distance) {
    IntList triples = window.skippedBefore(checked(distance));
    List<Token> hidden = new ArrayList<>();
    for (int at = 0; at < triples.size(); at += 3) {
      hidden.add(
          TokenViews.of(
              window.lexicon(),
              window.source(),
              triples.getInt(at),
              triples.getInt(at + 1),
              triples.getInt(at + 2)));
    }
    return hidden;
  }

  private static int checked(int distance) {
    if (distance == 0) {
      throw new IllegalArgumentException("the distance is 0; 1 is the next token");
    }
    return distance;
  }
}
