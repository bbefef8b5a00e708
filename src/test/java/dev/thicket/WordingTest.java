package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names that messages give to rules and tokens, and what they never leave out. */
class WordingTest {
  private static final String SIX = "'a' | 'b' | 'c' | 'd' | 'e' | 'f'";

  private static String message(Grammar grammar, String input) {
    return catchThrowableOfType(ParseException.class, () -> grammar.parse(input))
        .diagnostic()
        .message();
  }

  private static String expected(String grammar, String input) {
    return message(Grammar.compile(grammar), input).replaceFirst(".*; expected ", "");
  }

  private static Grammar antlr(String rules) {
    return Grammar.compile(Input.of("G.g4", "grammar G; " + rules));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          classMemberNoMethod ~ a class member
          valueWithVariable   ~ a value
          listOfColours       ~ a list of colours
          opt_expr2           ~ an expression
          select_stmt         ~ a select statement
          args                ~ arguments
          named               ~ 'a', 'b', 'c', 'd', 'e' or 'f'
          primary             ~ 'a', 'b', 'c', 'd', 'e' or 'f'
          rhs                 ~ 'a', 'b', 'c', 'd', 'e' or 'f'
          """)
  void aRuleIsNamedByTheNounPhraseInItsName(String rule, String phrase) {
    assertThat(expected("s : 'x' " + rule + " ; " + rule + " : " + SIX + " ;", "x"))
        .isEqualTo(phrase);
  }

  @Test
  void aRuleIsNoKindOfWhatItOnlyMentions() {
    String variable = " : variable | " + SIX + " ; variable : 'v' ;";
    assertThat(expected("s : 'x' valueWithVariable ; valueWithVariable" + variable, "x"))
        .isEqualTo("a value");
    assertThat(expected("s : 'x' numberOrVariable ; numberOrVariable" + variable, "x"))
        .isEqualTo("a number or variable");
  }

  @Test
  void theRuleOfTheWholeInputIsNamedOnlyByItsAuthor() {
    String toml = "toml : entry+ ; entry : " + SIX + " ;";
    assertThat(expected(toml, "")).isEqualTo("an entry");
    assertThat(expected(toml + "%describe toml \"a TOML file\" ; %describe entry \"\" ;", ""))
        .isEqualTo("a TOML file");
  }

  @Test
  void aRuleThatIsOneWayOfSeveralDoesNotSpeakForAll() {
    String index = "s : 'x' (slice | wholeNumber) ; slice : wholeNumber? ':' ; wholeNumber : ";
    assertThat(expected(index + SIX + " ;", "x")).isEqualTo("a whole number or ':'");
  }

  @Test
  void anAuthorWordsRulesAndTokens() {
    Grammar grammar =
        Grammar.compile(
            """
            s : 'show' (tbl | col '!') NUM ;  tbl : ID ;  col : ID ;
            ID : /[a-z]+/ ;  NUM : /[0-9]+/ ;  %skip ' ' ;
            %describe tbl "a table" ;  %describe col "a column" ;  %describe NUM "a row count" ;
            """);
    assertThat(message(grammar, "show 1"))
        .isEqualTo("unexpected row count '1'; expected a column or a table");
    assertThat(message(grammar, "show a")).endsWith("expected a row count or '!'");
  }

  @Test
  void aTokenWithOneTextIsKnownByIt() {
    Grammar grammar =
        antlr(
            """
            s : LCURL GO* RCURL ; LCURL : '{' ; RCURL : '}' ; CLOSE : '%>' -> type(RCURL) ;
            GO : G O ; fragment G : [gG] ; fragment O : 'O' | 'o' ;
            """);
    assertThat(message(grammar, "{go"))
        .isEqualTo("unexpected end of input; expected '}' or 'GO'; unclosed '{' at 1:1");
  }

  @Test
  void whatContinuesAnOperandIsAnOperator() {
    String operators = "'<' | '>' | '=' | 'in' | 'is' | 'like'";
    String wanted = "unexpected ID 'y'; expected ';' or an operator";
    String tokens = " ID : [x-y] ; WS : ' ' -> skip ;";
    for (String rules :
        List.of(
            "comparison : ID | comparison (" + operators + ") comparison ;",
            "comparison : ID | comparison relation comparison ; relation : " + operators + " ;",
            "comparison : t (relation t)* ; t : ID ; relation : " + operators + " ;")) {
      assertThat(message(antlr("s : comparison ';' ; " + rules + tokens), "x y")).isEqualTo(wanted);
    }
    Grammar named = antlr("s : c ';' ; c : ID | c OP c ; OP : " + operators + " ;" + tokens);
    assertThat(message(named, "x y")).endsWith("expected an operator or ';'");
  }

  @Test
  void whatMustComeIsNeverLeftOut() {
    String options = "'b'? 'c'? 'd'? 'e'? 'f'? 'g'? 'h'? 'i'?";
    String wanted = "'b', 'c', 'd', 'e', 'f', 'g', 'z' or one of 2 more";
    assertThat(expected("s : 'a' " + options + " 'z' ;", "a")).isEqualTo(wanted);
    assertThat(expected("s : t 'z' ; t : 'a' " + options + " ;", "a")).isEqualTo(wanted);
    assertThat(expected("s : e 'z' ; e : 'a' | e ('+' | '-' | '*' | '/' | '%' | '^') e ;", "a"))
        .isEqualTo("'z' or an operator");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          java ~ class A { S s = "C:§dir"; }       ~ §d    ~ string literal
          java ~ class A { S s = "§u0041§1§q"; }   ~ §q    ~ string literal
          java ~ class A { char c = 'ab'; }        ~ b     ~ character literal
          json ~ ["a§u12x"]                        ~ §u12x ~ string
          """)
  void aBrokenTokenIsBlamedWhereItBreaks(String name, String input, String part, String token) {
    String text = input.replace('§', '\\');
    Diagnostic error =
        catchThrowableOfType(ParseException.class, () -> Grammar.bundled(name).parse(text))
            .diagnostic();
    assertThat(input.substring(error.start(), error.end())).isEqualTo(part);
    assertThat(error.message().replace('\\', '§'))
        .isEqualTo("unexpected '" + part + "' in " + token);
  }

  @Test
  void aControlCharacterThatBreaksATokenIsSpelledOut() {
    assertThat(message(Grammar.bundled("json"), "[\"a\tb\"]"))
        .isEqualTo("unexpected '\\t' in string");
  }

  @Test
  void theBundledGrammarsSpeakOfNoHelperRule() {
    Grammar java = Grammar.bundled("java");
    assertThat(message(java, "class A {} #")).endsWith("expected a declaration or end of input");
    assertThat(message(java, "class A { transient #")).endsWith("expected a type or a modifier");
    assertThat(message(Grammar.bundled("python"), "x = a b"))
        .doesNotContain("comparison")
        .contains("an operator");
  }

  @Test
  void aBracketThatJoinsLinesIsNamed() {
    Grammar python = Grammar.bundled("python");
    assertThat(message(python, "x = [1, 2\ny = 3")).endsWith("; unclosed '[' at 1:5");
    assertThat(message(python, "if a:\n  f(1,\n  return")).endsWith("; unclosed '(' at 2:4");
    assertThat(message(python, "x = [1,\n  2 3]")).doesNotContain("unclosed");
  }
}
