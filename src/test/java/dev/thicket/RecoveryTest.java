package dev.thicket;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.bench.support.Mutator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
  private static final Grammar JAVA = Grammar.bundled("java");
  private static final Grammar JSON = Grammar.bundled("json");

  /** The leaves in a row, with what was inserted in ‹› and what was deleted in «». */
  private static String repaired(Recovery recovery) {
    return Leaves.of(recovery.tree()).stream()
        .map(
            leaf ->
                leaf.isMissing()
                    ? "‹" + leaf.name().replace("'", "") + "›"
                    : leaf.isError() ? "«" + leaf.text() + "»" : leaf.text())
        .collect(joining(" "));
  }

  @Test
  void aGoodInputHasItsUsualTree() {
    Recovery recovery = JSON.recover("[1, {}]");
    assertThat(recovery.errors()).isEmpty();
    assertThat(recovery.tree()).hasToString(JSON.parse("[1, {}]").toString());
  }

  @Test
  void eachErrorComesWithItsRepair() {
    Recovery recovery = JSON.recover("[1 2, @]");
    assertThat(recovery.tree())
        .hasToString(
            """
            (json (array "[" "1" (missing "','") "2" "," (error "@") (missing "STRING") "]"))""");
    assertThat(recovery.errors())
        .map(error -> List.of(error.found(), error.deleted(), error.inserted()).toString())
        .containsExactly(
            "[NUMBER \"2\" at 3, [], [',' \"\" at 2]]",
            "[invalid text \"@\" at 6, [invalid text \"@\" at 6], [STRING \"\" at 7]]");
  }

  @Test
  void nodesKeepTheirFieldsAndParents() {
    Tree member = JSON.recover("{\"a\" @ : }").tree().children().get(0).children().get(1);
    assertThat(member.child("key").text()).isEqualTo("\"a\"");
    assertThat(member.child("value").isMissing()).isTrue();
    assertThat(member.children().get(1).isError()).isTrue();
    assertThat(member.children().get(1).parent()).contains(member);
    assertThat(member.size()).isEqualTo(5);
  }

  @Test
  void aRepairMayLieFarBeforeItsError() {
    String fields = "int b = 1; ".repeat(8);
    Recovery recovery = JAVA.recover("class A { void f() { } } " + fields + " A() { } }");
    assertThat(recovery.errors()).hasSize(1);
    assertThat(repaired(JAVA.recover("class A { void f() { g(); void h() { } }")))
        .isEqualTo("class A { void f ( ) { g ( ) ; ‹}› void h ( ) { } }");
  }

  @Test
  void splitTokensAreEditedWholeAndKeywordsStayContextual() {
    assertThat(repaired(JAVA.recover("class A { List<List<T>>> record; }")))
        .isEqualTo("class A { List < List < T «>>>» ‹>› ‹>› record ; }");
    Grammar shift = Grammar.compile("s : 'a' '>>' 'b' | '>' '>' '>' '>' ; %split '>>' : '>' '>' ;");
    assertThat(repaired(shift.recover("ab"))).isEqualTo("a ‹>>› b");
    assertThat(repaired(shift.recover("a"))).isEqualTo("a ‹>>› ‹b›");
  }

  @Test
  void lexingGoesOnAfterInvalidText() {
    Recovery recovery =
        JAVA.recover("class A { int a = f(\"b);\n int b; int # c; int d; /* d; e }");
    assertThat(recovery.errors())
        .map(error -> error.diagnostic().message().replaceAll(";.*", ""))
        .containsExactly(
            "unterminated string literal", "no token matches '#'", "unterminated block comment");
    assertThat(repaired(recovery))
        .endsWith("«\"b);» ‹)› ‹;› int b ; int «#» c ; int d ; «/* d; e }» ‹}›");
  }

  @Test
  void invalidTextDoesNotEndAMode() {
    Grammar grammar =
        Grammar.compile(
            """
            s : (OPEN INNER* CLOSE | 'a')* ;
            OPEN : '<' -> push(tag) ;
            %mode tag ;
            INNER : /[a-z]/ ;
            CLOSE : '>' -> pop ;
            """);
    assertThat(Leaves.of(grammar.recover("<!a>a").tree()))
        .map(Tree::name)
        .containsExactly("OPEN", Token.INVALID, "INNER", "CLOSE", "'a'");
  }

  @Test
  void layoutGoesOnAfterBadIndentationAndAnUnclosedBracket() {
    String text = "if a:\n    b\n  c\n  d\n    e\nf(g,\n  h\nif i:\n  j\nk = $\nl\n";
    assertThat(Grammar.bundled("python").recover(text).errors())
        .map(
            error ->
                error.diagnostic().line()
                    + error.diagnostic().message().replaceAll("; expected[^;]*", ""))
        .containsExactly(
            "3this line's indentation matches no enclosing block",
            "7unexpected end of line; unclosed '(' at 6:2",
            "10no token matches '$'");
  }

  @Test
  void whatNoSearchCanMendIsSkipped() {
    String junk = ": ".repeat(50_000).strip();
    Recovery recovery = JSON.recover("[1, " + junk + " 2, 3]");
    assertThat(recovery.errors()).hasSize(1);
    assertThat(repaired(recovery)).isEqualTo("[ 1 , «" + junk + "» 2 , 3 ]");
  }

  @Test
  void aTruncatedInputGetsAShortestCompletion() {
    Recovery recovery = JSON.recover("[".repeat(50_000) + "{\"a\"");
    assertThat(recovery.errors()).hasSize(1);
    assertThat(recovery.errors().get(0).inserted()).hasSize(50_003);
  }

  @Test
  void manyErrorsAreAllReported() {
    assertThat(JSON.recover("[" + "1 2, 3,".repeat(5_000) + "4]").errors()).hasSize(5_000);
  }

  @Test
  void noiseGetsATreeThatCoversIt() {
    Random random = new Random(1);
    List<String> words = List.of("class A { } ( ) ; , . < >> = 1 # int if new @ [ ]".split(" "));
    String text = random.ints(200, 0, words.size()).mapToObj(words::get).collect(joining(" "));
    String covered =
        Leaves.of(JAVA.recover(text).tree()).stream().map(Tree::text).collect(joining());
    assertThat(covered.replace(" ", "")).isEqualTo(text.replace(" ", ""));
  }

  @Test
  void oneWrongTokenInJavaIsOneError() throws IOException {
    String text = Files.readString(Path.of("corpora/java/Shapes.java"));
    List<Token> tokens =
        JAVA.tokenize(text).stream().filter(token -> !token.type().endsWith("COMMENT")).toList();
    Mutator mutator = new Mutator(1);
    for (int i = 0; i < 100; i++) {
      Mutator.Mutant mutant = mutator.mutate(text, tokens);
      assertThat(JAVA.recover(mutant.text()).errors())
          .as(mutant.change())
          .hasSize(JAVA.recognizes(mutant.text()) ? 0 : 1);
    }
  }

  @Test
  void aDagWithoutSmallFactorsIsRepairedToo() {
    Grammar grammar = Grammar.compile("s : t ';' 'b' ; t : t t | 'a' ;");
    String run = "a".repeat(70);
    assertThat(repaired(grammar.recover(run))).endsWith("a a ‹;› ‹b›");
    assertThat(repaired(grammar.recover(run + "b"))).endsWith("a a ‹;› b");
  }

  @Test
  void resolvedConflictsDecideWhatIsAnError(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("compare.y");
    Files.writeString(
        file, "%nonassoc '<'\n%left '+'\n%%\ne : e '<' e | e '+' e | '(' e ')' | 'n' | error ;\n");
    Grammar grammar = Grammar.compile(file);
    assertThat(grammar.begin().feed("n").expected()).containsExactly("'+'", "'<'");
    assertThat(grammar.begin().feed("n<n").expected()).containsExactly("'+'");
    assertThat(repaired(grammar.recover("n<n<n"))).isEqualTo("n < n «<» ‹+› n");
    assertThat(repaired(grammar.recover("((n<"))).isEqualTo("( ( n < ‹n› ‹)› ‹)›");
  }

  @Test
  void aCompletionGoesAroundWhatResolutionForbids(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("detour.y");
    Files.writeString(file, "%%\ns : 'x' 'y' t ;\nt : a 'b' | 'a' 'b' 'c' 'c' 'c' ;\na : 'a' ;\n");
    assertThat(repaired(Grammar.compile(file).recover("xy"))).isEqualTo("x y ‹a› ‹b› ‹c› ‹c› ‹c›");
  }

  @Test
  void anAntlrChainKeepsItsShape(@TempDir Path folder) throws IOException {
    String text = "grammar Sum; s : e EOF ; e : e '+' e | N ; N : [0-9] ;";
    Grammar grammar = Grammar.compile(Files.writeString(folder.resolve("Sum.g4"), text));
    assertThat(grammar.recover("1?+2+").tree())
        .hasToString(
            """
            (s (e (e (e "1") (error "?") "+" (e "2")) "+" (e (missing "N"))))""");
  }

  @Test
  void aDeadEndIsReplacedWhole(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("dead.y");
    Files.writeString(file, "%%\ns : 'z' | 'x' 'x' 'x' error ;\n");
    assertThat(repaired(Grammar.compile(file).recover("xxx"))).isEqualTo("«xxx» ‹z›");
  }

  @Test
  void aGrammarWithNoSentenceHasNoTree(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("empty.y");
    Files.writeString(file, "%%\ns : 'x' error ;\n");
    Grammar grammar = Grammar.compile(file);
    assertThatThrownBy(() -> grammar.recover("x")).isInstanceOf(ParseException.class);
  }
}
