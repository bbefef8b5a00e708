package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * The operators of a rule {@code e}, whose atoms are {@code x} and {@code (e)}. It prints as a
 * {@code .thicket} file.
 *
 * @param fixities the directive of each level, from the loosest
 */
public record OperatorTable(List<String> fixities, List<Operator> operators) {
  /** Where an operator's operands stand. A bracketed one stands between two tokens of its own. */
  public enum Form {
    INFIX(true, false, true),
    PREFIX(false, false, true),
    POSTFIX(true, false, false),
    TERNARY(true, true, true),
    CALL(true, true, false),
    CAST(false, true, true);

    final boolean hasLeft;
    final boolean hasBracketed;
    final boolean hasRight;

    Form(boolean hasLeft, boolean hasBracketed, boolean hasRight) {
      this.hasLeft = hasLeft;
      this.hasBracketed = hasBracketed;
      this.hasRight = hasRight;
    }
  }

  /** An operator. It has a use for {@code close} only if it has a bracketed operand. */
  public record Operator(int level, Form form, char token, char close) {
    @Override
    public String toString() {
      return (form.hasLeft ? "e '" : "'")
          + token
          + (form.hasBracketed ? "' e '" + close : "")
          + (form.hasRight ? "' e" : "'");
    }
  }

  private record Level(String fixity, List<Form> forms) {}

  /**
   * Tables of up to six levels, in which any form may stand on an associative level. The first
   * operators with and without a left operand have the same tokens, as minus does, and the first
   * call uses parentheses.
   */
  public static Arbitrary<OperatorTable> random() {
    Arbitrary<Form> any =
        Arbitraries.oneOf(Arbitraries.just(Form.INFIX), Arbitraries.of(Form.class));
    return Arbitraries.oneOf(
            levels("left", any),
            levels("right", any),
            levels("nonassoc", any),
            levels("prefix", Arbitraries.of(Form.PREFIX, Form.CAST)),
            levels("postfix", Arbitraries.of(Form.POSTFIX, Form.CALL)))
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(OperatorTable::of);
  }

  private static Arbitrary<Level> levels(String fixity, Arbitrary<Form> forms) {
    return forms.list().ofMinSize(1).ofMaxSize(2).map(chosen -> new Level(fixity, chosen));
  }

  private static OperatorTable of(List<Level> levels) {
    List<Operator> operators = new ArrayList<>();
    char nextAfterOperand = 'a';
    char nextBeforeOperand = 'a';
    boolean hasCall = false;
    for (int level = 0; level < levels.size(); level++) {
      for (Form form : levels.get(level).forms()) {
        if (form == Form.CALL && !hasCall) {
          hasCall = true;
          operators.add(new Operator(level, form, '(', ')'));
        } else {
          char token = form.hasLeft ? nextAfterOperand++ : nextBeforeOperand++;
          operators.add(new Operator(level, form, token, Character.toUpperCase(token)));
        }
      }
    }
    return new OperatorTable(levels.stream().map(Level::fixity).toList(), operators);
  }

  /** An operator string with this many operators, put together with no regard to precedence. */
  public String sentence(int size, Random random) {
    if (size == 0) {
      return "x";
    }
    if (random.nextInt(10) == 0) {
      return "(" + sentence(size - 1, random) + ")";
    }
    Operator operator = operators.get(random.nextInt(operators.size()));
    Form form = operator.form();
    int bracketed = form.hasBracketed ? random.nextInt(size) / 2 : 0;
    int rest = size - 1 - bracketed;
    int left = !form.hasLeft ? 0 : form.hasRight ? random.nextInt(rest + 1) : rest;
    return (form.hasLeft ? sentence(left, random) : "")
        + operator.token()
        + (form.hasBracketed ? sentence(bracketed, random) + operator.close() : "")
        + (form.hasRight ? sentence(rest - left, random) : "");
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("e : 'x' | '(' e ')'");
    operators.forEach(operator -> text.append(" | " + operator + " #level" + operator.level()));
    text.append(" ;");
    for (int level = 0; level < fixities.size(); level++) {
      text.append(" %" + fixities.get(level) + " level" + level + " ;");
    }
    return text.toString();
  }
}
