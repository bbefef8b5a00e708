package dev.thicket.internal.editing.errors;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import dev.thicket.internal.lexer.scanning.Endings;
import dev.thicket.internal.lexer.scanning.Endings.Ending;
import dev.thicket.internal.lexer.scanning.UnicodeEscapes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A token that began well and then met a character that it cannot have, as a string does at a bad
 * escape. The part to blame runs from the last place where the token was in good order through that
 * character: {@code \d} in {@code "C:\dir"}.
 *
 * @param type what it would have been
 * @param start where that part begins
 * @param end where it ends
 */
record BrokenToken(int type, int start, int end) {
  /** The broken token that some invalid text is, if it is one. */
  static @Nullable BrokenToken in(Lexer lexer, Endings endings, int mode, Span invalid) {
    String whole = invalid.source().text();
    if (invalid.end() == whole.length()) {
      return null;
    }
    int end = whole.offsetByCodePoints(invalid.end(), 1);
    String given = whole.substring(invalid.start(), invalid.end());
    UnicodeEscapes escapes =
        lexer.lexicon().settings().readsEscapes() ? UnicodeEscapes.in(given) : null;
    String text = escapes == null ? given : escapes.text;
    State state = endings.start(lexer.choice().all(mode));
    // Where patterns have guards, each answer is a new search.
    Map<State, List<Ending>> known = new HashMap<>();
    Ending nearest = null;
    int inOrder = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      int after = at + Character.charCount(c);
      Supplier<String> begun = () -> text.substring(0, after);
      state = endings.step(state, c, begun);
      List<Ending> ways =
          state == null ? List.of() : known.computeIfAbsent(state, each -> endings.of(each, begun));
      if (state == null || ways.isEmpty() || state.winner != null) {
        return null;
      }
      int missing = ways.get(0).text().length();
      if (nearest == null
          || missing < nearest.text().length()
          || missing == 1
          || endings.loops(state)) {
        nearest = ways.get(0);
        inOrder = after;
      }
      at = after;
    }
    int type =
        nearest == null ? TokenType.NONE : lexer.lexicon().rules().get(nearest.rule()).type();
    int start = invalid.start() + (escapes == null ? inOrder : escapes.toGiven(inOrder));
    return type < 0 ? null : new BrokenToken(type, start, end);
  }
}
