package dev.thicket.internal.editing.partial;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import dev.thicket.internal.lexer.scanning.OpenMatch;
import dev.thicket.internal.lexer.scanning.UnicodeEscapes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A long string, comment or the like that is under way at the end of a text. While its automaton
 * can go on, no token can settle, so a chunk costs only the steps of the automaton. It never
 * changes.
 *
 * <p>The {@link Outlook} is then mostly a function of the automaton's state, and is remembered by
 * that. It is so where the match could end, since it covers the rest of the text; and where it has
 * not been able to end since the parser refused the tokens that stand in its place.
 *
 * <p>A step that asks a guard needs all of the text. From there the match is taken to go on until
 * the text is twice as long, which keeps feeding linear, and delays an error after it until then.
 */
final class LongMatch {
  /** A shorter rest of the text is simply lexed again. */
  private static final int SHORTEST = 256;

  private record Key(State state, boolean hasLineBreak, String held) {}

  private final Prospects prospects;

  /** Shared by all continuations of one match; null if other matches are under way too. */
  private final @Nullable Map<Key, Outlook> outlooks;

  /** Null once a guard was to be asked. */
  private final @Nullable State state;

  private final boolean isRefused;

  /** Whether a line break has come, which in skipped text may end a line. */
  private final boolean hasLineBreak;

  /** The length that may be added until all is lexed again, in case other matches have ended. */
  private final int room;

  private LongMatch(
      Prospects prospects,
      @Nullable Map<Key, Outlook> outlooks,
      @Nullable State state,
      boolean isRefused,
      boolean hasLineBreak,
      int room) {
    this.prospects = prospects;
    this.outlooks = outlooks;
    this.state = state;
    this.isRefused = isRefused;
    this.hasLineBreak = hasLineBreak;
    this.room = room;
  }

  /** The first match under way in a text, if it is long; or null. */
  static @Nullable LongMatch in(Prospects prospects, Tentative text) {
    int length = text.from.text().length();
    if (length < SHORTEST) {
      return null;
    } else if (!prospects.lexer.choice().dfa.nfa.code.isEmpty()) {
      return new LongMatch(prospects, null, null, false, false, length);
    } else if (text.open.isEmpty() || !text.open.get(0).canGoOn()) {
      return null;
    }
    State state = text.open.get(0).state();
    boolean isAlone = text.open.size() == 1;
    boolean isRefused = text.last().token().type() != Lexicon.END && state.winner == null;
    Map<Key, Outlook> outlooks =
        isAlone && !prospects.endings.hasGuards() ? new ConcurrentHashMap<>() : null;
    return new LongMatch(prospects, outlooks, state, isRefused, false, length);
  }

  /** This match after more text, or null if the text has to be lexed again. */
  @Nullable LongMatch after(String given) {
    boolean readsEscapes = prospects.lexicon.settings().readsEscapes();
    UnicodeEscapes escapes = readsEscapes ? UnicodeEscapes.in(given) : null;
    String chunk = escapes == null ? given : escapes.text;
    LazyDfa dfa = prospects.lexer.choice().dfa;
    State next = state;
    boolean staysRefused = isRefused;
    boolean breaks = hasLineBreak;
    for (int at = 0; at < chunk.length() && next != null; ) {
      int c = chunk.codePointAt(at);
      at += Character.charCount(c);
      next = next.successor(dfa.alphabet.classOf(c));
      if (next == null || next == dfa.dead) {
        return null;
      }
      next = next.guard == null ? next : null;
      staysRefused &= next != null && next.winner == null;
      breaks |= c == '\n' || c == '\r';
    }
    if ((next != null && !new OpenMatch(0, next).canGoOn()) || given.length() > room) {
      return null;
    }
    return new LongMatch(prospects, outlooks, next, staysRefused, breaks, room - given.length());
  }

  Outlook outlook(String held, Supplier<Outlook> reading) {
    return outlooks != null && state != null && (isRefused || state.winner != null)
        ? outlooks.computeIfAbsent(new Key(state, hasLineBreak, held), key -> reading.get())
        : reading.get();
  }
}
