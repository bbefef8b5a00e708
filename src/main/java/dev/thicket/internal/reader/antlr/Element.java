package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Span;
import java.util.ArrayList;
import java.util.List;

/** A part of the body of a lexer rule or a parser rule, as written. */
sealed interface Element {
  /** A rule or a token, with the code between the square brackets after it, if any. */
  record Name(AntlrWord name, String arguments) implements Element {}

  /** A literal, whose escapes are not yet decoded. */
  record Literal(AntlrWord text) implements Element {}

  record Range(AntlrWord first, AntlrWord last) implements Element {}

  /** A set in square brackets. */
  record CharSet(AntlrWord text) implements Element {}

  /** Anything but one of the members; {@code .} has none. */
  record Not(List<Element> members, Span span) implements Element {}

  record Group(List<List<Element>> branches) implements Element {}

  record Repeat(Element body, boolean optional, boolean many, boolean greedy) implements Element {}

  /** {@code name=body} or {@code name+=body}. */
  record Field(String name, Element body) implements Element {}

  /** An action or a predicate. */
  record Code(AntlrWord text, boolean isPredicate) implements Element {}

  /** The names, literals, sets and code in some elements, at any depth and in order. */
  static List<Element> leaves(List<Element> elements) {
    List<Element> leaves = new ArrayList<>();
    elements.forEach(element -> addLeaves(element, leaves));
    return leaves;
  }

  private static void addLeaves(Element element, List<Element> leaves) {
    if (element instanceof Group group) {
      group.branches().forEach(branch -> branch.forEach(part -> addLeaves(part, leaves)));
    } else if (element instanceof Not not) {
      leaves.addAll(not.members());
    } else if (element instanceof Repeat repeat) {
      addLeaves(repeat.body(), leaves);
    } else if (element instanceof Field field) {
      addLeaves(field.body(), leaves);
    } else {
      leaves.add(element);
    }
  }
}
