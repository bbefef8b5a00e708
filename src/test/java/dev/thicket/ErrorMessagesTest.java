package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wording of syntax errors, to the letter. */
class ErrorMessagesTest {
  private static final Grammar JAVA = Grammar.bundled("java").startingAt("block");
  private static final Grammar JSON = Grammar.bundled("json");

  private static ParseException error(Grammar grammar, String input) {
    return catchThrowableOfType(ParseException.class, () -> grammar.parse(input));
  }

  private static String message(Grammar grammar, String input) {
    return error(grammar, input).diagnostic().message();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          { int x = ; }       ~ unexpected ';'; expected an expression or '{'
          { x = 1 * ; }       ~ unexpected ';'; expected an expression
          { else }            ~ unexpected 'else'; expected a statement or '}'
          { return 1 2; }     ~ unexpected integer literal '2'; expected ';' or an operator
          { ) }               ~ unexpected ')', which closes nothing; expected a statement or '}'
          { f(1; }            ~ unexpected ';'; expected ')', ',' or an operator; unclosed '(' at 1:4
          { f(a[1); }         ~ unexpected ')'; expected ']' or an operator; unclosed '[' at 1:6
          { f(1 2); }         ~ unexpected integer literal '2'; expected ')', ',' or an operator
          { { }               ~ unexpected end of input; expected a statement or '}'; unclosed '{' at 1:1
          { f("a); }          ~ unterminated string literal
          { a = b /* c; }     ~ unterminated block comment
          { a = b / * c; }    ~ unexpected '*'; expected an expression
          { a = #; }          ~ no token matches '#'; expected an expression
          """)
  void java(String input, String message) {
    assertThat(message(JAVA, input)).isEqualTo(message);
  }

  @Test
  void theExactListStaysBehindAShortName() {
    assertThat(error(JAVA, "{ x = ; }").expected())
        .hasSizeGreaterThan(30)
        .contains("'new'", "IDENTIFIER");
    assertThat(message(JSON, "")).isEqualTo("unexpected end of input; expected a value");
  }

  @Test
  void anUnterminatedTokenIsShownWhereItBegins() {
    assertThat(error(JAVA, "{\n  a(); /* b\n}"))
        .hasMessage("input:2:8: error: unterminated block comment\n    a(); /* b\n         ^^^^");
    assertThat(message(JSON, "[\"a\n]")).isEqualTo("unterminated string");
  }

  @Test
  void wordsAreBracketsWhereTheyBalance() {
    Configurations grammars =
        new Configurations("s : 'begin' s* 'end' | 'if' 'x' 'then' s 'end' | 'x' ; %skip / +/ ;");
    grammars.check(
        "begin if x then x",
        grammar ->
            assertThat(message(grammar, "begin if x then x"))
                .isEqualTo("unexpected end of input; expected 'end'; unclosed 'if' at 1:7"));
  }

  @Test
  void punctuationIsNoBracketWhereItDoesNotBalance() {
    Grammar intervals = Grammar.compile("s : ('(' | '[') 'x' (')' | ']') ;");
    assertThat(message(intervals, "(x")).isEqualTo("unexpected end of input; expected ')' or ']'");
  }

  @Test
  void bracketsMayLieInDifferentRules() {
    Grammar grammar = Grammar.compile("s : open s? close ; open : '{' '.'* ; close : '}' ;");
    assertThat(message(grammar, "{.{}")).endsWith("; unclosed '{' at 1:1");
  }

  @Test
  void aRuleThatIsNotPredictedLendsNoName() {
    Grammar grammar =
        Grammar.compile(
            """
            s : 'x' colour | 'y' ('a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i') ;
            colour : 'a' | 'b' | 'c' | 'd' | 'e' | 'f' ;
            """);
    assertThat(message(grammar, "x")).endsWith("expected a colour");
    assertThat(message(grammar, "y"))
        .endsWith("expected 'a', 'b', 'c', 'd', 'e', 'f', 'g' or one of 2 more");
  }
}
