package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FoldTest {
  private final Grammar calc = Grammar.bundled("calc");

  @Test
  void aCalculatorIsTenLines() {
    Fold<Double> value =
        Fold.<Double>of()
            .on("add", n -> n.get("left") + n.get("right"))
            .on("sub", n -> n.get("left") - n.get("right"))
            .on("mul", n -> n.get("left") * n.get("right"))
            .on("div", n -> n.get("left") / n.get("right"))
            .on("pow", n -> Math.pow(n.get("left"), n.get("right")))
            .on("neg", n -> -n.get(0))
            .on("number", n -> Double.parseDouble(n.text()));
    assertThat(calc.parse("2 * (3 + 4) - -2 ^ 2 + 2 ^ -1 / 2 - 1").fold(value)).isEqualTo(17.25);
  }

  @Test
  void aLabelComesBeforeItsRuleAndThatBeforeTheRest() {
    Fold<String> fold =
        Fold.<String>of()
            .on("special", n -> "label" + n.values())
            .on("a", n -> "rule" + n.values("x"))
            .on("'x'", Fold.Node::text)
            .otherwise(n -> "rest" + n.values());
    Grammar grammar = Grammar.compile("s : a a ; a : 'x' 'y' #special | 'x' x='x' #plain ;");
    assertThat(grammar.parse("xyxx").fold(fold)).isEqualTo("rest[label[x], rule[x]]");
  }

  @Test
  void nullIsAValue() {
    Fold<Object> fold = Fold.of().on("'null'", n -> null).on("array", Fold.Node::values);
    assertThat(Grammar.bundled("json").parse("[null, [null]]").fold(fold))
        .hasToString("[null, [null]]");
  }

  @Test
  void aMissingActionIsNamedWithItsPlace() {
    Fold<Integer> fold = Fold.<Integer>of().on("number", n -> 1).on("mull", n -> 0);
    assertThatThrownBy(() -> calc.parse("(1 * 2)").fold(fold))
        .hasMessage(
            "input:1:2: the fold has no action for 'mul', and 2 of its children have values;"
                + " did you mean 'mull'?");
    assertThatThrownBy(
            () -> calc.parse("1 + 2").fold(Fold.<Integer>of().on("add", n -> n.get("right"))))
        .hasMessage(
            "input:1:5: the field 'right' has no value, as the fold has no action for 'number'");
  }
}
