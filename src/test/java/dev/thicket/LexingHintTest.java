package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;

/** Errors and warnings say which token took a text, and what to do. */
class LexingHintTest {
  private static final String REMEDY = "; to let the parser choose, declare '%lexing contextual ;'";
  private static final String CALL = "call : FUNC '(' VAR ')' ; FUNC : /[a-z]+/ ; VAR : /[a-z]+/ ;";
  private static final String LET = "s : 'let' ID '=' ID ; ID : /[a-z]+/ ; %skip ' ' ;";

  private static String error(Grammar grammar, String input) {
    return catchThrowableOfType(ParseException.class, () -> grammar.parse(input))
        .diagnostic()
        .message();
  }

  private static String error(String grammar, String input) {
    return error(Grammar.compile(grammar), input);
  }

  /** The hint ends with the remedy, and that works. */
  private static void assertHint(String grammar, String input, String hint) {
    assertThat(error(grammar, input)).endsWith("; " + hint + REMEDY);
    assertThat(Grammar.compile(grammar + " %lexing contextual ;").recognizes(input)).isTrue();
  }

  @Test
  void aLongerMatch() {
    assertHint(
        "header : KEY ':' VALUE ; KEY : /[A-Za-z]+/ ; VALUE : /[^\\n]+/ ;",
        "Host: example",
        "KEY matches 'Host' here, but VALUE took the text as the longer match");
    assertHint(
        "e : (W | REGEX)+ %sep '/' ; W : /\\w+/ ; REGEX : /\\/[^\\/]+\\// ; %skip ' ' ;",
        "w / 2 / h", "'/' matches here, but REGEX took the text as the longer match");
    assertHint(
        "t : W ('<' t '>')? | '>>' ; W : /\\w+/ ;",
        "a<b<c>>",
        "'>' matches here, but '>>' took the text as the longer match");
  }

  @Test
  void aMatchOfTheSameLength() {
    assertHint(
        "s : /[a-z]/ /[a-z0-9]/* ;",
        "ab",
        "/[a-z0-9]/ matches 'b' here too, but /[a-z]/ took the text by its priority");
    assertHint(CALL, "f(x)", "VAR matches 'x' here too, but FUNC took the text by its priority");
    assertThat(error(LET, "let let = a"))
        .endsWith(REMEDY + ", or for this word alone %contextual ID : 'let' ;");
  }

  @Test
  void skippedText() {
    assertThat(error("s : (W NL)* ; W : /\\w+/ ; NL : '\\n' ; %skip /\\s+/ ;", "a \nb\n"))
        .contains("NL matches '")
        .endsWith("before this, but a skip rule took the text; make that rule match less");
  }

  @Test
  void contextualLexingSaysWhyItDidNotHelp() {
    String contextual = LET + " %lexing contextual ; %reserved ID : 'let' ;";
    assertThat(error(contextual, "let let = a")).endsWith("; 'let' is a reserved word");
    assertThat(error(contextual, "letx = a"))
        .endsWith("; 'let' is not cut out of a longer word; to allow that, write it as a pattern");
  }

  @Test
  void anOrdinaryMistakeGetsNoHint() {
    assertThat(error(LET, "let a = let b")).isEqualTo("unexpected 'let'; expected ID");
    assertThat(error(LET, "letx = a")).isEqualTo("unexpected ID 'letx'; expected 'let'");
    assertThat(error(LET + " EQ : '==' ;", "let a == b"))
        .isEqualTo("unexpected '=='; expected '='");
    assertThat(error(LET + " %reserved ID : 'let' ;", "let let = a"))
        .isEqualTo("unexpected 'let'; expected ID");
  }

  @Test
  void theHintKnowsTheModeAndTheNotation() {
    assertHint(
        "s : O A B ; O : '<' -> push(m) ; %mode m ; A : /a+/ ; B : /a*b/ ; C : /[ab]+/ ;",
        "<aab", "A matches 'aa' here, but B took the text as the longer match");
    Grammar antlr = Grammar.compile(Input.of("G.g4", "grammar G; s : B ; A : [a-z] ; B : [a-c] ;"));
    assertThat(error(antlr, "b")).endsWith("use Lexing.CONTEXTUAL or --lexing contextual");
  }

  @Test
  void recoveryGivesTheHintToo() {
    assertThat(Grammar.compile(CALL).recover("f(x)").errors().get(0).toString()).contains(REMEDY);
  }

  @Test
  void theWarningNamesTheRemedyAndGoesWithIt() {
    assertThat(Grammar.compile(CALL).warnings())
        .extracting(Diagnostic::message)
        .containsExactly("token VAR is shadowed by FUNC, which also matches \"a\"" + REMEDY);
    for (String cure :
        new String[] {"%lexing contextual", "%lexing exhaustive", "%contextual VAR : FUNC"}) {
      Grammar cured = Grammar.compile(CALL + cure + " ;");
      assertThat(cured.warnings()).as(cure).isEmpty();
      assertThat(cured.forest("f(x)").count()).as(cure).hasToString("1");
    }
  }
}
