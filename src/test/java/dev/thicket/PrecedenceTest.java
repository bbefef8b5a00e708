package dev.thicket;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.oracle.OperatorTable;
import dev.thicket.oracle.PrecedenceClimber;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@StatisticsReport(onFailureOnly = true)
class PrecedenceTest {
  private static final Configurations PYTHON =
      new Configurations(
          """
          e : 'yield' e? #yield
            | 'if' e 'then' e ('else' e)? #if
            | e '?' e ':' e #conditional
            | e 'or' e #or
            | 'not' e #not
            | e ('<' e)+ #chain
            | e '==' e #equal
            | e ('+' | '-') e #sum
            | '-' e #negate
            | e '**' e #power
            | e '(' e* %sep ',' ')' #call
            | e '.' NAME #member
            | '(' e ')'
            | NAME ;
          %prefix yield if ; %right conditional ; %left or ; %prefix not ; %nonassoc chain equal ;
          %left sum ; %prefix negate ; %right power ; %postfix call member ;
          NAME : /[a-z]+/ ; %skip ' ' ;
          """);

  @Provide
  Arbitrary<OperatorTable> tables() {
    return OperatorTable.random();
  }

  @Property(tries = 150, seed = "1")
  void everyStringHasTheTreeOfAPrecedenceClimberAndNoOther(@ForAll("tables") OperatorTable table) {
    Configurations grammars = new Configurations(table.toString());
    Random random = new Random(table.toString().hashCode());
    for (int size = 0; size < 12; size++) {
      String sentence = table.sentence(size, random);
      String damaged =
          new StringBuilder(sentence).deleteCharAt(random.nextInt(sentence.length())).toString();
      for (String input : List.of(sentence, damaged)) {
        List<String> expected = PrecedenceClimber.parse(table, input).stream().toList();
        grammars.check(input, g -> assertThat(trees(g, input, Tree::toString)).isEqualTo(expected));
        Statistics.collect(expected.size());
      }
    }
    Statistics.coverage(coverage -> coverage.check(1).percentage(share -> share > 40));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          - - a                  | [- [- a]]
          a - - b - c            | [[a - [- b]] - c]
          a ** -b                | [a ** [- b]]
          -a ** -b ** c + d      | [[- [a ** [- [b ** c]]]] + d]
          a + not b              | [a + [not b]]
          a + not b + c or d     | [[a + [not [b + c]]] or d]
          x().y                  | [[x ( )] . y]
          -x.y(a or b, not c)    | [- [[x . y] ( [a or b] , [not c] )]]
          (a or b) ** c          | [[( [a or b] )] ** c]
          a ? yield b : c ? d : e | [a ? [yield b] : [c ? d : e]]
          a < b + c < d          | [a < [b + c] < d]
          a < not b < c          | [a < [not [b < c]]]
          yield a or b           | [yield [a or b]]
          yield or b             | [yield or b]
          a + yield b + c        | [a + [yield [b + c]]]
          if a then b or c else d or e | [if a then [b or c] else [d or e]]
          """)
  void hasOneTree(String input, String tree) {
    PYTHON.check(
        input, g -> assertThat(trees(g, input, PrecedenceTest::brackets)).containsExactly(tree));
  }

  @ParameterizedTest
  @CsvSource({"a == b == c", "a < b == c", "a == -b < c"})
  void operatorsThatDoNotAssociateAreRejected(String input) {
    PYTHON.check(input, grammar -> assertThat(grammar.recognizes(input)).isFalse());
  }

  @Test
  void aDanglingElsePrefersTheNearestIf() {
    String input = "if a then if b then c else d";
    PYTHON.check(
        input,
        grammar ->
            assertThat(trees(grammar, input, PrecedenceTest::brackets))
                .containsExactly(
                    "[if a then [if b then c else d]]", "[if a then [if b then c] else d]"));
  }

  private static List<String> trees(Grammar grammar, String input, Function<Tree, String> format) {
    return grammar.recognizes(input)
        ? grammar.forest(input).trees().limit(3).map(format).toList()
        : List.of();
  }

  private static String brackets(Tree tree) {
    return tree.isToken() || tree.children().size() == 1
        ? tree.text()
        : tree.children().stream().map(PrecedenceTest::brackets).collect(joining(" ", "[", "]"));
  }
}
