package dev.thicket.internal.grammar.expand;

import static java.util.stream.Collectors.joining;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.reader.notation.ThicketReader;
import java.util.List;

/** A grammar text checked and expanded, in a form that tests can compare. */
record ExpandedGrammar(Model model, List<String> problems) {
  static ExpandedGrammar of(String grammar) {
    Problems problems = new Problems();
    Definition definition = ThicketReader.read(new Source("g", grammar), problems);
    Usefulness.check(definition, problems);
    Model model = Expander.expand(definition, definition.starts().getInt(0), problems);
    return new ExpandedGrammar(
        model,
        problems.sorted().stream()
            .map(problem -> problem.render().lines().findFirst().orElseThrow())
            .toList());
  }

  List<Production> productions(int nonterminal) {
    return model
        .nonterminals()
        .get(nonterminal)
        .productions()
        .intStream()
        .mapToObj(model.productions()::get)
        .toList();
  }

  List<Display> displays(int nonterminal) {
    return productions(nonterminal).stream().map(Production::display).toList();
  }

  /** The states of a nonterminal's first production: each step is its symbol and its target. */
  String automaton(int nonterminal) {
    return productions(nonterminal).get(0).states().stream()
        .map(steps -> steps.stream().map(this::describe).collect(joining(" ")))
        .collect(joining(" / "));
  }

  private String describe(Step step) {
    return switch (step.kind()) {
      case END -> "end";
      case CALL -> model.nonterminals().get(step.symbol()).name() + ">" + step.target();
      case SHIFT -> typeName(step.symbol()) + ">" + step.target();
    };
  }

  String typeName(int type) {
    return model.lexicon().types().get(type).name();
  }
}
