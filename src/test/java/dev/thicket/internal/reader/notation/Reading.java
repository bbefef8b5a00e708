package dev.thicket.internal.reader.notation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Expression;
import java.util.List;

/** Reads grammars for tests, and shows what came of them. */
final class Reading {
  private Reading() {}

  /** The definition of a grammar that must have no problems. */
  static Definition read(String grammar) {
    Problems problems = new Problems();
    Definition definition = ThicketReader.read(new Source("g", grammar), problems);
    assertThat(problems.sorted().stream().map(Problem::render)).isEmpty();
    return definition;
  }

  static List<Problem> problems(String grammar) {
    Problems problems = new Problems();
    ThicketReader.read(new Source("g", grammar), problems);
    return problems.sorted();
  }

  /** Asserts that a grammar has just these errors, each at a span that is «marked» in it. */
  static void assertErrors(String marked, String... messages) {
    String grammar = marked.replace("«", "").replace("»", "");
    List<Problem> found = problems(grammar);
    assertThat(found.stream().map(Problem::message)).as(marked).containsExactly(messages);
    assertThat(found).allMatch(Problem::isError);
    StringBuilder actual = new StringBuilder(grammar);
    for (int i = found.size() - 1; i >= 0; i--) {
      actual.insert(found.get(i).span().end(), '»').insert(found.get(i).span().start(), '«');
    }
    assertThat(actual.toString()).isEqualTo(marked);
  }

  /** The alternatives of a grammar's first rule, with every sequence and choice in parentheses. */
  static String firstRule(String grammar) {
    Definition definition = read(grammar);
    return definition.rules().get(0).alternatives().stream()
        .map(alternative -> show(alternative.body(), definition))
        .collect(joining(" | "));
  }

  private static String show(Expression expression, Definition definition) {
    if (expression instanceof Expression.Terminal terminal) {
      return field(terminal.field())
          + typeName(terminal.type(), definition)
          + terminal.except().stream()
              .sorted()
              .map(type -> "-" + typeName(type, definition))
              .collect(joining());
    }
    if (expression instanceof Expression.Reference reference) {
      return field(reference.field()) + definition.rules().get(reference.rule()).name();
    }
    if (expression instanceof Expression.Repeat repeat) {
      assertThat(repeat.greedy()).isTrue();
      return show(repeat.body(), definition)
          + (repeat.many() ? repeat.optional() ? "*" : "+" : "?");
    }
    return expression instanceof Expression.Choice choice
        ? show(choice.branches(), " | ", definition)
        : show(((Expression.Sequence) expression).parts(), " ", definition);
  }

  private static String show(List<Expression> parts, String between, Definition definition) {
    return parts.stream().map(part -> show(part, definition)).collect(joining(between, "(", ")"));
  }

  private static String field(String field) {
    return field == null ? "" : field + "=";
  }

  static String typeName(int type, Definition definition) {
    return definition.lexicon().types().get(type).name();
  }
}
