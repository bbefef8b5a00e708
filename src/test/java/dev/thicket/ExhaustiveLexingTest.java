package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.internal.Accessor;
import dev.thicket.internal.analysis.draw.ForestGraph;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExhaustiveLexingTest {
  private static final Options EXHAUSTIVE = Options.defaults().lexing(Lexing.EXHAUSTIVE);
  private static final String XS = "s : (ONE | TWO)+ ; ONE : 'x' ; TWO : 'xx' ;";

  private static Grammar compile(String text) {
    return Grammar.compile(text, EXHAUSTIVE);
  }

  private static List<String> trees(Grammar grammar, String input) {
    return grammar.forest(input).trees().map(Tree::toString).toList();
  }

  @Test
  void everyCutIsAReadingAndTheLongerTokenComesFirst() {
    assertThat(Grammar.compile(XS).forest("xxx").count()).hasToString("1");
    assertThat(trees(compile(XS), "xxx"))
        .startsWith("(s \"xx\" \"x\")")
        .containsExactlyInAnyOrder("(s \"xx\" \"x\")", "(s \"x\" \"xx\")", "(s \"x\" \"x\" \"x\")");
    assertThat(compile(XS).forest("x".repeat(90)).count()).hasToString("4660046610375530309");
  }

  @Test
  void longInputsStayLinear() {
    Grammar limited = Grammar.compile(XS, EXHAUSTIVE.limit(Limit.PARSE_WORK, 100_000));
    assertThat(limited.parse("x".repeat(10_001)).children()).hasSize(5_001);
  }

  @Test
  void skippedTextAddsNoReadings() {
    Grammar grammar = compile(XS + " %skip /\\s+/ ; %skip ' ' ; %skip COMMENT : /#.*/ ;");
    assertThat(trees(grammar, "  x   x #xx")).containsExactly("(s \"x\" \"x\")");
    assertThat(grammar.parse("xx #a\nxx").children().get(1).skippedBefore())
        .extracting(Token::text)
        .containsExactly("#a");
  }

  @Test
  void aSplitTokenOrAContextualKeywordIsOneReading() {
    Grammar shifts = compile("s : W ('>' '>' | '>>') W? ; W : /[a-z]/ ; %split '>>' : '>' '>' ;");
    assertThat(trees(shifts, "a>>")).containsExactly("(s \"a\" \">>\")", "(s \"a\" \">\" \">\")");
    assertThat(shifts.forest("a>>b").evaluate(new PostOrders()))
        .containsExactly("a > > b s0 ", "a >> b s0 ");
    assertThat(trees(compile("s : W ; W : /[a-z]+/ ; %contextual W : 'var' ;"), "var")).hasSize(1);
  }

  @Test
  void modesLayoutAndEscapes() {
    Grammar grammar =
        compile(
            """
            s : (word+ NL (IN s OUT)?)+ ;  ?word : 'a' | 'aa' | OPEN INNER* CLOSE ;
            OPEN : '<' -> push(tag) ;
            %newline NL ;  %indent IN OUT ;  %skip /\\s+/ ;  %escapes unicode ;
            %mode tag %closed ;  INNER : /a+/ ;  CLOSE : '>' -> pop ;
            """);
    assertThat(grammar.forest("aa\n  <a\\u0061a>\na").count()).hasToString("8");
    assertThat(grammar.parse("aa\n  <a\\u0061>"))
        .hasToString("(s \"aa\" \"\" \"\" (s (word \"<\" \"a\\\\u0061\" \">\") \"\") \"\")");
    assertThatThrownBy(() -> grammar.parse("a\n    aa\n  a"))
        .hasMessageStartingWith("input:3:1: error: this line's indentation matches no enclosing");
    assertThatThrownBy(() -> grammar.parse("aa <aa")).hasMessageContaining("unterminated '<'");
  }

  @Test
  void weightsChooseAmongCuts() {
    Forest forest = compile("s : w+ ; w : 'x' [0.9] | 'xx' [0.1] ;").forest("xx");
    assertThat(forest.best(1).get(0)).hasToString("(s (w \"x\") (w \"x\"))");
    assertThat(forest.marginals().probability("w", 0, 2)).isBetween(0.1098, 0.1099);
  }

  @Test
  void anAmbiguityHasItsSpanAndItsPicture() {
    String text = "s : '[' w ']' ; w : ('x' | 'xx')+ ;";
    Forest forest = compile(text).forest("[xx]");
    assertThat(forest.ambiguities())
        .singleElement()
        .satisfies(found -> assertThat(List.of(found.start(), found.end())).containsExactly(1, 3));
    assertThat(new ForestGraph(Accessor.FOREST.of(forest)).dot())
        .contains(
            "2 readings", "[label=\"\\\"xx\\\"\", shape=box]", "[label=\"\\\"]\\\"\", shape=box]");
    assertThatThrownBy(() -> Grammar.compile(text, EXHAUSTIVE.rejectAmbiguity(true)).parse("[xx]"))
        .isInstanceOf(AmbiguityException.class);
  }

  @Test
  void theErrorIsWhereTheFurthestCutFails() {
    assertThatThrownBy(() -> compile("s : '(' ('a' | 'ab' | 'bc')+ ')' ;").parse("(abc("))
        .hasMessageStartingWith("input:1:5: error: unexpected '('; expected ");
  }

  @Test
  void tooManyCutsMeetALimit() {
    Grammar grammar =
        Grammar.compile("s : /x+/+ ;", EXHAUSTIVE.limit(Limit.PARSE_MEMORY, 1_000_000));
    assertThatThrownBy(() -> grammar.recognizes("x".repeat(2_000)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("given up at line 1");
  }

  @Test
  void whatItCannotRunIsRefusedByName() {
    assertThatThrownBy(
            () ->
                Grammar.compile(
                    Input.of("G.g4", "grammar G; s : B ; A : 'a' -> more ; B : 'b' ;"), EXHAUSTIVE))
        .hasMessageContaining("exhaustive lexing cannot run a rule with 'more'");
    assertThatThrownBy(
            () -> Grammar.compile(Input.of("g.y", "%left '+' %% e : e '+' e | 'a' ;"), EXHAUSTIVE))
        .hasMessageContaining(
            "exhaustive lexing cannot run a grammar whose conflicts are resolved");
  }
}
