package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TreeTest {
  private static final String WORDS = " W : /[a-z]+/ ; %skip / +/ ;";

  /** Checks the tree from {@code parse}, and the one from the forest, on every engine. */
  private static void check(String grammar, String input, Consumer<Tree> assertions) {
    new Configurations(grammar)
        .check(
            input,
            compiled -> {
              assertions.accept(compiled.parse(input));
              assertions.accept(compiled.forest(input).trees().findFirst().orElseThrow());
            });
  }

  /** Each node in pre-order, as {@code field=name[start,end]}. */
  private static List<String> nodes(Tree tree) {
    List<String> nodes = new ArrayList<>();
    Cursor cursor = tree.cursor();
    do {
      String field = cursor.field() == null ? "" : cursor.field() + "=";
      nodes.add(field + cursor.name() + "[" + cursor.start() + "," + cursor.end() + "]");
      assertThat(cursor.tree().children())
          .allMatch(child -> child.parent().orElseThrow().equals(cursor.tree()));
    } while (cursor.next());
    assertThat(tree.size()).isEqualTo(nodes.size());
    return nodes;
  }

  @Test
  void spansAreCharIndicesAndEmptyNodesStayInsideTheirParents() {
    check(
        "s : p p ; p : e W e ; e : ; W : /[^ ]+/ ; %skip / +/ ;",
        " 😀  b ",
        tree ->
            assertThat(String.join(" ", nodes(tree)))
                .isEqualTo("s[1,6] p[1,3] e[1,1] W[1,3] e[3,3] p[5,6] e[5,5] W[5,6] e[6,6]"));
  }

  @Test
  void anEmptyInputHasAnEmptyTree() {
    check("s : W* ;" + WORDS, "  ", tree -> assertThat(nodes(tree)).containsExactly("s[2,2]"));
  }

  @Test
  void fieldsReachThroughInlinedAndCollapsedRules() {
    check(
        "s : one=c ';' two=c ';' all=_i none=e ; ?c : inner=W+ ; _i : key=W ':' W ; e : ;" + WORDS,
        "a;b c;d:e",
        tree ->
            assertThat(String.join(" ", nodes(tree)))
                .isEqualTo(
                    "s[0,9] one=W[0,1] ';'[1,2] two=c[2,5] inner=W[2,3] inner=W[4,5] ';'[5,6]"
                        + " key=W[6,7] all=':'[7,8] all=W[8,9] none=e[9,9]"));
  }

  @Test
  void aSplitTokenIsOneLeafOrSeveral() {
    String grammar =
        "s : (t | W op='>>' W)* ; t : W '<' (t | W) '>' ; %split '>>' : '>' '>' ;" + WORDS;
    check(
        grammar,
        "a<b<c>> d>>e",
        tree -> {
          assertThat(tree)
              .hasToString(
                  "(s (t \"a\" \"<\" (t \"b\" \"<\" \"c\" \">\") \">\") \"d\" \">>\" \"e\")");
          assertThat(nodes(tree)).contains("'>'[5,6]", "'>'[6,7]", "op='>>'[9,11]");
        });
    assertThat(Grammar.compile(grammar).recognizes("d> >e")).isFalse();
  }

  @Test
  void aContextualKeywordHasTheTypeThatItWasReadAs() {
    check(
        "s : 'let' W ; %contextual W : 'let' ;" + WORDS,
        "let let",
        tree -> assertThat(nodes(tree)).containsExactly("s[0,7]", "'let'[0,3]", "W[4,7]"));
  }

  @Test
  void childrenAreFoundByField() {
    Tree call =
        Grammar.compile("c : name=W '(' args=W* %sep ',' ')' #call ;" + WORDS).parse("f(a, b)");
    assertThat(call.label()).contains("call");
    assertThat(call.alternative()).hasToString("c #call");
    assertThat(call.child("name").text()).isEqualTo("f");
    assertThat(call.children("args")).map(Tree::text).containsExactly("a", "b");
    assertThat(call.parent()).isEmpty();
    assertThatThrownBy(() -> call.child("nme"))
        .hasMessage("input:1:1: c has no child with the field 'nme'; did you mean 'name'?");
  }

  @Test
  void commentsStayWithinReach() {
    Grammar grammar = Grammar.compile("s : W+ ; W : /\\w+/ ; %skip NOTE : /#.*/ ; %skip /\\s+/ ;");
    String input = "#1\r\n#2\ra b #3\n  c #4";
    List<Tree> words = grammar.parse(input).children();
    assertThat(words.get(0).skippedBefore()).map(Token::text).containsExactly("#1", "#2");
    assertThat(words.get(1).skippedBefore()).isEmpty();
    assertThat(words.get(2).skippedAfter()).containsExactly(Token.of("NOTE", "#4", 18));
    assertThat(words.get(2).line() + ":" + words.get(2).column()).isEqualTo("4:3");
    assertThat(grammar.tokenize(input))
        .map(Token::text)
        .containsExactly("#1", "#2", "a", "b", "#3", "c", "#4");
  }

  @Test
  void aCursorStaysInItsSubtree() {
    Cursor cursor = Grammar.bundled("calc").parse("1*2+3").child("left").cursor();
    assertThat(cursor.nextSibling() || cursor.parent()).isFalse();
    assertThat(cursor.firstChild() && cursor.nextSibling() && cursor.nextSibling()).isTrue();
    assertThat(cursor.depth() + " " + cursor.tree().text()).isEqualTo("1 2");
    assertThat(cursor.nextSibling()).isFalse();
    assertThat(cursor.parent()).isTrue();
    assertThat(cursor.label()).isEqualTo("mul");
  }

  @Test
  void tokensPrintAsJsonStrings() {
    assertThat(Grammar.compile("s : /[\\s\\S]+/ ;").parse("é\"\\\n\u001b😀"))
        .hasToString("(s \"é\\\"\\\\\\n\\u001b😀\")");
  }

  @Test
  void aMillionNestedBracketsNeedNoStack() {
    int depth = 1_000_000;
    String input = "(".repeat(depth) + ")".repeat(depth);
    for (Engine engine : List.of(Engine.AUTO, Engine.RELATIONAL)) {
      Grammar grammar = Grammar.compile("s : '(' s? ')' ;", Options.defaults().engine(engine));
      Tree tree = grammar.parse(input);
      assertThat(tree.size()).isEqualTo(3 * depth);
      assertThat(tree.toString().length()).isEqualTo(12 * depth - 1);
      assertThat(
              tree.fold(Fold.<Integer>of().on("s", n -> n.values().isEmpty() ? 1 : n.get(0) + 1)))
          .isEqualTo(depth);
      assertThat(grammar.forest(input).count()).hasToString("1");
    }
  }
}
