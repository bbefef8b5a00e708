package dev.thicket.cli;

import dev.thicket.Recovery;
import dev.thicket.Token;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Describes the errors of a recovery, each with a line that says how it was repaired. */
final class Repairs {
  private static final int SHOWN_TOKENS = 6;
  private static final int SHOWN_CODE_POINTS = 20;

  private Repairs() {}

  static String describe(Source source, List<Recovery.Fault> errors) {
    return errors.stream()
        .map(error -> error + System.lineSeparator() + "  repair: " + describe(source, error))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private static String describe(Source source, Recovery.Fault error) {
    List<String> parts = new ArrayList<>();
    if (!error.deleted().isEmpty()) {
      parts.add("deleted " + list(source, error.deleted(), Repairs::quoted));
    }
    if (!error.inserted().isEmpty()) {
      parts.add("inserted " + list(source, error.inserted(), Token::type));
    }
    return Escapes.forTerminal(String.join(", and ", parts));
  }

  private static String quoted(Token token) {
    return token.text().isEmpty()
        ? token.type()
        : "'" + Escapes.shorten(token.text(), SHOWN_CODE_POINTS) + "'";
  }

  private static String list(Source source, List<Token> tokens, Function<Token, String> name) {
    int start = tokens.get(0).start();
    return tokens.stream().limit(SHOWN_TOKENS).map(name).collect(Collectors.joining(" "))
        + (tokens.size() > SHOWN_TOKENS ? " and " + (tokens.size() - SHOWN_TOKENS) + " more" : "")
        + " at "
        + source.line(start)
        + ":"
        + source.column(start);
  }
}
