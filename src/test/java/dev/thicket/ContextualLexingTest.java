package dev.thicket;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.internal.lexer.tokens.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextualLexingTest {
  private static final Options CONTEXTUAL = Options.defaults().lexing(Lexing.CONTEXTUAL);
  private static final String TWINS = " FUNC : /[a-z]+/ ; VAR : /[a-z]+/ ; %skip ' ' ;";

  private static Grammar compile(String text) {
    return Grammar.compile(text, CONTEXTUAL);
  }

  private static List<String> types(Tree tree) {
    return Leaves.of(tree).stream().map(Tree::name).toList();
  }

  @Test
  void eachTwinThatFitsIsAReadingOnEveryEngine() {
    new Configurations("%lexing contextual ; s : (VAR | FUNC) '!' | FUNC '(' ;" + TWINS)
        .check(
            "a!",
            grammar -> {
              assertThat(grammar.forest("a!").trees().map(tree -> types(tree).get(0)))
                  .containsExactly("VAR", "FUNC");
              assertThat(types(grammar.parse("a("))).containsExactly("FUNC", "'('");
            });
  }

  @Test
  void twinsKeepTheirOwnNames() {
    Grammar grammar = compile("s : FUNC '(' VAR ')' ;" + TWINS);
    assertThat(grammar.tokenize("f(x)"))
        .extracting(Token::type)
        .containsExactly("FUNC", "'('", "VAR", "')'");
    List<Token> wrong = List.of(Token.of("VAR", "f", 0));
    assertThatThrownBy(() -> grammar.parse(Input.of("f").withTokens(wrong)))
        .hasMessageContaining("unexpected VAR 'f'");
  }

  @Test
  void aWordMayBeReservedFromSomeTwinsOnly() {
    Grammar grammar =
        compile("s : FUNC | VAR | TYPE ; TYPE : /[a-z]+/ ; %reserved VAR : 'if' ;" + TWINS);
    assertThat(grammar.forest("a").count()).hasToString("3");
    assertThat(grammar.forest("if").trees().map(tree -> types(tree).get(0)))
        .containsExactly("FUNC", "TYPE");
  }

  @Test
  void aSubtractedKeywordStaysOut() {
    Grammar grammar =
        compile("s : (ID - 'var') ID ; ID : /[a-z]+/ ; %contextual ID : 'var' ; %skip ' ' ;");
    assertThat(grammar.recognizes("a var")).isTrue();
    assertThat(grammar.recognizes("var a")).isFalse();
  }

  @Test
  void aSplitTokenCompetesOnlyIfAllItsPiecesCanCome() {
    Grammar grammar = compile("s : '<' '>' /[>a]+/ | '>>' ; %split '>>' : '>' '>' ;");
    assertThat(grammar.parse("<>>a")).hasToString("(s \"<\" \">\" \">a\")");
  }

  @Test
  void theParserIsAskedAfterTheTokensOfALayout() {
    Grammar grammar =
        compile(
            """
            map : (KEY ':' (TEXT NL | NL IN map OUT))+ ;
            KEY : /\\w+/ ;  TEXT : /\\S.*/ ;
            %newline NL ;  %indent IN OUT ;  %skip /\\s+/ ;
            """);
    assertThat(types(grammar.parse("a:\n  b: c: d\ne: f")))
        .containsExactly(
            "KEY", "':'", "NL", "IN", "KEY", "':'", "TEXT", "NL", "OUT", "KEY", "':'", "TEXT",
            "NL");
  }

  @Test
  void onlyTheChosenTokenChangesTheMode() {
    Grammar grammar =
        compile(
            """
            s : (NAME LESS NAME | OPEN TEXT CLOSE)+ %sep ',' ;
            NAME : /\\w+/ ;  LESS : '<' ;  OPEN : '<' -> push(tag) ;
            %mode tag ;  TEXT : /[^>]+/ ;  CLOSE : '>' -> pop ;
            """);
    assertThat(types(grammar.parse("<a,b>,a<b")))
        .containsExactly("OPEN", "TEXT", "CLOSE", "','", "NAME", "LESS", "NAME");
  }

  @Test
  void overrunTextIsReadOnce() {
    Grammar grammar =
        Grammar.compile(
            "s : KEY ':' (/a/ | /a*b/)* ; KEY : /k/ ; LINE : /.+/ ;",
            CONTEXTUAL.limit(Limit.PARSE_WORK, 1_000_000));
    assertThat(grammar.recognizes("k:" + "a".repeat(100_000))).isTrue();
  }

  @Test
  void theParserThatGuidesTheLexerHasOneBudget() {
    Grammar grammar =
        Grammar.compile(
            "s : FUNC p NL ; p : VAR p VAR | VAR p VAR VAR | ; %newline NL ;" + TWINS,
            CONTEXTUAL.limit(Limit.PARSE_WORK, 100_000));
    assertThatThrownBy(() -> grammar.tokenize("a ".repeat(2_000)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("given up at line 1");
  }

  @Test
  void antlrAndBisonGrammarsByOption() {
    Input antlr =
        Input.of(
            "G.g4", "grammar G; s : IF ID ; IF : [iI] [fF] ; ID : [a-z]+ ; WS : ' ' -> skip ;");
    assertThat(Grammar.compile(antlr).recognizes("if if")).isFalse();
    assertThat(Grammar.compile(antlr, CONTEXTUAL).recognizes("if if")).isTrue();
    assertThat(Grammar.compile(antlr, CONTEXTUAL).recognizes("ifx")).isFalse();
    Grammar bison =
        Grammar.compile(
            Input.of("g.y", "%token N RE %left '/' %% e : e '/' e | N | RE ;"),
            CONTEXTUAL,
            Input.of("g.thicket", "N : /\\d/ ; RE : /\\/\\d\\// ;"));
    assertThat(bison.parse("1/2//3/"))
        .hasToString("(e (e (e \"1\") \"/\" (e \"2\")) \"/\" (e \"/3/\"))");
  }

  @Test
  void lexerActionsAreRefusedByName() {
    Input antlr = Input.of("G.g4", "grammar G; s : A ; A : 'a' {count();} ;");
    assertThatThrownBy(() -> Grammar.compile(antlr, CONTEXTUAL.action("count();", lexer -> {})))
        .hasMessageContaining("contextual lexing cannot run this grammar's lexer actions");
  }

  @Test
  void theOptionOverridesTheDeclarationAndSurvivesAnotherStart() {
    String text = "%lexing contextual ; s : call ; call : FUNC '(' VAR ')' ;" + TWINS;
    assertThat(Grammar.compile(text).startingAt("call").recognizes("f(x)")).isTrue();
    assertThat(Grammar.compile(text, Options.defaults().lexing(Lexing.LONGEST)).recognizes("f(x)"))
        .isFalse();
  }

  @Test
  void aPatternForTreesIsCutAsTheRuleThatItIsFor() {
    Grammar grammar =
        compile(
            """
            mail : 'BEGIN' header* ;  value : VALUE ;  header : KEY ':' value ;
            KEY : /\\w+/ ;  VALUE : /\\S.*/ ;  %skip /\\s+/ ;
            """);
    Tree tree = grammar.parse("BEGIN\nTo: a: b\nFrom: c");
    assertThat(TreePattern.compile(grammar, "To: $V").find(tree))
        .extracting(match -> match.text("V"))
        .containsExactly("a: b");
  }

  /** A mode that is never entered makes the reader cut every token itself. */
  @Test
  void runsOfLongestMatchesChangeNoToken() {
    String rules =
        """
        s : (e ';')* ;  e : (W | REGEX | STRING | '<' e '>')+ %sep ('/' | '>>') ;
        W : /[a-z]+/ ;  REGEX : /\\/[^\\/]+\\// ;  STRING : /"[^"]*"/ ;
        %split '>>' : '>' '>' ;  %skip ' ' ;  %skip COMMENT : /#.*\\n/ ;
        """;
    Grammar copying = compile(rules);
    Grammar stepping =
        compile(rules + "%skip '@' -> push(m) ; %mode m %closed ; %skip '@' -> pop ;");
    List<String> statements =
        List.of(
            "a;",
            "a >> b; ",
            "a / b / c;",
            "/\"/;",
            "/#/ / a;",
            "<<a>>;",
            "#c\n",
            "\"/\";",
            "a;b;c;d;e;f;g;h;i;j;k;");
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      String text =
          random.ints(20, 0, statements.size()).mapToObj(statements::get).collect(joining());
      assertThat(copying.recognizes(text)).as(text).isTrue();
      assertThat(copying.tokenize(text)).as(text).isEqualTo(stepping.tokenize(text));
    }
  }

  @Test
  void aSerializedGrammarKeepsItsLexing() throws Exception {
    String call = "s : FUNC '(' VAR ')' ;" + TWINS;
    assertThat(Streams.copy(compile(call)).recognizes("f(x)")).isTrue();
    assertThat(Streams.copy(Grammar.compile(call + "%lexing exhaustive ;")).recognizes("f(x)"))
        .isTrue();
  }

  /** The reader gives the tokens that parsing takes on trust from the longest match. */
  @ParameterizedTest
  @CsvSource({
    "java, Shapes.java, class A { int goto; }",
    "python, statements.py, x.class",
    "go, generics.go, package func"
  })
  void bundledGrammarsKeepTheirCutsAndKeywords(String name, String file, String misuse)
      throws IOException {
    String text = Files.readString(Path.of("corpora", name, file));
    Grammar grammar = Grammar.bundled(name, CONTEXTUAL);
    Tokens guided = grammar.compiled().lexer().tokenize(text);
    Tokens longest = grammar.compiled().longestMatch().tokenize(text);
    assertThat(Arrays.copyOf(guided.types, guided.count))
        .isEqualTo(Arrays.copyOf(longest.types, longest.count));
    assertThat(Arrays.copyOf(guided.ends, guided.count))
        .isEqualTo(Arrays.copyOf(longest.ends, longest.count));
    assertThat(grammar.recognizes(misuse)).isFalse();
  }
}
