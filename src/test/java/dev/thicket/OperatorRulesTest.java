package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.oracle.OperatorTable;
import dev.thicket.oracle.PrecedenceClimber;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Operators in rules of their own, and operands that are bounded by a level. */
class OperatorRulesTest {
  @Provide
  Arbitrary<OperatorTable> tables() {
    return OperatorTable.random();
  }

  @Property(tries = 60, seed = "1")
  void operatorsGroupAsAClimberDoesInWhicheverRulesTheyStand(
      @ForAll("tables") OperatorTable table) {
    Random random = new Random(table.toString().hashCode());
    Grammar grammar = Grammar.compile(scattered(table, random));
    for (int size = 0; size < 12; size++) {
      String input = table.sentence(size, random);
      assertThat(trees(grammar, input).stream().map(tree -> tree.replaceAll("\\(op\\d+ ", "(e ")))
          .as(input)
          .containsExactlyElementsOf(
              PrecedenceClimber.parse(table, input).stream()
                  .map(tree -> "(s " + tree + ")")
                  .toList());
    }
  }

  /**
   * The table with each operator in place, in a rule of its own, or in one behind a further rule.
   */
  private static String scattered(OperatorTable table, Random random) {
    StringBuilder host = new StringBuilder("s : e ; ?e : 'x' #x | '(' e ')'");
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < table.operators().size(); i++) {
      OperatorTable.Operator operator = table.operators().get(i);
      String alternative = operator + " #level" + operator.level();
      int place = random.nextInt(3);
      host.append(" | ").append(List.of(alternative, "op" + i, "_via" + i).get(place));
      rules.append(place > 0 ? " op" + i + " : " + alternative + " ;" : "");
      rules.append(place > 1 ? " _via" + i + " : op" + i + " ;" : "");
    }
    String levels = table.toString().substring(table.toString().indexOf(" ; %") + 2);
    return host + " ;" + rules + levels;
  }

  @Property(tries = 60, seed = "2")
  void aBoundAdmitsTheTreesWhoseEdgesAreTighter(@ForAll("tables") OperatorTable table) {
    Random random = new Random(table.toString().hashCode());
    int level = random.nextInt(table.fixities().size());
    Grammar plain = Grammar.compile(table.toString());
    Grammar bounded = Grammar.compile("s : e<above #level" + level + "> ; " + table);
    for (int size = 0; size < 24; size++) {
      String input = table.sentence(size / 4, random);
      boolean isTighter =
          plain.recognizes(input)
              && Math.min(loosest(plain.parse(input), true), loosest(plain.parse(input), false))
                  > level;
      assertThat(bounded.recognizes(input)).as(input).isEqualTo(isTighter);
    }
  }

  /** The loosest level among the operators that are open at one edge of a tree. */
  private static int loosest(Tree tree, boolean atLeft) {
    Tree operand = tree.children().get(atLeft ? 0 : tree.children().size() - 1);
    if (operand.isToken()) {
      return Integer.MAX_VALUE;
    }
    int own = Integer.parseInt(tree.label().orElseThrow().substring("level".length()));
    return Math.min(own, loosest(operand, atLeft));
  }

  @Test
  void eachRecipeLeavesOneTreeOnEveryEngine() {
    hasOneTree(
        "?e : ID | (not | and) ; not : '~' e #not ; and : e '&' e #and ; %left and ; %prefix not ;",
        "~a&b", "(e (and (not ~ a) & b))");
    hasOneTree(
        "?e : e 'between' e<above #and> 'and' e #btw | e 'and' e #and | ID ; %left and ; %left btw ;",
        "a between b and c and d", "(e (e a between b and c) and d)");
    hasOneTree(
        "?e : e e<above #neg> #app | e '-' e #sub | '-' e #neg | ID ; %left sub ; %left app ; %prefix neg ;",
        "a - b", "(e a - b)");
  }

  private static void hasOneTree(String rules, String input, String tree) {
    new Configurations(rules + " ID : /[a-z]+/ ; %skip ' ' ;")
        .check(
            input,
            grammar -> {
              assertThat(grammar.warnings()).isEmpty();
              assertThat(trees(grammar, input).stream().map(each -> each.replace("\"", "")))
                  .containsExactly(tree);
            });
  }

  @Test
  void anOperatorWithAnOperandOfItsOwnRuleJoinsNoRules() {
    Grammar grammar =
        Grammar.compile("e : t ; t : t '=' e #set | t '+' t #add | 'x' ; %left add ; %right set ;");
    assertThat(grammar.forest("x=x+x").count()).hasToString("2");
  }

  @Test
  void mistakesAreNamed() {
    assertThat(
            Grammar.compile("e : 'x' | a | b ; a : e '+' e #add ; b : e '*' e ; %left add ;")
                .warnings())
        .singleElement()
        .asString()
        .contains("this operator has no precedence");
    assertThat(
            Grammar.compile("e : x<above #add> | e '+' e #add ; x : 'x' ; %left add ;").warnings())
        .singleElement()
        .asString()
        .contains("the level has no effect here");
    assertThatThrownBy(() -> Grammar.compile("e : 'x' | a #add ; a : e '+' e ; %left add ;"))
        .hasMessageContaining("put the label on the alternative that has the operator");
    assertThatThrownBy(() -> Grammar.compile("e : e<above #x> e<above #y> | 'x' #x ;"))
        .hasMessageContaining("label 'x' has no level")
        .hasMessageContaining("unknown label 'y'");
    assertThatThrownBy(() -> Grammar.compile("e : e<#x> ;"))
        .hasMessageContaining("a level is a bound as in e<above #add>");
    assertThat(Term.ref("e").demand("pure").above("add")).hasToString("e<pure, above #add>");
  }

  private static List<String> trees(Grammar grammar, String input) {
    return grammar.recognizes(input)
        ? grammar.forest(input).trees().limit(3).map(Tree::toString).toList()
        : List.of();
  }
}
