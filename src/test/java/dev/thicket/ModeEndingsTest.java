package dev.thicket;

import static dev.thicket.Term.literal;
import static dev.thicket.Term.pattern;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ModeEndingsTest {
  private static final String COMMENTS =
      """
      s : 'a'* ; %%skip /\\s/ ; %%skip '/*' -> push(c) ;
      %%mode c %s ; %%skip '/*' -> push(c) ; %%skip '*/' -> pop ; %%skip TEXT : /(?s)./ ;
      """;

  private static final String STRINGS =
      """
      s : (ID | OPEN TEXT* CLOSE)* ; ID : /[a-z]+/ ; OPEN : '"' -> push(string) ; %%skip /\\s+/ ;
      %%mode string %s ; TEXT : /([a-z]|\\\\\\n)+/ ; CLOSE : '"' -> pop ; %%skip /\\s+/ ;
      """;

  /** The grammar on each kind of scanner. */
  private static List<Grammar> onEachScanner(String text) {
    String irregular = text + "%mode default ; %skip /#\\b/ ;";
    return List.of(
        Grammar.compile(text),
        Grammar.compile(irregular),
        Grammar.compile(
            irregular + "%skip /#[ab]*a[ab]{12}/ ;",
            Options.defaults().limit(Limit.LEXER_STATES, 500)));
  }

  @Test
  void anOpenCommentIsAnErrorAtItsOutermostStart() {
    String text = COMMENTS.formatted("%closed");
    String input = "a /* a /* a";
    new Configurations(text)
        .check(input, grammar -> assertThat(grammar.recognizes(input)).isFalse());
    for (Grammar grammar : onEachScanner(text)) {
      assertThat(grammar.warnings()).isEmpty();
      assertThat(grammar.parse("a /* /* */ a */ a")).hasToString("(s \"a\" \"a\")");
      assertThatThrownBy(() -> grammar.parse(input))
          .hasMessageContaining(
              "1:3: error: unterminated '/*': the input ends before it is closed");
      assertThatThrownBy(() -> grammar.parse("a ".repeat(500) + "/*" + " a".repeat(500)))
          .hasMessageContaining("1:1001: error: unterminated '/*'");
      assertThat(grammar.recover(input).errors()).hasSize(1);
    }
  }

  @Test
  void aSkippedPushToAModeThatNeedNotCloseGetsAWarning() {
    Grammar grammar = Grammar.compile(COMMENTS.formatted(""));
    assertThat(grammar.parse("a /* a a")).hasToString("(s \"a\")");
    assertThat(grammar.warnings()).singleElement().asString().contains("'%mode c %closed ;'");
  }

  @Test
  void aLineBreakEndsAllLineModesAtTheTop() {
    for (Grammar grammar : onEachScanner(COMMENTS.formatted("%line"))) {
      assertThat(grammar.warnings()).isEmpty();
      assertThat(grammar.parse("a /* /* a\r\na /* a")).hasToString("(s \"a\" \"a\")");
    }
  }

  @Test
  void aStringThatItsLineEndsIsOneError() {
    for (String marks : List.of("%line", "%closed %line")) {
      for (Grammar grammar : onEachScanner(STRINGS.formatted(marks))) {
        assertThat(grammar.recognizes("\"a\\\nb\" c")).isTrue();
        assertThat(grammar.recognizes("\"a \n\"")).isFalse();
        assertThat(grammar.recover("\"a \n b \"c\" d\n" + "e \"f\"\n".repeat(100)).errors())
            .hasSize(1);
      }
    }
    assertThatThrownBy(() -> Grammar.compile(STRINGS.formatted("%line %closed")).parse("\"ab \nc"))
        .hasMessageContaining("1:5: error: unterminated '\"': the line ends before it is closed");
  }

  @Test
  void aPartialParseMayStopInAModeThatMustClose() {
    PartialParse string = Grammar.compile(STRINGS.formatted("%line %closed")).begin().feed("\"a ");
    assertThat(string.canEnd()).isFalse();
    assertThat(string.expected()).containsExactly("CLOSE", "TEXT");
    assertThat(string.feed("\"").canEnd()).isTrue();
    PartialParse comment = Grammar.compile(COMMENTS.formatted("%closed")).begin().feed("a /* a");
    assertThat(comment.canEnd()).isFalse();
    assertThat(comment.feed("*/ a").finish()).hasToString("(s \"a\" \"a\")");
  }

  @Test
  void theBuilderAddsEachMark() {
    Grammar grammar =
        new GrammarBuilder()
            .rule("s", literal("a"))
            .skip(literal("<").pushMode("m"))
            .skip(pattern("\\n"))
            .closedMode("m")
            .lineMode("m")
            .skip(literal(">").popMode())
            .skip(pattern("\\n"))
            .build();
    assertThat(grammar.recognizes("<>\na")).isTrue();
    assertThatThrownBy(() -> grammar.parse("<\n>a")).hasMessageContaining("the line ends before");
  }
}
