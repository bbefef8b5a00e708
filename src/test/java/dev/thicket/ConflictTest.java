package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.SampleGrammar;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictTest {
  private static List<Conflict> conflicts(String grammar) {
    return Grammar.compile(grammar).analysis().conflicts();
  }

  private static Conflict only(String grammar) {
    assertThat(conflicts(grammar)).hasSize(1);
    return conflicts(grammar).get(0);
  }

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  @Property(seed = "1", tries = 60)
  void theReferenceParserAgrees(@ForAll("grammars") SampleGrammar sample) {
    ReferenceParser reference = new ReferenceParser(sample);
    for (Conflict conflict : conflicts(sample.toString()).stream().limit(3).toList()) {
      assertThat(conflict.inputs()).hasSize(2).allMatch(reference::accepts);
      if (conflict.isAmbiguous()) {
        assertThat(reference.count(conflict.inputs().get(0)))
            .isNotEqualTo(Optional.of(BigInteger.ONE));
      }
    }
  }

  @Test
  void showsAnAmbiguity() {
    Conflict conflict = only("s : 'if' s | 'if' s 'else' s | 'go' ; %skip ' ' ;");
    assertThat(conflict.isAmbiguous()).isTrue();
    assertThat(conflict.tokens()).containsExactly("'else'");
    assertThat(conflict.alternatives()).extracting(Alternative::index).containsExactly(0);
    assertThat(conflict)
        .hasToString(
            """
            grammar:1:5: ambiguous: shift/reduce conflict before 'else'
              reduce  s : 'if' s •
                input   if if go • else go
                tree    (s "if" (s "if" (s "go") •) "else" (s "go"))
                lookahead from  s : 'if' s • 'else' s
              shift   s : 'if' s • 'else' s
                input   if if go • else go
                tree    (s "if" (s "if" (s "go") • "else" (s "go")))
              One input has both trees, so no lookahead settles this.
              Until precedence or a change to the rules does, both trees are kept.""");
  }

  @Test
  void findsAnAmbiguityThatTheShortestInputsMiss() {
    Conflict conflict =
        only(
            "s : a 'x' p | b 'x' q ; a : 'n' ; b : 'n' ; p : '1' | 'y' 'z' ; q : '2' | 'y' r ; r : 'z' ;");
    assertThat(conflict.inputs()).containsExactly("nxyz", "nxyz");
  }

  @Test
  void saysHowMuchLookaheadSettlesIt() {
    String grammar = "s : a ':' ':' 'x' | b ':' ':' 'y' ; a : 'n' ; b : 'n' ;";
    assertThat(only(grammar).inputs()).containsExactly("n::x", "n::y");
    assertThat(only(grammar).toString())
        .endsWith("Looking 3 tokens ahead settles this, and so do forks.");
    assertThat(Grammar.compile(grammar, Options.defaults().lookahead(3)).analysis().conflicts())
        .isEmpty();
  }

  @Test
  void recommendsForksWhereNoLookaheadDoes() {
    Conflict conflict = only("s : a+ '!' | b+ '?' ; a : '*' ; b : '*' ;");
    assertThat(conflict.isAmbiguous()).isFalse();
    assertThat(conflict.toString()).contains("would need 5 tokens or more; forks follow both");
  }

  @Test
  void blamesMergedStates() {
    String grammar = "s : 'a' t 'd' | 'a' u 'e' | 'b' t 'e' | 'b' u 'd' ; t : 'c' ; u : 'c' ;";
    assertThat(conflicts(grammar)).isEmpty();
    Conflict conflict =
        Grammar.compile(grammar, Options.defaults().tables(Tables.LALR))
            .analysis()
            .conflicts()
            .get(0);
    assertThat(conflict.inputs()).containsExactly("acd", "bcd");
    assertThat(conflict.toString()).contains("only because the tables merge states");
  }

  @Test
  void groupsByCause() {
    assertThat(conflicts("e : e '+' e | e '*' e | e '-' e | 'x' ;"))
        .hasSize(3)
        .allSatisfy(conflict -> assertThat(conflict.tokens()).hasSize(3));
  }

  @Test
  void namesARuleThatDescends() {
    assertThat(only("s : @t 'x' | 'a' 'y' ; t : 'a' ;").toString()).contains("reduce  @t : •");
  }

  @Test
  void namesTokensThatHaveNoText() {
    assertThat(only("e : e PLUS e | 'x' ; %token PLUS ;").inputs().get(0))
        .isEqualTo("'x' PLUS 'x' PLUS 'x'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e : e e | 'x' 'a' | NAME ; NAME : /[a-z]/ ; %skip /\\t/ ;",
        "e : e '>>' e | '<' e '>' '!' | 'x' ; %split '>>' : '>' '>' ;",
        "e : e e | OPEN TEXT CLOSE ; OPEN : '\"' -> push(in) ; %skip ' ' ;"
            + " %mode in ; TEXT : /[^\"]+/ ; CLOSE : '\"' -> pop ;",
        "b : b b | 'if' NL IN 'x' NL OUT ; %newline NL ; %indent IN OUT ; %skip /\\s+/ ;",
        "s : e ';'? ; e : e '+' e | 'x' ; %newline ';' %after 'x' ; %skip /\\s+/ ;"
      })
  void inputsReallyLex(String text) {
    Grammar grammar = Grammar.compile(text);
    Conflict conflict = grammar.analysis().conflicts().get(0);
    assertThat(grammar.forest(conflict.inputs().get(0)).count()).hasToString("2");
  }

  @Test
  void explainsJava() {
    Grammar java = Grammar.bundled("java");
    assertThat(java.analysis().conflicts().subList(0, 4))
        .allSatisfy(
            conflict -> assertThat(conflict.inputs()).hasSize(2).allMatch(java::recognizes));
  }
}
