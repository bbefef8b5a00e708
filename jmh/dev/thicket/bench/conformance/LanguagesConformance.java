package dev.thicket.bench.conformance;

import dev.thicket.Cursor;
import dev.thicket.Engine;
import dev.thicket.Forest;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import dev.thicket.Tree;
import dev.thicket.bench.support.Language;
import dev.thicket.bench.support.NodeSpan;
import dev.thicket.bench.support.ReferenceProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Holds the Go and Python grammars to the languages' own parsers: {@code bin/bench
 * languages-conformance [go|python [PATH...]]}. Each file that the reference accepts must have
 * exactly one tree, the same under AUTO and on the relational engine, with the reference's spans.
 */
public final class LanguagesConformance {
  private final Language language;
  private final ReferenceProcess reference;
  private final Grammar auto;
  private final Grammar relational;
  private final Map<NodeSpan.Kind, Integer> equalSpans = new EnumMap<>(NodeSpan.Kind.class);

  private LanguagesConformance(Language language, ReferenceProcess reference) {
    this.language = language;
    this.reference = reference;
    auto = language.compile(Engine.AUTO);
    relational = language.compile(Engine.RELATIONAL);
  }

  public static void main(String[] arguments) throws IOException {
    int failures = 0;
    for (Language language : Language.chosen(arguments)) {
      try (ReferenceProcess reference = new ReferenceProcess(language)) {
        failures += new LanguagesConformance(language, reference).run(language.files(arguments));
      }
    }
    System.exit(failures == 0 ? 0 : 1);
  }

  private int run(List<Path> files) throws IOException {
    List<Input> inputs = reference.read(files).inputs();
    int failures = 0;
    for (Input input : inputs) {
      Optional<String> fault = fault(input);
      fault.ifPresent(System.out::println);
      failures += fault.isPresent() ? 1 : 0;
    }
    System.out.printf(
        "%s: %d files, %d accepted by %s, %d of those fail; equal spans: %s%n%s%n",
        language,
        files.size(),
        inputs.size(),
        reference.version(),
        failures,
        equalSpans,
        auto.analysis());
    return failures;
  }

  private Optional<String> fault(Input input) throws IOException {
    try {
      for (Grammar grammar : List.of(relational, auto)) {
        Forest forest = grammar.forest(input);
        if (!forest.count().toString().equals("1")) {
          return Optional.of(forest.count() + " trees: " + forest.ambiguities().get(0));
        }
        if (!grammar.recognizes(input)) {
          return Optional.of(input.name() + ": has a tree, but is not recognized");
        }
      }
      Tree tree = auto.parse(input);
      return areSame(tree.cursor(), relational.parse(input).cursor())
          ? compareSpans(input, tree)
          : Optional.of(input.name() + ": the engines give different trees");
    } catch (ParseException rejected) {
      return Optional.of(rejected.getMessage());
    }
  }

  private static boolean areSame(Cursor one, Cursor other) {
    while (one.next()) {
      if (!other.next()
          || one.depth() != other.depth()
          || one.start() != other.start()
          || !one.name().equals(other.name())
          || !Objects.equals(one.label(), other.label())
          || !Objects.equals(one.field(), other.field())) {
        return false;
      }
    }
    return !other.next();
  }

  private Optional<String> compareSpans(Input input, Tree tree) throws IOException {
    Map<NodeSpan, Integer> surplus = new HashMap<>();
    List<NodeSpan> ours = language.spans(tree);
    ours.forEach(span -> surplus.merge(span, 1, Integer::sum));
    reference.spans(input.text()).forEach(span -> surplus.merge(span, -1, Integer::sum));
    surplus.values().removeIf(times -> times == 0);
    ours.stream()
        .filter(span -> !surplus.containsKey(span))
        .forEach(span -> equalSpans.merge(span.kind(), 1, Integer::sum));
    return surplus.keySet().stream()
        .map(span -> describe(input, span, surplus.get(span) > 0))
        .sorted()
        .reduce((lines, line) -> lines + System.lineSeparator() + line);
  }

  private static String describe(Input input, NodeSpan span, boolean isOurs) {
    return "%s:%d: only %s %s: %.60s"
        .formatted(
            input.name(),
            (input.text().substring(0, span.start()) + ".").lines().count(),
            isOurs ? "we have" : "the reference has",
            span,
            input
                .text()
                .substring(span.start(), Math.max(span.start(), span.end()))
                .replace('\n', ' '));
  }
}
