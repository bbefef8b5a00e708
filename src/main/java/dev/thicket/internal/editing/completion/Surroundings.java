package dev.thicket.internal.editing.completion;

import dev.thicket.internal.editing.partial.Bookmark;
import dev.thicket.internal.editing.partial.Prospects.Prospect;
import dev.thicket.internal.editing.partial.Tentative;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.TokenReader;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the whole text is cut around a cursor. The text before the cursor alone cannot tell whether a
 * word goes on after it, or whether a slash and a star begin a comment that ends later. Offsets are
 * into the text of the bookmark.
 */
final class Surroundings {
  private final int cursor;

  /** For each offset up to the cursor at which a token may begin: where the one before it ends. */
  private final Map<Integer, Integer> endBefore = new HashMap<>();

  /** The token that begins before the cursor and ends after it, if any does. */
  private @Nullable ReadToken within;

  /** Reads from a bookmark whose text ends at the cursor. */
  Surroundings(Lexer lexer, Bookmark at, String wholeText) {
    cursor = at.text().length();
    TokenReader reader = lexer.reader(wholeText.substring(at.base()));
    Prefix parser = at.parser();
    int end = 0;
    ReadToken token = reader.next(at.state(), parser);
    for (; token.start() < cursor; token = reader.next(token.after(), parser)) {
      // Blanks after the cursor can make the indentation bad, which covers no text of a token.
      if (token.start() < token.end() && token.fault() == null) {
        endBefore.put(token.start(), end);
        end = token.end();
        within = within == null && token.end() > cursor ? token : within;
      }
      parser = parser == null ? null : parser.read(token.type());
    }
    endBefore.put(cursor, end);
  }

  boolean isWithinToken() {
    return within != null && within.type() != Lexicon.INVALID;
  }

  /** Where the text ends that an offer from an offset replaces. */
  int endOfTokenAt(int start) {
    return within != null && isWithinToken() && start <= within.start() ? within.end() : cursor;
  }

  /** Whether a prospect begins where a token of the whole text does, after the same token. */
  boolean admits(Prospect prospect) {
    int end = 0;
    for (Tentative.Move move : prospect.before()) {
      end = move.token().start() < move.token().end() ? move.token().end() : end;
    }
    return endBefore.getOrDefault(prospect.start(), -1) == end;
  }
}
