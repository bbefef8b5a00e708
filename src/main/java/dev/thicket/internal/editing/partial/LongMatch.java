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
  private static final int SHORTEST = 32;

  /** So is a shorter one with guards, whose errors would otherwise come late for little gain. */
  private static final int SHORTEST_WITH_GUARDS = 256;

  private record Key(State state, boolean hasLineBreak, String held) {}

  /**
   * What all continuations of one match share.
   *
   * @param length that of the text which was last lexed. Once as much again is added, all is lexed
   *     again, in case other matches have ended.
   * @param outlooks null if other matches are under way too, or guards may decide
   */
  private record Shared(LazyDfa dfa, int length, @Nullable Map<Key, Outlook> outlooks) {}

  private final Shared shared;
  private final int added;

  /** Null once a guard was to be asked. */
  private final @Nullable State state;

  private final boolean isRefused;

  /** Whether a line break has come, which in skipped text may end a line. */
  private final boolean hasLineBreak;

  private LongMatch(
      Shared shared, int added, @Nullable State state, boolean isRefused, boolean hasLineBreak) {
    this.shared = shared;
    this.added = added;
    this.state = state;
    this.isRefused = isRefused;
    this.hasLineBreak = hasLineBreak;
  }

  /** The first match under way in a text, if it is long; or null. */
  static @Nullable LongMatch in(Prospects prospects, Tentative text) {
    LazyDfa dfa = prospects.lexer.choice().dfa;
    int length = text.from.text().length();
    boolean hasGuards = prospects.endings.hasGuards();
    if (length < (hasGuards ? SHORTEST_WITH_GUARDS : SHORTEST)) {
      return null;
    } else if (!dfa.nfa.code.isEmpty()) {
      return new LongMatch(new Shared(dfa, length, null), 0, null, false, false);
    } else if (text.open.isEmpty() || !text.open.get(0).canGoOn()) {
      return null;
    }
    State state = text.open.get(0).state();
    boolean isRefused = text.last().token().type() != Lexicon.END && state.winner == null;
    Map<Key, Outlook> outlooks =
        text.open.size() == 1 && !hasGuards ? new ConcurrentHashMap<>() : null;
    return new LongMatch(new Shared(dfa, length, outlooks), 0, state, isRefused, false);
  }

  /** This match after more text, or null if the text has to be lexed again. */
  @Nullable LongMatch after(String given) {
    LazyDfa dfa = shared.dfa();
    if (given.length() > shared.length() - added) {
      return null;
    }
    UnicodeEscapes escapes =
        dfa.lexicon.settings().readsEscapes() ? UnicodeEscapes.in(given) : null;
    String chunk = escapes == null ? given : escapes.text;
    State next = state;
    boolean staysRefused = isRefused;
    boolean breaks = hasLineBreak;
    for (int at = 0; at < chunk.length() && next != null; ) {
      int c = chunk.codePointAt(at);
      at += Character.charCount(c);
      next = next.successor(dfa.alphabet.classOf(c));
      if (next == null || (next.guard == null && !OpenMatch.canGoOn(next))) {
        return null;
      }
      staysRefused &= next.winner == null;
      breaks |= c == '\n' || c == '\r';
      next = next.guard == null ? next : null;
    }
    return new LongMatch(shared, added + given.length(), next, staysRefused, breaks);
  }

  Outlook outlook(String held, Supplier<Outlook> reading) {
    Map<Key, Outlook> outlooks = shared.outlooks();
    return outlooks != null && state != null && (isRefused || state.winner != null)
        ? outlooks.computeIfAbsent(new Key(state, hasLineBreak, held), key -> reading.get())
        : reading.get();
  }
}
