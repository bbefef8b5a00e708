package dev.thicket.internal.editing.partial;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.scanning.OpenMatch;
import java.util.BitSet;

/**
 * How a text can go on.
 *
 * @param types those that may come next, or that the unfinished text may become. They include the
 *     end of input, so there are none exactly if no sentence begins with the text.
 * @param unfinished the offset of the text that is of no use as it stands, or {@link #FINISHED}
 */
record Outlook(boolean canEnd, BitSet types, int unfinished) {
  static final int FINISHED = -1;

  static Outlook of(Prospects prospects, Bookmark at) {
    Tentative text = Tentative.asItStands(prospects.lexer, at);
    Prefix parser = text.parserAfter();
    return parser == null
        ? unfinished(prospects, at)
        : new Outlook(text.canEnd(), prospects.next(parser, text.mode()), FINISHED);
  }

  /** The outlook of a text whose end is taken as the beginning of a match. */
  static Outlook unfinished(Prospects prospects, Bookmark at) {
    Tentative text = Tentative.optimistic(prospects.lexer, at);
    BitSet types = new BitSet();
    int start = text.last().token().start();
    for (OpenMatch match : text.open) {
      BitSet more = prospects.typesFinishing(text, match);
      if (types.isEmpty()) {
        start = more.isEmpty() ? Math.min(start, match.tokenStart()) : match.tokenStart();
      }
      types.or(more);
    }
    return new Outlook(false, types, text.from.base() + start);
  }
}
