package example;

import dev.thicket.LexerContext;
import dev.thicket.Options;
import dev.thicket.ParserContext;
import dev.thicket.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Runs {@code javascript/javascript/JavaScriptParser.g4} of grammars-v4. */
public final class JavaScriptBindings {
  /** After one of these, a slash divides. */
  private static final Set<String> OPERAND_ENDS =
      Set.of(
          "Identifier",
          "This",
          "NullLiteral",
          "BooleanLiteral",
          "DecimalLiteral",
          "HexIntegerLiteral",
          "OctalIntegerLiteral",
          "StringLiteral",
          "CloseParen",
          "CloseBracket",
          "PlusPlus",
          "MinusMinus");

  /** What the lexer remembers of one input. */
  private static final class Braces {
    /** For each open brace, whether it began an expression in a template. */
    final Deque<Boolean> inTemplate = new ArrayDeque<>();

    /** For each open block, whether it is strict. */
    final Deque<Boolean> strictBlocks = new ArrayDeque<>();

    boolean isStrict;
  }

  private JavaScriptBindings() {}

  public static Options options() {
    Options options =
        Options.defaults()
            .start("program")
            .predicate("this.IsStartOfFile()", lexer -> lexer.previousType().isEmpty())
            .predicate(
                "this.IsRegexPossible()",
                lexer -> !OPERAND_ENDS.contains(lexer.previousType().orElse("")))
            .predicate("this.IsStrictMode()", lexer -> braces(lexer).isStrict)
            .predicate("!this.IsStrictMode()", lexer -> !braces(lexer).isStrict)
            .predicate(
                "this.IsInTemplateString()",
                lexer -> Boolean.TRUE.equals(braces(lexer).inTemplate.peek()))
            .action("this.ProcessOpenBrace();", lexer -> openBlock(braces(lexer)))
            .action("this.ProcessCloseBrace();", lexer -> closeBlock(braces(lexer)))
            .action(
                "this.ProcessTemplateOpenBrace();", lexer -> braces(lexer).inTemplate.push(true))
            .action("this.ProcessTemplateCloseBrace();", lexer -> braces(lexer).inTemplate.poll())
            .action("this.ProcessStringLiteral();", JavaScriptBindings::noteDirective)
            .parserPredicate("this.lineTerminatorAhead()", JavaScriptBindings::beginsLine)
            .parserPredicate("this.notLineTerminator()", parser -> !beginsLine(parser))
            .parserPredicate("this.closeBrace()", parser -> parser.type(1).equals("CloseBrace"))
            .parserPredicate(
                "this.notOpenBraceAndNotFunction()",
                parser ->
                    !parser.type(1).equals("OpenBrace") && !parser.type(1).equals("Function_"));
    for (String word : List.of("static", "get", "set")) {
      options =
          options.parserPredicate("this.n(\"" + word + "\")", parser -> parser.hasText(1, word));
    }
    return options;
  }

  private static Braces braces(LexerContext lexer) {
    return lexer.state(Braces.class, Braces::new);
  }

  private static void openBlock(Braces braces) {
    braces.inTemplate.push(false);
    braces.isStrict = Boolean.TRUE.equals(braces.strictBlocks.peek());
    braces.strictBlocks.push(braces.isStrict);
  }

  /** As in the grammar's own lexer, a block's mode lasts until the next brace. */
  private static void closeBlock(Braces braces) {
    braces.inTemplate.poll();
    braces.isStrict = Boolean.TRUE.equals(braces.strictBlocks.poll());
  }

  private static void noteDirective(LexerContext lexer) {
    if (lexer.previousType().orElse("OpenBrace").equals("OpenBrace")
        && lexer.text().startsWith("use strict", 1)
        && lexer.text().length() == 12) {
      Braces braces = braces(lexer);
      braces.strictBlocks.poll();
      braces.strictBlocks.push(true);
      braces.isStrict = true;
    }
  }

  /** Whether a line ends just before the next token, or before the blanks in front of it. */
  private static boolean beginsLine(ParserContext parser) {
    List<Token> hidden = parser.hiddenBefore(1);
    int last = hidden.size() - 1;
    if (last >= 0 && hidden.get(last).type().equals("WhiteSpaces")) {
      last--;
    }
    return last >= 0 && endsLine(hidden.get(last));
  }

  private static boolean endsLine(Token token) {
    return token.type().equals("LineTerminator")
        || (token.type().equals("MultiLineComment") && token.text().lines().count() > 1);
  }
}
