package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;

class ParseExceptionTest {
  private final Grammar calc = Grammar.bundled("calc");

  private static ParseException error(Grammar grammar, String input) {
    assertThat(grammar.recognizes(input)).isFalse();
    return catchThrowableOfType(ParseException.class, () -> grammar.parse(input));
  }

  @Test
  void hasThePlaceTheTokenAndWhatWasExpected() {
    ParseException error = error(calc, "1 +\r\n\t* 2");
    assertThat(error)
        .hasMessage(
            "input:2:2: error: unexpected '*'; expected a number, '(' or '-'\n      * 2\n      ^");
    assertThat(error.found()).isEqualTo(Token.of("'*'", "*", 6));
    assertThat(error.expected()).containsExactly("'('", "'-'", "NUMBER");
    assertThat(error.diagnostic().line()).isEqualTo(2);
  }

  @Test
  void theEndCanBeFoundOrExpected() {
    assertThat(error(calc, "(1").found()).isEqualTo(Token.of(Token.END, "", 2));
    assertThat(error(calc, "1)").expected()).contains(Token.END).doesNotContain("')'");
  }

  @Test
  void theEarlierOfALexicalAndASyntaxErrorIsReported() {
    assertThat(error(calc, "1 2 $").found().text()).isEqualTo("2");
    assertThat(error(calc, "1 $ 2 2").found()).isEqualTo(Token.of(Token.INVALID, "$", 2));
  }

  @Test
  void controlCharactersAreSpelledOut() {
    assertThat(error(calc, "1 + \u001b[2J").getMessage())
        .contains("no token matches '\\u001b'", "\n  1 + \\u001b[2J\n      ^^^^^^")
        .doesNotContain("\u001b");
  }

  @Test
  void theCaretIsRightAfterWideCharactersAndInLongLines() {
    Grammar json = Grammar.bundled("json");
    assertThat(error(json, "[\"日本😀\" 1]")).hasMessageEndingWith("\n  [\"日本😀\" 1]\n            ^");
    String line = "[" + "1,".repeat(5000) + "," + "2,".repeat(5000);
    String[] shown = error(json, line).getMessage().split("\n", -1);
    assertThat(shown[1]).hasSizeLessThan(200).startsWith("  ...").endsWith("...");
    assertThat(shown[1].substring(shown[2].indexOf('^') - 2)).startsWith("1,,2");
  }

  @Test
  void splitTokensAreFoundAndExpectedWhole() {
    Grammar grammar = Grammar.compile("s : 'a' '>>' 'b' | 'b' '>' ; %split '>>' : '>' '>' ;");
    assertThat(error(grammar, "a>b").expected()).containsExactly("'>>'");
    assertThat(error(grammar, "b").expected()).containsExactly("'>'");
    assertThat(error(grammar, ">>").found()).isEqualTo(Token.of("'>>'", ">>", 0));
  }

  @Test
  void theMessageLeavesOutContextualKeywordsThatTheListHas() {
    Grammar grammar = Grammar.compile("s : 'let'? W ; W : /\\w+/ ; %contextual W : 'let' ;");
    ParseException error = error(grammar, "");
    assertThat(error).hasMessage("input:1:1: error: unexpected end of input; expected W");
    assertThat(error.expected()).containsExactly("'let'", "W");
  }
}
