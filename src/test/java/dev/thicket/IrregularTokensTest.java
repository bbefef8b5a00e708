package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tokens with look-ahead, anchors, back-references and recursion. */
class IrregularTokensTest {
  private static final String RANGES =
      "s : (FLOAT | INT '..' INT)* ; INT : /\\d+/ ; FLOAT : /\\d+\\.(?!\\.)\\d*/ ; %skip ' ' ;";
  private static final String COLUMN_ONE =
      "s : (ID ('*' ID)?)* ; ID : /[a-z]+/ ; %skip /(?m)^\\*.*/ ; %skip /\\s+/ ;";
  private static final String HERE =
      "s : (ID | '<<' ID ';' | HEREDOC)* ; ID : /\\w+/ ; HEREDOC : /(?ms)<<(\\w+)\\n.*?^\\1$/ ; %skip /\\s+/ ;";
  private static final String NESTED =
      """
      s : (ID | '/' | '*')* ; ID : /[a-z]+/ ; %skip ' ' ;
      %skip COMMENT : '/*' (COMMENT | /[^*\\/]|\\*(?!\\/)|\\/(?!\\*)/)* '*/' ;
      """;

  record Case(String grammar, String input, List<String> tokens) {}

  private static Case sample(String grammar, String input, String... tokens) {
    return new Case(grammar, input, List.of(tokens));
  }

  static List<Case> cases() {
    return List.of(
        sample(RANGES, "1..5 2. 3.5", "1", "..", "5", "2.", "3.5"),
        sample(COLUMN_ONE, "* x\na * b\n* y * z\nc", "a", "*", "b", "c"),
        sample(HERE, "<<A\nAB\n A\nA\nb <<B\nB", "<<A\nAB\n A\nA", "b", "<<B\nB"),
        sample(NESTED, "a /* b /* c */ * / */ / d", "a", "/", "d"),
        sample(
            "s : RAW* ; RAW : /(?s)r(#*)\".*?\"\\1/ ;",
            "r##\"\"#\"##r\"\"",
            "r##\"\"#\"##",
            "r\"\""),
        sample(
            "s : TAG* ; TAG : /<(\\pL+)>.*?<\\/\\1>/i ;",
            "<Éa></b></éA><a></A>",
            "<Éa></b></éA>",
            "<a></A>"),
        sample(
            "s : T* ; T : /(a)\\1/ /(b)?c\\1/ | /./ ;", "aabcbaaca", "aabcb", "a", "a", "c", "a"),
        sample(
            "s : A* ; A : '(' B* ')' ; %fragment B : '[' A? ']' ;",
            "([([])][])()", "([([])][])", "()"),
        sample(
            "s : (ID | '<' | T)* ; ID : /[a-z]/ ; T : '<' (T | ID)* '>' ;",
            "<a<b>",
            "<",
            "a",
            "<b>"),
        sample(
            "s : (ID | IF)* ; IF : /\\bif\\b/ ; ID : /[a-z]/ ; %skip /\\A#.*| |\\n/ ;",
            "#!\nif aif", "if", "a", "i", "f"));
  }

  private static List<String> texts(Tree tree) {
    return tree.children().stream().map(Tree::text).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyWayToParseFindsTheTokens(Case sample) throws IOException, ClassNotFoundException {
    Grammar grammar = Grammar.compile(sample.grammar());
    String input = sample.input();
    assertThat(grammar.warnings()).isEmpty();
    assertThat(texts(grammar.parse(input))).isEqualTo(sample.tokens());
    assertThat(texts(grammar.recover(input).tree())).isEqualTo(sample.tokens());
    assertThat(texts(serialized(grammar).parse(input))).isEqualTo(sample.tokens());
    Grammar contextual = Grammar.compile(sample.grammar() + "%lexing contextual ;");
    assertThat(texts(contextual.parse(input))).isEqualTo(sample.tokens());
    PartialParse partial = grammar.begin();
    Document document = grammar.open("");
    for (int at = 0; at < input.length(); at++) {
      partial = partial.feed(input.substring(at, at + 1));
      assertThat(partial.canEnd()).isEqualTo(grammar.recognizes(input.substring(0, at + 1)));
      int from = input.length() - at - 1;
      document = document.edit(0, 0, input.substring(from, from + 1));
      assertThat(document.tree())
          .hasToString(grammar.recover(input.substring(from)).tree().toString());
    }
    assertThat(texts(partial.finish())).isEqualTo(sample.tokens());
  }

  private static Grammar serialized(Grammar grammar) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(grammar);
    }
    return (Grammar)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void aNestedCommentIsOneSkippedTokenOnEveryEngine() {
    String input = "a /* /* */ */ b";
    new Configurations(NESTED)
        .check(
            input,
            grammar ->
                assertThat(grammar.parse(input).children().get(1).skippedBefore())
                    .extracting(Token::text)
                    .containsExactly("/* /* */ */"));
  }

  @Test
  void anOpenTokenIsUnterminatedAtItsStart() {
    for (String lexing : List.of("", "%lexing contextual ;")) {
      Grammar nested = Grammar.compile(NESTED + lexing);
      assertThatThrownBy(() -> nested.parse("a /* b /* c */ d"))
          .hasMessageContaining("1:3: error: unterminated comment");
      assertThat(nested.recover("a /* b /* c */ d").errors()).hasSize(1);
      Grammar here =
          Grammar.compile("s : HEREDOC ; HEREDOC : /(?ms)<<(\\w+)\\n.*?^\\1$/ ;" + lexing);
      assertThatThrownBy(() -> here.parse("<<A\nB\n"))
          .hasMessageContaining("1:1: error: unterminated heredoc");
    }
  }

  @Test
  void aTokenThatFailsOnlyItsLookAheadIsNotUnterminated() {
    Grammar calls = Grammar.compile("s : NAME '(' ; NAME : /[a-z]+(?=\\()/ ;");
    assertThatThrownBy(() -> calls.parse("ab")).hasMessageContaining("no token matches 'ab'");
  }

  @Test
  void examplesHaveTextThatPassesTheTests() {
    Grammar grammar =
        Grammar.compile(
            """
            s : NAME '(' HERE NESTED STAR x ; x : x x | 'x' ; %skip /\\s+/ ;
            NAME : /[a-z]+(?=\\()/ ; HERE : /(?ms)<<(\\w+)\\n.*?^\\1$/ ;
            NESTED : '{' NESTED* '}' ; STAR : /(?m)^\\*/ ;
            """);
    assertThat(grammar.analysis().conflicts().get(0).toString()).contains("a( <<x\\nx\\n{}\\n*");
  }

  @Test
  void onlyAnUnconditionalTokenShadowsAnother() {
    assertThat(Grammar.compile("s : A | B ; A : /a(?!b)/ ; B : /a/ ;").warnings()).isEmpty();
    assertThat(Grammar.compile("s : A | B ; B : /a/ ; A : /a(?!b)/ ;").warnings())
        .singleElement()
        .asString()
        .contains("token A is shadowed by B");
  }

  /** The limit is so low that only work which is linear in the input fits. */
  private static Grammar frugal(String text) {
    return Grammar.compile(text, Options.defaults().limit(Limit.PARSE_WORK, 10_000));
  }

  @Test
  void textThatIsOverrunAgainAndAgainIsReadOnce() {
    String run = "a".repeat(10_000);
    for (String pattern : List.of("a+(?=b)", "a(?=a*b)", "a*b\\b", "(?m)^b|^a+b")) {
      assertThat(frugal("s : ('a' | /" + pattern + "/)* ;").tokenize(run)).hasSize(run.length());
    }
    assertThat(frugal(COLUMN_ONE).recognizes("a * b ".repeat(5_000))).isTrue();
    assertThat(frugal(NESTED).recognizes("/* ".repeat(1_000) + "*/ ".repeat(1_000))).isTrue();
    assertThat(frugal(NESTED).recover("/* ".repeat(1_000)).errors()).hasSize(1);
  }

  @Test
  void workThatCannotBeLinearMeetsTheLimit() {
    for (String token : List.of("/(a+)a*\\1b/", "'a' T* 'b'", "'a' (T 'b' | T 'c')?")) {
      Grammar grammar = frugal("s : ('a' | T)* ; T : " + token + " ;");
      assertThatThrownBy(() -> grammar.recognizes("a".repeat(3_000)))
          .isInstanceOf(LimitException.class)
          .hasMessageContaining("steps to be cut into tokens");
    }
  }
}
