package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Suggestions;
import java.util.List;

/**
 * Hints for those who write what ANTLR, Lark or Bison would take. Each is empty or begins with a
 * semicolon, to go at the end of a message.
 */
final class ForeignSyntaxHints {
  private static final List<String> DIRECTIVES =
      List.of(
          "%after",
          "%attribute",
          "%brackets",
          "%closed",
          "%contextual",
          "%continuation",
          "%describe",
          "%escapes",
          "%extends",
          "%fragment",
          "%indent",
          "%left",
          "%lexing",
          "%line",
          "%mode",
          "%newline",
          "%nonassoc",
          "%postfix",
          "%prefix",
          "%reserved",
          "%right",
          "%sep",
          "%skip",
          "%split",
          "%start",
          "%token");

  private ForeignSyntaxHints() {}

  static boolean isDirective(String text) {
    return DIRECTIVES.contains(text);
  }

  /** For a lexeme at which a body stops too soon. */
  static String inBody(Lexeme found) {
    if (found.kind() == Lexeme.Kind.DIRECTIVE) {
      return directive(found.text());
    }
    return switch (found.spelling()) {
      case ".." -> "; a range of characters is a pattern, as in /[a-z]/";
      case "." -> "; any character is the pattern /./";
      case "~" -> "; all characters but some is a pattern, as in /[^abc]/";
      case "+=" -> "; a field is written with '=', and may hold many children";
      case "," -> "; the items of a sequence have only spaces between them";
      default -> "";
    };
  }

  /** For a lexeme that begins no declaration. */
  static String atDeclaration(Lexeme found) {
    return switch (found.spelling()) {
      case "%%" ->
          "; a grammar has no sections, and Bison text needs a name that ends in .y, as in Grammar.compile(Input.of(\"name.y\", text))";
      case "|" -> "; remove the ';' before it";
      case "<" -> "; a rule's name has no angle brackets";
      case "#" -> "; a comment begins with //";
      default -> "";
    };
  }

  /** For a name that no colon follows. */
  static String afterName(String name) {
    return switch (name) {
      case "grammar", "lexer", "parser" ->
          "; a grammar has no header, and ANTLR text needs a name that ends in .g4, as in Grammar.compile(Input.of(\"Name.g4\", text))";
      case "options" -> "; options are given where the grammar is compiled";
      case "tokens" -> "; tokens with no pattern are declared by %token";
      default -> isDirective("%" + name) ? "; did you mean '%" + name + "'?" : "";
    };
  }

  static String directive(String directive) {
    return switch (directive) {
      case "%ignore" -> "; did you mean '%skip'?";
      case "%declare" -> "; did you mean '%token'?";
      case "%precedence" -> "; did you mean '%prefix' or '%postfix'?";
      case "%empty" -> "; an empty alternative is written as nothing";
      case "%prec" -> "; give the alternative a #label, and list that in a precedence directive";
      case "%after" -> "; it belongs to %newline, as in %newline ';' %after NAME ')'";
      case "%extends" -> "; it belongs to %mode, as in %mode inner %extends default";
      case "%closed", "%line" -> "; it belongs to %mode, as in %mode inner " + directive;
      case "%dedent" -> "; both tokens are named at once, as in %indent INDENT DEDENT";
      case "%sep" -> "; it follows '*' or '+', as in item+ %sep ','";
      default -> Suggestions.didYouMean(directive, DIRECTIVES);
    };
  }

  static String command(String command) {
    return switch (command) {
      case "skip" -> "; to drop text, write %skip and then the pattern";
      case "channel" -> "; to keep a token from the parser, write %skip before its name";
      case "pushMode" -> "; did you mean 'push'?";
      case "popMode" -> "; did you mean 'pop'?";
      case "more", "type" -> "; the commands are push, pop and mode";
      default -> Suggestions.didYouMean(command, List.of("push", "pop", "mode"));
    };
  }
}
