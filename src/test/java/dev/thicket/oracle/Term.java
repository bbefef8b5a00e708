package dev.thicket.oracle;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The body of an alternative. Each prints in the {@code .thicket} notation. */
public sealed interface Term {
  /** A term that matches one child. */
  sealed interface Leaf extends Term {
    /** The token's text or the rule's name. */
    String symbol();
  }

  /** A token of one character. */
  record Token(char text) implements Leaf {
    @Override
    public String symbol() {
      return String.valueOf(text);
    }

    @Override
    public String toString() {
      return "'" + text + "'";
    }
  }

  /** An occurrence of a rule. */
  record Call(int rule, List<Demand> demands) implements Leaf {
    @Override
    public String symbol() {
      return SampleGrammar.ruleName(rule);
    }

    @Override
    public String toString() {
      return demands.isEmpty()
          ? symbol()
          : demands.stream().map(Demand::toString).collect(joining(", ", symbol() + "<", ">"));
    }
  }

  /**
   * A lower bound on a child's attribute.
   *
   * @param operand the bound itself, or the parent's attribute if it is {@code inherited}
   */
  record Demand(int attribute, boolean inherited, int operand) {
    @Override
    public String toString() {
      return SampleGrammar.attributeName(attribute)
          + " >= "
          + (inherited ? "^" + SampleGrammar.attributeName(operand) : String.valueOf(operand));
    }
  }

  /** The parts one after another. */
  record Sequence(List<Term> parts) implements Term {
    @Override
    public String toString() {
      return parts.stream().map(Term::toString).collect(joining(" "));
    }
  }

  /** One of the branches. */
  record Choice(List<Term> branches) implements Term {
    @Override
    public String toString() {
      return branches.stream().map(Term::toString).collect(joining(" | ", "(", ")"));
    }
  }

  /**
   * An option or a loop. The notation has only the greedy ones.
   *
   * @param operator one of {@code ? * +}
   */
  record Repeat(Term body, char operator, boolean greedy) implements Term {
    @Override
    public String toString() {
      boolean bare = body instanceof Leaf || body instanceof Choice;
      return (bare ? body.toString() : "(" + body + ")") + operator + (greedy ? "" : "?");
    }
  }
}
