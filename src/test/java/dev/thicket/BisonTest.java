package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.oracle.Models;
import dev.thicket.oracle.NearlyLrGrammars;
import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.SampleGrammar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@StatisticsReport(onFailureOnly = true)
class BisonTest {
  private static final String CALCULATOR =
      """
      %{
        #include <stdio.h>  /* %} and %% in a comment */
        static const char *brace = "%}";
      %}
      %define api.value.type {std::map<int, int>}
      %union { int number; }
      %code requires { struct s { char c = '}'; int n = 1'000; }; }
      %name-prefix="calc"
      %token <std::pair<int, a->b>> NUM 258 _("number") LE "<=" name
      %nonassoc '<' "<="
      %left '+' '-'
      %right '^'
      %precedence NEG
      %%
      input: %empty | input line
      line[result]: exp '\\n' { printf ("}"); // }
                              }
          | error '\\n' ;;
      exp : "number" | name ;
      exp : exp[left] '+' exp[right] { $$ = $left + $right; }
          | exp '-' exp | exp '^' exp | exp '\\x3c' exp | exp LE exp
          | '-' exp %prec NEG
          | '(' <int>{ enter (); }[mark] exp ')' { leave (); }
      %%
      int main () { ' " unbalanced
      """;

  private static final String TOKENS = "NUM : /[0-9]+/ ; NAME : /[a-z]+/ ; %skip ' ' ;";
  private static final String DANGLING = "%% s : 'i' s | 'i' s 'e' s | 'x' ;";

  private static Grammar compile(String grammar, String tokens, Options options) {
    try {
      Path folder = Files.createTempDirectory("bison");
      Path file = Files.writeString(folder.resolve("g.y"), grammar);
      Path beside = folder.resolve("g.thicket");
      try {
        if (!tokens.isEmpty()) {
          Files.writeString(beside, tokens);
        }
        return Grammar.compile(file, options);
      } finally {
        Files.deleteIfExists(beside);
        Files.delete(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static Grammar compile(String grammar) {
    return compile(grammar, "", Options.defaults());
  }

  private static Tree expression(String text) {
    Grammar grammar = compile(CALCULATOR, TOKENS, Options.defaults());
    assertThat(grammar.warnings()).isEmpty();
    return grammar.parse(text + "\n").children().get(1).children().get(0);
  }

  private static String brackets(Tree tree) {
    List<String> parts = tree.children().stream().map(BisonTest::brackets).toList();
    return parts.size() <= 1 ? tree.text() : "[" + String.join("", parts) + "]";
  }

  @ParameterizedTest
  @CsvSource({
    "1 - 2 + x, [[1-2]+x]",
    "1 ^ 2 ^ 3, [1^[2^3]]",
    "-1 ^ 2, [[-1]^2]",
    "1 <= 2 + 3, [1<=[2+3]]",
    "(1 < 2) < 3, [[([1<2])]<3]"
  })
  void precedenceResolvesAsInBison(String input, String expected) {
    assertThat(brackets(expression(input))).isEqualTo(expected);
  }

  @Test
  void namedReferencesAreFields() {
    assertThat(expression("1 + 2").children().stream().map(child -> child.field().orElse("-")))
        .containsExactly("left", "-", "right");
  }

  @Test
  void errorsHeedNonassocAndNeverOfferTheErrorToken() {
    assertThatThrownBy(() -> expression("1 < 2 < 3"))
        .isInstanceOfSatisfying(
            ParseException.class,
            e -> assertThat(e.expected()).containsExactlyInAnyOrder("'+'", "'-'", "'^'", "'\\n'"));
    assertThatThrownBy(() -> expression("+"))
        .isInstanceOfSatisfying(
            ParseException.class, e -> assertThat(e.expected()).doesNotContain("error"));
  }

  @Test
  void aShiftWinsAndThenTheEarlierRule() {
    assertThat(brackets(compile(DANGLING).parse("iixex"))).isEqualTo("[i[ixex]]");
    assertThat(compile(DANGLING).forest("iixex").count()).hasToString("1");
    Grammar early = compile("%% s : a 'x' 'y' | b 'x' 'z' ; b : 'c' ; a : 'c' ;");
    assertThat(early.recognizes("cxz")).isTrue();
    assertThat(early.recognizes("cxy")).isFalse();
  }

  @Test
  void aMidRuleActionCanCauseAConflict() {
    Grammar grammar = compile("%% s : { a (); } 'x' 'y' | 'x' 'z' ;");
    assertThat(grammar.analysis().figures()).containsEntry("shiftReduce", 1L);
    assertThat(grammar.recognizes("xy")).isFalse();
  }

  @Test
  void aRuleTakesThePrecedenceOfItsLastTokenOnly() {
    String rules = "%% e : e '+' '!' e | e '+' e | 'x' ;";
    assertThat(compile("%left '+'" + rules).analysis().figures()).containsEntry("shiftReduce", 1L);
    assertThat(compile("%left '+' %no-default-prec" + rules).analysis().figures())
        .containsEntry("shiftReduce", 2L);
  }

  @Test
  void glrKeepsWhatPrecedenceLeavesOpen() {
    Grammar grammar = compile("%glr-parser %left '+' %% e : e '+' e | e '*' e | 'x' ;");
    assertThat(grammar.analysis().engine()).isEqualTo(Engine.XLR);
    assertThat(grammar.forest("x+x+x").count()).hasToString("1");
    assertThat(grammar.forest("x*x*x").trees().map(BisonTest::brackets))
        .containsExactlyInAnyOrder("[[x*x]*x]", "[x*[x*x]]");
    assertThatThrownBy(() -> grammar.parse("x" + "*x".repeat(20)))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("which only LR tables know");
    assertThat(compile("%glr-parser %% e : e e | 'x' ;").forest("x".repeat(20)).count())
        .hasToString("1767263190");
  }

  @Test
  void theRelationalEngineRunsOnlyWhatNeededNoResolution() {
    Options relational = Options.defaults().engine(Engine.RELATIONAL);
    assertThat(compile("%% s : 'a' s | 'b' ;", "", relational).recognizes("aab")).isTrue();
    assertThatThrownBy(() -> compile(DANGLING, "", relational))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining("g.y:1:8: error: the relational engine cannot run this grammar");
  }

  @Test
  @Timeout(60)
  void whereBisonWouldReduceForeverTheInputIsRefused() {
    assertThat(compile("%start s %% a : a | 'x' ; s : a ;").recognizes("x")).isFalse();
    assertThat(compile("%start s %% a : %empty ; s : a s 'y' | b 'x' ; b : ;").recognizes("x"))
        .isFalse();
  }

  @Test
  void aWrongExpectationIsAWarning() {
    assertThat(compile("%expect 1 " + DANGLING).warnings()).isEmpty();
    assertThat(compile("%expect 0 " + DANGLING).warnings())
        .singleElement()
        .asString()
        .contains("1:1: warning: shift/reduce conflicts: 1 found, 0 expected");
  }

  @Test
  void theTokenRulesBesideAGrammarMayHaveALayout() {
    Grammar grammar =
        compile(
            "%token NAME END_OF_LINE %% s : NAME END_OF_LINE NAME END_OF_LINE ;",
            "NAME : /[a-z]+/ ; %skip /\\s+/ ; %newline END_OF_LINE ;", Options.defaults());
    assertThat(grammar.recognizes("a\nb\n")).isTrue();
    assertThat(grammar.recognizes("a b\n")).isFalse();
  }

  @Test
  void theEndOfInputMayBeNamed() {
    assertThat(compile("%token END 0 \"end\" %% s : 'a' \"end\" ;").parse("a"))
        .hasToString("(s \"a\")");
    Grammar lines = compile("%% s : line | s line ; line : 'a' ';' | 'a' YYEOF ;");
    assertThat(lines.recognizes("a;a")).isTrue();
    assertThat(lines.recognizes("aa;")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "%token NUM %% s : NUN ; => 1:19: error: 'NUN' is not declared as a token and has no rule;"
            + " did you mean 'NUM'?",
        "%token s %% s : 'a' ; => 1:13: error: 's' is a token, so it cannot have a rule",
        "%lefft 'a' %% s : 'a' ; => unknown declaration '%lefft'; did you mean '%left'?",
        "%left 'a' %right 'a' %% s : 'a' ; => 1:18: error: 'a' already has a precedence",
        "%% s : 'a' { if (x) { } => 1:12: error: this code is never closed by '}'",
        "%% s : 'ab' ; => 1:8: error: single quotes hold one character",
        "%% s : %empty 'a' ; => 1:8: error: '%empty' marks an alternative that is not empty",
        "%% s : 'a' * ; => 1:12: error: expected a symbol, an action, '|' or ';', but found '*'",
        "%% s : 'a' %prec ; => expected a token after '%prec', but found ';'",
        "%start t %% s : 'a' ; => 1:8: error: unknown rule 't'",
        "%expect many %% s : 'a' ; => '%expect' takes a number of conflicts",
        "s : 'a' ; => 1:1: error: expected '%%' before the first rule",
        "%token A => the grammar has no rules",
      })
  void mistakesAreNamed(String grammar, String message) {
    assertThatThrownBy(() -> compile(grammar))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyPrefixOfAGrammarLoadsOrIsRefusedWithAPlace() {
    for (int end = 0; end < CALCULATOR.length(); end += 3) {
      try {
        assertThat(compile(CALCULATOR.substring(0, end)).recognizes("#")).isFalse();
      } catch (GrammarException e) {
        assertThat(e).hasMessageContaining("g.y:");
      }
    }
  }

  @Provide
  Arbitrary<String> rules() {
    return Arbitraries.oneOf(
        NearlyLrGrammars.any(), RandomGrammars.bnf().map(SampleGrammar::toString));
  }

  @Property(seed = "1", tries = 200)
  void everyLr1ConstructionResolvesAsCanonicalDoes(@ForAll("rules") String rules) {
    String grammar = declarations(new Random(rules.hashCode())) + "%%" + rules;
    List<String> inputs = Models.inputs(Models.of(rules), 8);
    List<String> expected = outcomes(grammar, Tables.CANONICAL, inputs);
    for (Tables tables : List.of(Tables.SPLIT, Tables.TAINTED, Tables.PARTITIONED)) {
      assertThat(outcomes(grammar, tables, inputs))
          .as("%s: %s", tables, grammar)
          .isEqualTo(expected);
    }
    Statistics.collect(outcomes(grammar, Tables.LALR, inputs).equals(expected));
    Statistics.coverage(coverage -> coverage.check(false).count(count -> count >= 5));
  }

  private static String declarations(Random random) {
    List<Character> tokens = new ArrayList<>(List.of('a', 'b', 'c', 'd', 'e'));
    Collections.shuffle(tokens, random);
    List<String> kinds = List.of("%left", "%right", "%nonassoc", "%precedence", "%token", "");
    StringBuilder text = new StringBuilder("%left");
    tokens.forEach(token -> text.append(" '" + token + "' " + kinds.get(random.nextInt(6))));
    return text + " ";
  }

  private static List<String> outcomes(String text, Tables tables, List<String> inputs) {
    Grammar grammar = compile(text, "", Options.defaults().tables(tables));
    return inputs.stream().map(input -> Outcomes.of(grammar, input)).toList();
  }
}
