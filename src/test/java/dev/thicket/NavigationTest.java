package dev.thicket;

import static dev.thicket.TreePatternTest.CALC;
import static dev.thicket.TreePatternTest.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
  /** Trees with empty nodes, empty tokens, split tokens and repairs. */
  private static Stream<Tree> samples() {
    return Stream.of(
        JAVA.parse(" { List<List<A>> a = b >> c; /* c */ f(); } "),
        TreePatternTest.PYTHON.parse("if a:\n  b\nc\n"),
        CALC.recover("(1 + @ * 2").tree(),
        Grammar.compile("s : e 'a' e e p e ; p : e 'b' e ; e : ; %skip ' ' ;").parse("a  b"));
  }

  private static List<Tree> preOrder(Tree tree) {
    List<Tree> all = new ArrayList<>(List.of(tree));
    tree.children().forEach(child -> all.addAll(preOrder(child)));
    return all;
  }

  @Test
  void everyMoveAgreesWithTheListsOfChildren() {
    for (Tree root : samples().toList()) {
      assertThat(root.nextSibling()).isEmpty();
      for (Tree node : preOrder(root)) {
        assertThat(Stream.concat(Stream.of(node), node.descendants())).isEqualTo(preOrder(node));
        assertThat(node.ancestors())
            .containsExactlyInAnyOrderElementsOf(
                preOrder(root).stream().filter(up -> preOrder(up).indexOf(node) > 0).toList());
        List<Tree> children = node.children();
        for (int i = 0; i < children.size(); i++) {
          assertThat(children.get(i).previousSibling().orElse(null))
              .isEqualTo(i == 0 ? null : children.get(i - 1));
          assertThat(children.get(i).nextSibling())
              .isEqualTo(children.stream().skip(i + 1).findFirst());
        }
      }
    }
  }

  @Test
  void theNodeOfARangeIsTheDeepestThatContainsIt() {
    for (Tree root : samples().toList()) {
      for (int start = -1; start <= root.end(); start++) {
        for (int end = start + 1; end <= root.end() + 1; end++) {
          Tree deepest = null;
          for (Tree node : preOrder(root)) {
            deepest = node.start() <= start && end <= node.end() ? node : deepest;
          }
          assertThat(root.nodeCovering(start, end).orElse(null)).isEqualTo(deepest);
        }
        assertThat(root.nodeAt(start)).isEqualTo(root.nodeCovering(start, start + 1));
      }
    }
    assertThatThrownBy(() -> CALC.parse("1").nodeCovering(1, 0))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void findsNodesByRuleLabelAndTokenType() {
    Tree sum = CALC.parse("1 * 2 +\n(3 * 4)");
    assertThat(sum.descendants("mul")).map(Tree::text).containsExactly("1 * 2", "3 * 4");
    assertThat(sum.descendants("NUMBER")).hasSize(4);
    assertThat(sum.nodeAt(9).orElseThrow().ancestors("expr"))
        .map(node -> node.label().orElseThrow())
        .containsExactly("number", "mul", "group", "add");
    assertThat(List.of(sum.endLine(), sum.endColumn())).containsExactly(2, 8);
  }

  @Test
  void aRuleThatOnlyChoosesStandsForItsChoices() {
    assertThat(JAVA.parse("for (;;) for (A a : b) while (c);").is("forStatement")).isFalse();
    assertThat(JAVA.parse("for (;;) for (A a : b) while (c);").descendants("forStatement"))
        .map(Tree::name)
        .containsExactly("basicForStatement", "enhancedForStatement");
  }

  @Test
  void aFieldMayBeAbsentOrRepeat() {
    Grammar path = Grammar.compile("s : last=ID ('.' last=ID)* bang='!'? ; ID : /[a-z]/ ;");
    Tree tree = path.parse("a.b.c");
    assertThat(tree.lastChild("last").text()).isEqualTo("c");
    assertThat(tree.optionalChild("last")).map(Tree::text).contains("a");
    assertThat(tree.optionalChild("bang")).isEmpty();
    assertThatThrownBy(() -> tree.lastChild("bang")).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void aNameThatTheGrammarLacksIsRefused() {
    Tree sum = CALC.parse("1 + 2");
    assertThatThrownBy(() -> sum.descendants("mull")).hasMessageEndingWith("did you mean 'mul'?");
    assertThatThrownBy(() -> sum.ancestors("exp")).hasMessageEndingWith("did you mean 'expr'?");
    assertThatThrownBy(() -> sum.optionalChild("lfet"))
        .hasMessageEndingWith("did you mean 'left'?");
    assertThatThrownBy(() -> JAVA.parse(";").is("_parameters"))
        .hasMessageContaining("never has a node");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java   | x = a.f(1, 2);     | methodInvocation   | receiver=a name=f arguments=1, 2
          java   | x = a << -b;       | shiftExpression    | left=a op=<< right=-b
          java   | if (a) b(); else ; | ifThenElseStatement | condition=a then=b(); else=;
          go     | a.f(1)             | call               | function=a.f arguments=(1)
          go     | for a := range b {} | range             | target=a op=:= subject=b
          python | a[1] = b not in c  | assign             | left=a[1] right=b not in c
          python | a.b(c)             | attribute          | receiver=a name=b
          """)
  void theBundledGrammarsHaveFields(String language, String code, String name, String fields) {
    Tree tree = TreePatternTest.grammar(language).parse(TreePatternTest.input(language, code));
    assertThat(
            tree.descendants(name).findFirst().orElseThrow().children().stream()
                .flatMap(child -> child.field().map(field -> field + "=" + child.text()).stream())
                .collect(Collectors.joining(" ")))
        .isEqualTo(fields);
  }

  @Test
  void aFoldIsCheckedAgainstAGrammar() {
    Fold<Integer> fold = Fold.of();
    for (String name : List.of("add", "sub", "mull", "div", "pow", "NUMBER")) {
      fold = fold.on(name, node -> 0);
    }
    Fold<Integer> wrong = fold;
    assertThat(
            catchThrowableOfType(GrammarException.class, () -> wrong.checkedAgainst(CALC)).errors())
        .map(error -> error.line() + ": " + error.message())
        .containsExactly(
            "3: the fold has an action that never runs: the grammar's trees have no rule, label or token 'mull'; did you mean 'mul'?",
            "5: the fold has no action for the label 'mul'; did you mean 'mull'?",
            "8: the fold has no action for the label 'neg'");
    Fold<Integer> byRule = Fold.<Integer>of().on("expr", node -> 0);
    assertThat(byRule.checkedAgainst(CALC)).isSameAs(byRule);
  }

  @Test
  void aRuleNeedsAnActionIfSeveralChildrenCanHaveValues() {
    Fold<String> fold = Fold.<String>of().on("N", Fold.Node::text);
    String tokens = " a : N ; b : '-' N ; N : /[0-9]/ ; ID : /[a-z]/ ;";
    assertThat(fold.checkedAgainst(Grammar.compile("s : (a | b) ID ;" + tokens))).isSameAs(fold);
    Grammar two = Grammar.compile("s : a b? ID ;" + tokens);
    assertThatThrownBy(() -> fold.checkedAgainst(two))
        .hasMessageContaining(
            "no action for the rule 's', which can have several children with values");
    assertThat(fold.otherwise(node -> "").checkedAgainst(two)).isNotNull();
  }
}
