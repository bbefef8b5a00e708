package dev.thicket;

import static dev.thicket.Term.literal;
import static dev.thicket.Term.pattern;
import static dev.thicket.Term.ref;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final String BLOCKS =
      """
      file : item* ;
      item : (WORD | '(' | ')')+ NEWLINE (INDENT item+ DEDENT)? ;
      WORD : /[a-z]+|"[^"]*"/ ;
      %newline NEWLINE ;  %indent INDENT DEDENT ;  %brackets '(' ')' ;
      %continuation /\\\\(\\r\\n?|\\n)/ ;
      %skip COMMENT : /#[^\\r\\n]*/ ;  %skip /\\s+/ ;
      """;

  private static final String SEMICOLONS =
      """
      file : (NAME | '+' | '>' | '>>' | 'end' | ';')* ;
      NAME : /[a-z]+/ ;  %contextual NAME : 'soft' ;  %split '>>' : '>' '>' ;
      %newline ';' %after NAME '>>' ;
      %skip COMMENT : /\\{[^}]*\\}/ ;  %skip /\\s+/ ;
      """;

  private final Configurations blocks = new Configurations(BLOCKS);

  /** The text of each token but comments, or the type of an inserted one. */
  private static String tokens(Grammar grammar, String input) {
    return grammar.tokenize(input).stream()
        .filter(token -> !token.type().equals("COMMENT"))
        .map(token -> token.text().isEmpty() ? token.type() : token.text())
        .collect(joining(" "));
  }

  private void assertTokens(String input, String expected) {
    assertThat(tokens(blocks.first(), input)).isEqualTo(expected);
  }

  private void assertError(String input, String message) {
    blocks.check(
        input,
        grammar -> {
          assertThat(grammar.recognizes(input)).isFalse();
          assertThatThrownBy(() -> grammar.parse(input))
              .isInstanceOf(ParseException.class)
              .hasMessageStartingWith(message);
          assertThatThrownBy(() -> grammar.forest(input)).hasMessageStartingWith(message);
        });
  }

  @Test
  void onlyLinesWithTokensCount() {
    assertTokens("", "");
    assertTokens("  \n # c\n", "");
    assertTokens(
        "a # c\n\n      # d\n  b\n# e\n  c", "a NEWLINE INDENT b NEWLINE c NEWLINE DEDENT");
  }

  @Test
  void bracketsContinuationsAndTokensHoldLineBreaks() {
    assertTokens("a (\n  b ( c\n)\n)\nd", "a ( b ( c ) ) NEWLINE d NEWLINE");
    assertTokens("a \\\n   b \\\n\nc", "a b NEWLINE c NEWLINE");
    assertTokens("a\n  \\\nb", "a NEWLINE INDENT b NEWLINE DEDENT");
    assertTokens("\"a\n  b\" c\nd", "\"a\n  b\" c NEWLINE d NEWLINE");
  }

  @Test
  void tabsAndFormFeedsAreMeasured() {
    assertTokens(
        "a\n\tb\n\t c\n\tf", "a NEWLINE INDENT b NEWLINE INDENT c NEWLINE DEDENT f NEWLINE DEDENT");
    assertTokens("a\n  \fb", "a NEWLINE b NEWLINE");
    for (String mixed : List.of("a\n\tb\n        c", "a\n   b\n\tc")) {
      assertError(mixed, "input:3:1: error: this line's indentation mixes tabs and spaces");
    }
  }

  @Test
  void aBadDedentIsAnErrorAtItsPlace() {
    String input = "a\n    b\n  c\nd";
    String message =
        """
        input:3:1: error: this line's indentation matches no enclosing block
            c
          ^^\
        """;
    assertError(input, message);
    assertThatThrownBy(() -> blocks.first().tokenize(input)).hasMessage(message);
  }

  @Test
  void theEarliestErrorIsReported() {
    assertError("  a\n b", "input:1:3: error: unexpected indent; expected a word");
    assertError("a\n  b (\n", "input:3:1: error: unexpected end of input");
    assertError("a\n  b ?\n c", "input:2:5: error: no token matches '?'");
    assertThatThrownBy(
            () -> Grammar.compile("s : 'a' 'a' ';' ; %newline ';' ; %skip '\\n' ;").parse("a\na"))
        .hasMessageStartingWith("input:1:2: error: unexpected end of line; expected 'a'");
  }

  @Test
  void aLineEndsOnlyAfterTheListedTokens() {
    Grammar grammar = Grammar.compile(SEMICOLONS);
    assertThat(tokens(grammar, "a +\nb\n\nend\nsoft\n>\n>>\nc;\nd {\n} e { } f"))
        .isEqualTo("a + b ';' end soft ';' > >> ';' c ; d ';' e f ';'");
  }

  @Test
  void insertedTokensMoveNeitherSpansNorComments() {
    Tree outer = blocks.first().parse("a\n  #one\n  b#two\n\nc").children().get(0);
    Tree inner = outer.children().get(3);
    assertThat(outer.text()).isEqualTo("a\n  #one\n  b");
    assertThat(inner.skippedBefore()).extracting(Token::text).containsExactly("#one");
    assertThat(inner.skippedAfter()).extracting(Token::text).containsExactly("#two");
    assertThat(blocks.first().tokenize("b#two"))
        .extracting(Token::type)
        .containsExactly("WORD", "NEWLINE", "COMMENT");
  }

  /** The texts are long enough for lines to straddle the scanner's batches. */
  @Test
  void randomOutlinesGiveBackTheBlocksTheyWereWrittenFrom() {
    Random random = new Random(1);
    List<String> joins = List.of(" ", " \\\n", "\\\r\n\t ");
    List<String> ends = List.of("\n", "\r", "\r\n", " # (\n", "\n\n", "\n\t # c\n   \n");
    for (int round = 0; round < 60; round++) {
      StringBuilder text = new StringBuilder();
      List<String> expected = new ArrayList<>();
      List<String> margins = new ArrayList<>(List.of(""));
      for (int lines = random.nextInt(400); lines >= 0; lines--) {
        text.append(margins.get(margins.size() - 1))
            .append("a")
            .append(joins.get(random.nextInt(3)));
        text.append("(").append(ends.get(random.nextInt(6))).append(")");
        text.append(ends.get(random.nextInt(6)));
        expected.add("a ( ) NEWLINE");
        if (lines > 0 && random.nextBoolean()) {
          margins.add(margins.get(margins.size() - 1) + (random.nextBoolean() ? "\t" : "  "));
          expected.add("INDENT");
          continue;
        }
        while (margins.size() > 1 && (lines == 0 || random.nextBoolean())) {
          margins.remove(margins.size() - 1);
          expected.add("DEDENT");
        }
      }
      assertTokens(text.toString(), String.join(" ", expected));
      assertThat(blocks.first().recognizes(text)).isTrue();
    }
  }

  @Test
  void theBuilderWritesEachDirective() {
    GrammarBuilder builder =
        new GrammarBuilder()
            .rule("s", literal("a").zeroOrMore())
            .newline(literal(";"), literal("a"), literal(")"))
            .indent(ref("IN"), ref("OUT"))
            .brackets(literal("("), literal(")"))
            .continuation(literal("_\n"))
            .skip(pattern("\\s"));
    assertThat(tokens(builder.build(), "a _\na\n (a\n)")).isEqualTo("a a ';' IN ( a ) ';' OUT");
  }
}
