package dev.thicket.internal.editing.partial;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.stepwise.LexerState;

/**
 * A lexer and a parser between two matches, with the text that is yet to be read.
 *
 * @param state its offset is into {@code text}
 * @param text the rest of the input so far, after what a pattern may look back at
 * @param base the offset in the whole input at which {@code text} begins
 */
public record Bookmark(LexerState state, Prefix parser, String text, int base) {
  /** This bookmark before another text, which agrees with this one up to the state's offset. */
  public Bookmark withText(String changed) {
    return new Bookmark(state, parser, changed, base);
  }

  /** This bookmark without the text that has been read. */
  public Bookmark trimmed(Lexer lexer) {
    int cut = state.offset();
    // Whether a backslash begins a Unicode escape depends on the number of backslashes before it.
    while (lexer.lexicon().settings().readsEscapes() && backslashBefore(cut) > 0) {
      cut -= backslashBefore(cut);
    }
    cut = cut == 0 ? 0 : text.offsetByCodePoints(cut, -1);
    return new Bookmark(state.withoutText(cut), parser, text.substring(cut), base + cut);
  }

  /** The length of the backslash that ends at an offset, written plainly or as an escape; or 0. */
  private int backslashBefore(int offset) {
    int start = offset;
    if (text.regionMatches(true, offset - "u005c".length(), "u005c", 0, "u005c".length())) {
      start -= "005c".length();
      while (start > 0 && text.charAt(start - 1) == 'u') {
        start--;
      }
    }
    return start > 0 && text.charAt(start - 1) == '\\' ? offset - start + 1 : 0;
  }
}
