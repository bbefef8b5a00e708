package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the text of an ABNF file means, and what is wrong with it. */
class AbnfReadingTest {
  private static Grammar compile(String text, Options options) {
    return Grammar.compile(Input.of("g.abnf", text), options);
  }

  private static Grammar compile(String text) {
    return compile(text, Options.defaults());
  }

  private static List<String> errors(String text) {
    return catchThrowableOfType(GrammarException.class, () -> compile(text)).errors().stream()
        .map(error -> error.line() + ":" + error.column() + " " + error.message())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = "k;" %s"Y" %I"z"       | K;YZ   | k;yz
          a = "k"                    | K      | \u212A
          a = %d65.66 %b1000011 %X44 | ABCD   | abcd
          a = %x1F600-1F64F          | 😀     | a
          a = %x80-7FFFFFFF          | 😀     | a
          a = 2*3"x" *1"y" 2"z"      | xxxzz  | xxxxzz
          a = "x" 0<any> *0(<more>)  | x      | xx
          a = *ALPHA "a" ""          | aba    | ab
          a = ("x" / "xy") "z"       | xyz    | xy
          a = a "+" digit / DIGIT    | 1+2+3  | 1+
          a = 1*HEXDIG BIT           | fA91   | g1
          """)
  void elementsMatchWhatTheStandardSays(String text, String sentence, String other) {
    Grammar grammar = compile(text);
    assertThat(grammar.recognizes(sentence)).isTrue();
    assertThat(grammar.recognizes(other)).isFalse();
    assertThat(grammar.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aFileMayHaveAMarginAndAnyLineEnds(String lineEnd) {
    String text =
        "\uFEFF; Title\n\n   List = Item ; first\n; between\n\n\t *( \",\"\n     item )\n\f\n"
            + "   item\n     = \"a\"\n   ITEM =/ \"bb\"\n   unused = \"c\" ; last";
    Grammar grammar = compile(text.replace("\n", lineEnd));
    assertThat(grammar.parse("a,bb")).hasToString("(List (item \"a\") \",\" (item \"bb\"))");
    assertThat(grammar.warnings()).isEmpty();
    assertThat(grammar.startingAt("UNUSED").parse("c")).hasToString("(unused \"c\")");
  }

  @Test
  void aFileMayReplaceOrExtendACoreRule() {
    assertThat(compile("a = char\nchar = \"xy\"").recognizes("x")).isFalse();
    assertThat(compile("a = LWSP\nCRLF = LF").recognizes("\n ")).isTrue();
    Grammar extended = compile("a = 2DIGIT\ndigit =/ \"x\"");
    assertThat(extended.parse("1x")).hasToString("(a \"1x\")");
  }

  @Test
  void optionsOnCaseAndLexingKeepCharactersApart() {
    String text = "a = %s\"if\" %x41-43 %x62";
    assertThat(compile(text, Options.defaults().ignoreCase(true)).recognizes("IFbB")).isTrue();
    for (Lexing lexing : Lexing.values()) {
      Grammar grammar = compile(text, Options.defaults().lexing(lexing));
      assertThat(grammar.forest("ifAb").count()).hasToString("1");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          ; nothing             § 1:1 the grammar has no rules
          a = "x" / <any>       § 1:11 a prose value says in words what to match
          a = <any\\nb = ">"    § 1:5 this '<' is never closed
          a = digt              § 1:5 rule 'digt' is not defined; did you mean 'DIGIT'?
          a = "x"\\nA = "y"     § 2:1 rule 'A' is already defined at g.abnf:1:1, since the case
          a =/ "x"              § 1:1 '=/' adds to the rule 'a', which no '=' defines
          a = "x                § 1:5 this string is never closed
          a = "é"               § 1:6 a string holds only printable ASCII; write this character as %xE9
          a = ("x"\\nb = "y"    § 1:5 this '(' is never closed
          a = ["x")             § 1:9 expected ']', but found ')'
          a = "x" /\\n"y"       § 1:10 expected a rule's name, a string, a value such as %x41, '(' or '[', but the rule ends here; to go on with it, indent
          a = "x" | "y"         § 1:9 expected an element, '/' or the end of the rule, but found '|'; ABNF separates
          a = 1#"x"             § 1:6 expected a rule's name, a string, a value such as %x41, '(' or '[', but found '#'; lists
          a ::= "x"             § 1:3 expected '=' or '=/' after the name 'a', but found ':'
          a = 3*2"x"            § 1:5 this repetition's least count is above its greatest
          a = %x39-30           § 1:5 this range ends before it begins
          a = %x110000          § 1:5 this value is above %x10FFFF
          a = %d1F              § 1:5 this value needs decimal digits
          a = %q1               § 1:5 a value begins with %x, %d or %b
          a = 99999999999"x"    § 1:5 this alternative is too complex
          """)
  void anErrorNamesThePlaceAndTheCause(String text, String error) {
    assertThat(errors(text.replace("\\n", "\n")).get(0)).startsWith(error);
  }

  @Test
  void eachRuleWithASyntaxErrorIsReportedOnce() {
    assertThat(errors("a = b c )\n  ) d\nb = %x\nc = \"c\"\n) = 1"))
        .extracting(error -> error.split(" ", 2)[0])
        .containsExactly("1:9", "3:5", "5:1");
    assertThat(errors("a = " + "(".repeat(100_000)))
        .singleElement()
        .asString()
        .contains("nest more than 200");
  }

  @Test
  void onlyRulesOfAnAbnfGrammarCanBeKept() {
    Options keep = Options.defaults().keep("itme");
    assertThatThrownBy(() -> compile("item = \"x\"", keep))
        .hasMessageContaining("there is no rule 'itme' to keep; did you mean 'item'?");
    assertThatThrownBy(() -> Grammar.compile("itme : 'x' ;", keep))
        .hasMessageContaining("only for ABNF");
  }
}
