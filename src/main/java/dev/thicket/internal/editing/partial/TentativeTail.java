package dev.thicket.internal.editing.partial;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.StableBoundary;
import dev.thicket.internal.lexer.tokens.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * The end of the text so far, lexed as if the input ended with it. The empty tokens of a layout
 * depend on the token after them, so they are settled only with that.
 */
final class TentativeTail {
  final String text;
  final Tokens tokens;
  final StableBoundary frontier;
  private final @Nullable Layout layout;

  TentativeTail(Lexicon lexicon, Lexer lexer, String text) {
    this.text = text;
    layout = lexicon.layout();
    tokens = lexer.tokenize(text);
    frontier = lexer.frontier(text);
  }

  /** The number of tokens that no further text can change. */
  int settledCount() {
    if (!isValid() && frontier.settled() == text.length()) {
      return tokens.count;
    }
    return withoutLayout(countBefore(frontier.settled()));
  }

  /** The number of tokens, without those that are there only because the text ends here. */
  int openCount() {
    if (!isValid()) {
      return tokens.count;
    }
    int count = withoutLayout(tokens.count - 1);
    boolean hasBreak =
        layout != null
            && tokens.types[count] == layout.newline()
            && text.chars().skip(tokens.starts[count]).anyMatch(TentativeTail::isBreak);
    return hasBreak ? count + 1 : count;
  }

  /**
   * The last offset from which lexing anew gives the same tokens. With a layout, that is where a
   * settled token begins a line outside all blocks.
   */
  int cut() {
    if (layout == null) {
      return frontier.restarts().length() - 1;
    }
    for (int i = Math.min(settledCount(), tokens.count - 1) - 1; i > 0; i--) {
      int start = tokens.starts[i];
      int before = tokens.types[i - 1];
      if (start < tokens.ends[i]
          && (before == layout.newline() || before == layout.dedent())
          && (layout.indent() == TokenType.NONE || isBreak(text.charAt(start - 1)))
          && frontier.restarts().get(start)) {
        return start;
      }
    }
    return 0;
  }

  /** The number of tokens that end at or before an offset. The end of input is not counted. */
  int countBefore(int offset) {
    int count = tokens.count - 1;
    while (count > 0 && tokens.ends[count - 1] > offset) {
      count--;
    }
    return count;
  }

  private boolean isValid() {
    return tokens.types[tokens.count - 1] == Lexicon.END;
  }

  /** A number of tokens, less the layout at their end. */
  private int withoutLayout(int count) {
    int rest = count;
    while (layout != null && rest > 0 && tokens.starts[rest - 1] == tokens.ends[rest - 1]) {
      rest--;
    }
    return rest;
  }

  private static boolean isBreak(int c) {
    return c == '\n' || c == '\r';
  }
}
