package dev.thicket;

import dev.thicket.internal.lexer.Tokens;
import dev.thicket.internal.model.Layout;
import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.model.TokenType;
import dev.thicket.internal.text.Escapes;
import dev.thicket.internal.text.Problem;
import dev.thicket.internal.text.Source;
import dev.thicket.internal.text.Span;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;

/** Words a syntax error. */
final class SyntaxErrors {
  private static final int SHOWN_TYPES = 12;
  private static final int SHOWN_CODE_POINTS = 40;

  private SyntaxErrors() {}

  /** The error at the token with an index, where one of the expected types should have been. */
  static ParseException at(
      Lexicon lexicon, Source source, Tokens tokens, int index, IntList expected) {
    Token found = TokenViews.at(lexicon, source, tokens, index);
    String message =
        tokens.fault != null && index == tokens.count - 1
            ? tokens.fault
            : describe(lexicon, found, tokens.types[index]) + advice(lexicon, expected);
    Problem problem = new Problem(true, new Span(source, found.start(), found.end()), message);
    List<String> names =
        expected
            .intStream()
            .mapToObj(type -> lexicon.types().get(type).name())
            .distinct()
            .sorted()
            .toList();
    return new ParseException(new Diagnostic(problem), found, names);
  }

  private static String describe(Lexicon lexicon, Token found, int typeId) {
    TokenType type = lexicon.types().get(typeId);
    Layout layout = lexicon.layout();
    String text = "'" + Escapes.shorten(found.text(), SHOWN_CODE_POINTS) + "'";
    if (found.type().equals(Token.INVALID)) {
      return "no token matches " + text;
    } else if (found.text().isEmpty()) {
      boolean endsLine = layout != null && layout.newline() == typeId;
      return "unexpected " + (endsLine ? "end of line" : found.type());
    }
    return "unexpected " + (type.literal() == null ? found.type() + " " : "") + text;
  }

  /** Leaves out what goes without saying: a contextual keyword where its identifier is expected. */
  private static String advice(Lexicon lexicon, IntList expected) {
    List<String> names =
        expected
            .intStream()
            .mapToObj(lexicon.types()::get)
            .filter(type -> !expected.contains(type.standsFor()))
            .map(type -> type.literal() == null ? type.name() : "'" + type.literal() + "'")
            .distinct()
            .sorted(
                Comparator.comparingInt(SyntaxErrors::rank)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    if (names.isEmpty()) {
      return "";
    }
    int listed = names.size() > SHOWN_TYPES ? SHOWN_TYPES - 1 : names.size() - 1;
    String last =
        names.size() > SHOWN_TYPES
            ? "one of " + (names.size() - listed) + " more"
            : names.get(listed);
    return "; expected "
        + String.join(", ", names.subList(0, listed))
        + (listed > 0 ? " or " : "")
        + last;
  }

  /** Named tokens, which say most, then literals, then the end. */
  private static int rank(String name) {
    if (name.equals(Token.END)) {
      return 2;
    }
    return name.startsWith("'") ? 1 : 0;
  }
}
