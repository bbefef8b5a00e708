package dev.thicket;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.messages.Messages;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.expand.Expander;
import dev.thicket.internal.grammar.expand.Usefulness;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import java.util.List;

/** The stages from a definition to a running engine, and what they make. */
record Compilation(
    Definition definition,
    Options options,
    List<Diagnostic> warnings,
    Lexer lexer,
    NodeShapes shapes,
    Strategy strategy,
    Messages messages) {

  /** Compiles a definition, with the problems that its reader found. */
  static Compilation of(Definition definition, Problems problems, Options options) {
    failOnErrors(problems);
    Usefulness.check(definition, problems);
    Lexer lexer = Lexer.compile(definition.lexicon(), problems);
    return finish(definition, options, lexer, problems);
  }

  /** Repeats only the stages that depend on the start rule. */
  static Compilation restart(
      Definition definition, Lexer lexer, List<Diagnostic> warnings, Options options) {
    Compilation again = finish(definition, options, lexer, new Problems(options.values.limits));
    return new Compilation(
        definition, options, warnings, lexer, again.shapes, again.strategy, again.messages);
  }

  private static Compilation finish(
      Definition definition, Options options, Lexer lexer, Problems problems) {
    Span place = definition.rules().get(definition.starts().getInt(0)).span();
    Model model = expand(definition, place, problems, options);
    NodeShapes shapes = NodeShapes.of(model);
    Strategy strategy =
        new Strategy(
            model, definition.resolution(), shapes, options.values.request(), place, problems);
    failOnErrors(problems);
    Messages messages =
        Messages.read(
            options.values.messages, new CompiledGrammar(definition, lexer, strategy), problems);
    failOnErrors(problems);
    List<Diagnostic> warnings = problems.sorted().stream().map(Diagnostic::new).toList();
    return new Compilation(definition, options, warnings, lexer, shapes, strategy, messages);
  }

  private static Model expand(
      Definition definition, Span place, Problems problems, Options options) {
    List<String> names = definition.rules().stream().map(Rule::name).toList();
    String name = options.values.start;
    int start = name == null ? definition.starts().getInt(0) : names.indexOf(name);
    if (name != null && start < 0) {
      problems.error(
          place,
          "there is no rule '" + name + "' to start at" + Suggestions.didYouMean(name, names));
      failOnErrors(problems);
    }
    Model model = Expander.expand(definition, start, problems);
    if (model.fields().size() > FlatTree.MAX_FIELDS) {
      problems.error(place, "the grammar has more than " + FlatTree.MAX_FIELDS + " field names");
    }
    if (Math.max(model.productions().size(), model.lexicon().types().size()) > FlatTree.MAX_KINDS) {
      problems.error(
          place, "the grammar has more than " + FlatTree.MAX_KINDS + " alternatives or tokens");
    }
    failOnErrors(problems);
    return model;
  }

  private static void failOnErrors(Problems problems) {
    if (problems.hasErrors()) {
      throw new GrammarException(
          problems.sorted().stream().filter(Problem::isError).map(Diagnostic::new).toList());
    }
  }
}
