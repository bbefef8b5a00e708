package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.reader.ReadFailure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a {@code .tokens} file, whose lines are such as {@code PLUS=3} and {@code '+'=3}. */
final class TokensFile {
  private TokensFile() {}

  /**
   * Declares the file's tokens in a grammar. A literal and a name with one number are one token.
   */
  static void declare(Source file, AntlrSyntax syntax, Problems problems) {
    problems.checkSize(file);
    AntlrCursor cursor = new AntlrCursor(file);
    Map<String, String> namesByNumber = new HashMap<>();
    Map<AntlrWord, String> numbersByLiteral = new LinkedHashMap<>();
    try {
      while (!cursor.atEnd()) {
        boolean isLiteral = cursor.sees("'");
        AntlrWord token = isLiteral ? cursor.literal() : cursor.name("a token");
        cursor.expect("=");
        String number = cursor.name("a number").text();
        if (isLiteral) {
          numbersByLiteral.put(token, number);
        } else if (!token.text().startsWith("T__")) { // ANTLR's own name for a literal.
          namesByNumber.put(number, token.text());
          syntax.tokens.add(token);
        }
      }
    } catch (ReadFailure failure) {
      failure.reportTo(problems);
    }
    numbersByLiteral.forEach(
        (literal, number) ->
            syntax.suppliedLiterals.put(
                literal, namesByNumber.getOrDefault(number, literal.quoted())));
  }
}
