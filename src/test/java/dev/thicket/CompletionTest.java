package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Completion at a cursor, which is written {@code ¦} here. */
class CompletionTest {
  private static final Grammar JAVA = Grammar.bundled("java");
  private static final Grammar PYTHON = Grammar.bundled("python");
  private static final Grammar JSON = Grammar.bundled("json");

  private static final String SQL =
      """
      query  : 'select'i column+ %sep ',' 'from'i from=table ('where'i condition=column)? ;
      column : name=_name | owner=table '.' name=_name | '(' query ')' ;
      ?table : _name ;
      _name  : ID ;
      ID     : /[a-z]+/i ;
      %skip /\\s+/ ;
      """;

  private static List<Completion> offers(Grammar grammar, String marked) {
    return grammar.open(marked.replace("¦", "")).complete(marked.indexOf('¦'));
  }

  private static List<String> literals(Grammar grammar, String marked) {
    return offers(grammar, marked).stream().flatMap(offer -> offer.literal().stream()).toList();
  }

  private static List<String> places(Grammar grammar, String marked, String type) {
    return offers(grammar, marked).stream()
        .filter(offer -> offer.type().equals(type))
        .map(offer -> offer.field().orElse("") + offer.rules())
        .toList();
  }

  private static Grammar antlr(String rules, Options options) {
    return Grammar.compile(Input.of("G.g4", "grammar G; " + rules), options);
  }

  @Test
  void aHalfTypedWordIsCompletedEvenIfItIsAName() {
    List<Completion> offers = offers(JAVA, "class A { void f() { ret¦");
    assertThat(offers.get(0)).hasToString("'return' at 21-24");
    assertThat(offers.get(0).literal()).contains("return");
    assertThat(offers.get(0).rules()).startsWith("returnStatement").endsWith("compilationUnit");
    assertThat(offers.get(1)).hasToString("IDENTIFIER at 21-24");
    assertThat(literals(JAVA, "class A { int x = y¦"))
        .contains(";", "+")
        .doesNotContain("instanceof");
    assertThat(literals(JAVA, "class A { int x = y ¦")).contains(";", "instanceof");
  }

  @Test
  void anOfferReplacesTheWholeTokenAroundTheCursor() {
    assertThat(offers(JSON, "[tr¦ue]")).map(Object::toString).containsExactly("'true' at 1-5");
    assertThat(offers(JSON, "[\"a¦b\"]")).map(Object::toString).containsExactly("STRING at 1-5");
    assertThat(offers(JSON, "{¦\"a\":1}"))
        .map(Object::toString)
        .containsExactly("'}' at 1-1", "STRING at 1-1");
  }

  @Test
  void thereIsNothingToTypeInAComment() {
    assertThat(offers(JAVA, "class A { /* a ¦ */ }")).isEmpty();
    assertThat(offers(JAVA, "class A { // ret¦\n}")).isEmpty();
    assertThat(offers(Grammar.bundled("go"), "package a\nvar x = y /* z ¦ */\n")).isEmpty();
    assertThat(literals(JAVA, "class A { /* a */¦ }")).contains("void", "}");
  }

  @Test
  void layoutIsSeenThroughAndNeverOffered() {
    assertThat(literals(PYTHON, "if a:\n    b\nel¦")).startsWith("elif", "else");
    assertThat(literals(PYTHON, "if a:\n    b\n    el¦")).doesNotContain("else");
    assertThat(literals(PYTHON, "if a:\n  if b:\n    c\n  ¦\nd")).contains("else", "pass");
    assertThat(literals(PYTHON, "if a:\n  ¦")).contains("pass");
    assertThat(literals(PYTHON, "if a:\n  if b:\n      c\n  ¦ d")).contains("else");
    assertThat(offers(PYTHON, "if a:\n¦")).isEmpty();
    assertThat(offers(PYTHON, "if a:\n  b ¦"))
        .map(Completion::type)
        .doesNotContain("NEWLINE", "DEDENT");
    String deep = "class A:\n  def f():\n    if a:\n" + "      b(1, 2)\n".repeat(20);
    assertThat(literals(PYTHON, deep + "    el¦")).contains("else");
    assertThat(literals(PYTHON, deep + "  el¦")).doesNotContain("else");
  }

  @Test
  void onlyWhatTheLexerCanMakeIsOffered() {
    assertThat(offers(PYTHON, "x = ¦"))
        .map(Completion::type)
        .contains("LPAREN", "LBRACE")
        .doesNotContain("F_LPAREN", "FIELD");
    assertThat(offers(PYTHON, "x = f'{" + "a + ".repeat(40) + "¦}'"))
        .map(Completion::type)
        .contains("F_LPAREN")
        .doesNotContain("LPAREN", "FIELD");
  }

  @Test
  void modesThatSkippedTextEntersAreFollowed() {
    Grammar grammar =
        Grammar.compile(
            """
            s : ('a' | B | C)* ;  %skip '<' -> push(in) ;
            %mode in %extends default ;  B : 'b' ;  %skip '>' -> pop ;
            %mode never ;  C : 'c' ;
            """);
    assertThat(literals(grammar, "<" + "a".repeat(50) + "¦")).containsExactly("a", "b");
    assertThat(literals(grammar, "<b>" + "a".repeat(50) + "¦")).containsExactly("a");
  }

  @Test
  void aContextualKeywordIsOfferedOnlyAsAKeyword() {
    assertThat(literals(JAVA, "class A { void f() { re¦"))
        .contains("record")
        .doesNotContain("requires");
    assertThat(literals(JAVA, "class A { B<C<D¦")).contains(">", ">>").doesNotContain(">>>");
  }

  @Test
  void errorsBeforeTheCursorAreRepaired() {
    String tail = "void g() { ret¦ } }";
    assertThat(literals(JAVA, "class A { int x = ; " + tail)).startsWith("return");
    assertThat(literals(JAVA, "class A { int x = 1 " + "int y; ".repeat(30) + tail))
        .startsWith("return");
    assertThat(literals(JAVA, "class A { void g() { # ) ret¦ } }")).startsWith("return");
    assertThat(literals(PYTHON, "x = [1, 2\ny = 3\nwh¦")).startsWith("while");
  }

  @Test
  void theTextAfterTheCursorDoesNotMatter() {
    for (String after : List.of("", "]", " 1 2 3 }}", " @", " : 1}]")) {
      assertThat(literals(JSON, "[1, {\"a\": [¦" + after))
          .containsExactly("[", "]", "false", "null", "true", "{");
    }
  }

  @Test
  void rulesAndFieldsTellATableFromAColumn() {
    new Configurations(SQL)
        .check(
            "select a from t",
            sql -> {
              assertThat(places(sql, "select a from ¦", "ID"))
                  .containsExactly("from[_name, table, query]");
              assertThat(places(sql, "select t.¦ from t", "ID"))
                  .containsExactly("name[_name, column, query]");
              assertThat(places(sql, "select ¦ from t", "ID"))
                  .containsExactly(
                      "name[_name, column, query]", "owner[_name, table, column, query]");
              assertThat(places(sql, "select (select a from u¦) from t", "ID"))
                  .containsExactly("from[_name, table, query, column, query]");
              assertThat(literals(sql, "SELECT a FR¦")).containsExactly("from");
            });
  }

  @Test
  void aReadingThatTheTreeDidNotTakeIsStillOffered() {
    Grammar grammar = Grammar.compile("s : one* 'x' | two* 'y' ; one : 'a' 'a' ; two : 'a' 'a' ;");
    assertThat(places(grammar, "a".repeat(400) + "¦x", "'y'")).containsExactly("[s]");
  }

  @Test
  void antlrGrammarsComplete() {
    Grammar grammar =
        antlr(
            """
            s : (e ';')* ; e : left=e '*' right=e | left=e '+' right=e | NOT e | ID ;
            NOT : N O T ; ID : [a-z]+ ; WS : ' ' -> skip ;
            fragment N : [nN] ; fragment O : [oO] ; fragment T : [tT] ;
            """,
            Options.defaults());
    String sum = "a * b + ".repeat(30);
    assertThat(literals(grammar, sum + "no¦")).startsWith("NOT");
    assertThat(places(grammar, sum + "¦", "ID")).containsExactly("right[e, e, s]");
  }

  @Test
  void aLexerWithActionsCompletes() {
    Grammar grammar =
        antlr(
            "s : ('begin' | ID ';')* ; ID : [a-z]+ {count();} ; WS : ' ' -> skip ;",
            Options.defaults().action("count();", lexer -> {}));
    assertThat(literals(grammar, "a; be¦")).containsExactly("begin", ";");
  }

  @Test
  void contextualLexingCompletes() {
    Grammar grammar =
        Grammar.compile(
            """
            %lexing contextual ;
            s : (FUNC '(' VAR ')' | ('set' | '#') KEY ':' VALUE '\\n')* ;
            FUNC : /[a-z]+/ ;  VAR : /[a-z]+/ ;  KEY : /[A-Z]+/ ;  VALUE : /[^\\n]+/ ;
            """);
    assertThat(offers(grammar, "f(x¦"))
        .map(Object::toString)
        .containsExactly("VAR at 2-3", "')' at 3-3");
    assertThat(offers(grammar, "f(x)se¦"))
        .map(Object::toString)
        .containsExactly("'set' at 4-6", "FUNC at 4-6", "'(' at 6-6");
    assertThat(offers(grammar, "f(x)".repeat(20) + "#A:¦"))
        .map(Completion::type)
        .containsExactly("VALUE");
  }

  @Test
  void longListsAndDeepNestingTakeLinearWork() {
    Options bounded = Options.defaults().limit(Limit.PARSE_WORK, 100_000);
    String text = "x".repeat(20_000) + "¦";
    for (String rules :
        List.of(
            "s : b* ; b : t+ ; t : 'x' ;",
            "s : _l ; _l : t _l | t ; t : 'x' ;",
            "s : 'x' s | 'x' ;")) {
      assertThat(literals(Grammar.compile(rules, bounded), text)).containsExactly("x");
    }
  }

  @Test
  void whatCannotBeDoneIsRefusedByName() {
    assertThatThrownBy(() -> JSON.open("[]").complete(3))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> Grammar.compile("%lexing exhaustive ; s : 'a' ;").begin())
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("exhaustive lexing");
  }
}
