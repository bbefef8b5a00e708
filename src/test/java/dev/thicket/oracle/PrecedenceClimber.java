package dev.thicket.oracle;

import dev.thicket.oracle.OperatorTable.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The textbook precedence-climbing parser of an {@link OperatorTable}. */
public final class PrecedenceClimber {
  private final OperatorTable table;
  private final String input;
  private int at;
  private boolean failed;

  private PrecedenceClimber(OperatorTable table, String input) {
    this.table = table;
    this.input = input;
  }

  /** The tree as the library prints it; empty if the input is rejected. */
  public static Optional<String> parse(OperatorTable table, String input) {
    PrecedenceClimber climber = new PrecedenceClimber(table, input);
    String tree = climber.expression(0);
    return climber.failed || climber.at < input.length() ? Optional.empty() : Optional.of(tree);
  }

  private String expression(int minLevel) {
    String tree = primary();
    while (true) {
      Optional<Operator> next = peek(true).filter(operator -> operator.level() >= minLevel);
      if (next.isEmpty()) {
        return tree;
      }
      tree = apply(next.get(), List.of(tree));
    }
  }

  private String primary() {
    Optional<Operator> prefix = peek(false);
    if (prefix.isPresent()) {
      return apply(prefix.get(), List.of());
    }
    return input.startsWith("(", at)
        ? node(List.of(expect('('), expression(0), expect(')')))
        : node(List.of(expect('x')));
  }

  private String apply(Operator operator, List<String> leftOperand) {
    List<String> children = new ArrayList<>(leftOperand);
    children.add(expect(operator.token()));
    if (operator.form().hasBracketed) {
      children.add(expression(0));
      children.add(expect(operator.close()));
    }
    if (operator.form().hasRight) {
      String fixity = table.fixities().get(operator.level());
      boolean groupsRight = fixity.equals("right") || fixity.equals("prefix");
      children.add(expression(operator.level() + (groupsRight ? 0 : 1)));
      failed |=
          fixity.equals("nonassoc")
              && peek(true).filter(next -> next.level() == operator.level()).isPresent();
    }
    return node(children);
  }

  private Optional<Operator> peek(boolean afterOperand) {
    return table.operators().stream()
        .filter(operator -> operator.form().hasLeft == afterOperand)
        .filter(operator -> at < input.length() && input.charAt(at) == operator.token())
        .findFirst();
  }

  private String expect(char token) {
    if (at < input.length() && input.charAt(at) == token) {
      at++;
    } else {
      failed = true;
    }
    return "\"" + token + "\"";
  }

  private static String node(List<String> children) {
    return "(e " + String.join(" ", children) + ")";
  }
}
