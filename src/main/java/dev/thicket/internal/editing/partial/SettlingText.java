package dev.thicket.internal.editing.partial;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.scanning.OpenMatch;
import dev.thicket.internal.lexer.stepwise.LexerState;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A text whose tokens are read for good as they settle. What follows the last {@link Bookmark} is
 * lexed again with each chunk, unless it is a {@link LongMatch}. So feeding takes linear time.
 */
final class SettlingText implements FedText {
  private final Prospects prospects;
  private final Rope fed;
  private final Bookmark bookmark;

  /** The {@link PartialCharacter} at the end of the text, or the empty string. */
  private final String held;

  private final @Nullable LongMatch longMatch;
  private final Lazy<Outlook> outlook = new Lazy<>(this::findOutlook);

  SettlingText(Prospects prospects, Prefix parser) {
    this(prospects, Rope.EMPTY, new Bookmark(LexerState.START, parser, "", 0), "", null);
  }

  private SettlingText(
      Prospects prospects,
      Rope fed,
      Bookmark bookmark,
      String held,
      @Nullable LongMatch longMatch) {
    this.prospects = prospects;
    this.fed = fed;
    this.bookmark = bookmark;
    this.held = held;
    this.longMatch = longMatch;
  }

  @Override
  public @Nullable FedText append(String chunk) {
    Rope longer = fed.append(chunk);
    String added = held + chunk;
    int whole = PartialCharacter.start(added, prospects.lexicon.settings().readsEscapes());
    String stillHeld = added.substring(whole);
    LongMatch goesOn = longMatch == null ? null : longMatch.after(added.substring(0, whole));
    if (goesOn != null) {
      return new SettlingText(prospects, longer, bookmark, stillHeld, goesOn);
    }
    String rest = longer.from(bookmark.base());
    Bookmark before = bookmark.withText(rest.substring(0, rest.length() - stillHeld.length()));
    Bookmark settled = new Settler(prospects.lexer, before).settle(false);
    if (settled == null) {
      return null;
    }
    Tentative text = Tentative.asItStands(prospects.lexer, settled);
    boolean isFinal =
        !prospects.endings.hasGuards() && text.open.stream().noneMatch(OpenMatch::canGoOn);
    if (isFinal && text.parserAfter() == null) {
      return null;
    }
    return new SettlingText(prospects, longer, settled, stillHeld, LongMatch.in(prospects, text));
  }

  @Override
  public Outlook outlook() {
    return outlook.get();
  }

  private Outlook findOutlook() {
    return longMatch == null ? readOutlook() : longMatch.outlook(held, this::readOutlook);
  }

  private Outlook readOutlook() {
    String rest = fed.from(bookmark.base());
    Outlook asItStands = Outlook.of(prospects, bookmark.withText(rest));
    if (held.isEmpty() || !asItStands.types().isEmpty()) {
      return asItStands;
    }
    BitSet types = new BitSet();
    int start = asItStands.unfinished();
    for (String ending : PartialCharacter.endings(held, prospects.lexer.choice().dfa.alphabet)) {
      Outlook completed = Outlook.unfinished(prospects, bookmark.withText(rest + ending));
      start = completed.types().isEmpty() ? start : Math.min(start, completed.unfinished());
      types.or(completed.types());
    }
    return new Outlook(false, types, start);
  }
}
