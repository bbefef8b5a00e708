package dev.thicket.oracle;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A small grammar over {@link #ALPHABET}, whose first rule is the start. It prints as a {@code
 * .thicket} file.
 *
 * @param maxima the greatest value of each attribute
 */
public record SampleGrammar(List<List<Alternative>> rules, List<Integer> maxima) {
  /** The tokens. */
  public static final String ALPHABET = "abc";

  /** An upper bound on an attribute of an alternative's trees. */
  public record Cap(int attribute, int value) {
    @Override
    public String toString() {
      return attributeName(attribute) + " <= " + value;
    }
  }

  /** A top-level alternative. */
  public record Alternative(Term body, List<Cap> caps) {
    @Override
    public String toString() {
      return caps.isEmpty()
          ? body.toString()
          : caps.stream().map(Cap::toString).collect(joining(", ", body + " {", "}"));
    }
  }

  /** {@code s}, {@code t}, {@code u} and so on. */
  public static String ruleName(int rule) {
    return Character.toString('s' + rule);
  }

  /** The inverse of {@link #ruleName}. */
  public static int ruleIndex(String name) {
    return name.charAt(0) - 's';
  }

  static String attributeName(int attribute) {
    return Character.toString('p' + attribute);
  }

  /** The alternative that made a node. */
  public Alternative alternativeOf(ReferenceTree node) {
    return rules.get(ruleIndex(node.symbol())).get(node.alternative());
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int rule = 0; rule < rules.size(); rule++) {
      text.append(ruleName(rule))
          .append(
              rules.get(rule).stream().map(Object::toString).collect(joining(" | ", " : ", " ; ")));
    }
    for (int attribute = 0; attribute < maxima.size(); attribute++) {
      text.append("%attribute " + attributeName(attribute) + " : 0.." + maxima.get(attribute));
      text.append(" ; ");
    }
    return text.toString().strip();
  }
}
